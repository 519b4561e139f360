package interp

import (
	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/source"
)

// This file finds the stores and returns that keep something else than C would.

// reviewStore is called before v, the value of x, is stored in a place. A cut is reported at pos.
func (m *machine) reviewStore(pos source.Pos, p *place, x ast.Expr, v value) {
	switch kind := p.elementType(); {
	case v.kind == ast.IntArray, v.doubt == 0 && v.n >= 0 && p.isArray:
	case p.isArray:
		if d := m.doubtOf(v); d.kind == negatedFlag || d.kind == joinedComparisons && d.width != p.size {
			m.reportTruth(d)
		}
		m.useAsNumber(pos, v, p.size)
	case kind == ast.Int:
		if d := m.doubtOf(v); d.kind == negatedFlag {
			m.reportTruth(d)
		}
		m.reviewInt(pos, v)
	case kind == ast.Bool:
		m.useAsTruth(v)
	case len(v.bits) != 1:
		m.reviewSingleBit(pos, p.object.variable, x, v)
	}
}

func (m *machine) reviewSingleBit(pos source.Pos, target *ast.Variable, x ast.Expr, v value) {
	d := m.doubtOf(v)
	switch {
	case d.kind.isNot() && v.kind == ast.Bit && len(v.bits.Not().Trim()) <= 1:
		// Its operand was 0 or 1, so bit 0 is the truth value.
	case d.kind.isNot(), d.kind.isJoined() && v.kind == ast.Bit:
		m.reportTruth(d)
	case significant(v) <= 1 || picksBit(x) || !m.mayWarn(pos):
	case v.kind == ast.Bit:
		m.warnOnce(pos, "only bit 0 of these %d is kept, since %s is a single bit; "+
			"declare it with a width, or write x[0] or x != 0", len(v.bits), describeElement(target))
	case v.known() && isFixed(x):
		m.warnOnce(pos, "%d is stored as 1, since %s is a single bit; declare it with a width", v.n, describeElement(target))
	}
}

// picksBit recognises x >> i, which is stored in a single bit to take bit i.
func picksBit(x ast.Expr) bool {
	chain, ok := x.(*ast.Chain)
	if !ok {
		return false
	}
	last := chain.Links[len(chain.Links)-1]
	return last.Op == ast.ShiftRight && !isFixed(last.X)
}

func describeElement(v *ast.Variable) string {
	if len(v.Dimensions) > 0 {
		return "each element of " + source.Quote(v.Name)
	}
	return source.Quote(v.Name)
}

// reviewInt is called before v becomes an int. Arithmetic on 32-bit words is meant to wrap there.
func (m *machine) reviewInt(pos source.Pos, v value) {
	if v.kind != ast.Bit {
		return
	}
	m.useAsNumber(pos, v, intBits)
	if significant(v) > intBits && longTrait(v) == long {
		m.warnOnce(pos, "an int keeps only the low 32 of these %d bits; use a bit array, or write x[0:32]", len(v.bits))
	}
}

// returned converts the value of a return statement to the function's type.
func (m *machine) returned(x ast.Expr, t ast.Type) value {
	v := m.eval(x)
	d := m.doubtOf(v)
	switch t {
	case ast.Bool:
		m.useAsTruth(v)
	case ast.Int:
		m.reviewInt(x.Position(), v)
	}
	result := m.convertKeepingDoubt(v, t)
	// In C the function's type would have cut a whole word just there.
	if d.kind.isNarrow() && d.kind != bitwiseNot && isWordSize(d.width) && d.met <= d.width {
		result.doubt = 0
	}
	return result
}

// convertKeepingDoubt is convert for a value that is only handed on, by a return or by ?:.
func (m *machine) convertKeepingDoubt(v value, t ast.Type) value {
	result := m.convert(v, t)
	if t == ast.Bool {
		return result
	}
	result.doubt = v.doubt
	if t == ast.Bit && v.known() {
		result.traits = spelled
	} else if t == ast.Bit {
		result.traits = v.traits & widthTraits
	}
	return result
}

// either gives a value that was chosen from x and y their doubts and traits.
func (m *machine) either(chosen, x, y value) value {
	chosen.doubt = m.narrower(x.doubt, y.doubt)
	if chosen.kind == ast.Bit {
		chosen.traits = sharedTraits(x, y, len(chosen.bits))
	}
	return chosen
}

// reviewInput is called on an input that still holds the value of its initialiser.
func (m *machine) reviewInput(o *object) {
	for i := range o.size {
		if m.Read(o.base+i).Lit() != circuit.False {
			return
		}
	}
	m.warnOnce(o.variable.Init.Position(), "this initialiser fixes input %s to zero; leave it out to keep the input free, "+
		"or assert that it is 0", source.Quote(o.variable.Name))
}
