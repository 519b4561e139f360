package presolve_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/internal/core/cnftest"
	"transalg/internal/core/lp"
	"transalg/internal/core/presolve"
)

func whole(n int64) *big.Rat { return big.NewRat(n, 1) }

// withHelper has the integers a and b from 0 to 3, and z, which is real and unbounded. Each row is the factors of the
// three, whose sum is at least its fourth number.
func withHelper(rows ...[4]int64) *lp.Program {
	p := &lp.Program{Objective: []lp.Term{{Factor: whole(1), Column: 2}}}
	p.NewColumn(lp.Column{Name: "a", Low: whole(0), High: whole(3), Whole: true})
	p.NewColumn(lp.Column{Name: "b", Low: whole(0), High: whole(3), Whole: true})
	p.NewColumn(lp.Column{Name: "z"})
	for _, numbers := range rows {
		row := lp.Row{Relation: ">=", Bound: whole(numbers[3])}
		for column, factor := range numbers[:3] {
			if factor != 0 {
				row.Terms = append(row.Terms, lp.Term{Factor: whole(factor), Column: column})
			}
		}
		p.Rows = append(p.Rows, row)
	}
	return p
}

// eachSolution tries every point of a program of bounded integers that begins with some values.
func eachSolution(p *lp.Program, values []*big.Rat, visit func([]*big.Rat)) {
	if len(values) == len(p.Columns) {
		if p.Check(values, whole(0)) == nil {
			visit(values)
		}
		return
	}
	column := p.Columns[len(values)]
	for n := column.Low.Num().Int64(); n <= column.High.Num().Int64(); n++ {
		eachSolution(p, append(values, whole(n)), visit)
	}
}

func TestEachSolutionIsRestoredWithItsBestObjective(t *testing.T) {
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 1))
		rows := make([][4]int64, 1+seed%3)
		for i := range rows {
			rows[i] = [4]int64{random.Int64N(7) - 3, random.Int64N(7) - 3, 1 + random.Int64N(3), random.Int64N(7) - 3}
		}
		reduction, obstacle := presolve.Reduce(withHelper(rows...))
		if obstacle != nil {
			t.Fatalf("seed %d: %+v", seed, obstacle)
		}
		seen := map[[2]int64]bool{}
		eachSolution(&reduction.Program, nil, func(solution []*big.Rat) {
			values := cnftest.Must(reduction.Restore(solution))
			a := values[0].Num().Int64()
			b := values[1].Num().Int64()
			seen[[2]int64{a, b}] = true
			var floors []*big.Rat
			for _, row := range rows {
				floors = append(floors, big.NewRat(row[3]-row[0]*a-row[1]*b, row[2]))
			}
			if want := slices.MaxFunc(floors, (*big.Rat).Cmp); values[2].Cmp(want) != 0 {
				t.Fatalf("seed %d: got %v, want z = %v", seed, values, want)
			}
		})
		if len(seen) != 16 {
			t.Errorf("seed %d: %d of the 16 values of the integers are left", seed, len(seen))
		}
	}
}

func TestAnObstacleNamesItsColumn(t *testing.T) {
	unbounded := withHelper([4]int64{1, -1, 1, 0})
	unbounded.Columns[1].High = nil
	if _, got := presolve.Reduce(unbounded); got == nil || *got != (presolve.Obstacle{Column: 1}) {
		t.Errorf("an integer without a bound gives %+v", got)
	}
}
