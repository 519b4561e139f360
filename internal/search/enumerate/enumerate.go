// Package enumerate lists or counts all solutions of a problem: directly if it is a program within reach (direct.go), and
// otherwise with a SAT solver and a blocking clause for each solution (blocking.go). Start reading at enumerate.go.
package enumerate

import (
	"cmp"
	"context"
	"errors"
	"math/big"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/invert"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

// An enumeration is shared by methods that take turns. Each gives Unsatisfiable when no solution is left,
// and Satisfiable if the caller wants no more.
type enumeration struct {
	problem *problem.Problem
	options search.Options
	// found is nil if it only counts.
	found func(*problem.Solution) bool
	count *big.Int
	// listed holds the inputs of the solutions that were given by a method which another may follow. It is nil for a solver alone.
	listed map[string]bool
	// failure is that of a direct method in the middle of a list.
	failure error
}

// All calls found with each solution, until it returns false or ctx ends. If found is nil it only counts.
func All(ctx context.Context, p *problem.Problem, options search.Options, found func(*problem.Solution) bool) (*search.Answer, error) {
	e := &enumeration{problem: p, options: options, found: found, count: new(big.Int)}
	answer, err := e.run(ctx)
	if errors.Is(err, search.ErrStopped) {
		answer, err = search.Stopped(options), nil
	}
	if err := cmp.Or(err, e.failure); err != nil {
		return nil, err
	}
	answer.Count = e.count
	answer.Complete = answer.Status == dimacs.Unsatisfiable
	if e.count.Sign() > 0 {
		answer.Status = dimacs.Satisfiable
	}
	return answer, nil
}

func (e *enumeration) run(ctx context.Context) (*search.Answer, error) {
	s := e.options.Schedule(schedule.Listing)
	var offers []search.Offer
	var explore search.Explore
	if invert.Suits(e.problem, e.options) {
		v, err := invert.New(ctx, e.problem, e.options, invert.AllSolutions)
		if err != nil {
			return nil, err
		}
		s.Purpose = v.Request.PurposeOr(s.Purpose)
		run := e.directly(v)
		offers = direct.Offers(v.Plans, run)
		explore = direct.Exploring(v.Explorer, run)
		e.listed = map[string]bool{}
	}
	if !direct.IsMethod(e.options.Solver) {
		offers = append(offers, search.OfferOf(e.byBlocking, e.problem, incremental(e.options)))
	}
	return search.Race(ctx, s, incremental(e.options), explore, offers...)
}

// incremental chooses the built-in solver if the choice is ours, since a program would start afresh for each solution.
func incremental(options search.Options) search.Options {
	if options.IsAuto() {
		options.Solver = solver.Builtin
	}
	return options
}

func (e *enumeration) list(solution *problem.Solution) (wantsMore bool) {
	e.count.Add(e.count, big.NewInt(1))
	return e.found(solution)
}

// reach raises the count to what one method has counted by itself.
func (e *enumeration) reach(count *big.Int) {
	if count.Cmp(e.count) > 0 {
		e.count.Set(count)
	}
}
