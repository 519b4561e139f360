package run

import (
	"math/bits"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/words"
	"transalg/internal/front/c/tree"
)

// C writes a rotation as two shifts. By a constant, their bits fall into place at no cost. By a count that
// depends on inputs they would take two shifters, where one rotator does.

// opposedShifts reports whether |, ^ or + joins a shift to the left and one to the right, both unsigned.
func opposedShifts(x *tree.Binary) (first, second *tree.Binary, ok bool) {
	if x.Op != tree.Or && x.Op != tree.Xor && x.Op != tree.Add || x.T.Signed {
		return nil, nil, false
	}
	first, ok = x.X.(*tree.Binary)
	if !ok || !first.Op.Shifts() {
		return nil, nil, false
	}
	second, ok = x.Y.(*tree.Binary)
	return first, second, ok && second.Op.Shifts() && second.Op != first.Op
}

func (m *machine) joinShifts(x, first, second *tree.Binary) value {
	isOpen := tree.HasEffect(x)
	m.beginOperands(isOpen, x.Pos)
	v, count := m.operands(tree.HasEffect(first), first.Pos, first.X, first.Y)
	m.nextOperand(isOpen)
	other, otherCount := m.operands(tree.HasEffect(second), second.Pos, second.X, second.Y)
	m.endOperands(isOpen)
	width := uint64(x.T.Bits)
	isSameWord := v.n == other.n && slices.Equal(v.bits, other.bits)
	isPlain := count.isKnown() && otherCount.isKnown() && count.n < width && otherCount.n < width
	if isSameWord && !isPlain {
		if rotated, ok := m.rotate(x, first, v, m.word(count, first.Y.Type()), m.word(otherCount, second.Y.Type())); ok {
			return rotated
		}
	}
	left := m.shift(first, v, count)
	return m.apply(x, left, m.shift(second, other, otherCount))
}

// rotate reports false unless the counts were proved to make a rotation wherever both are in range. Joined by |, one
// of them may be the whole width: whether that shift gives zero, as in CBMC, or the word, as on x86, the result is the word.
func (m *machine) rotate(x, first *tree.Binary, v value, count, otherCount circuit.Word) (rotated value, ok bool) {
	c := m.Circuit
	width := x.T.Bits
	used := bits.Len(uint(width))
	m.SpendGates(len(count) + len(otherCount) + 8*used)
	total := c.Add(count[:used], otherCount[:used], used+1)
	rotates := c.Equal(total, circuit.ConstWord(uint64(width), used+1))
	bound := width
	if x.Op == tree.Or {
		rotates = c.Or(rotates, c.Any(total).Not())
		bound++
	}
	inRange := c.And(m.Below(count, bound), m.Below(otherCount, bound))
	if inRange == circuit.False || !m.NeverHere(c.And(inRange, rotates.Not())) {
		return value{}, false
	}
	isUndefined := m.require(fault{first.Pos, "shift count", "out of range"}, inRange)
	kind := words.RotateRight
	if first.Op == tree.ShiftLeft {
		kind = words.RotateLeft
	}
	w := m.Move(x.Pos, kind, m.word(v, x.T), count[:used], false)
	return m.orUndefined(first.Pos, isUndefined, scalar(w, x.T), x.T), true
}
