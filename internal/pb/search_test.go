package pb

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/cnf"
)

// plantedPartitioning has columns of a few rows each, of which some partition the rows. There must be as many columns as in the last of those partitions.
func plantedPartitioning(random *rand.Rand) (columns int, constraints []Constraint, objective *Objective) {
	const rows, partitions = 40, 30
	constraints = make([]Constraint, rows+1)
	for i := range constraints {
		constraints[i] = Constraint{Lower: one, Upper: one}
	}
	count := &constraints[rows]
	objective = &Objective{Constant: zero}
	for range partitions {
		first := columns
		for left := random.Perm(rows); len(left) > 0; {
			columns++
			size := min(2+random.IntN(3), len(left))
			for _, row := range append(slices.Clone(left[:size]), rows) {
				constraints[row].Terms = append(constraints[row].Terms, Term{one, cnf.Lit(columns)})
			}
			objective.Terms = append(objective.Terms, Term{big.NewInt(1 + random.Int64N(100)), cnf.Lit(columns)})
			left = left[size:]
		}
		count.Lower = big.NewInt(int64(columns - first))
		count.Upper = count.Lower
	}
	return columns, constraints, objective
}

func TestPartitionsAreFound(t *testing.T) {
	for seed := range uint64(5) {
		columns, constraints, objective := plantedPartitioning(rand.New(rand.NewPCG(seed, 23)))
		x := Guess(t.Context(), columns, constraints, objective)
		if slices.ContainsFunc(constraints, func(c Constraint) bool { return !c.Holds(x) }) {
			t.Errorf("seed %d: no solution was found", seed)
		}
	}
}

func TestAGuessWithoutASolutionComesNear(t *testing.T) {
	x, y, z := Term{one, 1}, Term{one, 2}, Term{one, 3}
	var triangle []Constraint
	for _, terms := range [][]Term{{x, y}, {y, z}, {z, x}} {
		triangle = append(triangle, Constraint{Terms: terms, Lower: one, Upper: one})
	}
	guess := Guess(t.Context(), 3, triangle, &Objective{Terms: []Term{x}, Constant: zero})
	if violated := slices.DeleteFunc(triangle, func(c Constraint) bool { return c.Holds(guess) }); len(violated) != 1 {
		t.Errorf("%v violates %d rows", guess, len(violated))
	}
}
