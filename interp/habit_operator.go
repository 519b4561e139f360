package interp

import (
	"math/bits"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/source"
)

// This file finds the operators that C would have applied otherwise. Each function is
// given the operands and the result, and returns the result with its doubt and traits.

func (m *machine) reviewUnary(x *ast.Unary, operand, result value) value {
	d := m.doubtOf(operand)
	width := widthOfType(operand)
	kind := complemented
	switch {
	case x.Op == ast.Add, result.kind == ast.Bool, x.Op == ast.Not && width == 1 && d.kind == noDoubt:
		return result
	case x.Op == ast.Not && d.kind.isNot():
		m.reportTruth(d)
		return result
	case x.Op == ast.Not && operand.kind == ast.Int && (significant(operand) <= 1 || d.kind.isJoined()):
		kind = negatedFlag
	case x.Op == ast.Not:
		kind = bitwiseNot
	case x.Op == ast.Sub && significant(operand) == 0, result.known() && result.n >= 0:
		return result
	case result.kind == ast.Int:
		kind = negativeInt
	case x.Op == ast.Sub:
		kind = negated
	}
	result.traits = operand.traits & widthTraits
	if d.kind.isNarrow() && (d.width < width || d.met > width) {
		result.doubt = operand.doubt
	} else {
		result.doubt = m.newDoubt(x.Pos, kind, width)
	}
	return result
}

func (m *machine) reviewBinary(pos source.Pos, op ast.Op, x, y, result value) value {
	if op.Shifts() {
		return m.reviewShift(pos, op, x, y, result)
	}
	result.doubt = m.meetBoth(pos, op, x, y)
	switch {
	case result.known() && op == ast.And && result.n >= 0:
		result.doubt = 0 // masked
	case op.Compares(), op == ast.Div, op == ast.Mod:
		m.useWhole(result.doubt)
		result.doubt = 0
	case op == ast.Sub && result.kind == ast.Bit && m.mayBorrow(x, y):
		result.doubt = m.narrower(result.doubt, m.newDoubt(pos, borrowed, len(result.bits)))
	case result.known() && result.n >= 0 && m.doubtOf(result).kind == negativeInt:
		result.doubt = 0
	}
	switch {
	case result.kind != ast.Bit || op.Compares():
	case op == ast.Add || op == ast.Mul:
		result.traits = grown | longTrait(x) | longTrait(y)
	case op == ast.Div || op == ast.Mod:
		result.traits = x.traits & (grown | long)
	default:
		result.traits = sharedTraits(x, y, len(result.bits))
	}
	return result
}

// sharedTraits returns the traits of the operands that give a result its width.
func sharedTraits(x, y value, width int) traits {
	of := func(v value) traits {
		switch {
		case v.known() && bitLength(v.n) >= width:
			return spelled
		case len(v.bits) < width:
			return widthTraits
		}
		return v.traits
	}
	shared := of(x) & of(y) & widthTraits
	if shared == widthTraits {
		return 0 // neither gave it
	}
	return shared
}

// longTrait is long if v is past the size of an int by more than carries.
func longTrait(v value) traits {
	if !v.is(grown) && significant(v) > intBits {
		return long
	}
	return v.traits & long
}

// mayBorrow reports whether x - y is likely to go below zero. Most differences are kept
// from that by a branch, an assert or the way in which they are made, and get the benefit of the doubt.
func (m *machine) mayBorrow(x, y value) bool {
	left, leftIsConstant := x.constant()
	right, rightIsConstant := y.constant()
	switch {
	case leftIsConstant && rightIsConstant:
		return left < right
	case rightIsConstant:
		return right > 0 && significant(x) == 1 // the mask (x & 1) - 1
	case leftIsConstant && left == 0:
		return true
	case !m.IsUnconditional() || len(m.Constraints) > 0:
		return false
	case leftIsConstant:
		return bits.Len(uint(left)+1) <= significant(y) && left != tooLarge
	}
	return !x.is(grown) && !y.is(grown) && significant(x) <= significant(y)
}

func (m *machine) reviewShift(pos source.Pos, op ast.Op, x, count, result value) value {
	const allOut = "this shift moves out every bit, since it keeps its operand's %s; " +
		"first store the operand in a wider variable"
	if op == ast.RotateLeft || op == ast.RotateRight {
		return m.reviewRotation(pos, x, result)
	}
	width := widthOfType(x)
	used := significant(x)
	places, constant := count.constant()
	if !constant {
		places = 1<<min(significant(count), 30) - 1
	}
	result.traits = x.traits & widthTraits
	if d := m.doubtOf(x); d.kind.isNarrow() {
		result.doubt = x.doubt
	} else if d.kind == joinedComparisons || d.kind == negatedFlag {
		m.reportTruth(d)
	}
	switch {
	case used == 0:
		return result
	case x.known() && constant && places >= width:
		m.warnOnce(pos, allOut, countBits(width))
	case x.known():
	case op == ast.ShiftRight && x.bits.IsConst():
		// Reading the zeros above a constant's highest bit is as in C.
	case constant && places >= width:
		m.proposeWarning(pos, allOut, countBits(width))
	default:
		m.withdrawWarning(pos)
	}
	if op == ast.ShiftLeft && places > width-used {
		result.doubt = m.narrower(result.doubt, m.newDoubt(pos, shiftedOut, width))
	}
	return result
}

