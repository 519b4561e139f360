// Package plan solves a problem on one machine: it gathers the offers of the methods in its table, and hands them to the scheduler.
package plan

import (
	"context"
	"errors"

	"transalg/internal/core/derive"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/descend"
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
}

// methods lists those that look at a whole problem. The direct methods, which look at a circuit, have a table of their own.
var methods = []func(context.Context, *job) error{offerDirectMethods, offerDescent, offerSolver}

// Solve is the [search.Method] that runs all others.
func Solve(ctx context.Context, p *problem.Problem, options search.Options) (*search.Answer, error) {
	if mip.Suits(p, options) {
		return mip.CheckedBy(Solve)(ctx, p, options)
	}
	j := &job{problem: p, options: options, schedule: options.Schedule(schedule.Solving)}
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
	return search.Race(ctx, j.schedule, options, j.explore, j.offers...)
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
		j.offers = append(j.offers, v.OffersToOptimize(j.options)...)
		return nil
	}
	j.offers = append(j.offers, v.Offers()...)
	j.explore = v.Explore()
	j.reduction = v.Reduction
	j.schedule.Gloom = v.Gloom()
	return nil
}

func offerDescent(_ context.Context, j *job) error {
	if j.problem.HasObjective() && !direct.IsMethod(j.options.Solver) {
		j.offers = append(j.offers, search.OfferOf(descend.Solve, j.problem, j.options))
	}
	return nil
}

func offerSolver(_ context.Context, j *job) error {
	if !j.problem.HasObjective() && !direct.IsMethod(j.options.Solver) {
		j.offers = append(j.offers, search.OfferOf(search.DecideReduced(j.reduction), j.problem, j.options))
	}
	return nil
}
