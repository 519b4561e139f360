package symbolic

import (
	"cmp"
	"math/bits"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/words"
	"transalg/internal/source"
)

// This file has the operations on words that must be charged before they are built.

func (m *Machine) spendAddition(pos source.Pos, width int) {
	m.CheckBits(pos, width)
	m.SpendGates(3 * width)
	if m.Circuit.Adder == circuit.LogHeight {
		m.spendQuadratic(width, bits.Len(uint(width)), 2)
	}
}

// Add returns the low width bits of x + y.
func (m *Machine) Add(pos source.Pos, x, y circuit.Word, width int) circuit.Word {
	m.spendAddition(pos, width)
	return m.record(words.Operation{Kind: words.Sum, X: x, Y: y, Result: m.Circuit.Add(x, y, width), Pos: pos})
}

// Sum returns the low width bits of the sum of at least one term. It adds the constants together, then narrow terms before
// wide ones, which keeps the partial sums short, and old values before new ones. Two runs of an algorithm on related
// inputs then share their partial sums for as long as their terms agree.
func (m *Machine) Sum(pos source.Pos, addends []circuit.Word, width int) circuit.Word {
	type ranked struct {
		circuit.Word
		size   int
		newest circuit.Lit
	}
	terms := make([]ranked, len(addends))
	for i, w := range addends {
		w = w[:min(len(w), width)].Trim()
		if w.IsConst() {
			terms[i] = ranked{Word: w}
		} else {
			terms[i] = ranked{w, bits.Len(uint(len(w) - 1)), slices.Max(w)}
		}
	}
	slices.SortStableFunc(terms, func(x, y ranked) int {
		return cmp.Or(cmp.Compare(x.size, y.size), cmp.Compare(x.newest, y.newest))
	})
	sum := terms[0].Word
	for _, t := range terms[1:] {
		sum = m.Add(pos, sum, t.Word, min(width, max(len(sum), len(t.Word))+1)).Trim()
	}
	m.Spend(width)
	return append(make(circuit.Word, 0, width), sum...)[:width]
}

// Multiply returns the low width bits of x · y.
func (m *Machine) Multiply(pos source.Pos, x, y circuit.Word, width int) circuit.Word {
	m.spendAddition(pos, width)
	m.spendQuadratic(min(len(x.Trim()), width), min(len(y.Trim()), width), 4)
	return m.record(words.Operation{Kind: words.Product, X: x, Y: y, Result: m.Circuit.Mul(x, y, width), Pos: pos})
}

// Divide returns x / y and x % y, and excludes the inputs for which y is zero.
func (m *Machine) Divide(pos source.Pos, x, y circuit.Word) (quotient, remainder circuit.Word) {
	divisor, constant := y.Uint64()
	constant = constant && divisor < TooLarge
	if constant && divisor == 0 && !m.Rehearsing {
		Fail(pos, "division by zero")
	}
	if !m.AllowsZeroDivisors {
		m.Require(pos, m.Circuit.Any(y), "divisor", "zero")
	}
	if !constant || divisor&(divisor-1) != 0 {
		m.spendQuadratic(len(x.Trim()), len(y.Trim()), 5)
	}
	quotient, remainder = m.Circuit.DivMod(x, y)
	m.record(words.Operation{Kind: words.Quotient, X: x, Y: y, Result: quotient, Pos: pos})
	m.record(words.Operation{Kind: words.Remainder, X: x, Y: y, Result: remainder, Pos: pos})
	if constant && divisor > 0 {
		// Indexing by i % n is common, and must not draw a warning.
		m.refuter.assumeFalse(m.Below(remainder, int(divisor)).Not())
	}
	return quotient, remainder
}

// DivideSigned is Divide for two's complements of one width. It returns the quotient, rounded to zero, or else the remainder.
func (m *Machine) DivideSigned(pos source.Pos, x, y circuit.Word, wantsRemainder bool) circuit.Word {
	sign := len(x) - 1
	quotient, remainder := m.Divide(pos, m.negateIf(pos, x[sign], x), m.negateIf(pos, y[sign], y))
	if wantsRemainder {
		return m.record(words.Operation{Kind: words.Remainder, X: x, Y: y, Result: m.negateIf(pos, x[sign], remainder), Signed: true, Pos: pos})
	}
	return m.negateIf(pos, m.Circuit.Xor(x[sign], y[sign]), quotient)
}

func (m *Machine) negateIf(pos source.Pos, cond circuit.Lit, x circuit.Word) circuit.Word {
	if cond == circuit.False {
		return x
	}
	m.SpendGates(3 * len(x))
	return m.Circuit.MuxWord(cond, m.Subtract(pos, nil, x, len(x)), x)
}

// Biased inverts the sign bit, after which two's complements compare as unsigned numbers do.
func Biased(w circuit.Word) circuit.Word {
	sign := len(w) - 1
	return append(w[:sign:sign], w[sign].Not())
}

// SignExtended cuts a two's complement to a width, or extends it by copies of its sign.
func SignExtended(w circuit.Word, width int) circuit.Word {
	longer := make(circuit.Word, width)
	for i := copy(longer, w); i < width; i++ {
		longer[i] = w[len(w)-1]
	}
	return longer
}

// WithoutSignCopies shortens a two's complement as far as its bits show that it can be.
func WithoutSignCopies(w circuit.Word) circuit.Word {
	for len(w) > 1 && w[len(w)-1] == w[len(w)-2] {
		w = w[:len(w)-1]
	}
	return w
}

// Below is true when x is less than a constant.
func (m *Machine) Below(x circuit.Word, bound int) circuit.Lit {
	return m.Circuit.Less(x, circuit.ConstWord(uint64(bound), bits.Len(uint(bound))))
}

// spendShift is called before x is shifted or rotated.
func (m *Machine) spendShift(x, count circuit.Word) {
	m.Spend(2*len(x) + len(count))
	unknown := 0
	for _, l := range count {
		if !l.IsConst() {
			unknown++
		}
	}
	if unknown > 0 {
		m.spendQuadratic(len(x), unknown, 1)
	}
}

// Select returns the row at the position that a selector gives, one bit at a time. Constant rows make an S-box.
func (m *Machine) Select(selector circuit.Word, rows []circuit.Word) circuit.Word {
	selected := make(circuit.Word, len(rows[0]))
	column := make([]circuit.Lit, len(rows))
	for i := range selected {
		m.Spend(len(rows))
		for r, row := range rows {
			column[r] = row[i]
		}
		selected[i] = column[0]
		if slices.ContainsFunc(column, func(l circuit.Lit) bool { return l != column[0] }) {
			m.SpendGates(len(column))
			selected[i] = m.Circuit.Select(selector, column)
		}
	}
	m.recordLookup(selector, rows, selected)
	return selected
}
