package interp

import (
	"math/bits"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
)

const intBits = 32

// A value is the result of an expression. Values never change.
//
// A vector is its bits. An int or a bool is n, unless it depends on inputs:
// then it has 32 bits or one. An array of int has 32 bits for each element.
type value struct {
	bits circuit.Word
	n    int32
	form
	doubt doubtID
}

// A form is a struct of its own because Go keeps a value in registers only up to four fields.
type form struct {
	kind   ast.Type
	traits traits
}

// traits say how a value came about. Only literal has a meaning in the language; the others serve warnings.
type traits uint8

const (
	literal  traits = 1 << iota // written out in the source, so it writes the whole of an output
	unsigned                    // an int that is not meant to be negative, such as the decimal 4294967295
	spelled                     // its width is that of a constant's highest set bit
	grown                       // its width includes the carry of a sum or a product
	long                        // grown from an operand wider than an int

	widthTraits = spelled | grown | long
)

func (v value) is(t traits) bool { return v.traits&t != 0 }

func bitLength(n int32) int { return bits.Len32(uint32(n)) }

func vector(w circuit.Word) value { return value{form: form{kind: ast.Bit}, bits: w} }

func constInt(n int32) value { return value{form: form{kind: ast.Int}, n: n} }

func constBool(b bool) value { return value{form: form{kind: ast.Bool}, n: int32(circuit.Const(b))} }

// integer returns the low 32 bits of w as an int.
func integer(w circuit.Word) value {
	w = w.Resize(intBits)
	if n, ok := w.Uint64(); ok {
		return constInt(int32(n))
	}
	return value{form: form{kind: ast.Int}, bits: w}
}

func (m *machine) boolean(l circuit.Lit) value {
	if l.IsConst() {
		return constBool(l == circuit.True)
	}
	return value{form: form{kind: ast.Bool}, bits: m.Single(l)}
}

// known reports whether v is an int or a bool that does not depend on inputs.
func (v value) known() bool { return v.bits == nil && (v.kind == ast.Int || v.kind == ast.Bool) }

// asWord gives the bits of a value that meets a vector: a known int has its bit length.
func (m *machine) asWord(v value) circuit.Word {
	if !v.known() {
		return v.bits
	}
	w := m.NewWord(max(bitLength(v.n), 1))
	for i := range w {
		w[i] = circuit.Const(v.n>>i&1 != 0)
	}
	return w
}

func (m *machine) asIntWord(v value) circuit.Word { return m.asWord(v).Resize(intBits) }

// nonzero is the truth of a value.
func (m *machine) nonzero(v value) circuit.Lit {
	if v.known() {
		return circuit.Const(v.n != 0)
	}
	if len(v.bits) == 1 {
		return v.bits[0]
	}
	m.SpendGates(len(v.bits))
	return m.Circuit.Any(v.bits)
}

// convert gives v the type of a variable or of a function's result.
func (m *machine) convert(v value, t ast.Type) value {
	switch {
	case t == ast.Bit:
		return vector(m.asWord(v))
	case t == v.kind:
		return v
	case t == ast.Bool:
		return m.boolean(m.nonzero(v))
	case v.known():
		return constInt(v.n)
	}
	return integer(v.bits)
}

// choose returns then where cond holds and otherwise elsewhere. They have one type.
func (m *machine) choose(cond circuit.Lit, then, otherwise value) value {
	x, y := m.asWord(then), m.asWord(otherwise)
	m.SpendGates(max(len(x), len(y)))
	chosen := m.convert(vector(m.Circuit.MuxWord(cond, x, y)), then.kind)
	return m.either(chosen, then, otherwise)
}

// constant returns the number that v is, if it does not depend on inputs.
// One too large for any size or index comes back as tooLarge.
func (v value) constant() (n int, ok bool) {
	if v.known() {
		return int(v.n), true
	}
	if !v.bits.IsConst() {
		return 0, false
	}
	if n, fits := v.bits.Uint64(); fits && n < tooLarge {
		return int(n), true
	}
	return tooLarge, true
}

const tooLarge = symbolic.TooLarge
