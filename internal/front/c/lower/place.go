package lower

import (
	"encoding/binary"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// This file lowers the expressions that name storage or a function.

func whole(v *tree.Variable) tree.Place { return tree.Place{Pos: v.Pos, Variable: v, Type: v.Element} }

func objectOf(v *tree.Variable, pos source.Pos, t cc.Type) object {
	return object{tree.Place{Pos: pos, Variable: v, Type: typeOf(t)}, t}
}

// pointedTo takes a nil type for a value that is no pointer.
func (b *body) pointedTo(pos source.Pos, pointer tree.Expr, t cc.Type) object {
	if t == nil {
		pointer = refuse(pos, "this is neither a pointer nor an array")
		t = b.unit.AST.Int
	}
	return object{tree.Place{Pos: pos, Pointer: pointer, Type: typeOf(t)}, t}
}

// inner looks through parentheses, and through what the compiler chooses.
func inner(n cc.ExpressionNode) cc.ExpressionNode {
	for {
		switch x := n.(type) {
		case *cc.ConstantExpression:
			n = x.ConditionalExpression
		case *cc.ExpressionList:
			if x.ExpressionList != nil {
				return n
			}
			n = x.AssignmentExpression
		case *cc.PrimaryExpression:
			switch x.Case {
			case cc.PrimaryExpressionExpr:
				n = x.ExpressionList
			case cc.PrimaryExpressionGeneric:
				n = x.GenericSelection.Associated().AssignmentExpression
			default:
				return n
			}
		default:
			return n
		}
	}
}

// object reports false, and lowers nothing, if the expression is only a value.
func (b *body) object(n cc.ExpressionNode) (o object, ok bool) {
	switch n := inner(n).(type) {
	case *cc.PrimaryExpression:
		if d, isDeclared := n.ResolvedTo().(*cc.Declarator); isDeclared && n.Case == cc.PrimaryExpressionIdent {
			return b.named(n, d, false), true
		}
		if text, isText := stringBytes(n); isText {
			return b.stringLiteral(n, text), true
		}
	case *cc.UnaryExpression:
		if n.Case == cc.UnaryExpressionDeref {
			return b.pointedTo(b.pos(n.Token), b.value(n.CastExpression), pointee(n.CastExpression.Type())), true
		}
	case *cc.PostfixExpression:
		return b.postfixObject(n)
	}
	return object{}, false
}

func (b *body) postfixObject(n *cc.PostfixExpression) (o object, ok bool) {
	pos := b.pos(n.Token)
	switch n.Case {
	case cc.PostfixExpressionIndex:
		base, index := n.PostfixExpression, n.ExpressionList
		if pointee(base.Type()) == nil {
			base, index = index, base
		}
		element := pointee(base.Type())
		if element == nil {
			return b.pointedTo(pos, nil, nil), true
		}
		pos = b.pos(index)
		return b.pointedTo(pos, b.advance(pos, b.value(base), b.value(index), element, false), element), true
	case cc.PostfixExpressionSelect:
		return b.member(b.stored(n.PostfixExpression), n.Token2), true
	case cc.PostfixExpressionPSelect:
		return b.member(b.pointedTo(pos, b.value(n.PostfixExpression), pointee(n.PostfixExpression.Type())), n.Token2), true
	case cc.PostfixExpressionComplit:
		return b.compoundLiteral(n), true
	}
	return object{}, false
}

// stored puts a value that has no place, such as a returned struct, into a temporary.
func (b *body) stored(n cc.ExpressionNode) object {
	if o, ok := b.object(n); ok {
		return o
	}
	pos := b.pos(n)
	v := b.temporary(pos, typeOf(n.Type()))
	store := evaluate(pos, b.assign(whole(v), b.value(n)))
	return b.pointedTo(pos, sequence(store.stmt, b.address(whole(v))), n.Type())
}

func (b *body) member(o object, name cc.Token) object {
	path := findField(o.declared, name.SrcStr())
	if path == nil {
		panic(b.pos(name).Errorf("there is no member %s", source.Quote(name.SrcStr())))
	}
	for _, index := range path {
		o = o.field(index)
	}
	return o
}

func (b *body) named(n *cc.PrimaryExpression, d *cc.Declarator, isCalled bool) object {
	pos := b.pos(n)
	name := n.Token.SrcStr()
	t := d.Type()
	if v := b.locals[d]; v != nil {
		return objectOf(v, pos, t)
	}
	if d.IsParam() || d.LexicalScope().Parent != nil && !d.IsExtern() && t.Kind() != cc.Function {
		for _, p := range b.function.Parameters {
			if p.Name == name {
				return objectOf(p, pos, t.Decay())
			}
		}
		return b.pointedTo(pos, refuse(pos, "%s is used where its declaration is not translated", source.Quote(name)), t)
	}
	if t.Kind() == cc.Function {
		f := b.lowerer.function(name, pos, isCalled)
		return b.pointedTo(pos, &tree.Address{Typed: typed(tree.PointerType), Pos: pos, Function: f}, t)
	}
	return objectOf(b.global(name, pos), pos, t)
}

// stringBytes returns a string literal as it lies in memory.
func stringBytes(n cc.ExpressionNode) (text []byte, ok bool) {
	literal, ok := inner(n).(*cc.PrimaryExpression)
	if !ok || literal.Case != cc.PrimaryExpressionString && literal.Case != cc.PrimaryExpressionLString {
		return nil, false
	}
	switch value := literal.Value().(type) {
	case cc.StringValue:
		return []byte(value), true
	case cc.UTF16StringValue:
		for _, unit := range value {
			text = binary.LittleEndian.AppendUint16(text, unit)
		}
	case cc.UTF32StringValue:
		for _, r := range value {
			text = binary.LittleEndian.AppendUint32(text, uint32(r))
		}
	}
	return text, true
}

func (b *body) stringLiteral(n *cc.PrimaryExpression, text []byte) object {
	pos := b.pos(n)
	b.count(n, len(text))
	v := b.newStatic("", pos)
	v.Size = len(text)
	v.Element = tree.RecordType(len(text))
	v.IsLiteral = true
	v.IsConst = true
	v.Init = b.assignBytes(whole(v), text)
	return objectOf(v, pos, n.Type().Undecay())
}

func (b *body) compoundLiteral(n *cc.PostfixExpression) object {
	pos := b.pos(n)
	t := n.TypeName.Type()
	if t.IsIncomplete() {
		t = n.Type().Undecay()
	}
	if b.inStatic {
		v := b.newStatic("", pos)
		b.shape(v, t)
		v.IsConst = true
		v.Init = b.initializeFromList(objectOf(v, pos, t), n.InitializerList)
		return objectOf(v, pos, t)
	}
	v := b.temporary(pos, typeOf(t))
	fill := &tree.Declare{At: tree.At{Pos: pos}, Variable: v, Init: b.initializeFromList(objectOf(v, pos, t), n.InitializerList)}
	return b.pointedTo(pos, sequence(fill, b.address(whole(v))), t)
}

func (b *body) address(p tree.Place) tree.Expr {
	pointer := p.Pointer
	if p.Variable != nil {
		pointer = &tree.Address{Typed: typed(tree.PointerType), Pos: p.Pos, Variable: p.Variable}
	}
	if p.Offset == 0 {
		return pointer
	}
	steps := constant(tree.LongType, uint64(p.Offset))
	return &tree.Advance{Typed: typed(tree.PointerType), Pos: p.Pos, Pointer: pointer, Steps: steps, Stride: constant(tree.LongType, 1)}
}

// contents gives the value of an object, which for an array or a function is its address.
func (b *body) contents(o object) tree.Expr {
	switch o.declared.Kind() {
	case cc.Array, cc.Function:
		return b.address(o.Place)
	case cc.Void:
		return b.convert(o.Pos, b.address(o.Place), tree.Type{})
	}
	return b.load(o.Place)
}

func (b *body) load(p tree.Place) tree.Expr {
	if b.inStatic && (p.Variable == nil || !p.Variable.IsConst) {
		return refuseInStatic(p.Pos)
	}
	return &tree.Load{Typed: typed(p.Type), Place: p}
}

func (b *body) assign(p tree.Place, value tree.Expr) *tree.Assign {
	return &tree.Assign{Typed: typed(p.Type), Place: p, Value: b.convert(p.Pos, value, p.Type)}
}
