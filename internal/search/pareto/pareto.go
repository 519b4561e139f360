// Package pareto lists the Pareto front of a problem with two objectives, by optimising them in turn.
package pareto

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/solver"
)

// swapped exchanges the objectives. It returns nil unless there are exactly two.
func swapped(p *problem.Problem) *problem.Problem {
	front, ok := p.Front.(problem.TwoCriteria)
	if !ok {
		return nil
	}
	twin := p.Clone()
	twin.Front = front.Swapped()
	if twin.Front == nil {
		return nil
	}
	return twin
}

// A walk goes along the front, and keeps its answer up to date.
type walk struct {
	optimize search.Method
	options  search.Options
	answer   *search.Answer
}

// Front calls found with one solution for each point of the front, from the best in the first objective to the best
// in the second, until it returns false or ctx ends.
func Front(
	ctx context.Context, p *problem.Problem, options search.Options, optimize search.Method, found func(*problem.Solution) bool,
) (*search.Answer, error) {
	if swapped(p) == nil {
		return nil, fmt.Errorf("%s must have exactly two objectives to have a Pareto front", p.Name)
	}
	if err := p.CheckWholeObjectives(); err != nil {
		return nil, err
	}
	answer := &search.Answer{Status: dimacs.Unknown, Count: new(big.Int)}
	w := &walk{optimize: optimize, options: options, answer: answer}
	rest := p
	for {
		point, err := w.firstPoint(ctx, rest)
		if err != nil {
			return nil, err
		}
		if point == nil {
			break
		}
		// The next point must beat this one in the second objective.
		rest = swapped(swapped(p).Within(problem.Below(point.Cost)))
		slices.Reverse(point.Objectives)
		point.Objective = point.Objectives[0]
		answer.Status = dimacs.Satisfiable
		answer.Count.Add(answer.Count, big.NewInt(1))
		if !found(point) {
			break
		}
	}
	if answer.Complete {
		answer.Status = dimacs.Overall(dimacs.Unsatisfiable, answer.Count.Sign() > 0)
	}
	return answer, nil
}

// firstPoint returns the best solution in the first objective and then in the second, or nil. Its objectives are swapped.
func (w *walk) firstPoint(ctx context.Context, p *problem.Problem) (*problem.Solution, error) {
	best, err := w.optimum(ctx, p)
	if best == nil {
		return nil, err
	}
	return w.optimum(ctx, swapped(p.Within(best.Cost)))
}

// optimum returns nil if none was proved.
func (w *walk) optimum(ctx context.Context, p *problem.Problem) (*problem.Solution, error) {
	answer, err := w.optimize(ctx, p, w.options)
	if err != nil {
		return nil, err
	}
	w.options.Started = nil
	// One step in floating point makes the whole front rest on that.
	if !solver.IsMILP(w.answer.Solver) {
		w.answer.Solver = answer.Solver
	}
	w.answer.TooLarge = answer.TooLarge
	w.answer.Complete = answer.Status == dimacs.Unsatisfiable
	if answer.Status != dimacs.Optimal {
		return nil, nil
	}
	return answer.Solution, nil
}
