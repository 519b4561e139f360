package reals_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

// A random integer problem becomes a real one: r can be anywhere within a quarter of the cost, and above it.
func TestLinearModelsWithRealsEqualBruteForce(t *testing.T) {
	cnftest.NeedTool(t, "cbc")
	cnftest.NeedTool(t, "glpsol")
	t.Parallel()
	seeds := cnftest.Rounds(36, 120)
	linear := uint64(0)
	for seed := range seeds {
		text, _, solutions := generate.CSP(seed+2000, map[string]bool{})
		text += "(real r -99.5 99) (objective maximize r) (<= (abs (- (/ r 0.5) (* 2 (+ (* 3 x0) (* -2 x1) x2)))) 0.5)"
		want := "UNSATISFIABLE"
		cost := func(x []int) int { return 3*x[0] - 2*x[1] + x[2] }
		if len(solutions) > 0 {
			best := slices.MaxFunc(solutions, func(x, y []int) int { return cost(x) - cost(y) })
			want = fmt.Sprint("OPTIMUM FOUND ", float64(cost(best))+0.25)
		}
		p := apitest.ReadCSP(t, text, transalg.Limits{})
		answer, err := p.Solve(t.Context(), transalg.SolveOptions{Solver: []string{"cbc", "glpk"}[seed%2]})
		if err != nil && strings.Contains(err.Error(), "not linear") {
			continue
		}
		if err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, text)
		}
		got := string(answer.Status)
		linear++
		if answer.Solution != nil {
			got += " " + answer.Solution.Objective.FloatString(2)
		}
		if got != want || seed%4 == 0 && apitest.ByCBC(t, p) != want {
			t.Fatalf("seed %d: got %s, and from the file %s; want %s for\n%s", seed, got, apitest.ByCBC(t, p), want, text)
		}
	}
	if linear < seeds*5/12 {
		t.Errorf("only %d problems were linear", linear)
	}
}

func TestStrictComparisonsOfRealsKeepTheirGap(t *testing.T) {
	checkWithEachMILP(t, map[string]string{
		"(real x 0 1) (objective maximize x) (< x 0.5)": "OPTIMUM FOUND [x = 0.4999]",
		"(real x 0 1) (< x 0.5) (> x 0.5)":              "UNSATISFIABLE",
		"(real x 0 1) (= (* 3 x) 1)":                    "SATISFIABLE [x = 0.333333333333]",

		"(real x -1000000 1000000) (>= x 3) (<= x 3) (!= x 3)": "UNSATISFIABLE",

		"(real x -1000000 1000000) (bool p) (objective maximize x) " +
			"(iff p (<= x 7)) (imp (not p) (< x 7.00001))": "OPTIMUM FOUND [x = 7 p = true]",
	})
}

func TestLinearModelsWithAnEmptyMatrix(t *testing.T) {
	checkWithEachMILP(t, map[string]string{
		"(= 1 1)":                    "SATISFIABLE []",
		"(= 1 2)":                    "UNSATISFIABLE",
		"(int x 2 2)":                "SATISFIABLE [x = 2]",
		"(int x 0 3) (= 1 2)":        "UNSATISFIABLE",
		"(bool p) false":             "UNSATISFIABLE",
		"(real x 0 3) (< (- x x) 0)": "UNSATISFIABLE",
	})
}

func checkWithEachMILP(t *testing.T, answers map[string]string) {
	t.Helper()
	cnftest.NeedTool(t, "cbc")
	cnftest.NeedTool(t, "glpsol")
	for text, want := range answers {
		for _, solver := range []string{"cbc", "glpk"} {
			answer := cnftest.Must(apitest.ReadCSP(t, text, transalg.Limits{}).Solve(t.Context(), transalg.SolveOptions{Solver: solver}))
			got := string(answer.Status)
			if answer.Solution != nil {
				got += fmt.Sprint(" ", answer.Solution.Values)
			}
			if got != want {
				t.Errorf("%s, %s: got %s, want %s", text, solver, got, want)
			}
		}
	}
}
