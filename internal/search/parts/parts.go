// Package parts solves a circuit whose conditions can be taken a few unknowns at a time: independent checks, checks
// that are chained through a state, and arithmetic modulo 2^n, whose low bits do not depend on the high ones.
//
// order.go puts the conditions in groups, and extend.go extends the survivors group by group. Start reading at parts.go.
package parts

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"transalg/internal/base/human"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
)

// mostAdded is the most unknowns that one group may add.
const mostAdded = 48

// Propose is the [search.DirectMethod].
func Propose(ctx context.Context, task *search.Task) (*search.Proposal, error) {
	p := task.Plain()
	conditions := conditionsOf(p)
	if conditions == nil {
		return nil, errors.New("it has too many conditions and unknowns")
	}
	var chains []*chain
	var seconds float64
	groups, widest := 0, 0
	for _, component := range components(conditions, len(p.Inputs)) {
		c := bestChain(ctx, task, component)
		if c == nil {
			return nil, fmt.Errorf("some of its conditions add more than %d unknown bits at once", mostAdded)
		}
		chains = append(chains, c)
		seconds += c.seconds
		for _, s := range c.stages {
			groups++
			widest = max(widest, len(s.columns))
		}
	}
	if groups < 2 || seconds > task.ToBeat/2 && !task.IsNamed {
		return nil, errors.New("its conditions do not fall into groups")
	}
	// A cheap component that has no solution then ends the search early.
	slices.SortStableFunc(chains, func(x, y *chain) int { return int(math.Copysign(1, x.seconds-y.seconds)) })
	return &search.Proposal{
		Summary: fmt.Sprintf("%s in %d groups of at most %d: extending the survivors group by group",
			human.Count(len(p.Inputs), "unknown bit"), groups, widest),
		// The estimate takes the goals to be independent.
		Prediction: schedule.Prediction{Likely: seconds, Worst: math.Inf(1)},
		IsComplete: true,
		Search:     p.Completed(productOf(chains, len(p.Circuit.Inputs()))),
	}, nil
}

func bestChain(ctx context.Context, task *search.Task, component []condition) (best *chain) {
	for _, domainsLead := range []bool{false, true} {
		c := newChain(task, order(ctx, component, domainsLead))
		if c != nil && (best == nil || c.seconds < best.seconds) {
			best = c
		}
		if !slices.ContainsFunc(component, func(c condition) bool { return c.isDomain }) {
			break
		}
	}
	return best
}

// productOf combines the solutions of independent chains, on so many inputs in all.
func productOf(chains []*chain, inputs int) search.Search {
	return func(ctx context.Context, crew schedule.Crew, sink search.Sink) bool {
		crew = crew.Silent()
		if sink.Found == nil {
			return countProduct(ctx, crew, chains, sink)
		}
		values := make([]bool, inputs)
		isAnyEmpty := false
		var combine func(rest []*chain) bool
		combine = func(rest []*chain) bool {
			if len(rest) == 0 {
				return sink.Found(slices.Clone(values))
			}
			isEmpty := true
			isExhausted := rest[0].search(ctx, crew, func(survivor row) bool {
				isEmpty = false
				rest[0].unpack(survivor, values)
				return combine(rest[1:])
			})
			isAnyEmpty = isAnyEmpty || isExhausted && isEmpty
			return isExhausted && !isEmpty
		}
		return combine(chains) || isAnyEmpty
	}
}

func countProduct(ctx context.Context, crew schedule.Crew, chains []*chain, sink search.Sink) (isExhausted bool) {
	product := big.NewInt(1)
	for _, c := range chains {
		count := int64(0)
		isExhausted = c.search(ctx, crew, func(row) bool {
			count++
			return true
		})
		if !isExhausted || count == 0 {
			return isExhausted
		}
		product.Mul(product, big.NewInt(count))
	}
	sink.Counted(product)
	return true
}
