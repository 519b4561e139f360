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
}

const (
	bothSides  = 3
	mostGates  = 4000
	mostLeaves = 600
)

// findRegion goes down from two nodes, and so many levels further into what they share. It reports false if that is too large.
func findRegion(c *circuit.Circuit, x, y, levels int) (r region, ok bool) {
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
		if c.Op(node) == circuit.OpInput || v.sides == bothSides && v.shared >= levels {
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
			visits[operand.Node()] = visit{below.sides | v.sides, min(below.shared, v.shared), max(below.distance, v.distance+1)}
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
	return r, true
}
