package interp

import (
	"transalg/circuit"
	"transalg/internal/ast"
)

// Most of a typical run is counting, and moving single bits between the cells of a register. These
// shortcuts do that without building values and places. Each has no effect unless it reports
// success, and anything unusual, errors included, is left to the general code.

// counter evaluates sums and comparisons of decimal literals and of ints that do not depend on inputs.
func (m *machine) counter(x ast.Expr) (n int32, ok bool) {
	m.Tick()
	switch x := x.(type) {
	case *ast.Decimal:
		return x.Value, true
	case *ast.Name:
		if v := x.Variable; v == nil || v.Type != ast.Int || v.Dimensions != nil {
			return 0, false
		}
		switch o := m.slotOf(x.Variable); {
		case o.variable == nil:
		case o.variable.Is(ast.Define):
			return o.constant.n, true
		default:
			c := m.Read(o.base)
			return int32(c.Payload), c.Kind == knownIntCell
		}
	case *ast.Chain:
		if op := x.Links[0].Op; op != ast.Add && op != ast.Sub && !op.Compares() {
			return 0, false
		}
		n, ok = m.counter(x.First)
		for i := 0; ok && i < len(x.Links); i++ {
			var operand int32
			operand, ok = m.counter(x.Links[i].X)
			n = applyToKnown(x.Links[i].Op, n, operand)
		}
	}
	return n, ok
}

// plainBit finds the cell of an element of a one-dimensional bit array, unless storing to it needs bookkeeping.
func (m *machine) plainBit(x ast.Expr) (address int, ok bool) {
	element, ok := x.(*ast.Subscript)
	if !ok || element.High != nil {
		return 0, false
	}
	name, ok := element.X.(*ast.Name)
	if !ok || name.Variable.Type != ast.Bit {
		return 0, false
	}
	o := m.slotOf(name.Variable)
	if len(o.shape) != 1 || o.written != nil || o.timeline != nil {
		return 0, false
	}
	i, ok := m.counter(element.Low)
	return o.base + int(i), ok && i >= 0 && int(i) < o.size
}

// quickAssign executes `i = i + 1`, `i++` and `r[i] = r[i - 1]` as statements.
func (m *machine) quickAssign(x *ast.Assign) bool {
	name, isName := x.Target.(*ast.Name)
	if !isName {
		from, ok := m.plainBit(x.Value)
		if !ok || x.Op != ast.None {
			return false
		}
		to, ok := m.plainBit(x.Target)
		if ok {
			m.Write(to, m.Read(from))
		}
		return ok
	}
	old, ok := m.counter(name)
	if !ok || m.watched != nil || x.Op != ast.None && x.Op != ast.Add && x.Op != ast.Sub {
		return false
	}
	n, ok := m.counter(x.Value)
	if x.Op != ast.None {
		n = applyToKnown(x.Op, old, n)
	}
	if ok {
		m.Write(m.slotOf(name.Variable).base, m.intCell(constInt(n)))
	}
	return ok
}

// test evaluates the condition of a statement.
func (m *machine) test(x ast.Expr) circuit.Lit {
	if n, ok := m.counter(x); ok {
		return circuit.Const(n != 0)
	}
	return m.Decide(m.condition(x))
}
