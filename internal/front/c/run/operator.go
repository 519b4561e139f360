package run

import (
	"fmt"
	"math/big"
	"math/bits"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/core/words"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

func (m *machine) binary(x *tree.Binary) value {
	if left, right, ok := opposedShifts(x); ok {
		return m.joinShifts(x, left, right)
	}
	if x.Op == tree.Add && x.T.Bits <= 64 {
		return m.sum(x)
	}
	if x.RightFirst {
		right := m.eval(x.Y)
		return m.apply(x, m.eval(x.X), right)
	}
	left, right := m.operands(tree.HasEffect(x), x.Pos, x.X, x.Y)
	return m.apply(x, left, right)
}

func (m *machine) apply(x *tree.Binary, left, right value) value {
	t := x.X.Type()
	switch {
	case x.Op.Shifts():
		return m.shift(x, left, right)
	case x.Op.Divides() && m.convert(right, t, tree.BoolType).lit() == circuit.False:
		isUndefined := m.undefined(fault{x.Pos, "divisor", "zero"}, "division by zero")
		return m.orUndefined(x.Pos, isUndefined, m.zero(t), t)
	case left.isKnown() && right.isKnown():
		return known(x.T.Wrap(x.Op.Apply(t.Signed, left.n, right.n)))
	case x.Op.Compares():
		return m.boolean(m.compare(x.Pos, x.Op, t.Signed, m.word(left, t), m.word(right, t)))
	case x.Op.Divides():
		return m.quotient(x, m.word(left, t), m.word(right, t))
	}
	return scalar(m.applyToWords(x, m.word(left, t), m.word(right, t)), t)
}

// compare leaves out the bits that a promotion has added. Either order of numbers survives that.
func (m *machine) compare(pos source.Pos, op tree.Op, isSigned bool, x, y circuit.Word) circuit.Lit {
	width := max(len(symbolic.WithoutSignCopies(x)), len(symbolic.WithoutSignCopies(y)))
	x, y = x[:width], y[:width]
	if isSigned {
		x, y = symbolic.Biased(x), symbolic.Biased(y)
	}
	m.SpendGates(2 * width)
	switch op {
	case tree.Less, tree.GreaterOrEqual:
		return m.Less(pos, x, y).NotIf(op == tree.GreaterOrEqual)
	case tree.Greater, tree.LessOrEqual:
		return m.Less(pos, y, x).NotIf(op == tree.LessOrEqual)
	}
	return m.Equal(pos, x, y).NotIf(op == tree.NotEqual)
}

func (m *machine) applyToWords(x *tree.Binary, left, right circuit.Word) circuit.Word {
	width := len(left)
	m.SpendGates(width)
	switch x.Op {
	case tree.And:
		return m.Bitwise(x.Pos, words.And, left, right, width)
	case tree.Or:
		return m.Bitwise(x.Pos, words.Or, left, right, width)
	case tree.Xor:
		return m.Bitwise(x.Pos, words.Xor, left, right, width)
	case tree.Add:
		return m.Add(x.Pos, left, right, width)
	case tree.Sub:
		m.SpendGates(2 * width)
		return m.Subtract(x.Pos, left, right, width)
	}
	if left.IsConst() && right.IsConst() {
		return circuit.BigWord(new(big.Int).Mul(numberOf(left), numberOf(right))).Resize(width)
	}
	return m.Multiply(x.Pos, left, right, width)
}

func numberOf(constant circuit.Word) *big.Int {
	number := new(big.Int)
	for i, l := range constant {
		number.SetBit(number, i, uint(l))
	}
	return number
}

// quotient applies / or %.
func (m *machine) quotient(x *tree.Binary, left, right circuit.Word) value {
	isUndefined := circuit.False
	if m.harness != nil {
		m.SpendGates(len(right))
		isUndefined = m.require(fault{x.Pos, "divisor", "zero"}, m.Circuit.Any(symbolic.WithoutSignCopies(right)))
	}
	return m.orUndefined(x.Pos, isUndefined, scalar(m.divide(x, left, right), x.T), x.T)
}

func (m *machine) divide(x *tree.Binary, left, right circuit.Word) circuit.Word {
	if x.T.Signed {
		// One more bit holds the quotient of the least number and -1.
		width := min(max(len(symbolic.WithoutSignCopies(left)), len(symbolic.WithoutSignCopies(right)))+1, len(left))
		return m.resize(m.DivideSigned(x.Pos, left[:width], right[:width], x.Op == tree.Mod), len(left), true)
	}
	quotient, remainder := m.Divide(x.Pos, left, right)
	if x.Op == tree.Mod {
		return remainder
	}
	return quotient
}

// shiftCount requires a count to be less than the width, and returns the bits that matter.
func (m *machine) shiftCount(x *tree.Binary, count value) (used value, isUndefined circuit.Lit) {
	width := x.T.Bits
	if count.isKnown() && count.n < uint64(width) {
		return count, circuit.False
	}
	f := fault{x.Pos, "shift count", "out of range"}
	w := m.word(count, x.Y.Type())
	m.SpendGates(len(w))
	inRange := m.Below(w, width)
	if inRange == circuit.False {
		message := fmt.Sprintf("%s: it must be from 0 to %d", f, width-1)
		if count.isKnown() {
			message += fmt.Sprintf(", not %d", int64(count.n))
		}
		return known(0), m.undefined(f, message)
	}
	isUndefined = m.require(f, inRange)
	usedBits := bits.Len(uint(width - 1))
	return scalar(w[:usedBits], tree.Type{Kind: tree.Integer, Bits: usedBits}), isUndefined
}

func (m *machine) shift(x *tree.Binary, v, count value) value {
	count, isUndefined := m.shiftCount(x, count)
	return m.orUndefined(x.Pos, isUndefined, m.shiftInRange(x, v, count), x.T)
}

func (m *machine) shiftInRange(x *tree.Binary, v, count value) value {
	if v.isKnown() && count.isKnown() {
		return known(x.T.Wrap(x.Op.Apply(x.T.Signed, v.n, count.n)))
	}
	kind := words.ShiftRight
	if x.Op == tree.ShiftLeft {
		kind = words.ShiftLeft
	}
	return scalar(m.Move(x.Pos, kind, m.word(v, x.T), m.word(count, tree.Type{Bits: 8}), x.T.Signed), x.T)
}
