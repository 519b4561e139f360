package cnftest_test

import (
	"fmt"
	"slices"
	"testing"

	"transalg/circuit"
	"transalg/cnf"
	"transalg/internal/core/cnftest"
)

func TestSolutionsAreThoseOfMachineArithmetic(t *testing.T) {
	for width := 1; width <= 5; width++ {
		c := circuit.New()
		x := cnftest.NewInputs(c, width)
		y := cnftest.NewInputs(c, width)
		product := c.Mul(x, y, 2*width)
		runs := cnftest.Solutions(c, c.Less(x, y))
		if want := (1<<(2*width) - 1<<width) / 2; len(runs) != want || !slices.IsSorted(cnftest.Inputs(runs)) {
			t.Fatalf("%d bits: got %v, want %d inputs in order", width, cnftest.Inputs(runs), want)
		}
		for _, r := range runs {
			want := r.Input % (1 << width) * (r.Input >> width)
			if r.Number(product) != want || cnftest.Simulate(c, r.Input).Number(product) != want {
				t.Fatalf("%d bits, input %#x: the product is not %d", width, r.Input, want)
			}
		}
	}
}

func TestAPropagatorTellsOutputsFromConflictsAndOpenVariables(t *testing.T) {
	// If the input is true, the first formula sets its output, the second has a conflict and the third says nothing.
	for want, clauses := range map[string][][]cnf.Lit{
		"[true] true false": {{-1, 2}},
		"[] false false":    {{-1, 2}, {-1, -2}},
		"[] false true":     {{1, 2}},
	} {
		f := cnftest.Formula(2, clauses...)
		f.Symbols = []cnf.Symbol{{Role: cnf.Input, Lits: []cnf.Lit{1}}, {Role: cnf.Output, Lits: []cnf.Lit{2}}}
		outputs, admissible, err := cnftest.New(f).Evaluate([]bool{true})
		if got := fmt.Sprint(outputs, admissible, err != nil); got != want {
			t.Errorf("%v: got %s, want %s", clauses, got, want)
		}
	}
}
