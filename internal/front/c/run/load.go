package run

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

func always() circuit.Lit { return circuit.True }

func (m *machine) load(l *location) value {
	if l.object != nil && !m.isPrinting {
		l.object.isUsedUp = true
	}
	if l.object != nil && l.object.isOfCommandLine && m.harness == nil {
		m.Warn(l.place.Pos, "main is run without arguments, so argc is 1 and argv[0] is empty")
	}
	m.noteRead(l)
	return m.orUndefined(l.place.Pos, l.isUndefined, m.loadDefined(l), l.place.Type)
}

func (m *machine) loadDefined(l *location) value {
	p := l.place
	switch {
	case l.object == nil && l.scattered == nil:
		return m.zero(p.Type)
	case p.Type.Kind == tree.Record:
		return value{bytes: m.loadBytes(l)}
	case l.object != nil:
		if n, ok := m.knownAt(l.object.base+l.offset, p.Size()); ok {
			return known(scalarIn(n, p))
		}
		return scalar(m.bitsOfPlace(p, l.object, l.offset, always), p.Type)
	}
	read := func(o *object, offset int, where func() circuit.Lit) circuit.Word {
		return m.bitsOfPlace(p, o, offset, where)
	}
	return scalar(m.gather(l, read), p.Type)
}

func scalarIn(bytes uint64, p *tree.Place) uint64 {
	if p.Type.Kind == tree.Bool {
		return bytes >> p.Shift & 1
	}
	return p.Type.Wrap(bytes >> p.Shift)
}

// knownAt reads up to eight bytes, if none is blank or depends on inputs.
func (m *machine) knownAt(address, size int) (n uint64, ok bool) {
	if size > 8 {
		return 0, false
	}
	for i := range size {
		c := m.Read(address + i)
		if c.Kind != knownKind {
			return 0, false
		}
		n |= uint64(c.Payload) << (8 * i)
	}
	return n, true
}

func (m *machine) bitsOfPlace(p *tree.Place, o *object, offset int, where func() circuit.Lit) circuit.Word {
	return m.bitsAt(o, offset, p.Size(), where, p.Pos)[p.Shift:][:p.Type.Bits:p.Type.Bits]
}

// bitsAt reads some bytes of an object, for the inputs on which a condition holds.
func (m *machine) bitsAt(o *object, offset, size int, where func() circuit.Lit, pos source.Pos) circuit.Word {
	m.Spend(4 * size)
	bits := m.NewWord(8 * size)
	for i := range size {
		m.decode(bits[8*i:], m.movable(m.Read(o.base+offset+i), o, offset+i), where, pos)
	}
	return bits
}

// decode puts the bits of a movable byte that is read at the start of a word.
func (m *machine) decode(into circuit.Word, c symbolic.Cell, where func() circuit.Lit, pos source.Pos) {
	b := m.unpack(c)
	if b.blank != circuit.False {
		m.fillBlank(&b, where, pos)
	}
	copy(into, b.bits[:])
}

// gather reads a scattered location.
func (m *machine) gather(l *location, read func(o *object, offset int, where func() circuit.Lit) circuit.Word) (bits circuit.Word) {
	for i := range l.scattered {
		s := &l.scattered[i]
		selected := m.selectFrom(s, func(offset int, where func() circuit.Lit) circuit.Word { return read(s.object, offset, where) })
		if bits == nil {
			bits = selected
			continue
		}
		m.SpendGates(len(bits))
		bits = m.Circuit.MuxWord(s.when, selected, bits)
	}
	return bits
}

func (m *machine) bytesAt(o *object, offset, size int) []symbolic.Cell {
	m.Spend(size)
	bytes := make([]symbolic.Cell, size)
	for i := range bytes {
		bytes[i] = m.movable(m.Read(o.base+offset+i), o, offset+i)
	}
	return bytes
}

// loadBytes copies bytes without reading their blanks.
func (m *machine) loadBytes(l *location) (bytes []symbolic.Cell) {
	size := l.place.Size()
	if l.object != nil {
		return m.bytesAt(l.object, l.offset, size)
	}
	hasBlank := func(s scatter) bool {
		return slices.ContainsFunc(s.offsets, func(offset int) bool { return offset != excluded && m.hasBlank(m.bytesAt(s.object, offset, size)) })
	}
	if size > 0 && !slices.ContainsFunc(l.scattered, hasBlank) {
		read := func(o *object, offset int, where func() circuit.Lit) circuit.Word {
			return m.bitsAt(o, offset, size, where, l.place.Pos)
		}
		return m.cellsOf(m.gather(l, read), nil)
	}
	m.each(l, func(o *object, offset int, cond circuit.Lit) {
		here := m.bytesAt(o, offset, size)
		for i := range bytes {
			here[i] = m.mergeBytes(cond, here[i], bytes[i])
		}
		bytes = here
	})
	return bytes
}

func (m *machine) cellsOf(bits circuit.Word, cells []symbolic.Cell) []symbolic.Cell {
	for b := range slices.Chunk(bits, 8) {
		cells = append(cells, m.cellOf(b))
	}
	return cells
}
