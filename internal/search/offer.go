package search

import (
	"context"
	"runtime"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

// An Offer is one to answer a problem. The status of its answer is left to [Race].
type Offer = schedule.Offer[*Answer]

// An Explore finds more such offers.
type Explore = schedule.Explore[*Answer]

// Schedule returns one that has every core, and reports to the caller.
func (o Options) Schedule(purpose schedule.Purpose) schedule.Schedule {
	s := schedule.Schedule{Purpose: purpose, Cores: runtime.GOMAXPROCS(0), Reporter: o.Reporter}
	s.Failed = func(err error, next string) { o.Failures.Add(solver.Failure{Cause: err.Error(), Next: next}) }
	return s
}

// OfferOf makes an offer of an exact method that rests on a SAT solver, and so has no prediction.
func OfferOf(method Method, p *problem.Problem, options Options) Offer {
	run := func(ctx context.Context, _ schedule.Crew) (dimacs.Status, *Answer, error) {
		answer, err := method(ctx, p, options)
		if err != nil {
			return "", nil, err
		}
		return answer.Status, answer, nil
	}
	return Offer{Name: options.SolverName(), Proves: true, Run: run}
}

// Race returns the answer of the offer that wins. Explore may be nil.
func Race(ctx context.Context, s schedule.Schedule, options Options, explore Explore, offers ...Offer) (*Answer, error) {
	result, err := schedule.Run(ctx, s, explore, offers...)
	switch {
	case err != nil:
		return nil, err
	case result.Value == nil:
		return Stopped(options), nil
	}
	result.Value.Status = result.Status
	return result.Value, nil
}
