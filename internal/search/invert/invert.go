// Package invert brings the direct methods to a problem that is a program. It derives, has them plan, and checks what they find.
// Start reading at invert.go; offer.go makes the offers for one solution and for an optimum.
package invert

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"transalg/internal/core/derive"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/search"
	"transalg/internal/search/direct"
)

// Suits reports whether a direct method is named, or the choice is ours and the problem a program.
func Suits(p *problem.Problem, options search.Options) bool {
	return direct.IsMethod(options.Solver) || program.Of(p) != nil && options.IsAuto()
}

// An Inversion is a program after derivation, with the plans for what is left.
type Inversion struct {
	Problem   *problem.Problem
	Request   direct.Request
	Reduction *derive.Reduction
	// Plans has the soonest first, and may be empty.
	Plans []*direct.Plan
	// Explorer may find more, and may be nil.
	Explorer *direct.Explorer
}

// A Goal is what an inversion is to find.
type Goal uint8

// The goals.
const (
	OneSolution Goal = iota
	AllSolutions
	Optimum
)

// New derives and plans. If ctx ends first, the error is search.ErrStopped.
func New(ctx context.Context, p *problem.Problem, options search.Options, goal Goal) (*Inversion, error) {
	front, err := program.Required(p, "solver "+options.Solver)
	if err != nil {
		return nil, err
	}
	system := front.System(p.Fixed)
	if goal == Optimum {
		system.Kept = front.CostBits()
	}
	request := direct.Request{Method: options.Solver, NoDerive: options.NoDerive, Whole: goal != OneSolution, TableBytes: options.TableBytes}
	if goal == Optimum && direct.IsMethod(request.Method) && request.Method != direct.BySimulation {
		return nil, fmt.Errorf("solver %s cannot optimise; solver %s can", request.Method, direct.BySimulation)
	}
	source := func() search.Source { return SourceOf(front, system) }
	return search.UnlessStopped(ctx, func() (*Inversion, error) {
		reduction := request.Reduce(ctx, system)
		if ctx.Err() != nil {
			return nil, search.ErrStopped
		}
		plans, err := request.Plans(ctx, reduction)
		return &Inversion{Problem: p, Request: request, Reduction: reduction, Plans: plans, Explorer: request.Explore(source, reduction)}, err
	})
}

// SourceOf adds to a program's system how the program was written, which runs it once more.
func SourceOf(front *program.Program, system derive.System) search.Source {
	s := search.Source{System: system, Elements: front.Elements()}
	s.Circuit, s.Words = front.Words()
	return s
}

// AllPlans adds those that the explorer finds before ctx ends, and has the soonest first. toBeat is in seconds on one core.
func (v *Inversion) AllPlans(ctx context.Context, toBeat float64) []*direct.Plan {
	plans := slices.Clone(v.Plans)
	for isDone := v.Explorer == nil; !isDone; {
		var more []*direct.Plan
		more, isDone, _ = v.Explorer.NextUnlessStopped(ctx, toBeat) // a method that fails has no plan
		plans = append(plans, more...)
	}
	slices.SortStableFunc(plans, func(x, y *direct.Plan) int { return cmp.Compare(x.Soonest(), y.Soonest()) })
	return plans
}

// Check runs the program on inputs that a plan has found.
func (v *Inversion) Check(plan *direct.Plan, inputs []bool) (*problem.Solution, error) {
	p := v.Problem
	run := program.Of(p).Evaluate(inputs, p.Fixed)
	if run.Failure != nil {
		return nil, fmt.Errorf("internal error: what solver %s found does not solve %s: %w", plan.Method, p.Name, run.Failure)
	}
	run.Objective = p.Objective(run.Cost)
	return &run.Solution, nil
}

// Gloom is what to say if the SAT solver is left alone with the problem.
func (v *Inversion) Gloom() string {
	return fmt.Sprintf("2^%d inputs are too many to try; the SAT solver is on its own, and may never finish", len(v.Reduction.Read()))
}
