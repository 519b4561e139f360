package solver

import (
	"slices"
	"testing"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

func TestATrialGainsNothingFromEarlierClauses(t *testing.T) {
	// A fresh refutation takes hundreds of conflicts, and one that has the learnt clauses none.
	f, guard := guardedPigeons(20)
	var cube []cnf.Lit
	for pigeon := range 14 {
		cube = append(cube, cnf.Lit(21*pigeon+1))
	}
	trials := NewTrials(f)
	for range 3 {
		status, _, effort, err := trials.Run(t.Context(), slices.Values([][]cnf.Lit{append(cube, -guard)}), 1e6)
		if status != dimacs.Unsatisfiable || effort.Conflicts < 100 || effort.Ticks == 0 {
			t.Errorf("%s, %v, after %+v", status, err, effort)
		}
	}
}
