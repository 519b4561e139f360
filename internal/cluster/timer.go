package cluster

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"transalg/cnf"
	"transalg/internal/source"
)

// A Timer has a pool carry out orders only to learn how long they take.
type Timer struct {
	Pool Pool
	// Found is given each model that turns up, unchecked.
	Found     func(cnf.Model) error
	Variables int
	Warn      func(error)

	lastOrder uint64
}

type timedOrder struct {
	Order
	place    int
	failures failures
}

// Time returns the results in the order of the orders. If ctx ends first, it returns those before the first that is missing.
func (t *Timer) Time(ctx context.Context, orders []Order) ([]Result, error) {
	return t.TimeWithin(ctx, orders, len(orders), 0)
}

// TimeWithin is like Time, but after the first few orders it begins no more once the workers have spent a budget of seconds.
func (t *Timer) TimeWithin(ctx context.Context, orders []Order, first int, budget float64) ([]Result, error) {
	results := make([]Result, len(orders))
	unanswered := map[uint64]*timedOrder{}
	submit := func(o *timedOrder) {
		t.lastOrder++
		o.Number = t.lastOrder
		unanswered[o.Number] = o
		t.Pool.Submit(o.Order)
	}
	next := 0
	for {
		wantsMore := next < len(orders) && (next < first || budget > 0)
		if !wantsMore && len(unanswered) == 0 {
			return results[:next], nil
		}
		if wantsMore && len(unanswered) < t.Pool.Window() {
			submit(&timedOrder{Order: orders[next], place: next})
			next++
			continue
		}
		var r Result
		select {
		case <-ctx.Done():
			return results[:slices.IndexFunc(results, func(r Result) bool { return r.Outcome == "" })], nil
		case r = <-t.Pool.Results():
		}
		o := unanswered[r.Order]
		if o == nil {
			continue
		}
		delete(unanswered, r.Order)
		again, err := t.take(o, r)
		switch {
		case err != nil:
			return nil, err
		case again:
			submit(o)
		default:
			results[o.place] = r
			budget -= r.Seconds
		}
	}
}

// take reports whether the order must be given out again.
func (t *Timer) take(o *timedOrder, r Result) (again bool, err error) {
	switch r.Outcome {
	case Refuted, GaveUp:
		return false, nil
	case Dropped:
		return true, nil
	case WorkersDied:
		return false, fmt.Errorf("a task failed %d times: each time its worker died", MostFailures)
	case Found:
		var model cnf.Model
		model, err = unpackModel(r.Model, t.Variables)
		if err == nil {
			err = t.Found(model)
		}
	default:
		err = errors.New(source.Printable(r.Error))
	}
	if err == nil {
		return false, nil
	}
	o.failures.add(r.Machine, err)
	if o.failures.count == MostFailures {
		return false, fmt.Errorf("a task failed %d times: %w", MostFailures, err)
	}
	t.Warn(fmt.Errorf("a task is given out again: %w", err))
	return true, nil
}
