package interp

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
	"transalg/internal/core/words"
	"transalg/internal/source"
)

// A question about a C program may name signed ports, which TA cannot declare. Wherever a number is wanted of an
// expression that computes with one, the whole expression is worked out exactly: on two's complements that grow as
// far as their values can. What works on bits, such as popcount or a rotation, still sees the port's own bits.

// isSigned reports whether an expression is a signed port or an element of one, or arithmetic on such a number.
func (m *machine) isSigned(x ast.Expr) bool {
	if !m.hasSignedPorts {
		return false
	}
	switch x := x.(type) {
	case *ast.Unary:
		return m.isSigned(x.X)
	case *ast.Conditional:
		return m.isSigned(x.Then) || m.isSigned(x.Else)
	case *ast.Chain:
		isSignedOperand := func(link ast.Link) bool { return !link.Op.Shifts() && m.isSigned(link.X) }
		return isArithmetic(x) && (m.isSigned(x.First) || slices.ContainsFunc(x.Links, isSignedOperand))
	}
	return isSignedElement(x)
}

// isArithmetic reports whether a chain gives a number that does not depend on the widths of its operands.
func isArithmetic(x *ast.Chain) bool {
	rotates := func(link ast.Link) bool { return link.Op == ast.RotateLeft || link.Op == ast.RotateRight }
	return !isLogical(x) && !x.Links[0].Op.Compares() && !slices.ContainsFunc(x.Links, rotates)
}

func isSignedElement(x ast.Expr) bool { return signedRank(x) == 0 }

// signedRank returns how many more indexes would pick a number out of a signed port. It is negative for anything else.
func signedRank(x ast.Expr) int {
	switch x := x.(type) {
	case *ast.Name:
		if x.Variable == nil || !x.Variable.Is(ast.Signed) {
			return -1
		}
		if x.Variable.Type == ast.Int {
			return len(x.Variable.Dimensions)
		}
		return len(x.Variable.Dimensions) - 1
	case *ast.Subscript:
		rank := signedRank(x.X)
		if x.High != nil && rank > 0 {
			return rank
		}
		return rank - 1
	}
	return -1
}

// hasOnlyInts reports whether TA works an expression out in ints alone.
func hasOnlyInts(x ast.Expr) bool {
	onlyInts := true
	ast.Walk(x, func(node ast.Stmt) bool {
		switch node := node.(type) {
		case *ast.Bits, *ast.Call:
			onlyInts = false
		case *ast.Name:
			onlyInts = onlyInts && (node.Variable == nil || node.Variable.Type == ast.Int)
		}
		return onlyInts
	})
	return onlyInts
}

// exact returns the value of an expression as a two's complement.
func (m *machine) exact(x ast.Expr) circuit.Word {
	m.Spend(1)
	switch x := x.(type) {
	case *ast.Decimal:
		return withSign(circuit.ConstWord(uint64(uint32(x.Value)), intBits).Trim())
	case *ast.Unary:
		if x.Op != ast.Not || m.isSigned(x.X) {
			return m.exactUnary(x)
		}
	case *ast.Conditional:
		return m.exactChoice(x)
	case *ast.Chain:
		if isArithmetic(x) {
			return m.exactChain(x)
		}
	}
	v := m.eval(x)
	switch {
	case v.kind == ast.Int:
		return m.asIntWord(v)
	case isSignedElement(x):
		return v.bits
	}
	return withSign(m.asWord(v))
}

// withSign makes a two's complement of an unsigned word.
func withSign(w circuit.Word) circuit.Word { return w.Resize(len(w) + 1) }

func (m *machine) exactUnary(x *ast.Unary) circuit.Word {
	operand := m.exact(x.X)
	switch x.Op {
	case ast.Add:
		return operand
	case ast.Sub:
		return m.exactBinary(x.Pos, ast.Sub, withSign(nil), operand)
	}
	return operand.Not()
}

func (m *machine) exactChoice(x *ast.Conditional) circuit.Word {
	var then, otherwise circuit.Word
	cond := m.Decide(m.condition(x.Cond))
	m.If(cond, func() { then = m.exact(x.Then) }, func() { otherwise = m.exact(x.Else) })
	switch cond {
	case circuit.True:
		return then
	case circuit.False:
		return otherwise
	}
	width := max(len(then), len(otherwise))
	m.SpendGates(width)
	return m.Circuit.MuxWord(cond, symbolic.SignExtended(then, width), symbolic.SignExtended(otherwise, width))
}

func (m *machine) exactChain(x *ast.Chain) circuit.Word {
	result := m.exact(x.First)
	for _, link := range x.Links {
		if link.Op.Shifts() {
			result = m.exactShift(link, result)
		} else {
			result = m.exactBinary(link.Pos, link.Op, result, m.exact(link.X))
		}
	}
	return result
}

func (m *machine) exactShift(link ast.Link, x circuit.Word) circuit.Word {
	const farthest = 256 // for a count that depends on inputs
	count := m.count(link.X)
	places, isConstant := count.constant()
	if places < 0 {
		symbolic.Fail(link.Pos, "the shift count is negative: %d", places)
	}
	w := m.asWord(count)
	if link.Op == ast.ShiftRight {
		return m.Move(link.Pos, words.ShiftRight, x, w, true)
	}
	if !isConstant {
		places = min(1<<min(len(w.Trim()), 16), farthest) - 1
		m.Require(link.Pos, m.Below(w, places+1), "shift count", "out of range")
	}
	m.CheckBits(link.Pos, len(x)+places)
	return m.Move(link.Pos, words.ShiftLeft, symbolic.SignExtended(x, len(x)+places), w, true)
}

