// Package unwind runs a circuit in whichever direction its signals allow, on symbols. Given some signals as functions
// of new inputs, it builds functions for the others: forwards through any gate, and backwards through whatever can be undone.
//
// That is an xor with one known operand, and so also a sum or a product with an odd constant, from the lowest bit up.
// linear.go undoes a linear layer, and tables.go an S-box. Start reading at unwind.go.
package unwind

import (
	"context"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/derive"
)

// An Unwinding gives signals of an old circuit their values in a new one. In every solution of the old, the new
// circuit computes them rightly from the right values of what was given.
type Unwinding struct {
	Circuit *circuit.Circuit
	// Checks are signals of the new circuit that hold in every solution: each compares two ways to one value.
	Checks []circuit.Lit
	// Order lists the old nodes that have values, as they got them.
	Order   []int
	Readers derive.Readers

	old    *circuit.Circuit
	values circuit.Image
	// visited counts the nodes of the Order whose gates have been looked at.
	visited int
	// isUsed marks the gates that have given a value or a check.
	isUsed []bool
	// stalled lists xors and tables whose value is known, but not all their operands.
	stalled []int
}

const missing = ^circuit.Lit(0)

// New starts from the goals of a system, and covers the gates that they or its kept signals need. The new circuit has no inputs yet.
func New(s derive.System) *Unwinding {
	old := s.Circuit
	u := &Unwinding{
		Circuit: circuit.New(),
		Readers: derive.NewReaders(old, s.Goals, s.Kept),
		old:     old,
		values:  slices.Repeat(circuit.Image{missing}, old.Len()),
		isUsed:  make([]bool, old.Len()),
	}
	u.values[0] = circuit.False
	for _, goal := range s.Goals {
		u.Give(goal, circuit.True)
	}
	return u
}

// Has reports whether an old signal has a value.
func (u *Unwinding) Has(l circuit.Lit) bool { return u.values[l.Node()] != missing }

// Value returns that value.
func (u *Unwinding) Value(l circuit.Lit) circuit.Lit { return u.values[l.Node()].NotIf(l.Negated()) }

// Give says what an old signal is. If it has a value already, that makes a check.
func (u *Unwinding) Give(l, value circuit.Lit) {
	if !u.Has(l) {
		u.values[l.Node()] = value.NotIf(l.Negated())
		u.Order = append(u.Order, l.Node())
	} else if agrees := u.Circuit.Xor(u.Value(l), value).Not(); agrees != circuit.True {
		u.Checks = append(u.Checks, agrees)
	}
}

// Propagate finds all values that follow. It returns the signal whose guessing would undo most of a linear layer, and how many that gives.
func (u *Unwinding) Propagate(ctx context.Context) (guess circuit.Lit, gain int) {
	for ctx.Err() == nil {
		u.PropagateLocally()
		u.stalled = slices.DeleteFunc(u.stalled, func(gate int) bool { return u.isUsed[gate] })
		before := len(u.Order)
		u.undoTables()
		if len(u.Order) == before {
			guess, gain = u.undoLinear(ctx)
		}
		if len(u.Order) == before {
			break
		}
	}
	return guess, gain
}

// PropagateLocally finds the values that follow gate by gate.
func (u *Unwinding) PropagateLocally() {
	for ; u.visited < len(u.Order); u.visited++ {
		node := u.Order[u.visited]
		u.visit(node)
		if op := u.old.Op(node); !u.isUsed[node] && (op == circuit.OpXor || op == circuit.OpTable) {
			u.stalled = append(u.stalled, node)
		}
		for _, reader := range u.Readers.Of(node) {
			u.visit(int(reader))
		}
	}
}

func (u *Unwinding) visit(gate int) {
	if u.isUsed[gate] || u.old.Op(gate) <= circuit.OpInput {
		return
	}
	operands := u.old.Operands(gate)
	output := circuit.NodeLit(gate)
	unknown := slices.IndexFunc(operands, func(l circuit.Lit) bool { return !u.Has(l) })
	switch {
	case unknown < 0:
		u.isUsed[gate] = true
		u.Give(output, u.Circuit.Copy(u.old, gate, u.values.Of(operands)))
	case u.old.Op(gate) == circuit.OpXor && u.Has(output) && u.Has(operands[1-unknown]):
		u.isUsed[gate] = true
		u.Give(operands[unknown], u.Circuit.Xor(u.Value(output), u.Value(operands[1-unknown])))
	}
}
