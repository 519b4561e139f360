package schedule

import (
	"context"
	"slices"
	"sync"
	"time"

	"transalg/internal/base/human"
	"transalg/internal/dimacs"
)

// A Schedule is the terms on which some offers run.
type Schedule struct {
	Purpose Purpose
	Cores   int
	Reporter
	// Gloom is told to the user if only solvers are left, and they have not answered soon.
	Gloom string
	// Backoff, if set, is carried from one task of a worker to the next.
	Backoff *Backoff
}

// A run is a schedule in progress. Only the goroutine that called Run touches it.
type run[R any] struct {
	Schedule
	ctx context.Context
	// predicted and solvers are the offers that have not given up.
	predicted, solvers      []*Offer[R]
	hasTriedLuck, explained map[*Offer[R]]bool
	// explore is nil once it is done, and explored is the time that it has taken.
	explore  Explore[R]
	explored time.Duration

	endings chan ending[R]
	// running has the function that stops each offer under way.
	running map[*Offer[R]]context.CancelFunc
	// solversStarted is when they last did.
	solversStarted time.Time
	// freeLastCore is nil unless a solver is racing.
	freeLastCore func()

	result Result[R]
	// failure is the latest error.
	failure error
}

type ending[R any] struct {
	offer *Offer[R]
	Result[R]
	err error
}

// Run returns when an offer has answered, all have given up, or ctx has ended. No method is left running.
// One that fails does not end the others: its error is returned only if none of them answers or is stopped.
// Explore may be nil.
func Run[R any](ctx context.Context, s Schedule, explore Explore[R], offers ...Offer[R]) (Result[R], error) {
	r := newRun(ctx, s, offers)
	r.explore = explore
	for !r.isOver() && r.step() {
		continue
	}
	if !r.isOver() {
		r.leaveToSolvers()
	}
	r.stopAll()
	if r.isOver() {
		return r.result, nil
	}
	return r.result, r.failure
}

// Lead gives a solver only its lead over a method that the caller will run itself, and that is predicted to take so long.
func Lead[R any](ctx context.Context, s Schedule, solver Offer[R], next string, seconds float64) Result[R] {
	r := newRun(ctx, s, []Offer[R]{solver, {Name: next, Prediction: &Prediction{Worst: seconds}}})
	r.letSolversLead(seconds)
	r.stopAll()
	return r.result
}

func newRun[R any](ctx context.Context, s Schedule, offers []Offer[R]) *run[R] {
	r := &run[R]{
		Schedule:     s,
		ctx:          ctx,
		hasTriedLuck: map[*Offer[R]]bool{},
		explained:    map[*Offer[R]]bool{},
		endings:      make(chan ending[R]),
		running:      map[*Offer[R]]context.CancelFunc{},
		result:       Result[R]{Status: dimacs.Unknown},
	}
	r.add(offers)
	return r
}

func (r *run[R]) add(offers []Offer[R]) {
	for _, o := range offers {
		if o.Prediction == nil {
			r.solvers = append(r.solvers, &o)
		} else {
			r.predicted = append(r.predicted, &o)
		}
	}
}

func (r *run[R]) isOver() bool { return r.result.Status != dimacs.Unknown || r.ctx.Err() != nil }

// step reports false if only the solvers are left.
func (r *run[R]) step() bool {
	switch next := r.nextTurn(); {
	case r.shouldExplore(next):
		r.exploreOnce(next)
	case next != nil:
		r.takeTurn(next)
	default:
		return false
	}
	return true
}

func (r *run[R]) takeTurn(t *turn[R]) {
	if !r.explained[t.Offer] {
		r.explained[t.Offer] = true
		r.Explain(Describe(t.Plan, *t.Prediction, r.Cores))
	}
	r.letSolversLead(t.seconds)
	if !r.Purpose.races {
		r.stopAll()
	}
	if r.isOver() {
		return
	}
	crew := Crew{Cores: r.Cores, Advanced: r.Advanced}
	if r.isAnyRunning() {
		isFree := make(chan struct{})
		crew.LastCore = isFree
		r.freeLastCore = sync.OnceFunc(func() { close(isFree) })
		defer time.AfterFunc(human.Duration(ownCoreShare*t.seconds/float64(r.Cores)), r.freeLastCore).Stop()
	}
	r.hasTriedLuck[t.Offer] = true
	r.Start(t.Name)
	r.start(t.Offer, crew)
	r.waitWhile(func() bool { return r.running[t.Offer] != nil }, t.limit)
	r.stop(t.Offer)
}