// exactBinary applies any operator but a shift, && and ||. A comparison gives one bit.
func (m *machine) exactBinary(pos source.Pos, op ast.Op, x, y circuit.Word) circuit.Word {
	if op.Bitwise() || op == ast.Equal || op == ast.NotEqual {
		x, y = asPatternBeside(x, y), asPatternBeside(y, x)
	}
	width := max(len(x), len(y))
	switch op {
	case ast.Add, ast.Sub, ast.Div, ast.Mod:
		width++
	case ast.Mul:
		width = len(x) + len(y)
	}
	m.CheckBits(pos, width)
	return m.signed(pos, op, symbolic.SignExtended(x, width), symbolic.SignExtended(y, width))
}

// asPatternBeside reads a signed number of 32 or 64 bits as unsigned if it meets a constant that fills
// that width. So x == 0xdeadbeef means what it does in C.
func asPatternBeside(x, other circuit.Word) circuit.Word {
	isWord := (len(x) == 32 || len(x) == 64) && !x.IsConst()
	if isWord && other.IsConst() && len(other) > len(x) && len(other.Trim()) == len(x) {
		return withSign(x)
	}
	return x
}

// comparesSigned reports whether a chain of comparisons must be worked out exactly.
// An equation between ints need not: it holds modulo 2^32, as in TA and C.
func (m *machine) comparesSigned(x *ast.Chain) bool {
	if !m.hasSignedPorts || !x.Links[0].Op.Compares() {
		return false
	}
	operands := []ast.Expr{x.First}
	for _, link := range x.Links {
		operands = append(operands, link.X)
	}
	needsMoreThanInts := func(operand ast.Expr) bool {
		literal, isLiteral := operand.(*ast.Bits)
		return !hasOnlyInts(operand) && (!isLiteral || len(literal.Value) > intBits)
	}
	isEquation := x.Links[0].Op == ast.Equal || x.Links[0].Op == ast.NotEqual
	return slices.ContainsFunc(operands, m.isSigned) && (!isEquation || slices.ContainsFunc(operands, needsMoreThanInts))
}

func (m *machine) compareSigned(x *ast.Chain) value {
	result := m.exact(x.First)
	for _, link := range x.Links {
		operand := m.exact(link.X)
		m.reviewSignedRange(link.Pos, result, operand)
		m.reviewSignedRange(link.Pos, operand, result)
		result = withSign(m.exactBinary(link.Pos, link.Op, result, operand))
	}
	return m.convert(m.boolean(result[0]), x.Type)
}

// reviewSignedRange warns of a constant that a signed number could equal only if it were unsigned.
func (m *machine) reviewSignedRange(pos source.Pos, number, constant circuit.Word) {
	isAbove := constant.IsConst() && len(constant) > len(number) && len(constant.Trim()) == len(number)
	if isAbove && len(number) < intBits && !number[len(number)-1].IsConst() {
		m.Warn(pos, "this compares a signed number of %d bits with a constant above %d; to take its bits, write [0:%[1]d] after it",
			len(number), 1<<(len(number)-1)-1)
	}
}

// count evaluates an index or a shift count. A negative number is out of every range, as a negative int is.
func (m *machine) count(x ast.Expr) value {
	if !m.isSigned(x) || hasOnlyInts(x) {
		return m.eval(x)
	}
	w := m.exact(x)
	return vector(symbolic.SignExtended(w, max(len(w), intBits)))
}

// isCutSigned reports whether a call of sum or mul has a signed operand.
func (m *machine) isCutSigned(x *ast.Call) bool {
	return m.isSigned(x.Arguments[0]) || m.isSigned(x.Arguments[1])
}

// cutSigned gives the low bits of the exact sum or product of a call's first two arguments.
func (m *machine) cutSigned(x *ast.Call, op ast.Op) value {
	result := m.exactBinary(x.Pos, op, m.exact(x.Arguments[0]), m.exact(x.Arguments[1]))
	width := m.widthArgument(x)
	m.CheckBits(x.Pos, width)
	return vector(symbolic.SignExtended(result, width))
}

// isWithinSigned reports whether a call of within has a signed number or array among its arguments.
func (m *machine) isWithinSigned(x *ast.Call) bool {
	return slices.ContainsFunc(x.Arguments, m.isSigned) || signedRank(x.Arguments[0]) > 0
}

func (m *machine) withinSigned(x *ast.Call) value {
	var numbers []circuit.Word
	if subject := x.Arguments[0]; m.isSigned(subject) {
		numbers = append(numbers, m.exact(subject))
	} else {
		for _, element := range m.wordsOf(subject) {
			number := m.asWord(element)
			if element.kind == ast.Int {
				number = m.asIntWord(element)
			} else if signedRank(subject) < 0 {
				number = withSign(number)
			}
			numbers = append(numbers, number)
		}
	}
	var bounds []circuit.Word
	for _, bound := range x.Arguments[1:] {
		bounds = append(bounds, m.exact(bound))
		if len(numbers) > 0 {
			m.reviewSignedRange(bound.Position(), numbers[0], bounds[len(bounds)-1])
		}
	}
	isAtMost := func(low, high circuit.Word) circuit.Lit { return m.exactBinary(x.Pos, ast.LessOrEqual, low, high)[0] }
	for i := 0; i < len(bounds); i += 2 {
		if isAtMost(bounds[i], bounds[i+1]) == circuit.False {
			symbolic.Fail(x.Arguments[1+i].Position(), "a range runs from its least value to its greatest")
		}
	}
	return m.boolean(allInRanges(m.Circuit, numbers, bounds, isAtMost))
}
