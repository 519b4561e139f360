// Package schedule shares the machine among the methods that offer to solve one problem.
//
// Some methods can predict their time. They take turns, the quickest first, each on all cores. A SAT solver cannot: it
// starts once the quick turns are over, and then runs beside the others or before each, as the purpose calls for.
// The first answer wins. Start reading at offer.go; policy.go has every constant, and run.go the scheduler.
// explore.go lets more offers be found while the solver runs.
package schedule

import (
	"context"
	"math"
	"time"

	"transalg/internal/dimacs"
)

// An Offer is what one method can do about a problem. R is the type of its result.
type Offer[R any] struct {
	// Name is not empty.
	Name string
	// Plan says in a line what the method has found, and will do.
	Plan string
	// Prediction is nil for a SAT solver or its like, which takes one core, and reports its own start.
	*Prediction
	// Wait, for an offer without a prediction, is how long the other solvers run before it starts.
	Wait time.Duration
	// Proves says that if the method ends without a solution, there is none.
	Proves bool
	// Run gives Unknown if it is stopped, and may then be called again to go on. It gives Unsatisfiable if it has nothing left to try.
	Run func(context.Context, Crew) (dimacs.Status, R, error)
}

// A Prediction is in seconds on one core.
type Prediction struct {
	// Worst is the time in which the method ends, with or without a solution. It may be infinite.
	Worst float64
	// Likely, unless it is 0, is a shorter time in which a solution is expected. That can be wrong by any factor.
	Likely float64
}

// Soonest returns the time in which an answer can be hoped for.
func (p Prediction) Soonest() float64 {
	if p.Likely > 0 {
		return math.Min(p.Likely, p.Worst)
	}
	return p.Worst
}

// A Crew is the cores that a method may use.
type Crew struct {
	Cores int
	// LastCore, if not nil, is closed when a solver gives up the last of several cores.
	LastCore <-chan struct{}
	// Advanced, if set, takes the fraction of the predicted work that is done.
	Advanced func(fraction float64)
}

// Advance calls Advanced.
func (c Crew) Advance(fraction float64) {
	if c.Advanced != nil {
		c.Advanced(fraction)
	}
}

// ForStep returns the crew for one of so many equal steps, counted from 0.
func (c Crew) ForStep(step, steps float64) Crew {
	whole := c
	c.Advanced = func(fraction float64) { whole.Advance((step + fraction) / steps) }
	return c
}

// Silent returns the crew for work whose progress says nothing of the whole.
func (c Crew) Silent() Crew {
	c.Advanced = nil
	return c
}

// Await blocks until a core, counted from 0, is the crew's. It reports false if ctx ends first.
func (c Crew) Await(ctx context.Context, core int) bool {
	if c.LastCore == nil || core == 0 || core < c.Cores-1 {
		return true
	}
	select {
	case <-c.LastCore:
		return true
	case <-ctx.Done():
		return false
	}
}

// A Result is that of the offer which won. If none did, the status is Unknown, and the value is that of the last to stop.
type Result[R any] struct {
	Status dimacs.Status
	Name   string
	Value  R
}

// A Reporter is told how a run goes, from any goroutine. Each of its functions may be nil.
type Reporter struct {
	// Planned takes a sentence for the user.
	Planned        func(plan string)
	Started, Ended func(method string)
	Advanced       func(fraction float64)
	// Failed takes the error of a method, and the name of one that goes on.
	Failed func(err error, next string)
}

// Explain calls Planned.
func (r Reporter) Explain(plan string) {
	if r.Planned != nil && plan != "" {
		r.Planned(plan)
	}
}

// Start calls Started.
func (r Reporter) Start(method string) {
	if r.Started != nil {
		r.Started(method)
	}
}

func (r Reporter) end(method string) {
	if r.Ended != nil {
		r.Ended(method)
	}
}
