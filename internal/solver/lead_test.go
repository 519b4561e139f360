package solver

import (
	"slices"
	"testing"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
)

// guardedPigeons is refuted at once if its last variable is true, and only after many conflicts if that is false.
func guardedPigeons(holes int) (f *cnf.Formula, guard cnf.Lit) {
	f = cnftest.Pigeonhole(holes)
	guard = f.NewVar()
	f.Add(-guard, 1)
	f.Add(-guard, -1)
	return f, guard
}

func TestAProgramIsStartedOnlyOnceACallIsSlow(t *testing.T) {
	calls := install(t, map[string]string{"kissat": refutes})
	f, guard := guardedPigeons(12)
	s := start(t, choose(t, Auto), f)
	for call, assumption := range []cnf.Lit{guard, -guard, guard} {
		status, _, err := s.Solve(t.Context(), assumption)
		if status != dimacs.Unsatisfiable || calls("kissat") != call || IsLeading(s) != (call == 0) {
			t.Errorf("call %d: %s, %v, after %d starts", call, status, err, calls("kissat"))
		}
	}
}

func TestAProgramGetsTheCubesThatTheLeadHasLeft(t *testing.T) {
	calls := install(t, map[string]string{"kissat": refutes})
	f, guard := guardedPigeons(12)
	cubes := slices.Values([][]cnf.Lit{{guard}, {guard, 2}, {-guard}, {guard, 3}})
	status, _, err := SolveCubes(t.Context(), start(t, choose(t, Auto), f), nil, cubes)
	if status != dimacs.Unsatisfiable || calls("kissat") != 2 {
		t.Errorf("%s, %v, after %d starts", status, err, calls("kissat"))
	}
}
