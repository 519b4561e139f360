package derive

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/window"
)

// Goals that read the same few nodes say more together than gate by gate: the outputs of an S-box give its inputs, and
// "is a lower-case letter" gives three bits. So such goals are gathered into a window, whose rows are all tried.

const (
	mostLeaves = 11
	mostGates  = 400
)

// A group is some goals, with a window that holds them.
type group struct {
	window.Window
	goals []circuit.Lit
}

// tabulateWindows reports whether it found a new goal, or that there is no solution.
func (r *Reduction) tabulateWindows() bool {
	r.work -= r.Circuit.Len()
	readers := NewReaders(r.Circuit, r.Goals)
	tabulator := window.NewTabulator(r.Circuit)
	var facts []circuit.Lit
	for _, g := range gather(r.Circuit, readers, r.Goals) {
		g.deepen(r.Circuit, readers)
		facts = append(facts, g.forced(tabulator)...)
	}
	return r.require(facts)
}

// ownCone takes in the gates that only the goal reads. It returns nil if they are too many.
func ownCone(c *circuit.Circuit, readers Readers, goal circuit.Lit) *group {
	if c.Op(goal.Node()) <= circuit.OpInput {
		return nil
	}
	g := &group{goals: []circuit.Lit{goal}}
	g.Gates = []int{goal.Node()}
	for next := 0; next != len(g.Gates); next++ { // the gates grow meanwhile
		for _, l := range c.Operands(g.Gates[next]) {
			switch {
			case c.Op(l.Node()) > circuit.OpInput && len(readers.Of(l.Node())) == 1:
				g.Gates = append(g.Gates, l.Node())
			case !slices.Contains(g.Leaves, l.Node()):
				g.Leaves = append(g.Leaves, l.Node())
			}
		}
		if len(g.Leaves) > mostLeaves || len(g.Gates) > mostGates {
			return nil
		}
	}
	return g
}

// gather joins the goals that share leaves, for as long as their window stays small.
func gather(c *circuit.Circuit, readers Readers, goals []circuit.Lit) (groups []*group) {
	var singles []*group
	byLeaf := map[int][]*group{}
	for _, goal := range goals {
		if g := ownCone(c, readers, goal); g != nil {
			singles = append(singles, g)
			for _, leaf := range g.Leaves {
				byLeaf[leaf] = append(byLeaf[leaf], g)
			}
		}
	}
	taken := map[*group]bool{}
	for _, g := range singles {
		if taken[g] {
			continue
		}
		taken[g] = true
		for next := 0; next != len(g.Leaves); next++ { // the leaves grow meanwhile
			neighbours := byLeaf[g.Leaves[next]]
			for _, other := range neighbours[:min(len(neighbours), mostGates)] {
				if !taken[other] && g.absorb(other) {
					taken[other] = true
				}
			}
		}
		groups = append(groups, g)
	}
	return groups
}

// absorb reports whether the other group fitted in.
func (g *group) absorb(other *group) bool {
	leaves := union(g.Leaves, other.Leaves)
	if len(leaves) > mostLeaves || len(g.Gates)+len(other.Gates) > mostGates {
		return false
	}
	g.Leaves = leaves
	g.Gates = union(g.Gates, other.Gates)
	g.goals = append(g.goals, other.goals...)
	return true
}

func union(list, more []int) []int {
	list = slices.Clip(list)
	for _, n := range more {
		if !slices.Contains(list, n) {
			list = append(list, n)
		}
	}
	return list
}

// deepen takes in each leaf that is a gate, if it reads at most one node outside the window or is read only inside it.
func (g *group) deepen(c *circuit.Circuit, readers Readers) {
	isGate := func(n int) bool { return slices.Contains(g.Gates, n) }
	isOutside := func(reader int32) bool { return !isGate(int(reader)) }
	g.Leaves = slices.DeleteFunc(g.Leaves, isGate)
	for i := 0; i < len(g.Leaves) && len(g.Gates) < mostGates; i++ {
		leaf := g.Leaves[i]
		var fresh []int
		for _, l := range c.Operands(leaf) {
			if !isGate(l.Node()) && !slices.Contains(g.Leaves, l.Node()) {
				fresh = append(fresh, l.Node())
			}
		}
		fits := c.Op(leaf) > circuit.OpInput && len(g.Leaves)+len(fresh)-1 <= mostLeaves
		if fits && (len(fresh) <= 1 || !slices.ContainsFunc(readers.Of(leaf), isOutside)) {
			g.Leaves = union(slices.Delete(g.Leaves, i, i+1), fresh)
			g.Gates = append(g.Gates, leaf)
			i = -1
		}
	}
}

// forced returns the literals that hold in every row that meets the goals. If no row does, that is just False.
func (g *group) forced(tabulator *window.Tabulator) (facts []circuit.Lit) {
	nodes := slices.Concat(g.Leaves, g.Gates)
	whereTrue := make([]uint64, len(nodes))
	whereFalse := make([]uint64, len(nodes))
	tabulator.Tabulate(g.Window, g.goals, func(_ int, holds uint64, values circuit.Simulation) {
		for i, n := range nodes {
			whereTrue[i] |= holds & values[n]
			whereFalse[i] |= holds &^ values[n]
		}
	})
	for i, n := range nodes {
		switch {
		case whereTrue[i] == 0 && whereFalse[i] == 0:
			return []circuit.Lit{circuit.False}
		case whereTrue[i] == 0 || whereFalse[i] == 0:
			facts = append(facts, circuit.NodeLit(n).NotIf(whereTrue[i] == 0))
		}
	}
	return facts
}