func (m *machine) reviewRotation(pos source.Pos, x, result value) value {
	const hexDigit = 4
	width := len(x.bits)
	m.useWhole(x.doubt)
	switch {
	case x.is(grown):
		m.warnOnce(pos, "this rotates %s, the carry of the sum or product included; "+
			"cut it first with sum(x, y, WIDTH), mul(x, y, WIDTH) or a variable", countBits(width))
	case !x.is(spelled) || significant(x) == 0:
	case width%hexDigit != 0:
		m.warnOnce(pos, "a literal is as wide as its highest set bit, so this rotates %s; "+
			"first store it in a variable of the width you mean", countBits(width))
	default:
		result.doubt = m.newDoubt(pos, rotatedLiteral, width)
	}
	return result
}

// reviewComparison looks at x op y, the first link of a chain, for an outcome that widths alone decide.
func (m *machine) reviewComparison(chain *ast.Chain, x, y value) {
	link := &chain.Links[0]
	op := link.Op
	switch {
	case isFixed(link.X) == isFixed(chain.First):
		return
	case isFixed(chain.First):
		x, y = y, x
		op = mirrored(op)
	}
	outcome, decided := decidedByWidth(op, x, m.asWord(y).Trim())
	switch {
	case !decided:
		m.withdrawWarning(link.Pos)
	case significant(y) == 0:
		m.proposeWarning(link.Pos, "this comparison is always %t, since with a vector or a 0x literal it is unsigned; "+
			"for a sign, compare an int with a decimal 0", outcome)
	default:
		m.proposeWarning(link.Pos, "this comparison is always %t, since it is unsigned and one side has only %s; "+
			"widen that side or change the constant", outcome, countBits(len(x.bits)))
	}
}

func mirrored(op ast.Op) ast.Op {
	switch op {
	case ast.Less:
		return ast.Greater
	case ast.LessOrEqual:
		return ast.GreaterOrEqual
	case ast.Greater:
		return ast.Less
	case ast.GreaterOrEqual:
		return ast.LessOrEqual
	}
	return op
}

// decidedByWidth reports whether the unsigned x op bound is the same for every x of that width.
func decidedByWidth(op ast.Op, x value, bound circuit.Word) (outcome, decided bool) {
	switch {
	case len(bound) == 0:
		return op == ast.GreaterOrEqual, op == ast.GreaterOrEqual || op == ast.Less
	case x.bits.IsConst():
		return false, false // its width may follow its value
	case len(bound) > len(x.bits):
		return op == ast.Less || op == ast.LessOrEqual || op == ast.NotEqual, true
	}
	isLargest := len(bound) == len(x.bits) && len(bound.Not().Trim()) == 0
	return op == ast.LessOrEqual, isLargest && (op == ast.LessOrEqual || op == ast.Greater)
}

// isFixed reports whether x is made of literals and defines alone.
func isFixed(x ast.Expr) bool {
	switch x := x.(type) {
	case *ast.Decimal, *ast.Bits:
		return true
	case *ast.Name:
		return x.Variable == nil || x.Variable.Is(ast.Define)
	case *ast.Unary:
		return isFixed(x.X)
	case *ast.Chain:
		for i := range x.Links {
			if !isFixed(x.Links[i].X) {
				return false
			}
		}
		return isFixed(x.First)
	}
	return false
}

// isTruthValue reports whether x is written as a comparison, or as logic on one.
func isTruthValue(x ast.Expr) bool {
	switch x := x.(type) {
	case *ast.Unary:
		return x.Op == ast.Not && isTruthValue(x.X)
	case *ast.Chain:
		op := x.Links[0].Op
		return op.Compares() || op == ast.AndAnd || (op == ast.OrOr || op.Bitwise()) && isTruthValue(x.First)
	}
	return false
}

// joinedDoubt is that of a chain of || whose operands were all single bits.
func (m *machine) joinedDoubt(x *ast.Chain, width int) doubtID {
	kind := joinedComparisons
	for i := range x.Links {
		if !isTruthValue(x.First) || !isTruthValue(x.Links[i].X) {
			kind = joinedBits
			break
		}
	}
	return m.newDoubt(x.Links[0].Pos, kind, width)
}
