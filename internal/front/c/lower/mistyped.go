package lower

import (
	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/parse"
)

// This file is the part of the audit that finds expressions to which cc gives a wrong type or value.

func (a auditor) checkExpression(n cc.Node) {
	switch n := n.(type) {
	case *cc.ConstantExpression:
		a.checkConstant(n)
	case *cc.CastExpression:
		a.checkArrayAddress(n)
	case *cc.GenericSelection:
		a.checkGeneric(n)
	case *cc.AdditiveExpression:
		a.checkPointee(n.AdditiveExpression)
		a.checkPointee(n.MultiplicativeExpression)
	case *cc.PostfixExpression:
		if n.Case == cc.PostfixExpressionIndex {
			a.checkPointee(n.PostfixExpression)
		}
	case *cc.UnaryExpression:
		if n.Case == cc.UnaryExpressionAlignofExpr {
			a.fail(n, "the alignment of an expression is not translated; name its type")
		}
	}
}

// checkConstant compares the value that cc has found, if any, with gcc's.
func (a auditor) checkConstant(n cc.ExpressionNode) {
	if n == nil {
		return
	}
	theirs, ok := numberIn(n.Value())
	if !ok {
		return
	}
	ours, ok := fold(a.value(n))
	if ok && ours != theirs || !ok && !n.Pure() {
		a.fail(n, "the C parser would not give this constant the value that gcc does; write it more simply, or with casts")
	}
}

// checkArrayAddress finds a pointer that the parser had to take for an array, in an offset.
func (a auditor) checkArrayAddress(n *cc.CastExpression) {
	if n.TypeName == nil {
		return
	}
	name := n.TypeName.SpecifierQualifierList.TypeSpecifier
	if name != nil && name.Token.SrcStr() == parse.ArrayAddress && pointee(n.CastExpression.Type()).Undecay().Kind() != cc.Array {
		a.fail(n, "this is not a constant, since it reads a pointer")
	}
}

// checkType compares the type that cc has found with gcc's.
func (a auditor) checkType(n cc.ExpressionNode) {
	a.checkPointee(n)
	// A bit-field's width is a part of its type, which cc cannot express.
	if ours, ok := a.integerType(n); ok && ours != typeOf(n.Type()) {
		a.fail(n, "the C parser would not give this expression the type that gcc does; add a cast")
	}
}

// checkPointee finds a choice between a pointer to void and another, to which cc gives the type of the first.
func (a auditor) checkPointee(n cc.ExpressionNode) {
	choice, ok := inner(n).(*cc.ConditionalExpression)
	if !ok || choice.ExpressionList == nil {
		return
	}
	first, second := pointee(choice.ExpressionList.Type()), pointee(choice.ConditionalExpression.Type())
	if first == nil || second == nil || (first.Kind() == cc.Void) == (second.Kind() == cc.Void) {
		return
	}
	if first.Kind() == cc.Void && isNull(choice.ExpressionList) || second.Kind() == cc.Void && !isNull(choice.ConditionalExpression) {
		a.fail(choice.Token, "the C parser would not give this choice the type that gcc does; cast both pointers to one type")
	}
}

func isNull(n cc.ExpressionNode) bool {
	number, ok := numberIn(n.Value())
	return ok && number == 0
}

// checkGeneric refuses the types that cc matches too loosely or too strictly.
func (a auditor) checkGeneric(n *cc.GenericSelection) {
	a.checkType(n.AssignmentExpression)
	chosen := n.AssignmentExpression.Type()
	for rest := n.GenericAssociationList; rest != nil; rest = rest.GenericAssociationList {
		if name := rest.GenericAssociation.TypeName; name != nil && mayBeConfused(chosen, name.Type()) {
			a.fail(n, "_Generic on this type is not translated")
		}
		if rest.GenericAssociation == n.Associated() && n.Associated().TypeName != nil {
			return
		}
	}
}

// mayBeConfused reports whether cc may be wrong on whether two types match.
func mayBeConfused(x, y cc.Type) bool {
	if p, q := pointee(x), pointee(y); p != nil && q != nil {
		isIndirect := func(t cc.Type) bool { return t.Kind() == cc.Ptr || t.Kind() == cc.Function }
		return isIndirect(p) || isIndirect(q) || p.Kind() == q.Kind()
	}
	return (x.Kind() == cc.Enum || y.Kind() == cc.Enum) && cc.IsIntegerType(x) && cc.IsIntegerType(y)
}