// letSolversLead gives the solvers a share of the next method's time, unless that is quick.
func (r *run[R]) letSolversLead(seconds float64) {
	if r.Purpose.IsQuick(seconds) || len(r.solvers) == 0 || !r.Backoff.allows() {
		return
	}
	r.startSolvers()
	if left := r.Purpose.leadTime(seconds, r.Cores) - time.Since(r.solversStarted); left > 0 {
		r.waitWhile(r.isAnyRunning, left)
	}
	r.Backoff.note(r.result.Status != dimacs.Unknown)
}

func (r *run[R]) leaveToSolvers() {
	r.startSolvers()
	r.waitWhile(r.isAnyRunning, max(gloomDelay-time.Since(r.solversStarted), time.Millisecond))
	if r.isAnyRunning() && !r.isOver() {
		r.Explain(r.Gloom)
	}
	r.waitWhile(r.isAnyRunning, 0)
}

// startSolvers starts those that are not running.
func (r *run[R]) startSolvers() {
	for _, o := range r.solvers {
		if r.running[o] == nil {
			r.solversStarted = time.Now()
			r.start(o, Crew{Cores: 1})
		}
	}
}

func (r *run[R]) isAnyRunning() bool { return len(r.running) > 0 }

func (r *run[R]) start(o *Offer[R], crew Crew) {
	ctx, stop := context.WithCancel(r.ctx)
	r.running[o] = stop
	go func() {
		if o.Wait > 0 && !sleep(ctx, o.Wait) {
			r.endings <- ending[R]{offer: o}
			return
		}
		status, value, err := o.Run(ctx, crew)
		r.endings <- ending[R]{o, Result[R]{status, o.Name, value}, err}
	}()
}

// sleep reports false if ctx ends first.
func sleep(ctx context.Context, wait time.Duration) bool {
	select {
	case <-time.After(wait):
		return true
	case <-ctx.Done():
		return false
	}
}

// waitWhile takes the endings of offers while a condition holds and nobody has answered, up to a limit unless that is 0.
func (r *run[R]) waitWhile(condition func() bool, limit time.Duration) {
	var timeUp <-chan time.Time
	if limit > 0 {
		timeUp = time.After(limit)
	}
	for condition() && r.result.Status == dimacs.Unknown {
		select {
		case <-timeUp:
			return
		case e := <-r.endings:
			r.take(e)
			r.retire(e.offer)
		}
	}
}

// stop ends an offer if it is running, and waits for it.
func (r *run[R]) stop(o *Offer[R]) {
	for r.running[o] != nil {
		r.running[o]()
		e := <-r.endings
		r.take(e)
		if e.offer != o || e.Status == dimacs.Unsatisfiable {
			r.retire(e.offer)
		}
	}
}

func (r *run[R]) stopAll() {
	for o := range r.running {
		r.stop(o)
	}
}

func (r *run[R]) take(e ending[R]) {
	r.running[e.offer]()
	delete(r.running, e.offer)
	if e.Name == "" {
		return // it was a step of exploration, or never started
	}
	r.end(e.Name)
	if e.Status == dimacs.Unsatisfiable && !e.offer.Proves {
		e.Status = dimacs.Unknown
	}
	switch {
	case r.result.Status != dimacs.Unknown:
	case e.err != nil:
		r.fail(e)
	default:
		r.result = e.Result
	}
}

// retire calls no more on an offer that has given up or failed.
func (r *run[R]) retire(o *Offer[R]) {
	isIt := func(other *Offer[R]) bool { return other == o }
	r.predicted = slices.DeleteFunc(r.predicted, isIt)
	r.solvers = slices.DeleteFunc(r.solvers, isIt)
	if len(r.solvers) == 0 && r.freeLastCore != nil {
		r.freeLastCore()
	}
}

func (r *run[R]) fail(e ending[R]) {
	r.failure = e.err
	r.retire(e.offer)
	next := r.nextTurn()
	switch {
	case r.Failed == nil:
	case next != nil:
		r.Failed(e.err, next.Name)
	case len(r.solvers) > 0:
		r.Failed(e.err, r.solvers[0].Name)
	}
}
