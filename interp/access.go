package interp

import (
	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
)

// load reads a place.
func (m *machine) load(p *place) value {
	kind := p.elementType()
	if kind == ast.Int && !p.isArray && p.indexes == nil {
		return m.intValue(m.Read(p.object.base + p.offset))
	}
	var bits circuit.Word
	if p.indexes == nil {
		bits = m.bitsAt(p, p.offset)
	} else {
		bits = m.selectBits(p)
	}
	switch {
	case p.isArray && kind == ast.Int:
		return value{form: form{kind: ast.IntArray}, bits: bits}
	case p.isArray || kind == ast.Bit:
		return vector(bits)
	}
	return m.convert(vector(bits), kind)
}

// bitsAt returns the bits that p would hold if it lay at offset.
func (m *machine) bitsAt(p *place, offset int) circuit.Word {
	if p.object == nil {
		return p.computed[offset : offset+p.size : offset+p.size]
	}
	address := p.object.base + offset
	if p.elementType() != ast.Int {
		m.Spend(p.size)
		bits := m.NewWord(p.size)
		for i := range bits {
			bits[i] = m.Read(address + i).Lit()
		}
		return bits
	}
	m.CheckBits(m.At, symbolic.Product(p.size, intBits))
	m.Spend(p.size * intBits)
	bits := m.NewWord(p.size * intBits)
	for i := range p.size {
		copy(bits[i*intBits:], m.asWord(m.intValue(m.Read(address+i))))
	}
	return bits
}

// selectBits reads through input-dependent indexes.
func (m *machine) selectBits(p *place) circuit.Word {
	selector, candidates := m.candidates(p)
	rows := make([]circuit.Word, len(candidates))
	for r, c := range candidates {
		rows[r] = m.bitsAt(p, c.offset)
	}
	return m.Select(selector, rows)
}

// store writes v to a place, truncated or zero-extended, and returns what the place then holds.
func (m *machine) store(p *place, v value) value {
	written := p.size
	if v.kind == ast.Bit && !v.is(literal) {
		written = min(written, len(v.bits))
	}
	v = m.fit(p, v)
	if p.indexes == nil {
		m.storeAt(p, p.offset, circuit.True, v, written)
		return v
	}
	selector, candidates := m.candidates(p)
	m.SpendGates(len(candidates))
	for r, chosen := range m.Circuit.Decode(selector) {
		if candidates[r].inRange {
			m.storeAt(p, candidates[r].offset, chosen, v, written)
		}
	}
	return v
}

// fit converts v to the type and size of a place.
func (m *machine) fit(p *place, v value) value {
	kind := p.elementType()
	switch {
	case p.isArray && kind == ast.Int:
		m.CheckBits(m.At, symbolic.Product(p.size, intBits))
		m.Spend(p.size * intBits)
		return value{form: form{kind: ast.IntArray}, bits: v.bits.Resize(p.size * intBits)}
	case p.isArray || kind == ast.Bit && v.kind == ast.Bit:
		return vector(m.asWord(v).Resize(p.size))
	case kind == ast.Bit:
		return vector(m.Single(m.nonzero(v)))
	}
	return m.convert(v, kind)
}

// storeAt stores a fitted value at an offset, for the inputs on which cond holds.
func (m *machine) storeAt(p *place, offset int, cond circuit.Lit, v value, written int) {
	m.Spend(p.size)
	address := p.object.base + offset
	for i := range p.size {
		var c symbolic.Cell
		switch v.kind {
		case ast.Bit:
			c = symbolic.LitCell(v.bits[i])
		case ast.Bool:
			c = symbolic.LitCell(m.nonzero(v))
		case ast.Int:
			c = m.intCell(v)
		default:
			c = m.intCell(integer(v.bits[i*intBits:]))
		}
		if cond != circuit.True {
			c = m.merge(address+i, cond, c, m.Read(address+i))
		}
		m.Write(address+i, c)
	}
	m.record(p.object, offset, p.size)
	if p.object.written != nil && !m.Rehearsing {
		for i := range written {
			p.object.written[offset+i] = circuit.True
		}
	}
}
