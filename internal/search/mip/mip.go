// Package mip solves a problem with CBC or GLPK. They compute in floating point, so their solutions are checked exactly,
// and their verdicts are believed only within limits. Start reading at mip.go; verdict.go talks to the solver,
// and beside.go runs it with the SAT methods.
package mip

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"transalg/internal/core/lp"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/solver"
)

// Suits reports whether such a solver is named, or is the only way.
func Suits(p *problem.Problem, options search.Options) bool {
	front, ok := p.Front.(problem.Linear)
	return ok && (!front.HasCNF() || solver.IsMILP(options.Solver))
}

// Refusal returns an error if the problem needs the user to name such a solver.
func Refusal(p *problem.Problem, options search.Options) error {
	if front, ok := p.Front.(problem.Refuser); ok && !solver.IsMILP(options.Solver) {
		return front.Refusal()
	}
	return nil
}

// CheckedBy returns the method. Where the problem has a CNF, the exact method gets a try at refuting the verdict.
func CheckedBy(exact search.Method) search.Method {
	return func(ctx context.Context, p *problem.Problem, options search.Options) (*search.Answer, error) {
		if err := Refusal(p, options); err != nil {
			return nil, err
		}
		front := p.Front.(problem.Linear)
		form, err := p.LinearForm(front, options.EncodeOptions)
		if err != nil {
			return nil, err
		}
		answer, err := solve(ctx, p, form, options)
		if err != nil {
			return nil, err
		}
		inDoubt := answer.TooLarge != nil
		switch {
		case front.HasCNF() && (inDoubt || answer.Status == dimacs.Optimal || answer.Status == dimacs.Unsatisfiable):
			return settleExactly(ctx, p, answer, options, exact)
		case inDoubt && answer.Solution == nil:
			return nil, fmt.Errorf("%s may or may not have a solution: %w", p.Name, answer.TooLarge)
		}
		return answer, nil
	}
}

func solve(ctx context.Context, p *problem.Problem, form *problem.LinearForm, options search.Options) (*search.Answer, error) {
	chosen, err := solver.ChooseMILP(options.Solver)
	if err != nil {
		return nil, err
	}
	options.Start(chosen.Name)
	check := func(values []*big.Rat) error {
		_, err := form.Check(values)
		return err
	}
	outcome, err := optimize(ctx, form.Program, chosen, check)
	if spare := chosen.Spare(err); spare != nil {
		options.Failures.Add(solver.Failure{Solver: chosen.Name, Cause: err.Error(), Next: spare.Name})
		chosen = *spare
		outcome, err = optimize(ctx, form.Program, chosen, check)
	}
	if err != nil {
		return nil, err
	}
	answer := &search.Answer{Status: outcome.Status, Solver: chosen.Name, TooLarge: outcome.Doubt}
	if outcome.Values == nil {
		return answer, nil
	}
	answer.Solution, _ = form.Check(outcome.Values) // they have passed this check
	if answer.Solution.Objective == nil {
		answer.Status = dimacs.Satisfiable
		return answer, nil
	}
	if options.Improved != nil {
		options.Improved(answer.Solution)
	}
	if options.Bounded != nil && outcome.Slack != nil {
		options.Bounded(boundBeyond(p, answer.Solution, outcome.Slack))
	}
	return answer, nil
}

// boundBeyond returns the objective of a solution that is better by so much cost.
func boundBeyond(p *problem.Problem, solution *problem.Solution, slack *big.Rat) *big.Rat {
	if p.Front.(problem.Linear).HasCNF() {
		slack = lp.Floor(slack) // costs are whole
	}
	gain := new(big.Rat).Mul(slack, p.Front.(problem.Optimizer).CostUnit())
	return gain.Sub(solution.Objective, gain)
}

// A SAT solver has glanceTime to refute a verdict that is believed, and proofTime to prove an optimum that is not,
// unless the caller has set a deadline.
const (
	glanceTime = time.Second
	proofTime  = 10 * time.Second
)

// settleExactly looks for a solution that beats the answer of CBC or GLPK.
func settleExactly(
	ctx context.Context, p *problem.Problem, answer *search.Answer, options search.Options, exact search.Method,
) (*search.Answer, error) {
	options.Solver = solver.Auto
	_, hasDeadline := ctx.Deadline()
	cancel := func() {}
	switch {
	case answer.TooLarge == nil:
		options.Started = nil
		ctx, cancel = context.WithTimeout(ctx, glanceTime)
	case answer.Solution == nil:
		return exact(ctx, p, options)
	case !hasDeadline:
		ctx, cancel = context.WithTimeout(ctx, proofTime)
	}
	defer cancel()
	rest := p
	if answer.Solution != nil {
		rest = p.Within(problem.Below(answer.Solution.Cost))
	}
	better, err := exact(ctx, rest, options)
	switch {
	case err != nil && answer.TooLarge != nil:
		answer.TooLarge = fmt.Errorf("%w; and the exact check failed: %w", answer.TooLarge, err)
	case err != nil:
		// A formula that is too large says nothing against the verdict.
	case better.Solution != nil:
		if better.Status == dimacs.Satisfiable && p.HasObjective() {
			better.TooLarge = imprecision(answer.Solver)
		}
		return better, nil
	case better.Status == dimacs.Unsatisfiable && answer.Solution != nil:
		answer.Status = dimacs.Optimal
		answer.TooLarge = nil
	}
	return answer, nil
}
