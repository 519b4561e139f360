package lower

import (
	"fmt"
	"math/bits"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

func typed(t tree.Type) tree.Typed { return tree.Typed{T: t} }

func constant(t tree.Type, n uint64) tree.Expr { return &tree.Constant{Typed: typed(t), N: n} }

func sequence(first tree.Stmt, then tree.Expr) tree.Expr {
	return &tree.Sequence{Typed: typed(then.Type()), First: first, Then: then}
}

func refuse(pos source.Pos, format string, args ...any) tree.Expr {
	return &tree.Refusal{Typed: typed(tree.IntType), Pos: pos, Message: fmt.Sprintf(format, args...)}
}

func refuseFloating(pos source.Pos) tree.Expr {
	return refuse(pos, "floating point is not translated, and neither are vector types")
}

func refuseInStatic(pos source.Pos) tree.Expr {
	return refuse(pos, "the initialiser of a global or static variable must be constant")
}

// value lowers an expression whose value is used.
func (b *body) value(n cc.ExpressionNode) tree.Expr {
	n = inner(n)
	b.count(n, 1)
	if typeOf(n.Type()).Kind == tree.Floating {
		return refuseFloating(b.pos(n))
	}
	if o, ok := b.object(n); ok {
		return b.contents(o)
	}
	switch n := n.(type) {
	case *cc.PrimaryExpression:
		return b.primary(n)
	case *cc.PostfixExpression:
		if n.Case == cc.PostfixExpressionCall {
			return b.call(n)
		}
		return b.increment(n.Token, n.PostfixExpression, true)
	case *cc.UnaryExpression:
		return b.unary(n)
	case *cc.CastExpression:
		return b.convert(b.pos(n), b.value(n.CastExpression), typeOf(n.TypeName.Type()))
	case *cc.LogicalAndExpression:
		return logical(false, b.truth(n.LogicalAndExpression), b.truth(n.InclusiveOrExpression))
	case *cc.LogicalOrExpression:
		return logical(true, b.truth(n.LogicalOrExpression), b.truth(n.LogicalAndExpression))
	case *cc.ConditionalExpression:
		return b.conditional(n)
	case *cc.AssignmentExpression:
		return b.assignment(n)
	case *cc.ExpressionList:
		return b.comma(n)
	}
	return b.binary(n)
}

func (b *body) valueAs(n cc.ExpressionNode, t tree.Type) tree.Expr {
	return b.convert(b.pos(n), b.value(n), t)
}

func (b *body) truth(n cc.ExpressionNode) tree.Expr { return b.valueAs(n, tree.BoolType) }

func logical(isOr bool, x, y tree.Expr) tree.Expr {
	return &tree.Logical{Typed: typed(tree.BoolType), IsOr: isOr, X: x, Y: y}
}

func (b *body) convert(pos source.Pos, x tree.Expr, t tree.Type) tree.Expr {
	from := x.Type()
	number, isConstant := x.(*tree.Constant)
	refusal, isRefusal := x.(*tree.Refusal)
	switch {
	case isRefusal:
		return &tree.Refusal{Typed: typed(t), Pos: refusal.Pos, Message: refusal.Message}
	case t.Kind == tree.Floating:
		return b.convert(pos, refuseFloating(pos), t)
	case from == t:
		return x
	case t.Kind == tree.Void:
		discard(x)
	case !from.IsScalar() || !t.IsScalar():
		return b.convert(pos, refuse(pos, "this value cannot be converted to the type that is needed here"), t)
	case from.Kind == tree.Pointer && t.Bits > from.Bits:
		return b.convert(pos, b.convert(pos, x, tree.LongType), t)
	case isConstant && t.Bits <= 64:
		return constant(t, t.Wrap(number.N))
	}
	return &tree.Convert{Typed: typed(t), X: x}
}

// discard marks the calls whose results only make the value of an expression that is not used.
func discard(x tree.Expr) {
	switch x := x.(type) {
	case *tree.Call:
		x.IsDiscarded = true
	case *tree.Convert:
		discard(x.X)
	case *tree.Sequence:
		discard(x.Then)
	case *tree.Logical:
		discard(x.Y)
	case *tree.Conditional:
		discard(x.Then)
		discard(x.Else)
	}
}

func (b *body) primary(n *cc.PrimaryExpression) tree.Expr {
	if n.Case == cc.PrimaryExpressionStmt {
		return b.statementExpression(n)
	}
	return b.evaluated(n)
}

func (b *body) unary(n *cc.UnaryExpression) tree.Expr {
	pos := b.pos(n.Token)
	switch n.Case {
	case cc.UnaryExpressionInc, cc.UnaryExpressionDec:
		return b.increment(n.Token, n.UnaryExpression, false)
	case cc.UnaryExpressionAddrof:
		o := b.target(n.CastExpression)
		if o.IsField {
			panic(pos.Errorf("a bit-field has no address"))
		}
		return b.address(o.Place)
	case cc.UnaryExpressionPlus:
		x := b.value(n.CastExpression)
		return b.convert(pos, x, promoted(x.Type()))
	case cc.UnaryExpressionMinus:
		return b.arithmetic(pos, tree.Sub, constant(tree.IntType, 0), b.value(n.CastExpression))
	case cc.UnaryExpressionCpl:
		return b.arithmetic(pos, tree.Xor, constant(tree.IntType, ^uint64(0)), b.value(n.CastExpression))
	case cc.UnaryExpressionNot:
		return not(b.truth(n.CastExpression))
	case cc.UnaryExpressionSizeofExpr:
		return b.sizeOfValue(pos, n.UnaryExpression)
	case cc.UnaryExpressionSizeofType:
		return b.convert(pos, b.sizeOf(pos, n.TypeName.Type()), tree.SizeType)
	case cc.UnaryExpressionLabelAddr:
		return refuse(pos, "the address of a label is not translated")
	}
	return b.evaluated(n)
}

func not(x tree.Expr) tree.Expr {
	return &tree.Binary{Typed: typed(tree.BoolType), Op: tree.Xor, X: x, Y: constant(tree.BoolType, 1)}
}

func (b *body) sizeOfValue(pos source.Pos, n cc.ExpressionNode) tree.Expr {
	if o, ok := b.object(n); ok {
		size := b.convert(pos, b.sizeOf(pos, o.declared), tree.SizeType)
		if isSizedLate(o.declared) && !n.Pure() {
			return sequence(evaluate(pos, b.address(o.Place)).stmt, size)
		}
		return size
	}
	if t, ok := b.integerType(n); ok {
		// The type of a bit-field takes the least power of two that holds it.
		return constant(tree.SizeType, 1<<bits.Len(uint(t.Size()-1)))
	}
	return b.convert(pos, b.sizeOf(pos, n.Type().Decay()), tree.SizeType)
}

// integerType returns the type of an expression if that is an integer, or that of a bit-field.
func (b *body) integerType(n cc.ExpressionNode) (t tree.Type, ok bool) {
	if typeOf(n.Type()).Kind != tree.Integer {
		return t, false
	}
	if o, ok := b.object(typeSource(n)); ok {
		return o.Type, o.Type.IsInteger()
	}
	x := b.value(n)
	_, isRefusal := x.(*tree.Refusal)
	return x.Type(), !isRefusal && x.Type().Kind == tree.Integer
}

// typeSource returns the operand whose type an expression has without promotion, or else the expression.
func typeSource(n cc.ExpressionNode) cc.ExpressionNode {
	switch n := inner(n).(type) {
	case *cc.AssignmentExpression:
		return n.UnaryExpression
	case *cc.UnaryExpression:
		if n.Case == cc.UnaryExpressionInc || n.Case == cc.UnaryExpressionDec {
			return n.UnaryExpression
		}
	case *cc.PostfixExpression:
		if n.Case == cc.PostfixExpressionInc || n.Case == cc.PostfixExpressionDec {
			return n.PostfixExpression
		}
	case *cc.ExpressionList:
		for n.ExpressionList != nil {
			n = n.ExpressionList
		}
		return typeSource(n.AssignmentExpression)
	case *cc.PrimaryExpression:
		if n.Case != cc.PrimaryExpressionStmt {
			break
		}
		if last := lastExpression(blockItems(n.CompoundStatement)); last != nil {
			return typeSource(last)
		}
	}
	return n
}

func (b *body) conditional(n *cc.ConditionalExpression) tree.Expr {
	pos := b.pos(n.Token)
	var cond, then tree.Expr
	if n.ExpressionList != nil {
		cond = b.truth(n.LogicalOrExpression)
		then = b.value(n.ExpressionList)
	} else {
		// This is gcc's x ?: y.
		x := b.value(n.LogicalOrExpression)
		kept := whole(b.temporary(pos, x.Type()))
		cond = b.convert(pos, b.assign(kept, x), tree.BoolType)
		then = b.load(kept)
	}
	otherwise := b.value(n.ConditionalExpression)
	t := typeOf(n.Type().Decay())
	switch x, y := then.Type(), otherwise.Type(); {
	case x.Kind == tree.Void || y.Kind == tree.Void:
		t = tree.Type{}
	case x.Kind == tree.Pointer || y.Kind == tree.Pointer:
		t = tree.PointerType
	case x.IsScalar() && y.IsScalar():
		t = commonType(x, y)
	}
	return &tree.Conditional{Typed: typed(t), Cond: cond, Then: b.convert(pos, then, t), Else: b.convert(pos, otherwise, t)}
}

func (b *body) comma(n *cc.ExpressionList) tree.Expr {
	pos := b.pos(n)
	var first []tree.Stmt
	for ; n.ExpressionList != nil; n = n.ExpressionList {
		first = append(first, evaluate(pos, b.value(n.AssignmentExpression)).stmt)
	}
	return sequence(&tree.Block{At: tree.At{Pos: pos}, Parts: []tree.Part{{Body: first}}}, b.value(n.AssignmentExpression))
}

// statementExpression lowers gcc's ({ …; x; }).
func (b *body) statementExpression(n *cc.PrimaryExpression) tree.Expr {
	pos := b.pos(n)
	list := blockItems(n.CompoundStatement)
	t := typeOf(n.Type().Decay())
	result := whole(b.temporary(pos, t))
	var last cc.ExpressionNode
	if t.Kind != tree.Void {
		last = lastExpression(list)
	}
	if last != nil {
		b.results[last] = result
	}
	block := b.block(pos, func() []item { return b.sequence(list) })
	b.strays = append(b.strays, block.jumps...)
	if last == nil {
		return sequence(block.stmt, constant(tree.Type{}, 0))
	}
	return sequence(block.stmt, b.load(result))
}

// lastExpression returns nil unless a block ends with an expression.
func lastExpression(list []*cc.BlockItem) cc.ExpressionNode {
	if len(list) == 0 {
		return nil
	}
	s := list[len(list)-1].Statement
	for s != nil && s.LabeledStatement != nil {
		s = s.LabeledStatement.Statement
	}
	if s == nil || s.ExpressionStatement == nil {
		return nil
	}
	return s.ExpressionStatement.ExpressionList
}

func (b *body) call(n *cc.PostfixExpression) tree.Expr {
	pos := b.pos(n)
	var arguments []cc.ExpressionNode
	for list := n.ArgumentExpressionList; list != nil; list = list.ArgumentExpressionList {
		arguments = append(arguments, list.AssignmentExpression)
	}
	call := &tree.Call{Typed: typed(typeOf(n.Type())), Pos: pos}
	if name, ok := inner(n.PostfixExpression).(*cc.PrimaryExpression); ok && name.Case == cc.PrimaryExpressionIdent {
		switch name.Token.SrcStr() {
		case "__builtin_constant_p":
			return b.evaluated(n)
		case "__builtin_expect":
			if len(arguments) == 2 && arguments[1].Pure() {
				return b.valueAs(arguments[0], tree.LongType)
			}
		}
		if d, ok := name.ResolvedTo().(*cc.Declarator); ok {
			call.Callee = b.contents(b.named(name, d, true))
		}
	}
	if call.Callee == nil {
		call.Callee = b.value(n.PostfixExpression)
	}
	if b.inStatic {
		return refuseInStatic(pos)
	}
	var parameters []*cc.Parameter
	if t, ok := pointee(n.PostfixExpression.Type()).(*cc.FunctionType); ok {
		parameters = t.Parameters()
	}
	for i, argument := range arguments {
		x := b.value(argument)
		t := promoted(x.Type())
		if i < len(parameters) && parameters[i].Type().Kind() != cc.Void {
			t = typeOf(parameters[i].Type().Decay())
		}
		call.Arguments = append(call.Arguments, b.convert(b.pos(argument), x, t))
	}
	return call
}
