package interp

import (
	"math/bits"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
	"transalg/internal/core/words"
	"transalg/internal/source"
)

func (m *machine) unary(op ast.Op, x value) value {
	if x.kind == ast.Bool && op == ast.Not {
		return m.boolean(m.nonzero(x).Not())
	}
	kind := commonType(x.kind, ast.Int)
	x = m.convert(x, kind)
	switch {
	case op == ast.Add:
		return x
	case op == ast.Sub && x.known():
		return constInt(-x.n)
	case op == ast.Sub:
		m.SpendGates(2 * len(x.bits))
		return m.convert(vector(m.Subtract(m.At, nil, x.bits, len(x.bits))), kind)
	case x.known():
		return constInt(^x.n)
	}
	m.Spend(len(x.bits))
	return value{form: form{kind: kind}, bits: x.bits.Not()}
}

// binary applies any operator but && and ||.
func (m *machine) binary(pos source.Pos, op ast.Op, x, y value) value {
	if x.known() && y.known() && x.doubt == 0 && y.doubt == 0 && isPlain(op, x.n, y.n) {
		return value{form: form{kind: resultType(op, x.kind, y.kind)}, n: applyToKnown(op, x.n, y.n)}
	}
	return m.reviewBinary(pos, op, x, y, m.apply(pos, op, x, y))
}

// isPlain reports whether x op y can neither fail nor draw a warning.
func isPlain(op ast.Op, x, y int32) bool {
	switch {
	case op == ast.ShiftLeft:
		return y >= 0 && y < intBits && bitLength(x)+int(y) <= intBits
	case op.Shifts():
		return y >= 0 && y < intBits
	}
	return y != 0 || op != ast.Div && op != ast.Mod
}

func (m *machine) apply(pos source.Pos, op ast.Op, x, y value) value {
	kind := resultType(op, x.kind, y.kind)
	switch {
	case op.Shifts() && y.known() && y.n < 0:
		if !m.Rehearsing {
			symbolic.Fail(pos, "the shift count is negative: %d", y.n)
		}
		return m.convert(x, kind)
	case x.known() && y.known() && (y.n != 0 || op != ast.Div && op != ast.Mod):
		return value{form: form{kind: kind}, n: applyToKnown(op, x.n, y.n)}
	case op.Shifts():
		return m.convert(vector(m.shift(pos, op, x, m.asWord(y))), kind)
	case kind == ast.Bit:
		return vector(m.unsigned(pos, op, m.asWord(x), m.asWord(y)))
	}
	return m.convert(vector(m.signed(pos, op, m.asIntWord(x), m.asIntWord(y))), kind)
}

func applyToKnown(op ast.Op, x, y int32) int32 {
	var holds bool
	switch op {
	case ast.Add:
		return x + y
	case ast.Sub:
		return x - y
	case ast.Mul:
		return x * y
	case ast.Div:
		return x / y
	case ast.Mod:
		return x % y
	case ast.And:
		return x & y
	case ast.Xor:
		return x ^ y
	case ast.Or:
		return x | y
	case ast.ShiftLeft:
		return x << y
	case ast.ShiftRight:
		return x >> y
	case ast.RotateLeft:
		return int32(bits.RotateLeft32(uint32(x), int(y)))
	case ast.RotateRight:
		return int32(bits.RotateLeft32(uint32(x), -int(y)))
	case ast.Less:
		holds = x < y
	case ast.LessOrEqual:
		holds = x <= y
	case ast.Greater:
		holds = x > y
	case ast.GreaterOrEqual:
		holds = x >= y
	case ast.Equal:
		holds = x == y
	case ast.NotEqual:
		holds = x != y
	}
	return constBool(holds).n
}

// shift keeps the width of x. Shifting an int right keeps its sign.
func (m *machine) shift(pos source.Pos, op ast.Op, x value, count circuit.Word) circuit.Word {
	if x.kind == ast.Bit {
		return m.Move(pos, moveOf(op), x.bits, count, false)
	}
	return m.Move(pos, moveOf(op), m.asIntWord(x), count, true)
}

// moveOf takes a shift or a rotation. Both lists have those in one order.
func moveOf(op ast.Op) words.Kind { return words.ShiftLeft + words.Kind(op-ast.ShiftLeft) }

// unsigned applies an operator to vectors, with the widths of docs/language.md.
func (m *machine) unsigned(pos source.Pos, op ast.Op, x, y circuit.Word) circuit.Word {
	wider := max(len(x), len(y))
	m.SpendGates(wider)
	switch op {
	case ast.And:
		return m.Bitwise(pos, words.And, x, y, min(len(x), len(y)))
	case ast.Xor:
		return m.Bitwise(pos, words.Xor, x, y, wider)
	case ast.Or:
		return m.Bitwise(pos, words.Or, x, y, wider)
	case ast.Add:
		return m.Add(pos, x, y, wider+1)
	case ast.Sub:
		m.SpendGates(2 * wider)
		return m.Subtract(pos, x, y, wider)
	case ast.Mul:
		return m.Multiply(pos, x, y, len(x)+len(y))
	case ast.Div:
		quotient, _ := m.Divide(pos, x, y)
		return quotient
	case ast.Mod:
		_, remainder := m.Divide(pos, x, y)
		return remainder
	case ast.Less, ast.GreaterOrEqual:
		return m.Single(m.Less(pos, x, y).NotIf(op == ast.GreaterOrEqual))
	case ast.Greater, ast.LessOrEqual:
		return m.Single(m.Less(pos, y, x).NotIf(op == ast.LessOrEqual))
	}
	m.SpendGates(wider)
	return m.Single(m.Equal(pos, x, y).NotIf(op == ast.NotEqual))
}

// signed applies an operator to two's complements of one width. As in C, the result wraps at that width.
func (m *machine) signed(pos source.Pos, op ast.Op, x, y circuit.Word) circuit.Word {
	switch {
	case op == ast.Mul:
		return m.Multiply(pos, x, y, len(x))
	case op == ast.Add:
		return m.unsigned(pos, op, x, y)[:len(x)]
	case op.Compares():
		return m.unsigned(pos, op, symbolic.Biased(x), symbolic.Biased(y))
	case op == ast.Div || op == ast.Mod:
		return m.DivideSigned(pos, x, y, op == ast.Mod)
	}
	return m.unsigned(pos, op, x, y)
}
