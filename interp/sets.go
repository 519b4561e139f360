package interp

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
)

// This file has the built-in functions that ask whether every element of an array lies in a set.

// characterSets gives the first and last character of each range.
var characterSets = map[string]string{
	"printable":    " ~",
	"digits":       "09",
	"lowercase":    "az",
	"uppercase":    "AZ",
	"letters":      "azAZ",
	"alphanumeric": "azAZ09",
}

// allCharacters tests each byte, whatever the array's elements are.
func (m *machine) allCharacters(x *ast.Call) value {
	v := m.eval(x.Arguments[0])
	if v.kind != ast.Bit || len(v.bits)%8 != 0 {
		symbolic.Fail(x.Arguments[0].Position(), "%s needs whole bytes, and this has %s", x.Name, countBits(len(m.asWord(v))))
	}
	var bounds []value
	for _, character := range characterSets[x.Name] {
		bounds = append(bounds, constInt(character))
	}
	return m.inRanges(x, elementsOf(v, 8), bounds)
}

// wordsOf returns each run of bits along the last dimension of an array. Any other value is one word.
func (m *machine) wordsOf(x ast.Expr) []value {
	name := rootName(x)
	isPlace := name != nil && name.Variable != nil && name.Variable.Type == ast.Bit
	if !isPlace {
		v := m.eval(x)
		if widest := m.widestWord(x); v.kind == ast.Bit && widest > 1 && len(v.bits) >= 2*widest {
			m.Warn(x.Position(), "a computed value has no shape, so within takes these %d bits as one number", len(v.bits))
		}
		return []value{v}
	}
	var p place
	m.locate(x, &p)
	width := p.size
	if p.isArray && len(p.rowShape) > 0 {
		width = p.rowShape[len(p.rowShape)-1]
	}
	return elementsOf(m.load(&p), width)
}

func (m *machine) within(x *ast.Call) value {
	if m.isWithinSigned(x) {
		return m.withinSigned(x)
	}
	elements := m.wordsOf(x.Arguments[0])
	var bounds []value
	for _, bound := range x.Arguments[1:] {
		bounds = append(bounds, m.eval(bound))
	}
	for i := 0; i < len(bounds); i += 2 {
		low, isLowConstant := bounds[i].constant()
		high, isHighConstant := bounds[i+1].constant()
		isUnsigned := len(elements) == 0 || elements[0].kind == ast.Bit
		if isLowConstant && isHighConstant && (low > high || low < 0 && isUnsigned) {
			symbolic.Fail(x.Arguments[1+i].Position(), "a range runs from its least value to its greatest, and bits are never negative")
		}
	}
	return m.inRanges(x, elements, bounds)
}

// widestWord returns the longest last dimension of the bit arrays that an expression names.
func (m *machine) widestWord(x ast.Expr) (widest int) {
	ast.Walk(x, func(node ast.Stmt) bool {
		if name, ok := node.(*ast.Name); ok && name.Variable != nil && name.Variable.Type == ast.Bit {
			if shape := m.slotOf(name.Variable).shape; len(shape) > 0 {
				widest = max(widest, shape[len(shape)-1])
			}
		}
		return true
	})
	return widest
}

func elementsOf(v value, width int) (elements []value) {
	for bits := range slices.Chunk(v.bits, max(width, 1)) {
		elements = append(elements, vector(bits))
	}
	return elements
}

func (m *machine) inRanges(x *ast.Call, elements, bounds []value) value {
	isAtMost := func(low, high value) circuit.Lit { return m.nonzero(m.apply(x.Pos, ast.LessOrEqual, low, high)) }
	return m.boolean(allInRanges(m.Circuit, elements, bounds, isAtMost))
}

// allInRanges takes the least and the greatest value of each range in turn.
func allInRanges[N any](c *circuit.Circuit, elements, bounds []N, isAtMost func(low, high N) circuit.Lit) circuit.Lit {
	all := circuit.True
	for _, element := range elements {
		inSome := circuit.False
		for pair := range slices.Chunk(bounds, 2) {
			inSome = c.Or(inSome, c.And(isAtMost(pair[0], element), isAtMost(element, pair[1])))
		}
		all = c.And(all, inSome)
	}
	return all
}
