package lower

import (
	"math/bits"
	"slices"
	"strings"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// operators lists the spellings in the order of tree.Op.
var operators = [...]string{"+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "<", ">", "<=", ">=", "==", "!="}

func operatorOf(spelling string) tree.Op {
	return tree.Op(slices.Index(operators[:], spelling))
}

// An operand is a value, with what it points to if it is a pointer.
type operand struct {
	tree.Expr
	pointee cc.Type
}

func (b *body) operand(n cc.ExpressionNode) operand { return operand{b.value(n), pointee(n.Type())} }

func (b *body) binary(n cc.ExpressionNode) tree.Expr {
	var left, right cc.ExpressionNode
	var operator cc.Token
	switch n := n.(type) {
	case *cc.MultiplicativeExpression:
		left, operator, right = n.MultiplicativeExpression, n.Token, n.CastExpression
	case *cc.AdditiveExpression:
		left, operator, right = n.AdditiveExpression, n.Token, n.MultiplicativeExpression
	case *cc.ShiftExpression:
		left, operator, right = n.ShiftExpression, n.Token, n.AdditiveExpression
	case *cc.RelationalExpression:
		left, operator, right = n.RelationalExpression, n.Token, n.ShiftExpression
	case *cc.EqualityExpression:
		left, operator, right = n.EqualityExpression, n.Token, n.RelationalExpression
	case *cc.AndExpression:
		left, operator, right = n.AndExpression, n.Token, n.EqualityExpression
	case *cc.ExclusiveOrExpression:
		left, operator, right = n.ExclusiveOrExpression, n.Token, n.AndExpression
	case *cc.InclusiveOrExpression:
		left, operator, right = n.InclusiveOrExpression, n.Token, n.ExclusiveOrExpression
	default:
		return refuse(b.pos(n), "this kind of expression is not translated")
	}
	return b.apply(b.pos(operator), operatorOf(operator.SrcStr()), b.operand(left), b.operand(right))
}

func (b *body) apply(pos source.Pos, op tree.Op, x, y operand) tree.Expr {
	switch {
	case op == tree.Sub && x.pointee != nil && y.pointee != nil:
		return b.distance(pos, x, y)
	case (op == tree.Add || op == tree.Sub) && x.pointee != nil:
		return b.advance(pos, x.Expr, y.Expr, x.pointee, op == tree.Sub)
	case op == tree.Add && y.pointee != nil:
		return b.advance(pos, y.Expr, x.Expr, y.pointee, false)
	}
	return b.arithmetic(pos, op, x.Expr, y.Expr)
}

// arithmetic converts the operands as C does.
func (b *body) arithmetic(pos source.Pos, op tree.Op, x, y tree.Expr) tree.Expr {
	if !x.Type().IsScalar() || !y.Type().IsScalar() {
		return refuse(pos, "%s needs numbers", operators[op])
	}
	left := commonType(x.Type(), y.Type())
	right := left
	if op.Shifts() {
		left = promoted(x.Type())
		right = promoted(y.Type())
	}
	result := left
	if op.Compares() {
		result = tree.BoolType
	}
	return &tree.Binary{Typed: typed(result), Pos: pos, Op: op, X: b.convert(pos, x, left), Y: b.convert(pos, y, right)}
}

func (b *body) advance(pos source.Pos, pointer, steps tree.Expr, element cc.Type, isBack bool) tree.Expr {
	steps = b.convert(pos, steps, tree.LongType)
	if isBack {
		steps = b.arithmetic(pos, tree.Sub, constant(tree.LongType, 0), steps)
	}
	pointer = b.convert(pos, pointer, tree.PointerType)
	return &tree.Advance{Typed: typed(tree.PointerType), Pos: pos, Pointer: pointer, Steps: steps, Stride: b.sizeOf(pos, element)}
}

// distance subtracts pointers. The division is exact, so a shift will do for a power of two.
func (b *body) distance(pos source.Pos, x, y operand) tree.Expr {
	bytes := b.arithmetic(pos, tree.Sub, b.convert(pos, x.Expr, tree.LongType), b.convert(pos, y.Expr, tree.LongType))
	stride := b.sizeOf(pos, x.pointee)
	if size, ok := stride.(*tree.Constant); ok && bits.OnesCount64(size.N) == 1 {
		return b.arithmetic(pos, tree.ShiftRight, bytes, constant(tree.IntType, uint64(bits.TrailingZeros64(size.N))))
	}
	return b.arithmetic(pos, tree.Div, bytes, stride)
}

// target lowers an expression that must have a place.
func (b *body) target(n cc.ExpressionNode) object {
	o, ok := b.object(n)
	if !ok {
		panic(b.pos(n).Errorf("this is a value, where a variable or an element is needed"))
	}
	return o
}

func (b *body) assignment(n *cc.AssignmentExpression) tree.Expr {
	pos := b.pos(n.Token)
	o := b.target(n.UnaryExpression)
	switch {
	case b.inStatic:
		return refuseInStatic(pos)
	case o.declared.Kind() == cc.Array || o.declared.Kind() == cc.Function:
		panic(pos.Errorf("an array or a function cannot be assigned to"))
	case n.Case == cc.AssignmentExpressionAssign:
		return b.store(o.Place, b.value(n.AssignmentExpression))
	}
	op := operatorOf(strings.TrimSuffix(n.Token.SrcStr(), "="))
	right := b.operand(n.AssignmentExpression)
	if o.Pointer == nil || n.AssignmentExpression.Pure() {
		return b.update(pos, op, o, right)
	}
	// As in gcc, the side effects on the right come before the place is found.
	kept := whole(b.temporary(pos, right.Type()))
	update := b.update(pos, op, o, operand{b.load(kept), right.pointee})
	update.First = b.assign(kept, right.Expr)
	return update
}

func (b *body) update(pos source.Pos, op tree.Op, o object, right operand) *tree.Assign {
	value := b.apply(pos, op, previous(o), right)
	// C does not let a call come between the read and the write.
	if binary, ok := value.(*tree.Binary); ok {
		binary.RightFirst = true
	}
	return b.assign(o.Place, value)
}

// store is an assignment by which a call learns of the whole variable that takes its result.
func (b *body) store(p tree.Place, value tree.Expr) tree.Expr {
	if call, ok := value.(*tree.Call); ok && p.Variable != nil && p.Variable.Lengths == nil && p.Type == p.Variable.Element {
		call.Target = p.Variable
	}
	store := b.assign(p, value)
	// gcc finds the place last, unless a call can put its result straight there.
	_, isCall := store.Value.(*tree.Call)
	store.ValueFirst = !isCall
	return store
}

func previous(o object) operand {
	return operand{&tree.Previous{Typed: typed(o.Type)}, pointee(o.declared)}
}

func (b *body) increment(operator cc.Token, n cc.ExpressionNode, isPostfix bool) tree.Expr {
	pos := b.pos(operator)
	if b.inStatic {
		return refuseInStatic(pos)
	}
	o := b.target(n)
	one := operand{Expr: constant(tree.IntType, 1)}
	update := b.assign(o.Place, b.apply(pos, operatorOf(operator.SrcStr()[:1]), previous(o), one))
	update.Postfix = isPostfix
	return update
}
