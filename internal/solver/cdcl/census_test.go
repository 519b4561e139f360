package cdcl

import (
	"testing"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
)

// Every clause of the formula holds unless the first assumption does. Nothing names the second.
func TestACensusSeesWhatLearntClausesRestOn(t *testing.T) {
	f := cnftest.Pigeonhole(10)
	needed := cnf.Lit(f.NumVariables() + 1)
	idle := needed + 1
	s := NewTeam(1)[0]
	for clause := range f.Clauses() {
		s.Add(append([]cnf.Lit{-needed}, clause...)...)
	}
	s.Solve(t.Context(), 500, needed, idle)
	if clauses, share := s.Dependence(); clauses < 400 || share != 0.5 {
		t.Errorf("%d clauses rest on a share of %v", clauses, share)
	}
	if busiest := s.Busiest().Var(); busiest == 0 || busiest >= needed {
		t.Errorf("the busiest variable is %d", busiest)
	}
}
