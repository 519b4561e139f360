package solver

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
)

func withoutLead() Choice {
	choice := Best()
	choice.mayLead = false
	return choice
}

func TestAutoGoesOnWithTheNextSolverAndSaysSoOnce(t *testing.T) {
	for name, script := range map[string]string{
		"crash": crashes, "nonsense": "echo Hello", "false model": "echo s SATISFIABLE; echo v -1 -2 0",
	} {
		t.Run(name, func(t *testing.T) {
			calls := install(t, map[string]string{"kissat": script, "minisat": script})
			var notes []string
			failures := NewFailures(func(err error) {
				_, next, _ := strings.Cut(err.Error(), "going on with ")
				notes = append(notes, next)
			})
			for range 2 {
				f := cnftest.Formula(2)
				f.Add(1, 2)
				s := start(t, failures.Avoid(withoutLead()), f)
				for range 2 {
					if status, _, err := s.Solve(t.Context()); status != dimacs.Satisfiable {
						t.Fatalf("got %s, %v", status, err)
					}
				}
			}
			if !slices.Equal(notes, []string{"minisat", Builtin}) || calls("kissat") != 1 || calls("minisat") != 1 {
				t.Errorf("went on with %q, after %d and %d calls", notes, calls("kissat"), calls("minisat"))
			}
		})
	}
}

func TestANamedSolverHasNoSpare(t *testing.T) {
	install(t, map[string]string{"kissat": crashes, "cadical": refutes})
	if status, _, err := start(t, choose(t, "kissat").ForCubes(), cnftest.Formula(1)).Solve(t.Context()); err == nil {
		t.Errorf("got %s", status)
	}
}

func TestASpareGetsEveryCubeAndTheXorClauses(t *testing.T) {
	install(t, map[string]string{"cryptominisat5": crashes})
	f := cnftest.Formula(6)
	f.AddXor(1, 2, 3, 4, 5, 6)
	cubes := slices.Values([][]cnf.Lit{{-1}, {1}})
	status, model, err := SolveCubes(t.Context(), start(t, withoutLead(), f), []cnf.Lit{-2, -3, -4, -5, -6}, cubes)
	if status != dimacs.Satisfiable || !model[1] {
		t.Errorf("got %s, %v, %v", status, model, err)
	}
}

func TestGLPKIsTheSpareOfCBCUnlessThatIsNamed(t *testing.T) {
	install(t, map[string]string{"cbc": crashes, "glpsol": crashes})
	crash := errors.New("crashed")
	auto, _ := ChooseMILP(Auto)
	if spare := auto.Spare(crash); spare == nil || spare.Name != "glpk" || spare.Spare(crash) != nil {
		t.Errorf("the spare is %v", spare)
	}
	named, _ := ChooseMILP("cbc")
	if named.Spare(crash) != nil || auto.Spare(nil) != nil || auto.Spare(errUnbounded) != nil {
		t.Error("a spare takes over without cause")
	}
}
