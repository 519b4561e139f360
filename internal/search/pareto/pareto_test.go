package pareto_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestParetoFrontsEqualBruteForce(t *testing.T) {
	t.Parallel()
	const items = 6
	for seed := range cnftest.Rounds(4, 12) {
		random := rand.New(rand.NewPCG(seed, 41))
		var weights [3][items]int
		var opb, sugar [3]string
		declarations := "(int f -99 99) (int g -99 99) (objective maximize f g)"
		for i := range items {
			declarations += fmt.Sprintf("(int x%d 0 1)", i)
			for k := range weights {
				weights[k][i] = random.IntN(19) - 6
				opb[k] += fmt.Sprintf("%+d x%d ", weights[k][i]*(1-2*cnftest.OneIf(k == 1)), i)
				sugar[k] += fmt.Sprintf("(%d x%d)", weights[k][i], i)
			}
		}
		var feasible [][2]int
		for chosen := range 1 << items {
			var sums [3]int
			for i := range items * 3 {
				sums[i%3] += weights[i%3][i/3] * (chosen >> (i / 3) & 1)
			}
			if sums[2] <= 6 {
				feasible = append(feasible, [2]int{sums[0], sums[1]})
			}
		}
		want := slices.DeleteFunc(slices.Clone(feasible), func(p [2]int) bool {
			return slices.ContainsFunc(feasible, func(q [2]int) bool { return q != p && q[0] >= p[0] && q[1] >= p[1] })
		})
		slices.SortFunc(want, func(p, q [2]int) int { return q[0] - p[0] })

		// The OPB file minimises the negative of the second.
		name := "f.opb"
		text := fmt.Sprintf("max: %s;\nmin: %s;\n%s<= 6;\n", opb[0], opb[1], opb[2])
		sign := -1
		if seed%2 == 0 {
			name = "f.csp"
			text = declarations + fmt.Sprintf("(wsum (%s) = f) (wsum (%s) = g) (wsum (%s) <= 6)",
				sugar[0], sugar[1], sugar[2])
			sign = 1
		}
		var got [][2]int
		collect := func(s *transalg.Solution) bool {
			got = append(got, [2]int{int(s.Objectives[0].Num().Int64()), sign * int(s.Objectives[1].Num().Int64())})
			return true
		}
		answer := cnftest.Must(apitest.Read(name, text).Pareto(t.Context(), apitest.InParallel(2*cnftest.OneIf(seed < 2)), collect))
		if !slices.Equal(got, slices.Compact(want)) || answer.Status != transalg.Optimal {
			t.Errorf("seed %d: %s %v, want %v", seed, answer.Status, got, want)
		}
	}
}
