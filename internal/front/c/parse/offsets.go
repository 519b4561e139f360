package parse

import cc "modernc.org/cc/v4"

// gcc takes the address of a member of (T *)0 as a constant, which is how offsetof is written by hand. cc does too,
// but not once an array on the way has decayed to a pointer. So such an array gets a cast that cc can follow.

// ArrayAddress is the type through which that cast goes. Nothing here knows whether its operand is indeed an array's address.
const ArrayAddress = "__array_address"

type offsetFinder struct {
	edits []edit
	// objects has each mention of a variable that only serves to measure an offset.
	objects map[cc.ExpressionNode]bool
}

// offsetEdits lets cc evaluate the offsets in constants and in the lengths of arrays.
func offsetEdits(tree *cc.AST) []edit {
	o := offsetFinder{objects: map[cc.ExpressionNode]bool{}}
	for n := range Nodes(tree) {
		switch n := n.(type) {
		case *cc.ConstantExpression:
			o.value(n.ConditionalExpression)
		case *cc.DirectDeclarator:
			o.value(n.AssignmentExpression)
		case *cc.DirectAbstractDeclarator:
			o.value(n.AssignmentExpression)
		case *cc.AttributeValue:
			if n.ArgumentExpressionList != nil {
				o.value(n.ArgumentExpressionList.AssignmentExpression)
			}
		}
	}
	return o.edits
}

// value visits an expression that is evaluated.
func (o *offsetFinder) value(n cc.ExpressionNode) {
	if o.isFixedPlace(n) {
		o.edits = append(o.edits, edit{node: n, before: "((__typeof__(&*(@)))(" + ArrayAddress + ")&(", after: "))"})
	}
	o.place(n)
}

// place visits the operands of an expression.
func (o *offsetFinder) place(n cc.ExpressionNode) {
	n = unwrapped(n)
	if o.objects[n] {
		o.edits = append(o.edits, edit{node: n, before: "(*(__typeof__(", after: ")*)0)"})
		return
	}
	if object := addressed(n); object != nil {
		o.place(object)
		return
	}
	switch n := n.(type) {
	case nil, *cc.PrimaryExpression:
		return
	case *cc.UnaryExpression:
		// The operand of sizeof is in another field.
		o.value(n.CastExpression)
		return
	case *cc.PostfixExpression:
		if n.Case == cc.PostfixExpressionSelect {
			o.place(n.PostfixExpression)
			return
		}
	case *cc.AdditiveExpression:
		o.noteDistance(n)
	}
	for _, child := range childrenOf(n) {
		if operand, ok := child.(cc.ExpressionNode); ok {
			o.value(operand)
		}
	}
}

// noteDistance finds the spelling (char *)&object.member - (char *)&object, in which the object may as well lie at 0.
func (o *offsetFinder) noteDistance(n *cc.AdditiveExpression) {
	whole, ok := unwrapped(addressed(uncast(n.MultiplicativeExpression))).(*cc.PrimaryExpression)
	if !ok || n.Case != cc.AdditiveExpressionSub || whole.Case != cc.PrimaryExpressionIdent {
		return
	}
	root := unwrapped(addressed(uncast(n.AdditiveExpression)))
	hasMember := false
	for {
		step, ok := root.(*cc.PostfixExpression)
		if !ok || step.Case != cc.PostfixExpressionSelect && step.Case != cc.PostfixExpressionIndex {
			break
		}
		hasMember = step.Case == cc.PostfixExpressionSelect
		root = unwrapped(step.PostfixExpression)
	}
	if name, ok := root.(*cc.PrimaryExpression); ok && hasMember && name.Token.SrcStr() == whole.Token.SrcStr() {
		o.objects[name] = true
		o.objects[whole] = true
	}
}

// isFixedPlace reports whether an expression names a part of an object whose address is a number.
func (o *offsetFinder) isFixedPlace(n cc.ExpressionNode) bool {
	isPart := false
	for {
		switch x := unwrapped(n).(type) {
		case *cc.PostfixExpression:
			if x.Case != cc.PostfixExpressionSelect && x.Case != cc.PostfixExpressionPSelect && x.Case != cc.PostfixExpressionIndex {
				return false
			}
			n = x.PostfixExpression
		case *cc.UnaryExpression:
			if x.Case != cc.UnaryExpressionDeref {
				return false
			}
			n = x.CastExpression
		case *cc.CastExpression:
			number, ok := uncast(x).(*cc.PrimaryExpression)
			return isPart && ok && number.Case == cc.PrimaryExpressionInt
		default:
			return isPart && o.objects[x]
		}
		isPart = true
	}
}

// addressed returns the operand of &, or nil.
func addressed(n cc.ExpressionNode) cc.ExpressionNode {
	if x, ok := n.(*cc.UnaryExpression); ok && x.Case == cc.UnaryExpressionAddrof {
		return x.CastExpression
	}
	return nil
}

// unwrapped looks through parentheses.
func unwrapped(n cc.ExpressionNode) cc.ExpressionNode {
	for {
		if x, ok := n.(*cc.PrimaryExpression); ok && x.Case == cc.PrimaryExpressionExpr {
			n = x.ExpressionList
		} else if x, ok := n.(*cc.ExpressionList); ok && x.ExpressionList == nil {
			n = x.AssignmentExpression
		} else {
			return n
		}
	}
}

// uncast looks through parentheses and casts.
func uncast(n cc.ExpressionNode) cc.ExpressionNode {
	for {
		cast, ok := unwrapped(n).(*cc.CastExpression)
		if !ok {
			return unwrapped(n)
		}
		n = cast.CastExpression
	}
}
