package interp

import (
	"transalg/circuit"
	"transalg/internal/core/symbolic"
)

// A cell of memory holds one bit, bool or int. Bits and bools are literals.
const (
	knownIntCell    = symbolic.LitKind + 1 + iota // the payload is the number
	symbolicIntCell                               // the payload indexes machine.words
)

func (m *machine) intCell(v value) symbolic.Cell {
	if v.known() {
		return symbolic.Cell{Payload: uint32(v.n), Kind: knownIntCell}
	}
	m.Spend(symbolic.WordSteps)
	m.words = append(m.words, (*[intBits]circuit.Lit)(v.bits))
	return symbolic.Cell{Payload: uint32(len(m.words) - 1), Kind: symbolicIntCell}
}

func (m *machine) intValue(c symbolic.Cell) value {
	if c.Kind == knownIntCell {
		return constInt(int32(c.Payload))
	}
	return integer(m.words[c.Payload][:])
}

// merge is the language's [symbolic.Merge].
func (m *machine) merge(_ int, cond circuit.Lit, then, otherwise symbolic.Cell) symbolic.Cell {
	switch {
	case then == otherwise:
		return then
	case then.Kind == symbolic.LitKind:
		m.SpendGates(1)
		return symbolic.LitCell(m.Circuit.Mux(cond, then.Lit(), otherwise.Lit()))
	}
	return m.intCell(m.choose(cond, m.intValue(then), m.intValue(otherwise)))
}
