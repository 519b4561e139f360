package direct

import (
	"context"
	"math"
	"slices"

	"transalg/internal/core/derive"
	"transalg/internal/core/words"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
)

// An Explorer looks for structure in a program, one method at a time, so that it can be left as soon as one pays.
type Explorer struct {
	request Request
	// source is called once, when the first method is to look.
	source    func() search.Source
	reduction *derive.Reduction
	task      *search.Task
	waiting   []method
}

// Explore returns nil if there is nothing to look for. The source must extend the system that was reduced.
func (r Request) Explore(source func() search.Source, reduction *derive.Reduction) *Explorer {
	waiting := r.methodsThatRead(structure)
	if r.NoDerive && !IsMethod(r.Method) || len(waiting) == 0 || reduction.Impossible || len(reduction.Kept) > 0 || len(reduction.Read()) == 0 {
		return nil
	}
	return &Explorer{request: r, source: source, reduction: reduction, waiting: waiting}
}

// Next takes one step, and returns its plans. toBeat is the time of the best so far, in seconds on one core.
func (e *Explorer) Next(ctx context.Context, toBeat float64) (plans []*Plan, isDone bool, err error) {
	if e.task == nil {
		return e.begin(ctx)
	}
	m := e.waiting[0]
	e.waiting = e.waiting[1:]
	e.task.ToBeat = toBeat
	plan, err := m.plan(ctx, e.task)
	if plan != nil && ctx.Err() == nil {
		plans = append(plans, plan)
	}
	return plans, len(e.waiting) == 0, err
}

// begin gets the record of words. If derivation can do more with that, the gates are worth another look.
func (e *Explorer) begin(ctx context.Context) (plans []*Plan, isDone bool, err error) {
	source, reduction := e.source(), e.reduction
	if !e.request.NoDerive && e.request.Method != BySimulation {
		source, reduction = withImplied(ctx, source, reduction)
	}
	e.task = search.NewTask(source, reduction, e.request.terms())
	if reduction.Impossible || len(reduction.Read()) < len(e.reduction.Read()) {
		plans, err = e.request.plansFor(ctx, e.task)
	}
	return plans, len(e.task.Inputs) == 0, err
}

// withImplied takes turns at derivation and at what the record of words implies.
func withImplied(ctx context.Context, source search.Source, reduction *derive.Reduction) (search.Source, *derive.Reduction) {
	const mostRounds = 8
	for range mostRounds {
		facts := source.Words.Implied(words.NewKnown(slices.Concat(source.Goals, reduction.Constants())))
		if len(facts) == 0 || reduction.Impossible || ctx.Err() != nil {
			break
		}
		source = source.With(facts...)
		reduction = derive.Reduce(ctx, source.System)
	}
	return source, reduction
}

// best plans a smaller problem with the methods of at least some depth. At the greatest, it takes only complete plans.
func (r Request) best(ctx context.Context, source search.Source, least depth) *search.Proposal {
	isUnfit := func(p *Plan) bool { return p == nil || !p.IsComplete && least == anywhere }
	r.Method = ""
	task := search.NewTask(source, derive.Reduce(ctx, source.System), r.terms())
	plans, _ := r.plansFor(ctx, task) // no method is named
	plans = slices.DeleteFunc(plans, isUnfit)
	task.ToBeat = math.Inf(1)
	if len(plans) > 0 {
		task.ToBeat = plans[0].Soonest()
	}
	for _, m := range r.methodsThatRead(structure) {
		if m.depth < least || ctx.Err() != nil || !schedule.IsWorthExploring(task.ToBeat) {
			continue
		}
		if plan, _ := m.plan(ctx, task); !isUnfit(plan) && plan.Soonest() < task.ToBeat {
			task.ToBeat = plan.Soonest()
			plans = []*Plan{plan}
		}
	}
	if len(plans) == 0 || ctx.Err() != nil {
		return nil
	}
	return plans[0].Proposal
}

// Exploring makes of an explorer, which may be nil, a source of offers for the scheduler.
func Exploring[R any](e *Explorer, run Runner[R]) schedule.Explore[R] {
	if e == nil {
		return nil
	}
	return func(ctx context.Context, toBeat float64) ([]schedule.Offer[R], bool, error) {
		plans, isDone, err := e.NextUnlessStopped(ctx, toBeat)
		return Offers(plans, run), isDone, err
	}
}

// NextUnlessStopped is like Next, but is done as soon as ctx ends.
func (e *Explorer) NextUnlessStopped(ctx context.Context, toBeat float64) (plans []*Plan, isDone bool, err error) {
	type step struct {
		plans  []*Plan
		isDone bool
	}
	taken, err := search.UnlessStopped(ctx, func() (s step, err error) {
		s.plans, s.isDone, err = e.Next(ctx, toBeat)
		return s, err
	})
	if ctx.Err() != nil {
		return nil, true, nil //nolint:nilerr // being stopped is not an error
	}
	return taken.plans, taken.isDone, err
}
