package enumerate

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"transalg/internal/base/human"
	"transalg/internal/core/assign"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/invert"
)

// These are predicted seconds on one core.
const (
	quick       = 2.0
	withinReach = 86400
)

// ofProgram gives the SAT solver a tenth of the direct time, in case the solutions are few and easy.
func (e *enumeration) ofProgram(ctx context.Context) error {
	v, err := invert.New(ctx, e.problem, e.options, true)
	switch {
	case err != nil:
		return err
	case search.IsDirect(e.options.Solver) || v.Plan.Seconds <= quick:
		return e.directly(ctx, v, nil)
	case v.Plan.Seconds > withinReach:
		return e.byBlocking(ctx)
	}
	listed := map[string]bool{}
	wantsMore := true
	attempt := *e
	if e.found != nil {
		attempt.found = func(s *problem.Solution) bool {
			listed[keyOf(problem.InputBits(s.Values))] = true
			wantsMore = e.found(s)
			return wantsMore
		}
	}
	trial, stop := context.WithTimeout(ctx, human.Duration(v.Plan.Seconds/10))
	defer stop()
	err = attempt.byBlocking(trial)
	if ctx.Err() != nil || e.answer.Complete || !wantsMore {
		return err
	}
	if err != nil && !errors.Is(err, search.ErrStopped) {
		e.options.GoOnWith(v.Plan.Method, err)
	}
	return e.directly(ctx, v, listed)
}

func keyOf(inputs []bool) string { return string(assign.Pack(inputs)) }

// directly passes over the solutions that have been listed already.
func (e *enumeration) directly(ctx context.Context, v *invert.Inversion, listed map[string]bool) error {
	crew := v.Begin()
	e.answer.Solver = v.Plan.Method
	if e.found == nil {
		count, complete := v.Plan.Count(ctx, crew)
		if complete || count.Cmp(e.answer.Count) > 0 {
			e.answer.Count = count
		}
		e.answer.Complete = complete
		return nil
	}
	var failure error
	emit := func(inputs []bool) bool {
		if listed[keyOf(inputs)] {
			return true
		}
		var solution *problem.Solution
		solution, failure = v.Check(inputs)
		e.answer.Count.Add(e.answer.Count, big.NewInt(1))
		return failure == nil && ctx.Err() == nil && e.found(solution)
	}
	list := &sorter{emit: emit, isSorting: v.Plan.Seconds <= quick}
	e.answer.Complete = v.Plan.All(ctx, crew, list.add) && list.flush()
	return failure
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
