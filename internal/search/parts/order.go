package parts

import (
	"context"
	"fmt"
	"math"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/gf2"
	"transalg/internal/search"
)

// A condition is a goal, with the unknowns that it reads and how selective it is.
type condition struct {
	goal circuit.Lit
	// support has a column for each of the plain task's Inputs.
	support     gf2.Row
	information float64
	// isDomain marks a weak goal on one element, such as "is a letter".
	isDomain bool
}

// conditionsOf returns nil for a system that is too large to be analysed.
func conditionsOf(p *search.Plain) (conditions []condition) {
	const mostWords, mostGoals = 1 << 25, 1 << 13
	c := p.Circuit
	if c.Len()*gf2.Words(len(p.Inputs)) > mostWords || len(p.Goals) > mostGoals {
		return nil
	}
	supports := gf2.NewMatrix(c.Len(), len(p.Inputs))
	for column, input := range p.Inputs {
		supports[c.Inputs()[input].Node()].Flip(column)
	}
	for node, support := range supports {
		for _, l := range c.Operands(node) {
			unite(support, supports[l.Node()])
		}
	}
	elementOf := map[int]int{}
	for element, inputs := range p.Elements {
		for _, input := range inputs {
			elementOf[input] = element
		}
	}
	sample := search.NewSample(c)
	for _, goal := range p.Goals {
		next := condition{goal: goal, support: slices.Clone(supports[goal.Node()]), information: sample.Information(goal)}
		columns := slices.Collect(next.support.Columns())
		const widestDomain = 8
		next.isDomain = len(columns) > 0 && len(columns) <= widestDomain && next.information < 0.9 &&
			elementOf[p.Inputs[columns[0]]] == elementOf[p.Inputs[columns[len(columns)-1]]]
		conditions = append(conditions, next)
	}
	return conditions
}

func unite(row, other gf2.Row) {
	for i := range row {
		row[i] |= other[i]
	}
}

// components separates the conditions that share no unknown.
func components(conditions []condition, unknowns int) (groups [][]condition) {
	// The last place stands for the conditions without any unknown.
	leaders := make([]int, unknowns+1)
	for i := range leaders {
		leaders[i] = i
	}
	leaderOf := func(column int) int {
		if column < 0 {
			return unknowns
		}
		for leaders[column] != column {
			leaders[column] = leaders[leaders[column]]
			column = leaders[column]
		}
		return column
	}
	for _, c := range conditions {
		for column := range c.support.Columns() {
			leaders[leaderOf(column)] = leaderOf(c.support.Lead())
		}
	}
	places := map[int]int{}
	for _, c := range conditions {
		leader := leaderOf(c.support.Lead())
		if _, isListed := places[leader]; !isListed {
			places[leader] = len(groups)
			groups = append(groups, nil)
		}
		groups[places[leader]] = append(groups[places[leader]], c)
	}
	return groups
}

// A group is the goals that can be tested once some further unknowns have values.
type group struct {
	// columns are those unknowns.
	columns     []int
	goals       []circuit.Lit
	information float64
}

// order makes groups greedily: the next adds few unknowns, and few survivors. Unless domains may lead, a
// weak goal on one element waits until the others have brought in its unknowns. It returns nil if ctx ends.
func order(ctx context.Context, conditions []condition, domainsLead bool) (groups []group) {
	waiting := slices.Clone(conditions)
	for i := range waiting {
		waiting[i].support = slices.Clone(waiting[i].support)
	}
	for len(waiting) > 0 {
		if ctx.Err() != nil {
			return nil
		}
		added := slices.Clone(bestSupport(waiting, domainsLead))
		next := group{columns: slices.Collect(added.Columns())}
		waiting = slices.DeleteFunc(waiting, func(c condition) bool {
			for i := range added {
				c.support[i] &^= added[i]
			}
			if c.support.Lead() >= 0 {
				return false
			}
			next.goals = append(next.goals, c.goal)
			next.information += c.information
			return true
		})
		groups = append(groups, next)
	}
	return groups
}

func bestSupport(waiting []condition, domainsLead bool) (best gf2.Row) {
	keys := make([]string, len(waiting))
	information := map[string]float64{}
	for i, c := range waiting {
		keys[i] = fmt.Sprint(c.support)
		information[keys[i]] += c.information
	}
	least := math.Inf(1)
	for i, c := range waiting {
		added := float64(c.support.Weight())
		cost := added + max(added-information[keys[i]], 0)
		if c.isDomain && !domainsLead {
			cost += 1 << 20
		}
		if cost < least {
			least = cost
			best = c.support
		}
	}
	return best
}
