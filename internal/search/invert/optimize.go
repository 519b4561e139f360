package invert

import (
	"context"
	"errors"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/search"
)

// SuitsObjective reports whether a direct method is named, or may be chosen, for a problem with an objective.
func SuitsObjective(p *problem.Problem, options search.Options) bool {
	isProgram := program.Of(p) != nil
	isOurChoice := isProgram && options.IsAuto() && options.Strategy == search.Adaptive
	return p.HasObjective() && (search.IsDirect(options.Solver) || isOurChoice)
}

// OptimizeOr returns the method that sweeps all inputs for the optimum if that is named or quick, and otherwise hands on.
func OptimizeOr(otherwise search.Method) search.Method {
	const quick = 4.0 // seconds on one core
	return func(ctx context.Context, p *problem.Problem, options search.Options) (*search.Answer, error) {
		front, err := program.Required(p, "solver "+options.Solver)
		if err != nil {
			return nil, err
		}
		system := front.System(p.Fixed)
		system.Kept = front.CostBits()
		v, err := newInversion(ctx, p, system, options, true)
		switch {
		case errors.Is(err, search.ErrStopped):
			return search.Stopped(options), nil
		case err != nil:
			return nil, err
		case options.IsAuto() && v.Plan.Seconds > quick:
			return otherwise(ctx, p, options)
		}
		return v.optimize(ctx)
	}
}

func (v *Inversion) optimize(ctx context.Context) (*search.Answer, error) {
	incumbent := search.NewIncumbent(v.Problem, v.options)
	var failure error
	complete := v.Plan.Cheapest(ctx, v.Begin(), func(inputs []bool) bool {
		var solution *problem.Solution
		solution, failure = v.Check(inputs)
		incumbent.Improve(solution)
		return failure == nil
	})
	better := dimacs.Unknown
	if complete {
		better = dimacs.Unsatisfiable
	}
	return incumbent.Answer(better, v.Plan.Method), failure
}
