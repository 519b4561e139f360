package ilp_test

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestModelFiles(t *testing.T) { apitest.CheckModels(t, "testdata/models.txtar") }

func FuzzModelReaders(f *testing.F) {
	apitest.FuzzModels(f, "testdata/models.txtar", ".opb", ".wcnf", ".mps", ".lp")
}

// A disequality says that the weights of the true variables do not add up to value. A cost of 0 makes it hard.
type disequality struct {
	weights     []int
	value, cost int
}

func (d disequality) String() string {
	var text strings.Builder
	if d.cost > 0 {
		fmt.Fprintf(&text, "[%d] ", d.cost)
	}
	for i, weight := range d.weights {
		fmt.Fprintf(&text, "%+d x%d ", weight, i+1)
	}
	return fmt.Sprintf("%s!= %d ;\n", &text, d.value)
}

func (d disequality) holds(x uint) bool {
	total := 0
	for ; x != 0; x &= x - 1 {
		if i := bits.TrailingZeros(x); i < len(d.weights) {
			total += d.weights[i]
		}
	}
	return total != d.value
}

func leastViolation(all []disequality, variables int) string {
	var costs []int
	for x := range uint(1) << variables {
		cost, feasible := 0, true
		for _, d := range all {
			if !d.holds(x) {
				cost += d.cost
				feasible = feasible && d.cost > 0
			}
		}
		if feasible {
			costs = append(costs, cost)
		}
	}
	if len(costs) == 0 {
		return "UNSATISFIABLE"
	}
	return fmt.Sprint("OPTIMUM FOUND ", slices.Min(costs))
}

func TestDisequalitiesAgreeWithBruteForce(t *testing.T) {
	const variables = 4
	random := rand.New(rand.NewPCG(1, 2))
	for range cnftest.Rounds(20, 60) {
		text := "soft: ;\n"
		all := make([]disequality, 16)
		for i := range all {
			all[i] = disequality{value: random.IntN(4) - 1, cost: random.IntN(5)}
			for range 1 + random.IntN(variables) {
				all[i].weights = append(all[i].weights, random.IntN(5)-2)
			}
			text += all[i].String()
		}
		p := cnftest.Must(transalg.Compile("f.wbo", []byte(text), transalg.Options{}))
		got, _ := apitest.Optimum(t, p, transalg.SolveOptions{})
		if want := leastViolation(all, variables); got != want {
			t.Fatalf("got %s, want %s, for\n%s", got, want, text)
		}
	}
}
