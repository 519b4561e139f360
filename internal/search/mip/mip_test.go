package mip_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

func TestMixedModelsEqualBruteForce(t *testing.T) {
	cnftest.NeedTool(t, "cbc")
	cnftest.NeedTool(t, "glpsol")
	t.Parallel()
	for seed := range cnftest.Rounds(20, 200) {
		m := generate.NewMILP(rand.New(rand.NewPCG(seed, 42)))
		p := apitest.Read("f.lp", m.Text)
		if seed%4 >= 2 {
			p = apitest.Read("f.lp", apitest.Translate(t, p, transalg.TranslateOptions{Format: transalg.LP}))
		}
		count, best := m.BruteForce()
		answer, err := p.Solve(t.Context(), transalg.SolveOptions{Solver: []string{"cbc", "glpk"}[seed%2]})
		var isRight bool
		switch {
		case err != nil:
			isRight = best == nil && strings.Contains(err.Error(), "unbounded")
		case best == nil:
			isRight = count == 0 && answer.Status == transalg.Unsatisfiable
		case answer.Status == transalg.Optimal:
			miss, _ := best.Sub(best, answer.Solution.Objective).Float64()
			isRight = math.Abs(miss) < 1e-9
		}
		if !isRight {
			t.Errorf("seed %d: got %+v, %v for\n%s", seed, answer, err, m.Text)
		}
	}
}
