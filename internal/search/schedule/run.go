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
	ctx     context.Context
	turns   []turn[R]
	solvers []*Offer[R]

	endings chan ending[R]
	// running has the function that stops each offer under way.
	running   map[*Offer[R]]context.CancelFunc
	explained map[*Offer[R]]bool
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
func Run[R any](ctx context.Context, s Schedule, offers ...Offer[R]) (Result[R], error) {
	r := newRun(ctx, s, offers)
	for len(r.turns) > 0 && !r.isOver() {
		r.takeTurn()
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
		Schedule:  s,
		ctx:       ctx,
		turns:     turnsOf(s, offers),
		endings:   make(chan ending[R]),
		running:   map[*Offer[R]]context.CancelFunc{},
		explained: map[*Offer[R]]bool{},
		result:    Result[R]{Status: dimacs.Unknown},
	}
	for i := range offers {
		if offers[i].Prediction == nil {
			r.solvers = append(r.solvers, &offers[i])
		}
	}
	return r
}

func (r *run[R]) isOver() bool { return r.result.Status != dimacs.Unknown || r.ctx.Err() != nil }

func (r *run[R]) takeTurn() {
	t := r.turns[0]
	if !r.explained[t.Offer] {
		r.explained[t.Offer] = true
		r.Explain(Describe(t.Plan, *t.Prediction, r.Cores))
	}
	r.letSolversLead(t.seconds)
	r.turns = r.turns[1:]
	if r.isOver() {
		return
	}
	crew := Crew{Cores: r.Cores, Advanced: r.Advanced}
	if len(r.running) > 0 {
		isFree := make(chan struct{})
		crew.LastCore = isFree
		r.freeLastCore = sync.OnceFunc(func() { close(isFree) })
		defer time.AfterFunc(human.Duration(ownCoreShare*t.seconds/float64(r.Cores)), r.freeLastCore).Stop()
	}
	r.Start(t.Name)
	r.start(t.Offer, crew)
	r.waitWhile(func() bool { return r.running[t.Offer] != nil }, t.limit)
	r.stop(t.Offer)
}

// letSolversLead gives the solvers a share of the next method's time, unless that is quick or they are running already.
func (r *run[R]) letSolversLead(seconds float64) {
	if r.Purpose.IsQuick(seconds) || r.isAnyRunning() || len(r.solvers) == 0 || !r.Backoff.allows() {
		return
	}
	r.startSolvers()
	r.waitWhile(r.isAnyRunning, r.Purpose.leadTime(seconds, r.Cores))
	if !r.Purpose.races {
		r.stopAll()
	}
	r.Backoff.note(r.result.Status != dimacs.Unknown)
}

func (r *run[R]) leaveToSolvers() {
	if len(r.running) == 0 {
		r.startSolvers()
	}
	r.waitWhile(r.isAnyRunning, gloomDelay)
	if r.isAnyRunning() && !r.isOver() {
		r.Explain(r.Gloom)
	}
	r.waitWhile(r.isAnyRunning, 0)
}

func (r *run[R]) startSolvers() {
	for _, o := range r.solvers {
		r.start(o, Crew{Cores: 1})
	}
}

func (r *run[R]) isAnyRunning() bool { return len(r.running) > 0 }

func (r *run[R]) start(o *Offer[R], crew Crew) {
	ctx, stop := context.WithCancel(r.ctx)
	r.running[o] = stop
	go func() {
		status, value, err := o.Run(ctx, crew)
		r.endings <- ending[R]{o, Result[R]{status, o.Name, value}, err}
	}()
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
			if r.take(e) {
				r.retire(e.offer)
			}
		}
	}
}

// stop ends an offer if it is running, and waits for it.
func (r *run[R]) stop(o *Offer[R]) {
	for r.running[o] != nil {
		r.running[o]()
		if e := <-r.endings; r.take(e) && (e.offer != o || e.err != nil) {
			r.retire(e.offer)
		}
	}
}

func (r *run[R]) stopAll() {
	for o := range r.running {
		r.stop(o)
	}
}

// take notes an ending, and reports whether the run is still open.
func (r *run[R]) take(e ending[R]) (isOpen bool) {
	r.running[e.offer]()
	delete(r.running, e.offer)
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
	return r.result.Status == dimacs.Unknown
}

// retire calls no more on an offer that has given up or failed.
func (r *run[R]) retire(o *Offer[R]) {
	r.turns = slices.DeleteFunc(r.turns, func(t turn[R]) bool { return t.Offer == o })
	r.solvers = slices.DeleteFunc(r.solvers, func(solver *Offer[R]) bool { return solver == o })
	if len(r.solvers) == 0 && r.freeLastCore != nil {
		r.freeLastCore()
	}
}

func (r *run[R]) fail(e ending[R]) {
	r.failure = e.err
	others := slices.Clone(r.solvers)
	for o := range r.running {
		others = append(others, o)
	}
	for _, t := range r.turns {
		others = append(others, t.Offer)
	}
	if next := slices.IndexFunc(others, func(o *Offer[R]) bool { return o != e.offer }); next >= 0 && r.Failed != nil {
		r.Failed(e.err, others[next].Name)
	}
}
