package mip_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

// The profits differ by less than GLPK's tolerance, and the weights by less than either solver's.
func TestToleranceHidesNoSolution(t *testing.T) {
	cnftest.NeedTool(t, "cbc")
	cnftest.NeedTool(t, "glpsol")
	t.Parallel()
	const items = 7
	for seed := range cnftest.Rounds(16, 96) {
		random := rand.New(rand.NewPCG(seed, 43))
		profitBase := []int{1e3, 1e5, 1e7, 1e11}[seed/2%4]
		weightBase := []int{10, 1e5, 1e9}[seed/8%3]
		relation := []string{"<=", "="}[seed/24%2]
		capacity := 3*weightBase + 30 + random.IntN(30)
		profits := make([]int, 1<<items)
		weights := make([]int, 1<<items)
		var objective, row string
		for i := range items {
			profit := profitBase + random.IntN(30)
			weight := weightBase + random.IntN(30)
			objective += fmt.Sprintf(" +%d x%d", profit, i+1)
			row += fmt.Sprintf(" +%d x%d", weight, i+1)
			for set := range profits {
				profits[set] += profit * (set >> i & 1)
				weights[set] += weight * (set >> i & 1)
			}
		}
		best := -1
		for set, weight := range weights {
			if weight == capacity || weight < capacity && relation == "<=" {
				best = max(best, profits[set])
			}
		}
		text := fmt.Sprintf("max:%s;\n%s %s %d;\n", objective, row, relation, capacity)
		got, _ := apitest.Optimum(t, apitest.Read("f.opb", text), transalg.SolveOptions{Solver: []string{"cbc", "glpk"}[seed%2]})
		if want := apitest.Verdict(best, best >= 0); got != want {
			t.Errorf("seed %d: got %s, want %s for\n%s", seed, got, want, text)
		}
	}
}

// GLPK drops feasible branches here, although no coefficient is large. The real variable rules out an exact check.
func TestNearlyParallelRowsGiveNoFalseVerdict(t *testing.T) {
	cnftest.NeedTool(t, "glpsol")
	t.Parallel()
	for seed := range cnftest.Rounds(16, 150) {
		random := rand.New(rand.NewPCG(seed, 45))
		var text, profits, weights string
		var profit, weight int
		for i := range 6 {
			itemProfit := 900_000 + random.IntN(4)
			itemWeight := 90_000 + random.IntN(4)
			text += fmt.Sprintf("(int x%d 0 1)", i)
			profits += fmt.Sprintf(" (* %d x%d)", itemProfit, i)
			weights += fmt.Sprintf(" (* %d x%d)", itemWeight, i)
			profit += itemProfit * (i % 2)
			weight += itemWeight * (i % 2)
		}
		text += fmt.Sprintf("(int z 0 6000000) (objective maximize z) (= z (+%s)) (= %d (+%s))", profits, weight, weights)
		p := apitest.ReadCSP(t, text+"(real r 0 1)", transalg.Limits{})
		answer, err := p.Solve(t.Context(), transalg.SolveOptions{Solver: "glpk"})
		switch {
		case err != nil:
			if !strings.Contains(err.Error(), "not precise enough") {
				t.Errorf("seed %d: %v", seed, err)
			}
		case answer.Status == transalg.Unsatisfiable,
			answer.Status == transalg.Optimal && answer.Solution.Objective.Num().Int64() < int64(profit):
			t.Errorf("seed %d: got %s, but a solution has the profit %d", seed, answer.Status, profit)
		}
	}
}

func TestAnOptimumInDoubtIsOnlySatisfiable(t *testing.T) {
	cnftest.NeedTool(t, "glpsol")
	p := apitest.ReadCSP(t, "(real x 0 1) (real y 0 1) (objective maximize x) (<= (+ x (* 0.00000001 y)) 0.5)", transalg.Limits{})
	answer := cnftest.Must(p.Solve(t.Context(), transalg.SolveOptions{Solver: "glpk"}))
	if answer.Status != transalg.Satisfiable || !strings.Contains(fmt.Sprint(answer.TooLarge), "not precise enough") {
		t.Errorf("got %s, %v", answer.Status, answer.TooLarge)
	}
}
