package unwind

import (
	"cmp"
	"context"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/gf2"
)

// Behind a linear layer, no xor has two of its three signals known. So the xors under the stalled ones become equations,
// with a column for every signal. A reduced row with one unknown gives that.

// A layer has the unknown nodes in its first columns, and the known ones after them.
type layer struct {
	gates, unknown, known []int
}

// stalledLayer goes down from the stalled xors, breadth first.
func (u *Unwinding) stalledLayer() (l layer) {
	const mostGates = 1024
	isSeen := map[int]bool{}
	note := func(node int) {
		if isSeen[node] {
			return
		}
		isSeen[node] = true
		if u.values[node] != missing {
			l.known = append(l.known, node)
			return
		}
		l.unknown = append(l.unknown, node)
		if u.old.Op(node) == circuit.OpXor && len(l.gates) < mostGates {
			l.gates = append(l.gates, node)
		}
	}
	// The latest to stall are where the unwinding has got to.
	for _, gate := range slices.Backward(u.stalled) {
		if u.old.Op(gate) == circuit.OpXor && len(l.gates) < mostGates/2 {
			l.gates = append(l.gates, gate)
			note(gate)
		}
	}
	for next := 0; next != len(l.gates); next++ { // the gates grow meanwhile
		for _, operand := range u.old.Operands(l.gates[next]) {
			note(operand.Node())
		}
	}
	return l
}

// undoLinear gives values to the signals that the layer determines. If there are none, it returns the best guess instead.
func (u *Unwinding) undoLinear(ctx context.Context) (guess circuit.Lit, gain int) {
	l := u.stalledLayer()
	nodes := slices.Concat(l.unknown, l.known)
	columns := map[int]int{}
	for column, node := range nodes {
		columns[node] = column
	}
	m := gf2.NewMatrix(len(l.gates), len(nodes))
	for i, gate := range l.gates {
		m[i].Flip(columns[gate])
		for _, operand := range u.old.Operands(gate) {
			m[i].Flip(columns[operand.Node()])
		}
	}
	m, err := m.Reduce(ctx)
	if err != nil {
		return 0, 0
	}
	// A short sum is cheap, and single gates may then give the rest.
	slices.SortStableFunc(m, func(x, y gf2.Row) int { return cmp.Compare(x.Weight(), y.Weight()) })
	gains := make([]int, len(l.unknown))
	for _, row := range m {
		terms := slices.Collect(row.Columns())
		unknown, _ := slices.BinarySearch(terms, len(l.unknown))
		if unknown == 2 {
			gains[terms[1]]++
		}
		if unknown != 1 || u.values[nodes[terms[0]]] != missing {
			continue
		}
		sum := circuit.False
		for _, column := range terms[1:] {
			sum = u.Circuit.Xor(sum, u.values[nodes[column]])
		}
		u.Give(circuit.NodeLit(nodes[terms[0]]), sum)
		u.PropagateLocally()
	}
	if len(gains) == 0 {
		return 0, 0
	}
	gain = slices.Max(gains)
	return circuit.NodeLit(nodes[slices.Index(gains, gain)]), gain
}
