package lower

import (
	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// A declared is one name of a declaration.
type declared struct {
	*cc.Declarator
	init *cc.Initializer
	role tree.Role
	// wasPort marks an input or output of a library.
	wasPort bool
}

func (b *body) declaredIn(d *cc.Declaration) (list []declared) {
	if d.Case == cc.DeclarationAuto {
		return []declared{{Declarator: d.Declarator, init: d.Initializer}}
	}
	role := b.roleOf(d)
	for rest := d.InitDeclaratorList; rest != nil; rest = rest.InitDeclaratorList {
		list = append(list, declared{Declarator: rest.InitDeclarator.Declarator, init: rest.InitDeclarator.Initializer, role: role})
	}
	return list
}

// roles has the attributes that __in and __out stand for.
var roles = map[string]tree.Role{"transalg_in": tree.Input, "transalg_out": tree.Output}

// marksIn returns each __in and __out among the words that a declaration's names share.
func marksIn(d *cc.Declaration) (marks []*cc.AttributeValue) {
	for specifiers := d.DeclarationSpecifiers; specifiers != nil; specifiers = specifiers.DeclarationSpecifiers {
		attributes := specifiers.AttributeSpecifierList
		if specifiers.TypeQualifier != nil {
			attributes = specifiers.TypeQualifier.AttributeSpecifierList
		}
		for ; attributes != nil; attributes = attributes.AttributeSpecifierList {
			values := attributes.AttributeSpecifier.AttributeValueList
			if values != nil && roles[values.AttributeValue.Token.SrcStr()] != tree.Inner {
				marks = append(marks, values.AttributeValue)
			}
		}
	}
	return marks
}

func (b *body) roleOf(d *cc.Declaration) (role tree.Role) {
	for _, mark := range marksIn(d) {
		role = bothRoles(b.pos(mark), role, roles[mark.Token.SrcStr()])
	}
	return role
}

func bothRoles(pos source.Pos, x, y tree.Role) tree.Role {
	if x != tree.Inner && y != tree.Inner && x != y {
		panic(pos.Errorf("a variable cannot be both __in and __out"))
	}
	return max(x, y)
}

func (b *body) newStatic(name string, pos source.Pos) *tree.Variable {
	v := &tree.Variable{Name: name, Pos: pos, Static: true, Slot: len(b.program.Statics), Function: b.function.Name}
	b.program.Statics = append(b.program.Statics, v)
	return v
}

func (b *body) addLocal(name string, pos source.Pos) *tree.Variable {
	v := &tree.Variable{Name: name, Pos: pos, Slot: len(b.function.Locals), Function: b.function.Name}
	v.IsOfLibrary = b.site.File != nil
	b.function.Locals = append(b.function.Locals, v)
	return v
}

func (b *body) newLocal(name string, pos source.Pos, t cc.Type) *tree.Variable {
	v := b.addLocal(name, pos)
	b.shape(v, t)
	return v
}

// temporary adds a variable without a name to the innermost block.
func (b *body) temporary(pos source.Pos, t tree.Type) *tree.Variable {
	var v *tree.Variable
	if b.inStatic {
		v = b.newStatic("", pos)
		v.IsConst = true
	} else {
		v = b.addLocal("", pos)
		b.scope = append(b.scope, v)
	}
	v.Element = t
	v.Size = t.Size()
	return v
}

func (b *body) shape(v *tree.Variable, t cc.Type) {
	v.Size = typeOf(t).Size()
	if isSizedLate(t) {
		v.Size = tree.SizedLate
	}
	v.Lengths = nil
	for a, ok := t.(*cc.ArrayType); ok; a, ok = t.(*cc.ArrayType) {
		v.Lengths = append(v.Lengths, b.length(a))
		t = a.Elem()
	}
	v.Element = typeOf(t)
}

// global returns the variable of a name, which stays undefined unless the file defines it.
func (b *body) global(name string, pos source.Pos) *tree.Variable {
	v := b.globals[name]
	if v == nil {
		v = b.newStatic(name, pos)
		v.Function = ""
		v.IsUndefined = true
		b.globals[name] = v
	}
	return v
}

// declareGlobals gives every global its size before any initialiser or function can refer to it.
func (l *lowerer) declareGlobals(declarations []*cc.Declaration) {
	b := l.newBody(new(tree.Function))
	var initialized []declared
	for _, declaration := range declarations {
		for _, d := range b.declaredIn(declaration) {
			isFunction := d.Type().Kind() == cc.Function
			switch {
			case d.role != tree.Inner && (isFunction || d.IsTypename()):
				panic(l.namePos(d.Declarator).Errorf("only a variable can be __in or __out"))
			case d.IsTypename() || d.Name() == "__predefined_declarator":
			case isFunction && l.unit.IsLibrary(d):
				l.natives[d.Name()] = d.Declarator
			case isFunction:
				l.checkRunsWhenCalled(d.Declarator)
			default:
				if d.role != tree.Inner && l.isInLibrary(d.Declarator) {
					d.role = tree.Inner
					d.wasPort = true
				}
				b.declareGlobal(d)
				if d.init != nil {
					initialized = append(initialized, d)
				}
			}
		}
	}
	for _, d := range l.withoutReplaced(initialized) {
		v := l.globals[d.Name()]
		if v.Init != nil {
			panic(l.namePos(d.Declarator).Errorf("%s is defined twice", source.Quote(v.Name)))
		}
		b.initializeStatic(v, d)
	}
}

func (b *body) declareGlobal(d declared) {
	v := b.global(d.Name(), b.namePos(d.Declarator))
	v.Role = bothRoles(b.namePos(d.Declarator), v.Role, d.role)
	isOnlyDeclared := d.IsExtern() && d.init == nil && d.role == tree.Inner || hasAttribute(d.Type(), "alias")
	if !isOnlyDeclared && (v.IsUndefined || !d.Type().IsIncomplete()) {
		b.shapeStatic(v, d)
	}
}

func (b *body) shapeStatic(v *tree.Variable, d declared) {
	v.Pos = b.pos(d.NameTok())
	if isSizedLate(d.Type()) {
		panic(v.Pos.Errorf("the length of the global or static array %s must be a constant; use #define", source.Quote(v.Name)))
	}
	b.shape(v, d.Type())
	// As in gcc, an array that is defined without a length or an initialiser has one element.
	if a, ok := d.Type().(*cc.ArrayType); ok && a.Len() < 0 && d.init == nil && v.Role == tree.Inner {
		v.Lengths[0] = constant(tree.LongType, 1)
		v.Size = typeOf(a.Elem()).Size()
	}
	v.IsUndefined = false
	v.IsConst = d.IsConst() && v.Element.Kind != tree.Pointer && v.Role == tree.Inner
}

func (b *body) initializeStatic(v *tree.Variable, d declared) {
	outer := b.inStatic
	b.inStatic = true
	v.Init = b.initialize(objectOf(v, v.Pos, d.Type()), d.init)
	b.inStatic = outer
	// gcc lets the initialiser of a flexible array member lengthen the variable.
	for _, x := range v.Init {
		if store, ok := x.(*tree.Assign); ok {
			v.Size = max(v.Size, store.Place.Offset+store.Place.Size())
		}
	}
}

// declareLocal returns what runs where the name is declared.
func (b *body) declareLocal(d declared) []item {
	pos := b.pos(d.NameTok())
	t := d.Type()
	switch {
	case d.role != tree.Inner:
		panic(pos.Errorf("only a global can be __in or __out"))
	case d.IsTypename():
		return b.captureLengths(pos, t)
	case d.IsExtern() || t.Kind() == cc.Function:
		return nil
	case t.Kind() == cc.Void || t.Kind() != cc.Array && t.Size() < 0:
		panic(pos.Errorf("the size of %s is not known", source.Quote(d.Name())))
	}
	role := tree.Inner
	if b.function.Name == "main" && b.depth == 1 && d.Name() != "__func__" {
		role = tree.OfMain
	}
	if d.IsStatic() {
		v := b.newStatic(d.Name(), pos)
		b.locals[d.Declarator] = v
		b.shapeStatic(v, d)
		v.Role = role
		if d.init != nil {
			b.initializeStatic(v, d)
		}
		return nil
	}
	items := b.captureLengths(pos, t)
	v := b.newLocal(d.Name(), pos, t)
	v.Role = role
	b.locals[d.Declarator] = v
	if v.Size != tree.SizedLate {
		b.scope = append(b.scope, v)
	}
	declare := &tree.Declare{At: tree.At{Pos: pos}, Variable: v}
	switch {
	case hasAttribute(t, "cleanup"):
		declare.Init = []tree.Expr{refuse(pos, "the attribute cleanup is not translated")}
	case d.init != nil:
		declare.Init = b.initialize(objectOf(v, pos, t), d.init)
	}
	return append(items, item{stmt: declare})
}
