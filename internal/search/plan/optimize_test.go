package plan

import (
	"context"
	"math/big"
	"math/rand/v2"
	"testing"

	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
	"transalg/internal/front/ilp"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/solver"
)

// checkOptimum holds the answer, and every solution and bound on the way, against brute force.
func checkOptimum(t *testing.T, seed uint64, method search.Method, options search.Options) {
	t.Helper()
	text, least := generate.OddWCNF(rand.New(rand.NewPCG(seed, 77)))
	p := cnftest.Must(problem.Kinds{{Name: "wcnf", Read: ilp.ReadWCNF}}.Read("f.wcnf", []byte(text), problem.ReadOptions{}))
	var latest *big.Int
	options.Improved = func(s *problem.Solution) {
		if latest != nil && s.Cost.Cmp(latest) >= 0 {
			t.Errorf("seed %d: the cost %v follows %v", seed, s.Cost, latest)
		}
		latest = s.Cost
	}
	options.Bounded = func(bound *big.Rat) {
		if least != nil && bound.Cmp(new(big.Rat).SetInt(least)) > 0 {
			t.Errorf("seed %d: the bound %v is above the optimum %v", seed, bound, least)
		}
	}
	answer := cnftest.Must(method(t.Context(), p, options))
	isRight := answer.Status == dimacs.Unsatisfiable && least == nil
	if answer.Solution != nil && least != nil {
		isProved := answer.Status == dimacs.Optimal || !p.HasObjective()
		isRight = isProved && (!p.HasObjective() || answer.Solution.Objective.Cmp(new(big.Rat).SetInt(least)) == 0)
	}
	if !isRight {
		t.Fatalf("seed %d, strategy %d: got %s with %v, want %v for\n%s", seed, options.Strategy, answer.Status, latest, least, text)
	}
}

func TestEveryStrategyEqualsBruteForce(t *testing.T) {
	t.Parallel()
	for seed := range cnftest.Rounds(150, 1500) {
		strategies := []search.Strategy{search.Cores, search.Adaptive, search.Linear, search.Bisection, search.Lexicographic}
		if seed%10 > 0 {
			strategies = strategies[:1]
		}
		for _, strategy := range strategies {
			checkOptimum(t, seed, Solve, search.Options{Strategy: strategy, Solver: solver.Builtin})
		}
	}
}

// Small problems are over before the descent would start, so here it neither waits nor guesses.
func TestMethodsThatShareTheirBoundsEqualBruteForce(t *testing.T) {
	t.Parallel()
	for seed := range cnftest.Rounds(150, 1500) {
		offerEagerDescent := func(ctx context.Context, j *job) error {
			j.descentWait = 0
			j.options.Strategy = []search.Strategy{search.Linear, search.Bisection}[seed%2]
			return offerDescent(ctx, j)
		}
		together := func(ctx context.Context, p *problem.Problem, options search.Options) (*search.Answer, error) {
			return solveBy(ctx, []method{offerCores, offerEagerDescent, offerSolver}, p, options)
		}
		checkOptimum(t, seed, together, search.Options{Solver: solver.Builtin})
	}
}
