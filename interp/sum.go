package interp

import (
	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/source"
)

// An addition is a sum of vectors that has no gates yet. Nested sums are gathered into one, so that their
// terms can be added in a better order.
type addition struct {
	terms []circuit.Word
	width int
	// wraps is set if the sum may need more bits than width.
	wraps bool
	pos   source.Pos
	// sample stands for the sum in warnings: it is the widest term, with the doubt and traits of the whole.
	sample value
}

func (m *machine) term(v value) addition {
	w := m.asWord(v)
	if v.kind == ast.Bit {
		v.bits = w.Trim()
	}
	return addition{terms: []circuit.Word{w}, width: len(w), sample: v}
}

func (m *machine) sumValue(a addition) value {
	return value{form: form{ast.Bit, a.sample.traits & widthTraits}, bits: m.total(a), doubt: a.sample.doubt}
}

// sampleOfSum returns the sample of x + y, in at most so many bits.
func (m *machine) sampleOfSum(pos source.Pos, x, y value, most int) value {
	sample := x
	if significant(y) > significant(x) {
		sample = y
	}
	sample.doubt = m.cutDoubt(m.meetBoth(pos, ast.Add, x, y), most)
	sample.traits = unsigned
	if most == tooLarge {
		sample.traits |= grown | longTrait(x) | longTrait(y)
	}
	return sample
}

// addends evaluates an operand of a sum of vectors.
func (m *machine) addends(x ast.Expr) addition {
	switch x := x.(type) {
	case *ast.Call:
		if x.Function == nil && x.Name == "sum" {
			return m.sumCall(x)
		}
	case *ast.Chain:
		if isVectorSum(x) {
			return m.sumChain(x)
		}
	}
	return m.term(m.eval(x))
}

func isVectorSum(x *ast.Chain) bool {
	return x.Type == ast.Bit && x.Links[len(x.Links)-1].Op == ast.Add
}

func (m *machine) sumCall(x *ast.Call) addition {
	if m.isCutSigned(x) {
		return m.term(m.cutSigned(x, ast.Add))
	}
	left, right := m.addends(x.Arguments[0]), m.addends(x.Arguments[1])
	return m.gather(x.Pos, left, right, m.widthArgument(x))
}

// sumChain evaluates a chain that ends in additions. Up to its first vector, it is arithmetic on ints.
func (m *machine) sumChain(x *ast.Chain) addition {
	first := m.eval(x.First)
	links := x.Links
	for len(links) > 0 && first.kind != ast.Bit {
		first = m.binary(links[0].Pos, links[0].Op, first, m.eval(links[0].X))
		links = links[1:]
	}
	sum := m.term(first)
	for i := range links {
		if link := &links[i]; link.Op == ast.Add {
			sum = m.gather(link.Pos, sum, m.addends(link.X), tooLarge)
		} else {
			sum = m.term(m.binary(link.Pos, link.Op, m.sumValue(sum), m.eval(link.X)))
		}
	}
	return sum
}

// gather returns x + y, in at most so many bits.
func (m *machine) gather(pos source.Pos, x, y addition, most int) addition {
	full := max(x.width, y.width) + 1
	sum := addition{width: min(most, full), wraps: most < full, pos: pos}
	sum.sample = m.sampleOfSum(pos, x.sample, y.sample, most)
	m.CheckBits(pos, sum.width)
	terms := func(a addition) []circuit.Word {
		if a.wraps && a.width < sum.width {
			return []circuit.Word{m.total(a)}
		}
		return a.terms
	}
	m.Spend(len(y.terms))
	sum.terms = append(terms(x), terms(y)...)
	return sum
}

// total builds the adders.
func (m *machine) total(a addition) circuit.Word {
	if len(a.terms) == 1 {
		return a.terms[0]
	}
	return m.Sum(a.pos, a.terms, a.width)
}
