package enumerate

import (
	"context"
	"slices"

	"transalg/internal/core/assign"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/invert"
	"transalg/internal/search/schedule"
)

func (e *enumeration) directly(v *invert.Inversion) direct.Runner[*search.Answer] {
	return func(ctx context.Context, plan *direct.Plan, crew schedule.Crew) (dimacs.Status, *search.Answer, error) {
		answer := &search.Answer{Solver: plan.Method}
		if e.found == nil {
			status, count := plan.Count(ctx, crew)
			e.reach(count)
			return status, answer, nil
		}
		status, err := e.listDirectly(ctx, v, plan, crew)
		// What it has listed must not be listed again, so its failure ends the list.
		e.failure = err
		return status, answer, nil
	}
}

func keyOf(inputs []bool) string { return string(assign.Pack(inputs)) }

// listDirectly passes over the solutions that have been listed already.
func (e *enumeration) listDirectly(ctx context.Context, v *invert.Inversion, plan *direct.Plan, crew schedule.Crew) (dimacs.Status, error) {
	var failure error
	wantsMore := true
	mayBeFollowed := plan.Soonest() < plan.Worst || plan.MayGiveUp
	emit := func(inputs []bool) bool {
		if e.listed[keyOf(inputs)] {
			return true
		}
		var solution *problem.Solution
		solution, failure = v.Check(plan, inputs)
		if failure != nil || ctx.Err() != nil {
			return false
		}
		if mayBeFollowed {
			e.listed[keyOf(inputs)] = true
		}
		wantsMore = e.list(solution)
		return wantsMore
	}
	list := &sorter{emit: emit, isSorting: schedule.Listing.IsQuick(plan.Soonest())}
	switch {
	case plan.Search(ctx, crew, search.Sink{Found: list.add}) && list.flush():
		return dimacs.Unsatisfiable, nil
	case wantsMore && failure == nil:
		return dimacs.Unknown, failure
	}
	return dimacs.Satisfiable, failure
}

// A sorter holds solutions back, so that a list that is quick and not very long comes in ascending order.
type sorter struct {
	emit      func([]bool) bool
	isSorting bool
	held      [][]bool
}

func (s *sorter) add(inputs []bool) bool {
	const mostBits = 1 << 24
	if !s.isSorting {
		return s.emit(inputs)
	}
	s.held = append(s.held, inputs)
	return len(s.held)*len(inputs) < mostBits || s.flush()
}

func (s *sorter) flush() bool {
	held := s.held
	s.held = nil
	s.isSorting = false
	slices.SortFunc(held, compareAsNumbers)
	for _, inputs := range held {
		if !s.emit(inputs) {
			return false
		}
	}
	return true
}

func compareAsNumbers(x, y []bool) int {
	for i, bit := range slices.Backward(x) {
		switch {
		case bit && !y[i]:
			return 1
		case !bit && y[i]:
			return -1
		}
	}
	return 0
}
