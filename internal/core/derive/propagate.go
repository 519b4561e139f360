package derive

import "transalg/circuit"

// Propagation looks at one gate at a time, and sets whatever has the same value in all rows of its truth table that are
// still possible. That alone undoes an addition with one known operand, from the lowest bit up.

// values holds 0 for each node that is unknown, and otherwise 1 plus its value.
type values []uint8

func (v values) isKnown(node int) bool { return v[node] != 0 }

// constant returns True or False for a literal whose node is known.
func (v values) constant(l circuit.Lit) circuit.Lit {
	return circuit.Const(v[l.Node()] == 2).NotIf(l.Negated())
}

func (v values) set(l circuit.Lit) { v[l.Node()] = 1 + uint8(circuit.Const(!l.Negated())) }

type propagator struct {
	circuit *circuit.Circuit
	readers Readers
	known   values
	// trail lists the literals that hold, in the order in which they were set.
	trail []circuit.Lit
}

func newPropagator(c *circuit.Circuit, roots ...[]circuit.Lit) *propagator {
	p := &propagator{circuit: c, readers: NewReaders(c, roots...), known: make(values, c.Len())}
	p.known.set(circuit.True)
	return p
}

// assign makes a literal true. It returns false if it is already false.
func (p *propagator) assign(l circuit.Lit) bool {
	if p.known.isKnown(l.Node()) {
		return p.known.constant(l) == circuit.True
	}
	p.known.set(l)
	p.trail = append(p.trail, l)
	return true
}

// propagate returns false after a conflict.
func (p *propagator) propagate(goals []circuit.Lit) bool {
	for _, l := range goals {
		if !p.assign(l) {
			return false
		}
	}
	for next := 0; next != len(p.trail); next++ { // the trail grows meanwhile
		node := p.trail[next].Node()
		if !p.visit(node) {
			return false
		}
		for _, reader := range p.readers.Of(node) {
			if !p.visit(int(reader)) {
				return false
			}
		}
	}
	return true
}

// operandRows marks the rows of a truth table of three operands in which each is true.
var operandRows = [3]uint64{0xaa, 0xcc, 0xf0}

// visit draws the consequences at one node. It returns false after a conflict.
func (p *propagator) visit(node int) bool {
	op := p.circuit.Op(node)
	switch op {
	case circuit.OpInput:
		return true
	case circuit.OpTable:
		return p.visitTable(node)
	}
	operands := p.circuit.Operands(node)
	output := circuit.NodeLit(node)
	outputRows := op.Apply(operandRows[0], operandRows[1], operandRows[2])
	possible := 0xff & p.agreeing(output, outputRows)
	for i, l := range operands {
		possible &= p.agreeing(l, operandRows[i])
	}
	consistent := possible != 0 && p.force(output, outputRows, possible)
	for i, l := range operands {
		consistent = consistent && p.force(l, operandRows[i], possible)
	}
	return consistent
}

// agreeing takes the rows in which l is true, and returns those that fit what is known of it.
func (p *propagator) agreeing(l circuit.Lit, rows uint64) uint64 {
	switch {
	case !p.known.isKnown(l.Node()):
		return 0xff
	case p.known.constant(l) == circuit.True:
		return rows
	}
	return ^rows
}

func (p *propagator) force(l circuit.Lit, rows, possible uint64) bool {
	switch possible & rows {
	case possible:
		return p.assign(l)
	case 0:
		return p.assign(l.Not())
	}
	return true
}

// visitTable only goes forwards. The way back needs all the tables of an S-box at once, and so a window.
func (p *propagator) visitTable(node int) bool {
	row := 0
	for i, l := range p.circuit.Operands(node) {
		if !p.known.isKnown(l.Node()) {
			return true
		}
		row |= int(p.known.constant(l)) << i
	}
	return p.assign(circuit.NodeLit(node).NotIf(!p.circuit.TableOf(node).At(row)))
}

// hasNews reports whether rebuilding would put a constant in place of something.
func (p *propagator) hasNews() bool {
	for _, l := range p.trail {
		if p.circuit.Op(l.Node()) == circuit.OpInput || len(p.readers.Of(l.Node())) > 0 {
			return true
		}
	}
	return false
}
