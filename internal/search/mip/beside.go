package mip

import (
	"context"
	"time"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

// This file runs CBC or GLPK beside the SAT methods, when the user has named no solver.

// Offers has one if the problem is linear and such a solver is installed. Otherwise there may be advice for a run that drags on.
func Offers(incumbent *search.Incumbent, options search.Options) (offers []search.Offer, advice string) {
	front, isLinear := incumbent.Problem.Front.(problem.Linear)
	if !isLinear {
		return nil, ""
	}
	fit := front.Fit()
	chosen, err := solver.ChooseMILP(solver.Auto)
	switch {
	case err != nil && fit == problem.GoodFit:
		return nil, "an integer programming solver may be far quicker on this model: install CBC (the package coinor-cbc, or cbc), and solve will use it"
	case err != nil || fit == problem.NoFit:
		return nil, ""
	}
	offer := search.Improver(solveBeside).Offer(chosen.Name, incumbent, options)
	offer.Wait = schedule.BriefWait
	if fit == problem.PoorFit {
		offer.Wait = schedule.LongWait
	}
	return []search.Offer{offer}, ""
}

// solveBeside never fails, since the SAT methods go on. They have their glance at the problem before its verdict counts.
func solveBeside(ctx context.Context, incumbent *search.Incumbent, options search.Options) (*search.Answer, error) {
	glanced := time.After(glanceTime)
	p := incumbent.Problem
	unproved := &search.Answer{Status: dimacs.Unknown, Solver: options.SolverName()}
	form, err := search.UnlessStopped(ctx, func() (*problem.LinearForm, error) {
		return p.LinearForm(p.Front.(problem.Linear), options.EncodeOptions)
	})
	if err != nil {
		return unproved, nil //nolint:nilerr // nobody has asked for this form
	}
	options.Improved = incumbent.Improve
	options.Bounded = incumbent.Estimate
	answer, err := solve(ctx, p, form, options)
	if err != nil {
		options.Failures.Add(solver.Failure{Solver: "mip", Cause: err.Error(), Next: unproved.Solver})
		return unproved, nil //nolint:nilerr // the user has been warned
	}
	if answer.Status != dimacs.Optimal && answer.Status != dimacs.Unsatisfiable {
		return answer, nil
	}
	select {
	case <-glanced:
	case <-ctx.Done():
	}
	if incumbent.Refutes(answer) {
		cause := imprecision(answer.Solver).Error()
		options.Failures.Add(solver.Failure{Solver: answer.Solver, Cause: cause, Next: unproved.Solver})
		return unproved, nil
	}
	return answer, nil
}
