package interp

import (
	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/source"
)

// eval evaluates an expression, operands from left to right.
func (m *machine) eval(x ast.Expr) value {
	m.Spend(1)
	switch x := x.(type) {
	case *ast.Decimal:
		return value{form: form{ast.Int, unsigned}, n: x.Value}
	case *ast.Name:
		return m.name(x)
	case *ast.Subscript:
		if address, ok := m.plainBit(x); ok {
			return vector(m.Single(m.Read(address).Lit()))
		}
		return m.loadFrom(x)
	case *ast.Chain:
		return m.chain(x)
	case *ast.Assign:
		return m.assign(x)
	case *ast.Bits:
		m.Spend(len(x.Value))
		return value{form: form{ast.Bit, literal | spelled}, bits: x.Value}
	case *ast.Call:
		return m.call(x, true)
	case *ast.Unary:
		operand := m.eval(x.X)
		return m.reviewUnary(x, operand, m.unary(x.Op, operand))
	}
	return m.conditional(x.(*ast.Conditional))
}

func (m *machine) name(x *ast.Name) value {
	if x.Variable == nil {
		return constBool(x.Name == "true")
	}
	switch o := m.objectOf(x); {
	case o.variable.Is(ast.Define):
		m.Spend(len(o.constant.bits))
		return o.constant
	case o.variable.Type == ast.Int && o.shape == nil:
		return m.intValue(m.Read(o.base))
	}
	return m.loadFrom(x)
}

func (m *machine) loadFrom(x ast.Expr) value {
	var p place
	m.locate(x, &p)
	return m.load(&p)
}

func (m *machine) assign(x *ast.Assign) value {
	var target place
	m.locate(x.Target, &target)
	if x.Op == ast.None {
		v := m.eval(x.Value)
		m.reviewStore(x.Pos, &target, x.Value, v)
		return m.store(&target, v)
	}
	old := m.load(&target)
	v := m.binary(x.Pos, x.Op, old, m.eval(x.Value))
	m.reviewStore(x.Pos, &target, x, v)
	stored := m.store(&target, v)
	if x.Postfix {
		return old
	}
	return stored
}

func (m *machine) chain(x *ast.Chain) value {
	switch op := x.Links[0].Op; {
	case op == ast.OrOr && x.Type == ast.Bit:
		return m.concatenate(x)
	case op == ast.OrOr:
		return m.boolean(m.shortCircuit(x, func(operand ast.Expr) circuit.Lit { return m.truth(m.eval(operand)) }))
	case op == ast.AndAnd:
		return m.convert(m.boolean(m.condition(x)), x.Type)
	case isVectorSum(x):
		return m.sumValue(m.sumChain(x))
	case m.comparesSigned(x):
		return m.compareSigned(x)
	}
	result := m.eval(x.First)
	for i := range x.Links {
		link := &x.Links[i]
		var operand value
		if link.Op.Shifts() {
			operand = m.count(link.X)
		} else {
			operand = m.eval(link.X)
		}
		if i == 0 && link.Op.Compares() && commonType(result.kind, operand.kind) == ast.Bit {
			m.reviewComparison(x, result, operand)
		}
		result = m.binary(link.Pos, link.Op, result, operand)
	}
	return result
}

// concatenate evaluates a chain of ||.
func (m *machine) concatenate(x *ast.Chain) value {
	var bits circuit.Word
	allTruths := true
	join := func(pos source.Pos, operand ast.Expr) {
		v := m.eval(operand)
		more := m.asWord(v)
		m.useWhole(v.doubt)
		m.CheckBits(pos, len(bits)+len(more))
		bits = append(bits, more...)
		allTruths = allTruths && (len(more) == 1 || m.doubtOf(v).kind.isJoined())
	}
	join(x.Links[0].Pos, x.First)
	for _, link := range x.Links {
		join(link.Pos, link.X)
	}
	m.Spend(len(bits))
	result := vector(bits)
	if allTruths {
		result.doubt = m.joinedDoubt(x, len(bits))
	}
	return result
}

// condition evaluates an expression in which !, && and || are logical.
func (m *machine) condition(x ast.Expr) circuit.Lit {
	m.Spend(1)
	switch x := x.(type) {
	case *ast.Unary:
		if x.Op == ast.Not {
			return m.condition(x.X).Not()
		}
	case *ast.Chain:
		if isLogical(x) {
			return m.shortCircuit(x, m.condition)
		}
	}
	if m.isSigned(x) && !hasOnlyInts(x) {
		return m.nonzero(vector(m.exact(x)))
	}
	return m.truth(m.eval(x))
}

// shortCircuit evaluates each operand of && or || only on the paths that the earlier ones leave undecided.
func (m *machine) shortCircuit(x *ast.Chain, truth func(ast.Expr) circuit.Lit) circuit.Lit {
	isOr := x.Links[0].Op == ast.OrOr
	undecided := truth(x.First).NotIf(isOr)
	for _, link := range x.Links {
		undecided = m.AndThen(undecided, func() circuit.Lit { return truth(link.X).NotIf(isOr) })
	}
	return undecided.NotIf(isOr)
}

func (m *machine) conditional(x *ast.Conditional) value {
	arm := func(arm ast.Expr) value { return m.convertKeepingDoubt(m.eval(arm), x.Type) }
	cond := m.Decide(m.condition(x.Cond))
	if !cond.IsConst() {
		return m.branch(cond, func() value { return arm(x.Then) }, func() value { return arm(x.Else) })
	}
	taken, other := x.Then, x.Else
	if cond == circuit.False {
		taken, other = other, taken
	}
	if x.Type != ast.Bit {
		return arm(taken)
	}
	width := m.widthOf(other)
	result := arm(taken)
	if width > len(result.bits) && !isFixed(other) {
		result.traits = 0 // the other arm gives the width
	}
	result.bits = result.bits.Resize(max(len(result.bits), width))
	return result
}

// widthOf finds how wide an arm of ?: that is not taken would have been, by
// evaluating it and taking back its effects. It is 0 if that fails, recurses or runs long.
func (m *machine) widthOf(x ast.Expr) (width int) {
	frame := m.frame
	m.Rehearse(func() { width = len(m.asWord(m.eval(x))) })
	m.frame = frame
	return width
}
