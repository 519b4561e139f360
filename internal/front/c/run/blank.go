package run

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// Memory that was never written is blank. Blanks may be copied and merged freely, as the padding of a struct is.
// To compute with one draws a warning, and it reads as zero. In a harness it makes its object an input instead.

// An origin is what one life of an object held before any write.
type origin struct {
	object *object
	// inputs is nil until the harness has read it.
	inputs circuit.Word
}

func (m *machine) originOf(o *object) int32 {
	if o.origin == 0 {
		m.Spend(2 * objectSteps)
		o.origin = int32(len(m.origins))
		m.origins = append(m.origins, &origin{object: o})
	}
	return o.origin
}

// fillBlank gives a value to what is blank of a byte that is read where a condition holds. A zero place draws no warning.
func (m *machine) fillBlank(b *mixedByte, where func() circuit.Lit, pos source.Pos) {
	const warning = "%s %s read before it is written, and reads as 0"
	from := m.origins[b.origin]
	isRead := func() bool { return m.Path != circuit.False && !m.NeverHere(m.Circuit.And(where(), b.blank)) }
	v := from.object.variable
	isInput := m.harness != nil && (v == nil || v.Element.Kind != tree.Pointer)
	switch {
	case isInput && from.inputs == nil && (pos.File == nil || isRead()):
		from.inputs = m.newInput(m.harness.name(v, "memory"), from.object.shape(), v != nil && v.Element.Signed)
		if from.object.isOfCommandLine {
			m.boundCount(from.object, from.inputs)
		}
	case !isInput && pos.File != nil && !m.Warnings.Has(pos, warning) && isRead():
		verb := "may be"
		if b.blank == circuit.True && where() == circuit.True {
			verb = "is"
		}
		m.Warn(pos, warning, from.object.describe(), verb)
	}
	m.fillFromInputs(b)
	b.blank = circuit.False
}

// fillBlankIfRead gives a byte of an object the inputs that its blank has come to stand for, if there are any.
func (m *machine) fillBlankIfRead(b *mixedByte, o *object, offset int) {
	if b.blank != circuit.False && b.origin == 0 {
		b.origin = o.origin
		b.offset = int32(offset)
	}
	if b.blank != circuit.False && b.origin != 0 {
		m.fillFromInputs(b)
	}
}

func (m *machine) fillFromInputs(b *mixedByte) {
	from := m.origins[b.origin]
	if from.inputs == nil {
		return
	}
	each := from.object.bitsEach()
	m.SpendGates(each)
	for i, l := range from.inputs[int(b.offset)*each:][:each] {
		b.bits[i] = m.Circuit.Mux(b.blank, l, b.bits[i])
	}
}

// renew makes an object blank again, when a goto has led back to its declaration.
// Other paths may still hold its earlier blanks, so these get an origin of their own.
func (m *machine) renew(o *object) {
	twin := *o
	twin.origin = 0
	for i := range o.size {
		m.Write(o.base+i, m.movable(blankByte, &twin, i))
	}
}

// forget makes a place in a local of a harness blank.
func (m *machine) forget(p *tree.Place) {
	if m.harness == nil {
		return
	}
	o := m.objectOf(p.Variable, p.Pos)
	m.Spend(p.Size())
	for i := p.Offset; i < p.Offset+p.Size(); i++ {
		m.Write(o.base+i, m.movable(blankByte, o, i))
	}
}

func (m *machine) hasBlank(bytes []symbolic.Cell) bool {
	return slices.ContainsFunc(bytes, func(c symbolic.Cell) bool { return c.Kind == mixedKind && m.mixed[c.Payload].blank != circuit.False })
}
