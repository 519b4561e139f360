package symbolic

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/words"
	"transalg/internal/source"
)

// This file has the operations that a language builds through the machine only so that they are recorded.

// record adds an operation to the record of words, if there is one, and returns its result.
func (m *Machine) record(o words.Operation) circuit.Word {
	if !m.Rehearsing {
		m.words.Add(o)
	}
	return o.Result
}

// Subtract returns the low width bits of x - y.
func (m *Machine) Subtract(pos source.Pos, x, y circuit.Word, width int) circuit.Word {
	return m.record(words.Operation{Kind: words.Difference, X: x, Y: y, Result: m.Circuit.Sub(x, y, width), Pos: pos})
}

// Bitwise applies And, Or or Xor to each pair of bits, up to a width.
func (m *Machine) Bitwise(pos source.Pos, kind words.Kind, x, y circuit.Word, width int) circuit.Word {
	gate := (*circuit.Circuit).Xor
	switch kind {
	case words.And:
		gate = (*circuit.Circuit).And
	case words.Or:
		gate = (*circuit.Circuit).Or
	}
	return m.record(words.Operation{Kind: kind, X: x, Y: y, Result: m.Circuit.Zip(gate, x, y, width), Pos: pos})
}

// Less is true when x < y, both unsigned.
func (m *Machine) Less(pos source.Pos, x, y circuit.Word) circuit.Lit {
	return m.compared(words.Operation{Kind: words.Less, X: x, Y: y, Pos: pos}, m.Circuit.Less(x, y))
}

// Equal is true when x = y.
func (m *Machine) Equal(pos source.Pos, x, y circuit.Word) circuit.Lit {
	return m.compared(words.Operation{Kind: words.Equal, X: x, Y: y, Pos: pos}, m.Circuit.Equal(x, y))
}

func (m *Machine) compared(o words.Operation, holds circuit.Lit) circuit.Lit {
	if m.words != nil {
		o.Result = circuit.Word{holds}
		m.record(o)
	}
	return holds
}

// Move shifts or rotates x. If it is signed, a shift to the right keeps the sign.
func (m *Machine) Move(pos source.Pos, kind words.Kind, x, count circuit.Word, isSigned bool) circuit.Word {
	m.spendShift(x, count)
	o := words.Operation{Kind: kind, X: x, Y: count, Signed: isSigned && kind == words.ShiftRight, Pos: pos}
	switch {
	case kind == words.ShiftLeft:
		o.Result = m.Circuit.ShiftLeft(x, count)
	case kind == words.RotateLeft:
		o.Result = m.Circuit.RotateLeft(x, count)
	case kind == words.RotateRight:
		o.Result = m.Circuit.RotateRight(x, count)
	case isSigned:
		o.Result = m.Circuit.ShiftRight(x, count, x[len(x)-1])
	default:
		o.Result = m.Circuit.ShiftRight(x, count, circuit.False)
	}
	if m.words != nil && !count.IsConst() {
		m.record(o)
	}
	return o.Result
}

func (m *Machine) recordLookup(selector circuit.Word, rows []circuit.Word, row circuit.Word) {
	if m.words != nil && !slices.ContainsFunc(rows, func(row circuit.Word) bool { return !row.IsConst() }) {
		m.record(words.Operation{Kind: words.Lookup, X: selector, Result: row, Rows: rows, Pos: m.At})
	}
}

// RecordCall notes a call that has returned. It asks for the bits of the arguments only if there is a record.
func (m *Machine) RecordCall(call Call, arguments func() circuit.Word, result circuit.Word) {
	if m.words != nil {
		m.record(words.Operation{Kind: words.Call, X: arguments(), Result: result, Name: call.Name, Pos: call.Pos})
	}
}
