package lower

import (
	"math"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/parse"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

func numberIn(value cc.Value) (n uint64, ok bool) {
	switch value := value.(type) {
	case cc.Int64Value:
		return uint64(value), true
	case cc.UInt64Value:
		return uint64(value), true
	}
	return 0, false
}

// evaluated takes the value that cc has found for a constant.
func (b *body) evaluated(n cc.ExpressionNode) tree.Expr {
	number, ok := numberIn(n.Value())
	if !ok {
		return refuse(b.pos(n), "%s is not translated", source.Quote(cc.NodeSource(n)))
	}
	t := typeOf(n.Type())
	if primary, ok := n.(*cc.PrimaryExpression); ok {
		if e, ok := primary.ResolvedTo().(*cc.Enumerator); ok {
			t = b.enumeratorType(primary, e)
		}
		// cc gives the code point where gcc gives the bytes of UTF-8.
		if primary.Case == cc.PrimaryExpressionChar && int64(number) > math.MaxInt8 {
			panic(b.pos(n).Errorf(parse.ManyBytes))
		}
	}
	return b.convert(b.pos(n), constant(tree.SizeType, number), t)
}

// enumeratorType is int if the value fits. Otherwise it is that of the enum, once its list has ended.
func (b *body) enumeratorType(use *cc.PrimaryExpression, e *cc.Enumerator) tree.Type {
	number, _ := numberIn(e.Value())
	_, isUnsigned := e.Value().(cc.UInt64Value)
	if tree.IntType.Wrap(number) == number && (!isUnsigned || number <= math.MaxInt32) {
		return tree.IntType
	}
	if enum := b.enums[e]; enum != nil && use.Token.Seq() > enum.Token5.Seq() {
		return typeOf(enum.Type())
	}
	return typeOf(use.Type())
}

// fold returns the value of an expression of constants of at most 64 bits, as [tree.Type.Wrap] gives it.
func fold(x tree.Expr) (n uint64, ok bool) {
	if t := x.Type(); !t.IsScalar() || t.Bits > 64 {
		return 0, false
	}
	switch x := x.(type) {
	case *tree.Constant:
		return x.N, true
	case *tree.Convert:
		n, ok = fold(x.X)
		return x.T.Wrap(n), ok
	case *tree.Logical:
		n, ok = fold(x.X)
		if !ok || (n != 0) == x.IsOr {
			return n, ok
		}
		return fold(x.Y)
	case *tree.Conditional:
		n, ok = fold(x.Cond)
		if !ok {
			return 0, false
		}
		if n != 0 {
			return fold(x.Then)
		}
		return fold(x.Else)
	case *tree.Binary:
		return foldBinary(x)
	case *tree.Advance:
		start, hasStart := fold(x.Pointer)
		steps, hasSteps := fold(x.Steps)
		stride, hasStride := fold(x.Stride)
		return start + steps*stride, hasStart && hasSteps && hasStride
	}
	return 0, false
}

func foldBinary(x *tree.Binary) (n uint64, ok bool) {
	left, hasLeft := fold(x.X)
	right, hasRight := fold(x.Y)
	isUndefined := x.Op.Divides() && right == 0 || x.Op.Shifts() && right >= uint64(x.T.Bits)
	if !hasLeft || !hasRight || isUndefined {
		return 0, false
	}
	return x.T.Wrap(x.Op.Apply(x.X.Type().Signed, left, right)), true
}
