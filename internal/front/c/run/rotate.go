package run

import (
	"math/bits"
	"slices"

	"transalg/circuit"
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
	v := m.eval(first.X)
	count := m.eval(first.Y)
	other := m.eval(second.X)
	otherCount := m.eval(second.Y)
	isSameWord := v.n == other.n && slices.Equal(v.bits, other.bits)
	if count.isKnown() || !isSameWord || !m.complement(x, m.word(count, first.Y.Type()), m.word(otherCount, second.Y.Type())) {
		left := m.shift(first, v, count)
		return m.apply(x, left, m.shift(second, other, otherCount))
	}
	places := m.word(m.shiftCount(first, count), tree.Type{Bits: 8})
	m.shiftCount(second, otherCount)
	w := m.word(v, x.T)
	m.SpendShift(w, places)
	if first.Op == tree.ShiftLeft {
		return scalar(m.Circuit.RotateLeft(w, places), x.T)
	}
	return scalar(m.Circuit.RotateRight(w, places), x.T)
}

// complement reports whether two counts were proved to make a rotation wherever both are in range.
func (m *machine) complement(x *tree.Binary, count, other circuit.Word) bool {
	c := m.Circuit
	width := x.T.Bits
	used := bits.Len(uint(width - 1))
	m.SpendGates(len(count) + len(other) + 8*used)
	total := c.Add(count[:used], other[:used], used+1)
	rotates := c.Equal(total, circuit.ConstWord(uint64(width), used+1))
	if x.Op == tree.Or {
		rotates = c.Or(rotates, c.Any(total).Not())
	}
	inRange := c.And(m.Below(count, width), m.Below(other, width))
	return m.NeverHere(c.And(inRange, rotates.Not()))
}
