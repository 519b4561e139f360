package program

import (
	"slices"

	"transalg/circuit"
)

// Scripts for Transalg 1.1.6 weaken a hash by dropping the last unit clauses of its CNF. So in a written
// formula, an assert that fixes an output bit is nothing but a unit clause, and those come last, in the program's order.

// An outputUnit gives a value to an output bit, which is counted among those that have variables.
type outputUnit struct {
	output int
	value  bool
}

// A unitFinder takes the output bits out of asserts, and out of the conjunctions that they assert.
type unitFinder struct {
	circuit *circuit.Circuit
	outputs []circuit.Lit
	// outputsAt lists, for each node that is an output, the output bits that have not had a unit yet. The last one stays.
	outputsAt map[int][]int
	// fixesOutput marks the conjunctions that have an output bit among their parts.
	fixesOutput []bool
	takenApart  []bool
}

// separateUnits splits asserts into the units on outputs and the rest.
func separateUnits(c *circuit.Circuit, asserts, outputs []circuit.Lit) (units []outputUnit, rest []circuit.Lit) {
	if len(asserts) == 0 {
		return nil, nil
	}
	finder := newUnitFinder(c, outputs)
	for _, assert := range asserts {
		first := len(units)
		for _, part := range finder.parts(assert) {
			if finder.isOutput(part) {
				units = append(units, finder.claim(part))
			} else {
				rest = append(rest, part)
			}
		}
		slices.SortStableFunc(units[first:], func(x, y outputUnit) int { return x.output - y.output })
	}
	return units, rest
}

func newUnitFinder(c *circuit.Circuit, outputs []circuit.Lit) *unitFinder {
	f := &unitFinder{
		circuit:     c,
		outputs:     outputs,
		outputsAt:   map[int][]int{},
		fixesOutput: make([]bool, c.Len()),
		takenApart:  make([]bool, c.Len()),
	}
	for i, l := range outputs {
		if !l.IsConst() {
			f.outputsAt[l.Node()] = append(f.outputsAt[l.Node()], i)
		}
	}
	for n := range c.Len() {
		if c.Op(n) == circuit.OpAnd {
			f.fixesOutput[n] = slices.ContainsFunc(c.Operands(n), f.leadsToOutput)
		}
	}
	return f
}

func (f *unitFinder) isOutput(l circuit.Lit) bool { return f.outputsAt[l.Node()] != nil }

func (f *unitFinder) leadsToOutput(l circuit.Lit) bool {
	return f.isOutput(l) || !l.Negated() && f.fixesOutput[l.Node()]
}

// parts takes a conjunction apart as far as is needed to reach its output bits. No gate is taken apart twice.
func (f *unitFinder) parts(assert circuit.Lit) (parts []circuit.Lit) {
	for pending := []circuit.Lit{assert}; len(pending) > 0; pending = pending[1:] {
		l := pending[0]
		switch {
		case f.isOutput(l) || !f.leadsToOutput(l):
			parts = append(parts, l)
		case !f.takenApart[l.Node()]:
			f.takenApart[l.Node()] = true
			pending = append(pending, f.circuit.Operands(l.Node())...)
		}
	}
	return parts
}

// claim returns the unit that makes l true. Output bits that are copies of one another take turns.
func (f *unitFinder) claim(l circuit.Lit) outputUnit {
	waiting := f.outputsAt[l.Node()]
	if len(waiting) > 1 {
		f.outputsAt[l.Node()] = waiting[1:]
	}
	return outputUnit{output: waiting[0], value: f.outputs[waiting[0]] == l}
}
