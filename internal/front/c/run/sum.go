package run

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/front/c/tree"
)

// sum gathers nested additions of at most 64 bits into one, so that their terms can be added in a better order.
func (m *machine) sum(x *tree.Binary) value {
	first := len(m.terms)
	constant := m.addends(x, x.T.Bits, first)
	if len(m.terms) == first {
		return known(x.T.Wrap(constant))
	}
	m.terms = append(m.terms, m.word(known(constant), x.T))
	total := m.Sum(x.Pos, m.terms[first:], x.T.Bits)
	m.terms = m.terms[:first]
	return scalar(total, x.T)
}

// addends stacks the terms that depend on inputs, after the first so many, and returns the sum of the others.
// Only the low width bits of each count.
func (m *machine) addends(x tree.Expr, width, first int) (constant uint64) {
	m.Spend(1)
	m.nesting++
	defer func() { m.nesting-- }()
	switch x := x.(type) {
	case *tree.Binary:
		_, _, rotates := opposedShifts(x)
		if x.Op != tree.Add || rotates {
			break
		}
		if x.RightFirst {
			return m.addends(x.Y, width, first) + m.addends(x.X, width, first)
		}
		isOpen := tree.HasEffect(x)
		m.beginOperands(isOpen, x.Pos)
		constant = m.addends(x.X, width, first)
		m.nextOperand(isOpen)
		constant += m.addends(x.Y, width, first)
		m.endOperands(isOpen)
		return constant
	case *tree.Convert:
		if x.X.Type().Bits >= width {
			return m.addends(x.X, width, first)
		}
	}
	v := m.eval(x)
	if !v.isKnown() {
		m.addTerm(v.bits[:width], first)
	}
	return v.n
}

// addTerm fits a term into the gaps of a recent one if it can, as the two halves of a rotation do.
func (m *machine) addTerm(term circuit.Word, first int) {
	const recent = 8
	for i := len(m.terms) - 1; i >= max(first, len(m.terms)-recent); i-- {
		if areDisjoint(m.terms[i], term) {
			m.Spend(len(term))
			m.terms[i] = m.Circuit.Zip((*circuit.Circuit).Or, m.terms[i], term, len(term))
			return
		}
	}
	m.terms = append(m.terms, slices.Clip(term))
}

func areDisjoint(x, y circuit.Word) bool {
	for i := range x {
		if x[i] != circuit.False && y[i] != circuit.False {
			return false
		}
	}
	return true
}
