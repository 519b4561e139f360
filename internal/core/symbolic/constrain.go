package symbolic

import (
	"transalg/circuit"
	"transalg/internal/source"
)

// A Constraint has the fields of interp.Constraint, which documents them.
type Constraint struct {
	Holds   circuit.Lit
	Pos     source.Pos
	Failure string
}

const assertFails = "this assert fails"

// Assert excludes the inputs for which l is false on the current path.
func (m *Machine) Assert(pos source.Pos, l circuit.Lit) {
	if l == circuit.False && m.Here() == circuit.True {
		m.Warn(pos, "this assert fails for every input, so the formula is unsatisfiable")
	}
	m.Constrain(pos, assertFails, l)
}

// Constrain requires l on the current path. The failure says what is wrong where it does not hold.
func (m *Machine) Constrain(pos source.Pos, failure string, l circuit.Lit) {
	m.SpendGates(4)
	holds := m.Circuit.Or(m.Exempt, m.Circuit.Or(m.Here().Not(), l))
	// An unconditional assert is kept even as a repeat, since it may be about another output with the same value.
	isNew := !m.constrained[holds] || holds == l && failure == assertFails
	if holds != circuit.True && !m.Rehearsing && isNew {
		m.constrained[holds] = true
		m.Constraints = append(m.Constraints, Constraint{holds, pos, failure})
	}
}

// Require excludes the inputs for which an operation is undefined, with a warning, unless there provably are none.
func (m *Machine) Require(pos source.Pos, valid circuit.Lit, operand, fault string) {
	const warning = "this %s depends on inputs and may be %s; the formula excludes the inputs for which it is"
	if valid == circuit.True || m.Rehearsing {
		return
	}
	if m.Warnings.Has(pos, warning) || !m.NeverHere(valid.Not()) {
		m.Warnings.Add(pos, warning, operand, fault)
		m.Constrain(pos, "this "+operand+" is "+fault, valid)
	}
}

// NeverHere reports whether l was proved false on the current path.
func (m *Machine) NeverHere(l circuit.Lit) bool {
	return m.refuter.refutes(l) || m.refuter.refutes(m.Circuit.And(m.Here(), l))
}

// IsUnreachable reports whether it was proved that no input takes the current path.
func (m *Machine) IsUnreachable() bool { return m.refuter.refutes(m.Here()) }
