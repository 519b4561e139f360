package lanes

import (
	"math"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/words"
)

// liftableBits returns how many low bits of an operation's result can be computed from its operands.
func liftableBits(o *words.Operation) int {
	x, y := len(o.X.Trim()), len(o.Y.Trim())
	isNarrow := max(x, y) <= 64 && !o.Signed
	divisor, isConstant := o.Y.Uint64()
	isLiftable := false
	switch o.Kind {
	case words.And, words.Or, words.Xor:
		return math.MaxInt
	case words.Sum, words.Difference, words.Product:
		return 128
	case words.Quotient:
		isLiftable = isNarrow && isConstant && int64(divisor) > 0
	case words.Remainder:
		isLiftable = x <= 128 && !o.Signed && isConstant && divisor > 0
	case words.Less, words.Equal, words.ShiftLeft, words.ShiftRight:
		isLiftable = isNarrow
	case words.RotateLeft, words.RotateRight:
		isLiftable = isNarrow && len(o.X) <= 64 && len(o.X)&(len(o.X)-1) == 0
	case words.Lookup:
		isLiftable = true
	}
	if !isLiftable {
		return 0
	}
	return 64
}

// fillerOf says what a computed result has past its end.
func fillerOf(o *words.Operation) circuit.Lit {
	if slices.Contains([]words.Kind{words.Quotient, words.Remainder, words.Less, words.Equal, words.ShiftRight, words.Lookup}, o.Kind) {
		return circuit.False
	}
	return anything
}

func (l *Lifter) compute(from int) Value {
	v, isThere := l.computed[from]
	if !isThere {
		v = operands{l, &l.sources[from]}.result()
		l.computed[from] = v
	}
	return v
}

// An operands gathers those of one source.
type operands struct {
	*Lifter
	*source
}

// exact returns 64 bits of an operand from a place on.
func (o operands) exact(w circuit.Word, first int) Value {
	return o.gather(limbOf(w, first, circuit.False), o.earlier)
}

// low is like exact, for an operation in which no bit past the end of the result matters.
func (o operands) low(w circuit.Word, first int) Value {
	return o.gather(limbOf(w.Resize(len(o.operation.Result.Trim())), first, anything), o.earlier)
}

var kernelOf = map[words.Kind]opcode{
	words.Sum: opAdd, words.Difference: opSubtract, words.And: opAnd, words.Or: opOr, words.Xor: opXor,
	words.ShiftLeft: opShiftLeft, words.ShiftRight: opShiftRight,
}

func (o operands) result() Value {
	x, y := o.operation.X, o.operation.Y
	width := max(len(x.Trim()), len(y.Trim()))
	switch kind := o.operation.Kind; kind {
	case words.And, words.Or, words.Xor:
		return o.apply(kernelOf[kind], o.low(x, o.first), o.low(y, o.first))
	case words.Sum, words.Difference:
		return o.sum(kernelOf[kind])
	case words.Product:
		return o.product()
	case words.Quotient, words.Remainder:
		return o.division()
	case words.Less:
		return o.less(o.exact(x, 0), o.exact(y, 0), width)
	case words.Equal:
		return o.less(o.apply(opXor, o.exact(x, 0), o.exact(y, 0)), o.number(1), width)
	case words.ShiftLeft, words.ShiftRight:
		return o.apply(kernelOf[kind], o.exact(x, 0), o.exact(y, 0))
	case words.Lookup:
		return o.row()
	}
	return o.rotation()
}

func (o operands) sum(op opcode) Value {
	x, y := o.low(o.operation.X, 0), o.low(o.operation.Y, 0)
	low := o.apply(op, x, y)
	if o.first == 0 {
		return low
	}
	carry := o.less(x, y, 64)
	if op == opAdd {
		carry = o.less(low, x, 64)
	}
	return o.apply(op, o.apply(op, o.low(o.operation.X, 64), o.low(o.operation.Y, 64)), carry)
}

func (o operands) product() Value {
	x, y := o.low(o.operation.X, 0), o.low(o.operation.Y, 0)
	switch {
	case o.first > 0:
		cross := o.apply(opAdd, o.apply(opMultiply, x, o.low(o.operation.Y, 64)), o.apply(opMultiply, o.low(o.operation.X, 64), y))
		return o.apply(opAdd, o.apply(opMultiplyHigh, x, y), cross)
	case min(max(len(o.operation.X.Trim()), len(o.operation.Y.Trim())), len(o.operation.Result.Trim())) <= 32:
		return o.apply(opMultiplyHalves, x, y)
	}
	return o.apply(opMultiply, x, y)
}

func (o operands) division() Value {
	x := o.operation.X.Trim()
	divisor, _ := o.operation.Y.Uint64()
	if len(x) > 64 || divisor > math.MaxInt64 {
		return o.add(key{op: opRemainder, a: o.exact(x, 0), b: o.exact(x, 64), constant: divisor})
	}
	quotient, remainder := o.divide(o.exact(x, 0), len(x), divisor)
	if o.operation.Kind == words.Quotient {
		return quotient
	}
	return remainder
}

func (o operands) rotation() Value {
	width := uint64(len(o.operation.X))
	x := o.exact(o.operation.X, 0)
	up := o.with(opAnd, o.exact(o.operation.Y, 0), width-1)
	down := o.apply(opSubtract, o.number(width), up)
	if o.operation.Kind == words.RotateRight {
		up, down = down, up
	}
	return o.apply(opOr, o.apply(opShiftLeft, x, up), o.apply(opShiftRight, x, down))
}

func (o operands) row() Value {
	var table []uint64
	for _, row := range o.operation.Rows {
		value, _ := row.Resize(64).Uint64()
		table = append(table, value)
	}
	return o.lookup(o.exact(o.operation.X, 0), table)
}
