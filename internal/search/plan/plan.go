// Package plan solves a problem on one machine: it gathers the offers of the methods in its table, and hands them to the scheduler.
package plan

import (
	"context"
	"errors"
	"slices"
	"time"

	"transalg/internal/core/derive"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/invert"
	"transalg/internal/search/mip"
	"transalg/internal/search/schedule"
)

// A job is a problem while the methods look at it. Each may add offers, and leave something for the later ones.
type job struct {
	problem  *problem.Problem
	options  search.Options
	schedule schedule.Schedule
	offers   []search.Offer
	explore  search.Explore
	// reduction is nil until a program has been derived.
	reduction *derive.Reduction
	incumbent *search.Incumbent
	// descentWait lets cores go first.
	descentWait time.Duration
}

// A method looks at a job.
type method func(context.Context, *job) error

// exactMethods lists those that look at a whole problem, and compute in exact arithmetic. The direct methods, which look at a circuit,
// have a table of their own.
var exactMethods = []method{offerDirectMethods, offerCores, offerDescent, offerSolver}

// Solve is the [search.Method] that runs all others.
func Solve(ctx context.Context, p *problem.Problem, options search.Options) (*search.Answer, error) {
	if mip.Suits(p, options) {
		return mip.CheckedBy(solveExactly)(ctx, p, options)
	}
	return solveBy(ctx, slices.Concat(exactMethods, []method{offerMIP}), p, options)
}

// SolveBeside is like Solve for a problem with an objective and a CNF. If that lasts, another method joins in.
func SolveBeside(ctx context.Context, p *problem.Problem, options search.Options, other search.Improver) (*search.Answer, error) {
	offerOther := func(_ context.Context, j *job) error {
		offer := other.Offer(options.SolverName(), j.incumbent, options)
		offer.Wait = schedule.LongWait
		j.offers = append(j.offers, offer)
		return nil
	}
	return solveBy(ctx, slices.Concat(exactMethods, []method{offerMIP, offerOther}), p, options)
}

func solveExactly(ctx context.Context, p *problem.Problem, options search.Options) (*search.Answer, error) {
	return solveBy(ctx, exactMethods, p, options)
}

func solveBy(ctx context.Context, methods []method, p *problem.Problem, options search.Options) (*search.Answer, error) {
	j := &job{problem: p, options: options, schedule: options.Schedule(schedule.Solving), incumbent: search.NewIncumbent(p, options)}
	if p.HasObjective() {
		j.schedule.Purpose = schedule.Optimizing
	}
	for _, offer := range methods {
		err := offer(ctx, j)
		if errors.Is(err, search.ErrStopped) {
			return search.Stopped(options), nil
		}
		if err != nil {
			return nil, err
		}
	}
	answer, err := search.Race(ctx, j.schedule, options, j.explore, j.offers...)
	if err != nil || !p.HasObjective() {
		return answer, err
	}
	return j.incumbent.Conclude(answer), nil
}

func offerDirectMethods(ctx context.Context, j *job) error {
	hasOwnStrategy := j.problem.HasObjective() && j.options.IsAuto() && j.options.Strategy != search.Adaptive
	if !invert.Suits(j.problem, j.options) || hasOwnStrategy {
		return nil
	}
	goal := invert.OneSolution
	if j.problem.HasObjective() {
		goal = invert.Optimum
	}
	v, err := invert.New(ctx, j.problem, j.options, goal)
	if err != nil {
		return err
	}
	j.schedule.Purpose = v.Request.PurposeOr(j.schedule.Purpose)
	if goal == invert.Optimum {
		j.offers = append(j.offers, v.OffersToOptimize(j.incumbent)...)
		return nil
	}
	j.offers = append(j.offers, v.Offers()...)
	j.explore = v.Explore()
	j.reduction = v.Reduction
	j.schedule.Gloom = v.Gloom()
	return nil
}

func offerSolver(_ context.Context, j *job) error {
	if !j.problem.HasObjective() && !direct.IsMethod(j.options.Solver) {
		j.offers = append(j.offers, search.OfferOf(search.DecideReduced(j.reduction), j.problem, j.options))
	}
	return nil
}
