package schedule

import (
	"cmp"
	"context"
	"math"
	"time"

	"transalg/internal/base/human"
	"transalg/internal/dimacs"
)

// An Explore takes one step in a search for more offers. toBeat is the time of the next turn, in seconds on one core.
// It must return as soon as ctx ends, and is then not called again.
type Explore[R any] func(ctx context.Context, toBeat float64) (offers []Offer[R], isDone bool, err error)

// shouldExplore reports whether a step comes before the next turn, which may be nil.
func (r *run[R]) shouldExplore(next *turn[R]) bool {
	toBeat := r.toBeat(next)
	hasTime := r.explored+human.Duration(leastExplored) < explorationTime(toBeat, r.Cores)
	return r.explore != nil && !r.Purpose.IsQuick(toBeat) && (hasTime || len(r.predicted) == 0)
}

func (r *run[R]) toBeat(next *turn[R]) float64 {
	if next != nil {
		return next.seconds
	}
	return cmp.Or(r.Purpose.slowest, math.Inf(1))
}

// pause lets the solvers run until a step would cost them little, but no longer than their lead over the next turn.
func (r *run[R]) pause(next *turn[R]) {
	r.startSolvers()
	due := pauseTime(r.explored, r.Cores > len(r.solvers))
	if next != nil {
		lead := r.Purpose.leadTime(next.seconds, r.Cores)
		// A search that fits in the lead then delays nothing.
		if allowed := explorationTime(next.seconds, r.Cores); allowed < lead {
			lead -= allowed
		}
		due = min(due, lead)
	}
	if left := due - time.Since(r.solversStarted); left > 0 {
		r.waitWhile(r.isAnyRunning, left)
	}
}

// exploreOnce takes a step beside the solvers. It is cut short only for a turn that is sure to answer.
func (r *run[R]) exploreOnce(next *turn[R]) {
	if r.pause(next); r.isOver() {
		return
	}
	toBeat := r.toBeat(next)
	var limit time.Duration
	if next == nil || next.isDecisive() {
		limit = explorationTime(toBeat, r.Cores) - r.explored
	}
	var offers []Offer[R]
	var failure error
	isDone := false
	step := &Offer[R]{Run: func(ctx context.Context, _ Crew) (dimacs.Status, R, error) {
		offers, isDone, failure = r.explore(ctx, toBeat)
		var none R
		return dimacs.Unknown, none, nil
	}}
	start := time.Now()
	r.start(step, Crew{Cores: 1})
	r.waitWhile(func() bool { return r.running[step] != nil }, limit)
	r.stop(step)
	r.explored += time.Since(start)
	r.add(offers)
	if failure != nil {
		r.failure = failure
	}
	if isDone {
		r.explore = nil
	}
}
