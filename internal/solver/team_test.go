package solver

import (
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
)

// Stints of a few conflicts make deep cubes even in a small formula.
func TestATeamThatCutsCubesAgreesWithOneSolver(t *testing.T) {
	mostRefuted := 0
	for seed := range cnftest.Rounds(150, 3000) {
		random := rand.New(rand.NewPCG(seed, 5))
		variables := 30 + int(seed%70)
		f := cnftest.Formula(variables)
		for range variables * 42 / 10 {
			f.Add(cnftest.RandomClause(random, variables, 3)...)
		}
		var last Progress
		team := newTeam(f, Team(2+int(seed%3), func(p Progress) { last = p }))
		team.stint = 1 + int64(seed%7)
		for _, assumptions := range [][]cnf.Lit{cnftest.RandomClause(random, variables, 2), nil} {
			want, _, _ := Team(1, nil).Start(f).Solve(t.Context(), assumptions...)
			status, _, err := team.Solve(t.Context(), assumptions...)
			if err != nil || status != want || status == dimacs.Unsatisfiable && last.Share != 1 {
				t.Fatalf("seed %d under %v: got %s, %v at %+v; want %s", seed, assumptions, status, err, last, want)
			}
			mostRefuted = max(mostRefuted, last.Refuted)
		}
	}
	if mostRefuted < 8 {
		t.Errorf("no call had more than %d cubes", mostRefuted)
	}
}

func TestTheCubesOfABoardCoverEveryAssignmentOnce(t *testing.T) {
	const variables = 7
	for seed := range uint64(50) {
		random := rand.New(rand.NewPCG(seed, 6))
		b := newBoard(nil)
		var taken, refuted [][]cnf.Lit
		for isEmpty := false; !isEmpty; {
			if cube, isPosted := b.take(nil); isPosted {
				taken = append(taken, cube)
			}
			if len(taken) == 0 || random.IntN(3) == 0 {
				continue
			}
			r := report{cube: taken[0], divider: cnf.Lit((len(taken[0]) + 1) * min(random.IntN(5), 1))}
			r.isRefuted = len(r.cube) == variables || random.IntN(4) == 0
			if r.isRefuted {
				refuted = append(refuted, r.cube)
			}
			taken = taken[1:]
			isEmpty = b.settle(r)
		}
		for model := range cnftest.Assignments(variables) {
			excludes := func(cube []cnf.Lit) bool {
				return slices.ContainsFunc(cube, func(l cnf.Lit) bool { return model[l.Var()] != (l > 0) })
			}
			if covering := slices.DeleteFunc(slices.Clone(refuted), excludes); len(covering) != 1 {
				t.Fatalf("seed %d: %v is in %v", seed, model, covering)
			}
		}
	}
}

func TestABoardFavoursCubesOnlyIfLearntClausesRestOnThem(t *testing.T) {
	for _, c := range []struct {
		dependence, share float64
		want              int
	}{{0.3, 0.5, 10}, {0.8, 0, 40}, {0.8, 0.5, 80}} {
		b := newBoard(nil)
		b.open = [][]cnf.Lit{{1}}
		b.Share = c.share
		b.clauses = 1
		b.dependent = c.dependence
		onCubes := 0
		for range 80 {
			if cube, isPosted := b.take(nil); isPosted {
				onCubes++
				b.settle(report{cube: cube})
			}
		}
		if onCubes != c.want {
			t.Errorf("%+v: cubes got %d stints of 80", c, onCubes)
		}
	}
}
