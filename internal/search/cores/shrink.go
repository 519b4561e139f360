package cores

import (
	"context"
	"slices"

	"transalg/internal/dimacs"
)

// A smaller core has a smaller totalizer and perhaps a greater least weight, and leaves more terms for other cores.

// effort adds to the solver's ticks, which count propagation, the work of deciding and reading each variable of a model.
func (a *ascent) effort() int64 {
	const ticksPerVariable = 10
	return a.sat.Ticks() + a.models*ticksPerVariable*int64(a.lastVariable)
}

// hasTimeAside reports whether calls that only make the search more efficient are within their share of its time, and still of use.
func (a *ascent) hasTimeAside() bool {
	const freeEffort, share = 1_000_000, 2
	return !a.Open().Empty() && a.aside <= freeEffort+share*(a.effort()-a.aside)
}

// solveAside makes such a call. It gives Unknown if there is no time for it.
func (a *ascent) solveAside(ctx context.Context, budget int64, terms []*term) dimacs.Status {
	if !a.hasTimeAside() {
		return dimacs.Unknown
	}
	before := a.effort()
	status := a.solve(ctx, budget, terms)
	a.aside += a.effort() - before
	return status
}

// shrink returns a core within the given one. It is empty if the clauses alone have no model.
func (a *ascent) shrink(ctx context.Context, terms []*term) []*term {
	return a.minimize(ctx, a.trim(ctx, terms))
}

// trim asks again about the core alone, in another order, while that makes it smaller.
func (a *ascent) trim(ctx context.Context, terms []*term) []*term {
	const budget = 1000
	for len(terms) > 1 {
		slices.Reverse(terms)
		terms = heaviestFirst(terms)
		if a.solveAside(ctx, budget, terms) != dimacs.Unsatisfiable {
			break
		}
		fewer := a.failedTerms()
		if len(fewer) == len(terms) {
			break
		}
		terms = fewer
	}
	return terms
}

// minimize tries to do without each term in turn, the lightest first.
func (a *ascent) minimize(ctx context.Context, terms []*term) []*term {
	const budget = 100
	var needed []*term
	open := heaviestFirst(terms)
	for len(open) > 0 && len(open)+len(needed) > 1 && a.hasTimeAside() && ctx.Err() == nil {
		doubted := open[len(open)-1]
		open = open[:len(open)-1]
		if a.solveAside(ctx, budget, slices.Concat(open, needed)) != dimacs.Unsatisfiable {
			needed = append(needed, doubted)
			continue
		}
		failed := a.sat.Failed()
		isSpare := func(t *term) bool {
			_, hasFailed := slices.BinarySearch(failed, -t.lit)
			return !hasFailed
		}
		open = slices.DeleteFunc(open, isSpare)
		needed = slices.DeleteFunc(needed, isSpare)
	}
	return append(open, needed...)
}
