package run

import (
	"fmt"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// Some operations have no meaning in C, such as a division by zero. A program with ports loses the inputs that lead to one.
// A harness cannot, since an assert that follows might fail only for them. There the operation has no effect,
// its value is a new input, and the run goes on.

// A fault is how an operation lacks a meaning, in the words "this OPERAND is PROBLEM".
type fault struct {
	pos              source.Pos
	operand, problem string
}

func (f fault) String() string { return "this " + f.operand + " is " + f.problem }

const goesOn = "the run goes on: such a value is the input \"undefined\", and such a store changes nothing"

// require deals with the inputs for which an operation is not valid. It returns where the run goes on without a meaning.
func (m *machine) require(f fault, valid circuit.Lit) (isUndefined circuit.Lit) {
	const warning = "this %s depends on inputs and may be %s; %s"
	if m.harness == nil {
		m.Require(f.pos, valid, f.operand, f.problem)
		return circuit.False
	}
	if valid == circuit.True || m.Path == circuit.False || m.neverMatters(valid.Not()) {
		return circuit.False
	}
	m.Warn(f.pos, warning, f.operand, f.problem, goesOn)
	return valid.Not()
}

// undefined is require for an operation that no input on the current path makes valid. The message says why.
// With ports, that is an error if every input takes the path.
func (m *machine) undefined(f fault, message string) (isUndefined circuit.Lit) {
	const warning = "%s; %s"
	switch {
	case m.Path == circuit.False:
		return circuit.False
	case m.harness == nil && m.Here() == circuit.True:
		symbolic.Fail(f.pos, "%s", message)
	case m.neverMatters(circuit.True):
	case m.harness == nil:
		m.Warn(f.pos, warning, message, "the formula excludes the inputs that get here")
		m.Constrain(f.pos, f.String(), circuit.False)
	case m.isLedByUndefined(f.pos):
		m.Warn(f.pos, "this is reached again and again through values that have no meaning; "+
			"the formula excludes the runs that do so over %d times", mostRepeats)
		m.Constrain(f.pos, f.String(), circuit.False)
	default:
		m.Warn(f.pos, warning, message, goesOn)
		return circuit.True
	}
	m.abandonPath()
	return circuit.False
}

// neverMatters reports whether l was proved false on the current path, but for the inputs that have failed an assert already.
func (m *machine) neverMatters(l circuit.Lit) bool {
	return m.NeverHere(l) || m.Exempt != circuit.False && m.NeverHere(m.Circuit.And(l, m.Exempt.Not()))
}

// abandonPath ends a path whose inputs have been excluded, unless they are exempt.
func (m *machine) abandonPath() {
	if m.Exempt == circuit.False && m.Here() != circuit.True {
		m.Discard()
	} else {
		m.Jump(m.end)
	}
}

// A streak counts the undefined values that one place has given in a row, each on a path that depends on the one before.
type streak struct {
	latest  circuit.Word
	repeats int
}

// mostRepeats ends a loop that undefined values would keep going for ever, as in strlen of a string without an end.
const mostRepeats = 64

// isLedByUndefined extends the streak of a place, and reports whether that is too long.
func (m *machine) isLedByUndefined(pos source.Pos) bool {
	s := m.harness.streaks[pos]
	if s == nil {
		return false
	}
	if m.DependsOn(m.Here(), s.latest) {
		s.repeats++
	} else {
		s.repeats = 0
	}
	return s.repeats >= mostRepeats
}

// orUndefined returns a value, but a new input where it is undefined.
func (m *machine) orUndefined(pos source.Pos, isUndefined circuit.Lit, v value, t tree.Type) value {
	if isUndefined == circuit.False || m.Path == circuit.False || t.Bits == 0 {
		return v
	}
	var unknown value
	switch t.Kind {
	case tree.Record:
		unknown.bytes = m.cellsOf(m.undefinedInput(pos, isUndefined, t.Bits, false), nil)
	case tree.Pointer:
		// It is null or not, but points into no object.
		bits := m.undefinedInput(pos, isUndefined, offsetBits+1, false)
		unknown.bits = bits[:offsetBits].Resize(t.Bits)
		unknown.bits[wildBit] = bits[offsetBits]
	default:
		unknown.bits = m.undefinedInput(pos, isUndefined, t.Bits, t.Signed)
	}
	if isUndefined == circuit.True {
		return unknown
	}
	return m.choose(isUndefined, unknown, v, t)
}

// undefinedInput adds an input that is zero for the runs that do not use it, so that each of those stays one solution.
// Values that one place gives in a row become the rows of one port.
func (m *machine) undefinedInput(pos source.Pos, isUndefined circuit.Lit, width int, isSigned bool) circuit.Word {
	h := m.harness
	s := h.streaks[pos]
	if s == nil {
		s = new(streak)
		h.streaks[pos] = s
	}
	inputs := m.Circuit.Inputs()
	if len(s.latest) == width && s.latest[width-1] == inputs[len(inputs)-1] {
		s.latest = m.extendLastInput(width)
	} else {
		s.latest = m.newInput(h.name(nil, "undefined"), []int{width}, isSigned)
	}
	m.SpendGates(width + 4)
	c := m.Circuit
	isUsed := c.And(c.And(m.Here(), isUndefined), m.Exempt.Not())
	if holds := c.Or(isUsed, c.Any(s.latest).Not()); holds != circuit.True {
		failure := fmt.Sprintf("%s must be 0 where this has a meaning", m.inputs[len(m.inputs)-1].Name)
		m.Constraints = append(m.Constraints, symbolic.Constraint{Holds: holds, Pos: pos, Failure: failure})
	}
	return s.latest
}

// extendLastInput gives one more row to the latest input.
func (m *machine) extendLastInput(width int) circuit.Word {
	row := m.newBits(width)
	port := &m.inputs[len(m.inputs)-1]
	port.Bits = append(port.Bits, row...)
	port.Shape = []int{len(port.Bits) / width, width}
	return row
}
