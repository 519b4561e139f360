package run

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
)

// A value is the result of an expression, which knows its type. Values never change.
//
// A scalar of up to 64 bits that does not depend on inputs is n, as [tree.Type.Wrap] gives it.
// Any other scalar is its bits, and a record is its bytes.
type value struct {
	bits  circuit.Word
	n     uint64
	bytes []symbolic.Cell
}

func known(n uint64) value { return value{n: n} }

func (v value) isKnown() bool { return v.bits == nil }

// scalar takes as many bits as the type has.
func scalar(bits circuit.Word, t tree.Type) value {
	if len(bits) <= 64 {
		if n, ok := bits.Uint64(); ok {
			return known(t.Wrap(n))
		}
	}
	return value{bits: bits}
}

func (m *machine) boolean(l circuit.Lit) value {
	if l.IsConst() {
		return known(uint64(l))
	}
	return value{bits: m.Single(l)}
}

// lit returns the value of a Bool.
func (v value) lit() circuit.Lit {
	if v.isKnown() {
		return circuit.Const(v.n != 0)
	}
	return v.bits[0]
}

func (m *machine) word(v value, t tree.Type) circuit.Word {
	if !v.isKnown() {
		return v.bits
	}
	m.Spend(t.Bits / 8)
	w := m.NewWord(t.Bits)
	for i := range w {
		w[i] = circuit.Const(v.n>>i&1 != 0)
	}
	return w
}

func (m *machine) zero(t tree.Type) value {
	switch {
	case t.Kind == tree.Record:
		m.CheckBits(m.At, t.Size())
		m.Spend(t.Size())
		return value{bytes: slices.Repeat([]symbolic.Cell{knownByte(0)}, t.Size())}
	case t.Bits > 64:
		return value{bits: m.NewWord(t.Bits)}
	}
	return known(0)
}

// convert changes the type of a scalar.
func (m *machine) convert(v value, from, to tree.Type) value {
	switch {
	case to.Kind == tree.Void:
		return value{}
	case v.isKnown() && to.Bits <= 64:
		return known(to.Wrap(v.n))
	case to.Kind == tree.Bool:
		m.SpendGates(len(v.bits))
		return m.boolean(m.Circuit.Any(v.bits))
	}
	return scalar(m.resize(m.word(v, from), to.Bits, from.Signed), to)
}

// resize cuts a word, or extends it by its sign or by zeros.
func (m *machine) resize(w circuit.Word, width int, isSigned bool) circuit.Word {
	if width <= len(w) {
		return w[:width:width]
	}
	m.Spend(width / 8)
	longer := m.NewWord(width)
	copy(longer, w)
	if isSigned {
		for i := len(w); i < width; i++ {
			longer[i] = w[len(w)-1]
		}
	}
	return longer
}

// choose returns then where cond holds and otherwise elsewhere.
func (m *machine) choose(cond circuit.Lit, then, otherwise value, t tree.Type) value {
	switch {
	case t.Kind == tree.Record:
		m.Spend(t.Size())
		bytes := make([]symbolic.Cell, t.Size())
		for i := range bytes {
			bytes[i] = m.mergeBytes(cond, then.bytes[i], otherwise.bytes[i])
		}
		return value{bytes: bytes}
	case !t.IsScalar():
		return value{}
	}
	m.SpendGates(t.Bits)
	return scalar(m.Circuit.MuxWord(cond, m.word(then, t), m.word(otherwise, t)), t)
}

// branch evaluates then where cond holds and otherwise elsewhere, and merges their effects and results.
func (m *machine) branch(cond circuit.Lit, t tree.Type, then, otherwise func() value) value {
	switch m.Decide(cond) {
	case circuit.True:
		return then()
	case circuit.False:
		return otherwise()
	}
	var x, y value
	m.Branch(cond, func() { x = then() }, func() { y = otherwise() })
	return m.choose(cond, x, y, t)
}
