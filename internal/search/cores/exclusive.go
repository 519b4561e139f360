package cores

import (
	"context"
	"math/big"

	"transalg/cnf"
	"transalg/internal/core/clique"
)

// If at most one of some terms can be false, all the others are paid for at once. Cores would find that out
// pair by pair, and then face a pigeonhole problem.

// mergeExclusive covers the terms greedily with such sets.
func (a *ascent) mergeExclusive(ctx context.Context) {
	for _, places := range a.exclusions(ctx).Cover() {
		if len(places) == 2 {
			continue // a core does that as well
		}
		var set []*term
		for _, place := range places {
			set = append(set, a.terms[place])
		}
		a.merge(set)
	}
}

// exclusions connects the places of terms that propagation shows cannot both be false.
func (a *ascent) exclusions(ctx context.Context) clique.Graph {
	const mostTicks, mostPairs = 20_000_000, 2_000_000
	places := make(map[cnf.Lit]int, len(a.terms))
	for place, t := range a.terms {
		places[t.lit] = place
	}
	graph := make(clique.Graph, len(a.terms))
	limit := a.sat.Ticks() + mostTicks
	pairs := 0
	for place, t := range a.terms {
		if a.sat.Ticks() > limit || pairs > mostPairs || ctx.Err() != nil {
			break
		}
		for _, l := range a.sat.Consequences(-t.lit) {
			if other, isTerm := places[l]; isTerm {
				graph.Connect(place, other)
				pairs++
			}
		}
	}
	return graph
}

// merge pays for all of a set but its heaviest term. What is left to pay grows by a step in weight for as long as the heaviest ones all hold.
func (a *ascent) merge(set []*term) {
	set = heaviestFirst(set)
	allSoFar := set[0].lit
	step := new(big.Int).Set(set[0].weight)
	set[0].weight.SetInt64(0)
	for _, t := range set[1:] {
		a.floor.Add(a.floor, t.weight)
		a.addTerm(allSoFar, step.Sub(step, t.weight))
		withThis := a.newVariable()
		a.sat.Add(-allSoFar, -t.lit, withThis)
		allSoFar = withThis
		step.Set(t.weight)
		t.weight.SetInt64(0)
	}
	a.addTerm(allSoFar, step)
}
