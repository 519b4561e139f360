package cdcl

import (
	"math/rand/v2"
	"testing"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
)

// The members take turns of a few conflicts, each with its own chores and assumptions, so that a run can be repeated.
func TestATeamAgreesWithGophersat(t *testing.T) {
	for seed := range cnftest.Rounds(60, 200) {
		random := rand.New(rand.NewPCG(seed, 2))
		variables := 20 + int(seed%100)
		team := NewTeam(2 + int(seed%3))
		var given [][]cnf.Lit
		for isOpen := true; isOpen; isOpen = byGophersat(variables, given) {
			for range variables {
				given = append(given, cnftest.RandomClause(random, variables, 3+random.IntN(8)/7))
				for _, s := range team {
					s.Grow(variables)
					s.Add(given[len(given)-1]...)
				}
			}
			for _, s := range team {
				one := &session{Solver: s, t: t, variables: variables, given: given}
				assumptions := cnftest.RandomClause(random, variables, random.IntN(4))
				s.nextReceipt = 0
				status := one.solve(random, assumptions)
				if (status == dimacs.Satisfiable) != byGophersat(variables, one.with(assumptions)) {
					t.Fatalf("seed %d: %s under %v", seed, status, assumptions)
				}
				if status != dimacs.Satisfiable {
					continue
				}
				if clause, isFalse := cnftest.Formula(variables, one.with(assumptions)...).Violated(s.Model()); isFalse {
					t.Fatalf("seed %d: the model breaks %v", seed, clause)
				}
			}
		}
	}
}

func TestAMemberIsSparedWhatAnotherHasLearnt(t *testing.T) {
	team := NewTeam(2)
	for _, s := range team {
		for _, clause := range pigeons(t, 6).given {
			s.Add(clause...)
		}
		if status := s.Solve(t.Context(), NoBudget); status != dimacs.Unsatisfiable {
			t.Fatal(status)
		}
	}
	if first, second := team[0].Conflicts(), team[1].Conflicts(); second > first/2 {
		t.Errorf("%d conflicts after the other's %d", second, first)
	}
}
