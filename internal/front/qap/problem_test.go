package qap_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestModelFiles(t *testing.T) { apitest.CheckModels(t, "testdata/models.txtar") }

func FuzzQAP(f *testing.F) { apitest.FuzzModels(f, "testdata/models.txtar", ".dat") }

func TestQAPEqualsBruteForce(t *testing.T) {
	for seed := range cnftest.Rounds(12, 30) {
		random := rand.New(rand.NewPCG(seed, 10))
		n := 1 + int(seed%6)
		cells := make([]int, 2*n*n)
		text := fmt.Sprintln(n)
		for i := range cells {
			// Either matrix may be the sparse one, and both are asymmetric with a diagonal.
			if random.IntN(3) > int(seed/6+uint64(i/(n*n)))%2 {
				cells[i] = random.IntN(30) - 5
			}
			text += fmt.Sprintln(cells[i])
		}
		cost := func(p []int) (total int) {
			for i := range n * n {
				total += cells[i] * cells[n*n+p[i/n]*n+p[i%n]]
			}
			return total
		}
		var least func(p []int) int
		least = func(p []int) int {
			if len(p) == n {
				return cost(p)
			}
			best := 1 << 30
			for position := range n {
				if !slices.Contains(p, position) {
					best = min(best, least(append(p, position)))
				}
			}
			return best
		}
		p := cnftest.Must(transalg.Compile("f.dat", []byte(text), transalg.Options{}))
		want := least(nil)
		got, solution := apitest.Optimum(t, p, transalg.SolveOptions{Strategy: transalg.Strategy(seed / 2 % 3)})
		var printed []int
		for _, position := range solution.Values[0].Numbers {
			printed = append(printed, int(position.Int64())-1)
		}
		if got != fmt.Sprint("OPTIMUM FOUND ", want) || cost(printed) != want {
			t.Fatalf("seed %d: got %s with %v, want %d", seed, got, printed, want)
		}
		below := cnftest.Must(p.Bound(big.NewRat(int64(want-1), 1)))
		if got, _ := apitest.Optimum(t, below, transalg.SolveOptions{}); got != "UNSATISFIABLE" {
			t.Fatalf("seed %d: %s below the optimum", seed, got)
		}
	}
}
