package fraig

import (
	"cmp"
	"maps"
	"slices"

	"transalg/circuit"
)

// A region is the gates in which two nodes differ, above leaves that both of them read.
type region struct {
	// gates ascend. The leaves that are farthest from the two nodes come first, as the low bits of a sum do.
	gates, leaves []int
}

// A visit says how a node was reached.
type visit struct {
	// sides has a bit for each of the two nodes that read it.
	sides uint8
	// shared counts the gates above it that both read, on the way with fewest.
	shared int
	// distance is the length of the longest way to it.
	distance int
	// isIndex says that a table reads it.
	isIndex bool
}

const (
	bothSides  = 3
	mostGates  = 4000
	mostLeaves = 600
)

// A reach says how far down a region goes.
type reach struct {
	// levels is how far it goes into what both nodes read. It never goes into a table or its index.
	levels int
	// stopsAtRepeats counts any gate that was built twice as read by both, and not only such a table or index.
	// One of the nodes may read it only to cancel it.
	stopsAtRepeats bool
}

// findRegion goes down from two nodes. It reports false if the region is too large.
func (p *prover) findRegion(x, y int, how reach) (r region, ok bool) {
	c := p.circuit
	visits := map[int]visit{x: {sides: 1}, y: {sides: 2}}
	pending := []int{min(x, y), max(x, y)}
	leaves := map[int]bool{}
	for len(pending) > 0 {
		if len(r.gates) > mostGates || len(pending)+len(leaves) > mostLeaves {
			return region{}, false
		}
		node := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		v := visits[node]
		isAtTable := c.Op(node) == circuit.OpTable || v.isIndex
		if (how.stopsAtRepeats || isAtTable) && p.builds[node] > 1 && node != x && node != y {
			v.sides = bothSides
		}
		if c.Op(node) == circuit.OpInput || v.sides == bothSides && (v.shared >= how.levels || isAtTable) {
			leaves[node] = true
			continue
		}
		r.gates = append(r.gates, node)
		if v.sides == bothSides {
			v.shared++
		}
		for _, operand := range c.Operands(node) {
			below, isSeen := visits[operand.Node()]
			if !isSeen {
				at, _ := slices.BinarySearch(pending, operand.Node())
				pending = slices.Insert(pending, at, operand.Node())
				below.shared = v.shared
			}
			visits[operand.Node()] = visit{
				sides:    below.sides | v.sides,
				shared:   min(below.shared, v.shared),
				distance: max(below.distance, v.distance+1),
				isIndex:  below.isIndex || c.Op(node) == circuit.OpTable,
			}
		}
	}
	// A leaf that follows from the rest must not count as free.
	isOutside := func(l circuit.Lit) bool { return visits[l.Node()].sides == 0 }
	for _, node := range slices.Sorted(maps.Keys(leaves)) {
		if c.Op(node) == circuit.OpInput || slices.ContainsFunc(c.Operands(node), isOutside) {
			r.leaves = append(r.leaves, node)
		} else {
			r.gates = append(r.gates, node)
		}
	}
	slices.Sort(r.gates)
	slices.SortStableFunc(r.leaves, func(x, y int) int { return cmp.Compare(visits[y].distance, visits[x].distance) })
	r.leaves = r.withTablesTogether(c)
	return r, true
}

// withTablesTogether returns the leaves with the operands of each table side by side, which keeps its diagram small.
func (r region) withTablesTogether(c *circuit.Circuit) (leaves []int) {
	isPlaced := map[int]bool{}
	place := func(node int) {
		if !isPlaced[node] && slices.Contains(r.leaves, node) {
			isPlaced[node] = true
			leaves = append(leaves, node)
		}
	}
	for _, gate := range r.gates {
		if c.Op(gate) == circuit.OpTable {
			for _, operand := range c.Operands(gate) {
				place(operand.Node())
			}
		}
	}
	for _, leaf := range r.leaves {
		if !isPlaced[leaf] {
			leaves = append(leaves, leaf)
		}
	}
	return leaves
}
