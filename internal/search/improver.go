package search

import (
	"context"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
)

// An Improver improves an incumbent, or raises its floor, until the two meet or ctx ends. Others may do so at the same time.
type Improver func(ctx context.Context, incumbent *Incumbent, options Options) (*Answer, error)

// Offer has no prediction. One that ends with a gap left leaves the others running.
func (improve Improver) Offer(name string, incumbent *Incumbent, options Options) Offer {
	method := func(ctx context.Context, p *problem.Problem, options Options) (*Answer, error) {
		answer, err := improve(ctx, incumbent, options)
		if err == nil && answer.Status == dimacs.Satisfiable && p.HasObjective() {
			answer.Status = dimacs.Unknown
		}
		return answer, err
	}
	offer := OfferOf(method, incumbent.Problem, options)
	offer.Name = name
	return offer
}

// Refutes reports whether the best solution is better than an answer.
func (b *Incumbent) Refutes(answer *Answer) bool {
	best := b.Best()
	if best == nil || answer.Solution == nil {
		return best != nil
	}
	return best.Cost != nil && best.Cost.Cmp(answer.Solution.Cost) < 0
}

// Conclude completes the answer of a race of improvers with what the others have found.
func (b *Incumbent) Conclude(answer *Answer) *Answer {
	isProved := answer.Status == dimacs.Optimal || answer.Status == dimacs.Unsatisfiable
	if isProved && !b.Refutes(answer) {
		return answer
	}
	concluded := b.Answer(dimacs.Unknown, answer.Solver)
	concluded.Classes = answer.Classes
	return concluded
}
