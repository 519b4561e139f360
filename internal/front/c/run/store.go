package run

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// store takes a value of the place's type.
func (m *machine) store(l *location, v value) {
	p := l.place
	var room [16]symbolic.Cell
	bytes := room[:0]
	switch {
	case p.IsField:
		field := m.word(v, p.Type)
		m.each(l, func(o *object, offset int, cond circuit.Lit) { m.storeField(p, o, offset, cond, field) })
		return
	case p.Type.Kind == tree.Record:
		bytes = v.bytes
	case v.isKnown():
		for i := range p.Size() {
			bytes = append(bytes, knownByte(byte(v.n>>(8*i))))
		}
	default:
		bytes = m.cellsOf(v.bits, bytes)
	}
	m.each(l, func(o *object, offset int, cond circuit.Lit) { m.storeBytes(p.Pos, o, offset, cond, bytes) })
}

// storeField keeps the bits around a bit-field. It does not warn if they are blank.
func (m *machine) storeField(p *tree.Place, o *object, offset int, cond circuit.Lit, field circuit.Word) {
	bits := slices.Clone(m.bitsAt(o, offset, p.Size(), always, source.Pos{}))
	copy(bits[p.Shift:], field)
	m.storeBytes(p.Pos, o, offset, cond, m.cellsOf(bits, nil))
}

// storeBytes stores movable bytes, for the inputs on which cond holds.
func (m *machine) storeBytes(pos source.Pos, o *object, offset int, cond circuit.Lit, bytes []symbolic.Cell) {
	m.Spend(len(bytes))
	o.isUsedUp = false
	switch {
	case o.isBeingPreset:
		for i, c := range bytes {
			m.Preset(o.base+offset+i, c)
		}
		return
	case o.variable != nil && o.variable.IsLiteral && cond == circuit.True:
		m.undefined(fault{pos, "store", "into a string literal"}, "a string literal cannot be changed")
		return
	case o.variable != nil && o.variable.IsLiteral:
		m.require(fault{pos, "store", "into a string literal"}, cond.Not())
		return
	}
	m.noteAccess(o, offset, len(bytes), true)
	if o.output != nil {
		m.noteAssigned(o, offset, len(bytes))
	}
	for i, c := range bytes {
		address := o.base + offset + i
		if cond != circuit.True {
			c = m.merge(address, cond, c, m.Read(address))
		}
		m.Write(address, c)
		if address < 0 && c.Kind != knownKind {
			for _, l := range m.unpack(c).bits {
				m.NoteStored(l)
			}
		}
	}
	if o.timeline != nil && len(bytes) > 0 {
		m.Record(o.timeline, offset, len(bytes), m.peek(o, offset, len(bytes)))
	}
}
