package solver_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"slices"
	"testing"
	"time"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
	"transalg/internal/solver"
)

// forEachSolver also checks that no temporary file is left.
func forEachSolver(t *testing.T, test func(t *testing.T, choice solver.Choice)) {
	programs := map[string]string{
		"builtin": "", "team": "", "gophersat": "", "lce": "", "cadical": "cadical", "minisat": "minisat", "cryptominisat": "cryptominisat5",
	}
	for name, program := range programs {
		t.Run(name, func(t *testing.T) {
			if program != "" {
				cnftest.NeedTool(t, program)
			}
			choice := solver.Team(3, nil)
			if name != "team" {
				choice = cnftest.Must(solver.Choose(name))
			}
			dir := t.TempDir()
			t.Setenv("TMPDIR", dir)
			test(t, choice)
			if left, _ := os.ReadDir(dir); len(left) > 0 {
				t.Errorf("left %v", left)
			}
		})
	}
}

func satisfiable(f *cnf.Formula, assumptions []cnf.Lit) bool {
	for model := range cnftest.Assignments(f.NumVariables()) {
		fails := func(l cnf.Lit) bool { return !model.Holds(l) }
		if _, violated := f.Violated(model); !violated && !slices.ContainsFunc(assumptions, fails) {
			return true
		}
	}
	return false
}

func TestAGrowingFormulaAgreesWithBruteForce(t *testing.T) {
	forEachSolver(t, func(t *testing.T, choice solver.Choice) {
		random := rand.New(rand.NewPCG(4, 4))
		rounds := 5
		if choice.Name == solver.Builtin || choice.Name == solver.Embedded || choice.Name == solver.LCE {
			rounds = 60
		}
		for range rounds {
			f := cnftest.Formula(4)
			some := func(n int) []cnf.Lit { return cnftest.RandomClause(random, f.NumVariables(), n) }
			f.AddXor(some(2 + random.IntN(5))...)
			s := choice.Start(f)
			for call := range 8 {
				if random.IntN(4) == 0 {
					f.NewVar()
				}
				for range call {
					f.Add(some(1 + random.IntN(3) + random.IntN(3))...)
				}
				assumptions := some(random.IntN(5) / 2 * random.IntN(2))
				status, _, err := s.Solve(t.Context(), assumptions...)
				if err != nil || (status == dimacs.Satisfiable) != satisfiable(f, assumptions) || status == dimacs.Unknown {
					t.Fatalf("%v and %v under %v: %s, %v", slices.Collect(f.Clauses()), f.Xors(), assumptions, status, err)
				}
			}
			if err := s.Close(); err != nil {
				t.Error(err)
			}
		}
	})
}

func TestTheEmptyFormulaAndTheEmptyClause(t *testing.T) {
	forEachSolver(t, func(t *testing.T, choice solver.Choice) {
		f := new(cnf.Formula)
		s := choice.Start(f)
		defer func() { _ = s.Close() }()
		for _, want := range []dimacs.Status{dimacs.Satisfiable, dimacs.Unsatisfiable, dimacs.Unsatisfiable} {
			if status, _, err := s.Solve(t.Context()); status != want {
				t.Errorf("got %s (%v), want %s", status, err, want)
			}
			f.Add()
		}
	})
}

func TestASearchStopsWithItsContextAndCanGoOn(t *testing.T) {
	forEachSolver(t, func(t *testing.T, choice solver.Choice) {
		f := cnftest.Pigeonhole(16)
		s := choice.Start(f)
		defer func() { _ = s.Close() }()
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		defer cancel()
		if status, _, err := s.Solve(ctx); status != dimacs.Unknown || err != nil {
			t.Errorf("got %s, %v", status, err)
		}
		if status, _, err := s.Solve(t.Context(), 1, 17); status != dimacs.Unsatisfiable {
			t.Errorf("afterwards got %s, %v", status, err)
		}
	})
}

func TestCubesAgreeWithBruteForce(t *testing.T) {
	forEachSolver(t, func(t *testing.T, choice solver.Choice) {
		const variables = 10
		random := rand.New(rand.NewPCG(5, 5))
		for range 10 + 200*cnftest.OneIf(choice.Name == solver.Builtin) {
			f := cnftest.Formula(variables)
			for range 30 {
				f.Add(cnftest.RandomClause(random, variables, 3)...)
			}
			common := cnftest.RandomClause(random, variables, random.IntN(2))
			cubes := make([][]cnf.Lit, random.IntN(6))
			want := dimacs.Unsatisfiable
			for i := range cubes {
				cubes[i] = cnftest.RandomClause(random, variables, 2)
				if satisfiable(f, slices.Concat(common, cubes[i])) {
					want = dimacs.Satisfiable
				}
			}
			s := choice.Start(f)
			status, _, err := solver.SolveCubes(t.Context(), s, common, slices.Values(cubes))
			if err := errors.Join(err, s.Close()); err != nil || status != want {
				t.Fatalf("%v under %v and %v: %s, %v", slices.Collect(f.Clauses()), common, cubes, status, err)
			}
		}
	})
}
