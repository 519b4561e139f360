package run

import (
	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// eval evaluates an expression, operands from left to right. If the path ends within it, the rest
// is still evaluated, but makes no call and reports nothing.
func (m *machine) eval(x tree.Expr) value {
	m.Spend(1)
	m.nesting++
	v := m.evalNode(x)
	m.nesting--
	return v
}

func (m *machine) evalNode(x tree.Expr) value {
	switch x := x.(type) {
	case *tree.Constant:
		if !x.T.IsScalar() {
			return m.zero(x.T)
		}
		return known(x.N)
	case *tree.Load:
		l := m.locate(&x.Place)
		return m.load(&l)
	case *tree.Binary:
		return m.binary(x)
	case *tree.Convert:
		return m.convert(m.eval(x.X), x.X.Type(), x.T)
	case *tree.Assign:
		return m.assign(x)
	case *tree.Forget:
		m.forget(&x.Place)
		return value{}
	case *tree.Previous:
		return m.load(&m.targets[len(m.targets)-1])
	case *tree.Address:
		if x.Function != nil {
			return m.addressOf(m.functionObject(x.Function))
		}
		return m.addressOf(m.objectOf(x.Variable, x.Pos))
	case *tree.Advance:
		pointer, steps := m.operands(tree.HasEffect(x), x.Pos, x.Pointer, x.Steps)
		return m.advance(x.Pos, pointer, steps, int64(m.constant(x.Pos, m.eval(x.Stride), "the size of an element")))
	case *tree.Logical:
		first := m.eval(x.X).lit().NotIf(x.IsOr)
		both := m.AndThen(first, func() circuit.Lit { return m.eval(x.Y).lit().NotIf(x.IsOr) })
		return m.boolean(both.NotIf(x.IsOr))
	case *tree.Conditional:
		return m.branch(m.eval(x.Cond).lit(), x.T, func() value { return m.eval(x.Then) }, func() value { return m.eval(x.Else) })
	case *tree.Call:
		return m.call(x)
	case *tree.Sequence:
		at := m.At
		m.execute(x.First)
		m.At = at
		return m.eval(x.Then)
	case *tree.Seeking:
		return m.boolean(m.isSeeking(x.Labels))
	}
	refusal := x.(*tree.Refusal)
	m.refuse(refusal.Pos, "%s", refusal.Message)
	return m.zero(refusal.T)
}

// operands evaluates two expressions whose order C leaves open.
func (m *machine) operands(canMatter bool, pos source.Pos, first, second tree.Expr) (x, y value) {
	m.beginOperands(canMatter, pos)
	x = m.eval(first)
	m.nextOperand(canMatter)
	y = m.eval(second)
	m.endOperands(canMatter)
	return x, y
}

// refuse stops the run, unless no input gets here.
func (m *machine) refuse(pos source.Pos, format string, args ...any) {
	if !m.IsUnreachable() {
		symbolic.Fail(pos, format, args...)
	}
	m.Discard()
}

// constant returns a number that must not depend on inputs.
func (m *machine) constant(pos source.Pos, v value, what string) uint64 {
	if !v.isKnown() {
		m.refuse(pos, "%s must be constant, but this depends on inputs", what)
	}
	return v.n
}

func (m *machine) assign(x *tree.Assign) value {
	isOpen := x.Place.Pointer != nil && (tree.HasEffect(x.Place.Pointer) || tree.HasEffect(x.Value))
	m.beginOperands(isOpen, x.Place.Pos)
	if x.ValueFirst {
		v := m.eval(x.Value)
		m.nextOperand(isOpen)
		target := m.locate(&x.Place)
		m.endOperands(isOpen)
		if m.Path != circuit.False {
			m.store(&target, v)
		}
		return v
	}
	target := m.locateAfter(x.First, &x.Place)
	m.nextOperand(isOpen)
	var old value
	if x.Postfix {
		old = m.load(&target)
	}
	m.targets = append(m.targets, target)
	v := m.eval(x.Value)
	m.targets = m.targets[:len(m.targets)-1]
	m.endOperands(isOpen)
	if m.Path != circuit.False {
		m.store(&target, v)
	}
	if x.Postfix {
		return old
	}
	return v
}

// locateAfter evaluates an expression, unless it is nil, and then finds a place.
func (m *machine) locateAfter(first tree.Expr, p *tree.Place) location {
	if first == nil {
		return m.locate(p)
	}
	m.beginOperands(true, p.Pos)
	m.eval(first)
	m.nextOperand(true)
	defer m.endOperands(true)
	return m.locate(p)
}
