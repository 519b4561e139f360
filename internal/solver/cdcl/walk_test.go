package cdcl

import (
	"math/rand/v2"
	"testing"

	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
)

func TestAWalkSatisfiesRandomClausesUnderAssumptions(t *testing.T) {
	const variables, clauses, assumption = 2000, 7400, -7
	random := rand.New(rand.NewPCG(1, 1))
	s := newSession(t, 0, variables)
	for range clauses {
		s.add(cnftest.RandomClause(random, variables, 3)...)
	}
	s.assumptions = []lit{litOf(assumption)}
	s.walkedAt = -1e9
	s.walk()
	if status := s.Solve(t.Context(), 1, assumption); status != dimacs.Satisfiable || s.Conflicts() > 0 {
		t.Errorf("%s after %d conflicts", status, s.Conflicts())
	}
}
