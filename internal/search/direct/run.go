package direct

import (
	"context"
	"math/big"
	"slices"

	"transalg/internal/dimacs"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
)

// All these give whole inputs of the original circuit, which the caller must check against the problem.

// First looks for one solution. The status is Unknown if ctx ended first.
func (p *Plan) First(ctx context.Context, crew schedule.Crew) (status dimacs.Status, inputs []bool) {
	work := func(s search.Searcher, parts stretch) []bool {
		for part := parts.first; part < parts.end; part++ {
			for solution := range s.Solutions(part) {
				return solution
			}
		}
		return nil
	}
	exhausted := scan(ctx, p, crew, p.NewSearcher, work, func(found []bool) bool {
		inputs = found
		return found == nil
	})
	if inputs == nil {
		return statusOf(exhausted), nil
	}
	p.reduction.Complete(inputs)
	return dimacs.Satisfiable, inputs
}

// statusOf says whether anything may be left.
func statusOf(exhausted bool) dimacs.Status {
	if exhausted {
		return dimacs.Unsatisfiable
	}
	return dimacs.Unknown
}

// Count counts the solutions. The status is Unsatisfiable if there are no more.
func (p *Plan) Count(ctx context.Context, crew schedule.Crew) (more dimacs.Status, count *big.Int) {
	work := func(s search.Searcher, parts stretch) *big.Int {
		total := new(big.Int)
		for part := parts.first; part < parts.end; part++ {
			s.Count(part, total)
		}
		return total
	}
	exhausted := scan(ctx, p, crew, p.NewSearcher, work, func(some *big.Int) bool {
		p.counted.Add(&p.counted, some)
		return true
	})
	return statusOf(exhausted), new(big.Int).Lsh(&p.counted, uint(len(p.idle)))
}

// All calls found with each solution, until it returns false or ctx ends.
func (p *Plan) All(ctx context.Context, crew schedule.Crew, found func(inputs []bool) bool) (complete bool) {
	// A part may have more solutions than memory holds, so the crew only finds the parts that have any.
	work := func(s search.Searcher, parts stretch) (withSolutions []uint64) {
		for part := parts.first; part < parts.end; part++ {
			for range s.Solutions(part) {
				withSolutions = append(withSolutions, part)
				break
			}
		}
		return withSolutions
	}
	lister := p.NewSearcher()
	return scan(ctx, p, crew, p.NewSearcher, work, func(withSolutions []uint64) bool {
		for _, part := range withSolutions {
			for solution := range lister.Solutions(part) {
				if !p.withIdleInputs(ctx, solution, found) {
					return false
				}
			}
		}
		return true
	})
}

func (p *Plan) withIdleInputs(ctx context.Context, solution []bool, found func([]bool) bool) bool {
	for values := range search.AllValues(len(p.idle)) {
		inputs := slices.Clone(solution)
		for i, input := range p.idle {
			inputs[input] = values[i]
		}
		p.reduction.Complete(inputs)
		if ctx.Err() != nil || !found(inputs) {
			return false
		}
	}
	return true
}

// Cheapest calls improved with solutions whose kept signals form ever smaller numbers. The plan must have an optimizer.
// The status is Unsatisfiable if there is no better one.
func (p *Plan) Cheapest(ctx context.Context, crew schedule.Crew, improved func(inputs []bool) bool) (better dimacs.Status) {
	work := func(o search.Optimizer, parts stretch) (best *search.Candidate) {
		for part := parts.first; part < parts.end; part++ {
			best = o.Cheapest(part, best)
		}
		return best
	}
	var best *search.Candidate
	return statusOf(scan(ctx, p, crew, p.NewOptimizer, work, func(candidate *search.Candidate) bool {
		if candidate == nil || !candidate.Beats(best) {
			return true
		}
		best = candidate
		p.reduction.Complete(best.Inputs)
		return improved(best.Inputs)
	}))
}
