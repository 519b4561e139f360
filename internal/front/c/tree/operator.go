package tree

import "cmp"

// An Op is an operator on integers.
type Op uint8

// The operators. Those from Less on compare.
const (
	Add Op = iota
	Sub
	Mul
	Div
	Mod
	And
	Or
	Xor
	ShiftLeft
	ShiftRight
	Less
	Greater
	LessOrEqual
	GreaterOrEqual
	Equal
	NotEqual
)

// Compares reports whether op gives a truth value.
func (op Op) Compares() bool { return op >= Less }

// Shifts reports whether op is << or >>.
func (op Op) Shifts() bool { return op == ShiftLeft || op == ShiftRight }

// Divides reports whether op is / or %.
func (op Op) Divides() bool { return op == Div || op == Mod }

// Apply takes numbers as [Type.Wrap] gives them, and no divisor of zero. The result is still to be wrapped.
func (op Op) Apply(isSigned bool, x, y uint64) uint64 {
	switch {
	case op == Add:
		return x + y
	case op == Sub:
		return x - y
	case op == Mul:
		return x * y
	case op == Div && isSigned:
		return uint64(int64(x) / int64(y))
	case op == Div:
		return x / y
	case op == Mod && isSigned:
		return uint64(int64(x) % int64(y))
	case op == Mod:
		return x % y
	case op == And:
		return x & y
	case op == Or:
		return x | y
	case op == Xor:
		return x ^ y
	case op == ShiftLeft:
		return x << y
	case op == ShiftRight && isSigned:
		return uint64(int64(x) >> y)
	case op == ShiftRight:
		return x >> y
	case isSigned && op.holds(cmp.Compare(int64(x), int64(y))), !isSigned && op.holds(cmp.Compare(x, y)):
		return 1
	}
	return 0
}

// holds says whether a comparison is true of operands in an order.
func (op Op) holds(order int) bool {
	switch op {
	case Less:
		return order < 0
	case Greater:
		return order > 0
	case LessOrEqual:
		return order <= 0
	case GreaterOrEqual:
		return order >= 0
	}
	return (order == 0) == (op == Equal)
}
