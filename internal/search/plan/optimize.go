package plan

import (
	"context"
	"fmt"

	"transalg/internal/dimacs"
	"transalg/internal/search"
	"transalg/internal/search/cores"
	"transalg/internal/search/descend"
	"transalg/internal/search/direct"
	"transalg/internal/search/mip"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

// This file has the methods that close the gap between the incumbent and its floor.

func mayUseBuiltin(options search.Options) bool {
	return options.IsAuto() || options.Solver == solver.Builtin
}

func offerCores(_ context.Context, j *job) error {
	var method search.Improver
	switch {
	case !j.problem.HasObjective():
		return nil
	case j.options.Strategy == search.Cores && !mayUseBuiltin(j.options):
		return fmt.Errorf("the strategy cores runs on the solver %s, and not on %s", solver.Builtin, j.options.Solver)
	case j.options.Strategy == search.Cores:
		method = coresThenDescent
	case j.options.Strategy == search.Adaptive && mayUseBuiltin(j.options) && cores.Suits(j.problem):
		method = cores.Beside
		j.descentWait = schedule.BriefWait
	default:
		return nil
	}
	j.offers = append(j.offers, method.Offer(cores.Name, j.incumbent, j.options))
	return nil
}

// coresThenDescent closes any gap that cores leave.
func coresThenDescent(ctx context.Context, incumbent *search.Incumbent, options search.Options) (*search.Answer, error) {
	answer, err := cores.Solve(ctx, incumbent, options)
	if err != nil || answer.Status != dimacs.Satisfiable || ctx.Err() != nil {
		return answer, err
	}
	options.Solver = solver.Builtin
	options.Strategy = search.Bisection
	return descend.Solve(ctx, incumbent, options)
}

func offerDescent(_ context.Context, j *job) error {
	if !j.problem.HasObjective() || direct.IsMethod(j.options.Solver) || j.options.Strategy == search.Cores {
		return nil
	}
	offer := search.Improver(descend.Solve).Offer(j.options.SolverName(), j.incumbent, j.options)
	offer.Wait = j.descentWait
	j.offers = append(j.offers, offer)
	return nil
}

func offerMIP(_ context.Context, j *job) error {
	if !j.options.IsAuto() || j.options.Strategy != search.Adaptive {
		return nil
	}
	offers, advice := mip.Offers(j.incumbent, j.options)
	j.offers = append(j.offers, offers...)
	if advice != "" {
		j.schedule.Gloom = advice
	}
	return nil
}
