package lower

import (
	"slices"
	"strings"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/parse"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// Lowering takes constants, layouts and the types of declarations from cc, which in a few corners differs from gcc.
// The audit finds those corners and refuses the file, since a wrong type can spread to any part of it.

// An auditor lowers expressions only to look at them.
type auditor struct {
	*body
	// enumEnds has the number of the token after each enum's list.
	enumEnds map[int]bool
	// announced has each tag that stands alone in a declaration, as in "struct s;".
	announced map[scopedTag]bool
	// marks has each __in and __out that stands where it takes effect.
	marks map[*cc.AttributeValue]bool
}

type scopedTag struct {
	scope *cc.Scope
	name  string
}

func (l *lowerer) audit() {
	scratch := newLowerer(l.unit, l.bounds)
	scratch.enums = l.enums
	a := auditor{scratch.newBody(new(tree.Function)), map[int]bool{}, map[scopedTag]bool{}, map[*cc.AttributeValue]bool{}}
	a.breaks, a.continues = new(exit), new(exit)
	for n := range parse.Nodes(l.unit.AST) {
		a.note(n)
	}
	for n := range parse.Nodes(l.unit.AST) {
		a.checkDeclaration(n)
		a.checkExpression(n)
	}
}

func (a auditor) fail(n cc.Node, format string, args ...any) { panic(a.pos(n).Errorf(format, args...)) }

func (a auditor) note(n cc.Node) {
	switch n := n.(type) {
	case *cc.Token:
		a.checkPasting(n)
	case *cc.EnumSpecifier:
		for rest := n.EnumeratorList; rest != nil; rest = rest.EnumeratorList {
			a.enums[rest.Enumerator] = n
			a.enumEnds[n.Token5.Seq()+1] = true
		}
	case *cc.Declaration:
		for _, mark := range marksIn(n) {
			a.marks[mark] = n.InitDeclaratorList != nil
		}
		if n.InitDeclaratorList != nil || n.DeclarationSpecifiers == nil || n.DeclarationSpecifiers.TypeSpecifier == nil {
			return
		}
		if s := n.DeclarationSpecifiers.TypeSpecifier.StructOrUnionSpecifier; s != nil && s.Case == cc.StructOrUnionSpecifierTag {
			a.announced[scopedTag{s.LexicalScope(), s.Token.SrcStr()}] = true
		}
	}
}

// checkPasting finds an operator made by ##, which cc takes for its first half.
func (a auditor) checkPasting(t *cc.Token) {
	text := t.Src()
	if len(text) < 2 || !strings.ContainsRune("+-*/%&|^<>=!,", rune(text[0])) {
		return
	}
	if t.Name() != "'"+string(text)+"'" {
		a.fail(t, "the C parser cannot make %s with ##; write it whole", source.Quote(string(text)))
	}
}

func (a auditor) checkDeclaration(n cc.Node) {
	switch n := n.(type) {
	case *cc.DirectDeclarator:
		a.checkConstant(n.AssignmentExpression)
	case *cc.DirectAbstractDeclarator:
		a.checkConstant(n.AssignmentExpression)
		if length := n.AssignmentExpression; length != nil && length.Value() == cc.Unknown && !length.Pure() {
			a.fail(n, "side effects in the name of a type are not translated")
		}
	case *cc.ParameterDeclaration:
		if array, ok := n.Type().Undecay().(*cc.ArrayType); ok && hasLateLength(array) && !array.SizeExpression().Pure() {
			a.fail(n, "side effects in the length of a parameter are not translated")
		}
	case *cc.TypeSpecifier:
		if n.Case == cc.TypeSpecifierTypeofExpr {
			a.checkType(n.ExpressionList)
		}
	case *cc.Declaration:
		if n.Case == cc.DeclarationAuto {
			a.checkType(n.Initializer.AssignmentExpression)
		}
	case *cc.StructOrUnionSpecifier:
		if n.Case == cc.StructOrUnionSpecifierTag {
			a.checkTag(n.Token, n.LexicalScope())
		}
	case *cc.EnumSpecifier:
		if n.Case == cc.EnumSpecifierTag {
			a.checkTag(n.Token2, n.LexicalScope())
		}
		if n.EnumTypeSpecifier != nil {
			a.fail(n, "an enum with a type after a colon is not C11")
		}
	case *cc.StructDeclaration:
		a.checkMember(n)
	case *cc.AttributeSpecifierList:
		if a.enumEnds[n.AttributeSpecifier.Token.Seq()] && mentions(n, "packed") {
			a.fail(n, "a packed enum is not translated; use an integer type")
		}
	case *cc.AttributeValue:
		name := strings.Trim(n.Token.SrcStr(), "_")
		if roles[name] != tree.Inner && !a.marks[n] {
			a.fail(n, "__in and __out go at the start of the declaration of a global variable")
		}
		if name == "aligned" && n.ArgumentExpressionList == nil {
			a.fail(n, "the attribute aligned needs a number here; gcc takes 16")
		}
		if name == "mode" || name == "ms_struct" {
			a.fail(n, "the attribute %s is not translated", name)
		}
	}
}

func mentions(attributes *cc.AttributeSpecifierList, name string) bool {
	return slices.ContainsFunc(cc.NodeTokens(attributes), func(t cc.Token) bool { return strings.Trim(t.SrcStr(), "_") == name })
}

// checkTag finds a tag that is used before its block defines it anew. cc would take the later definition.
func (a auditor) checkTag(tag cc.Token, scope *cc.Scope) {
	name := tag.SrcStr()
	isHidden := false
	for ; scope != nil && !a.announced[scopedTag{scope, name}]; scope = scope.Parent {
		switch at := definitionOfTag(scope, name); {
		case at == 0:
		case at > tag.Seq():
			isHidden = true
		case isHidden:
			a.fail(tag, "the tag %s is defined again later in this block, which is not translated; rename one", source.Quote(name))
		default:
			return
		}
	}
}

// definitionOfTag returns the number of its token, or 0.
func definitionOfTag(scope *cc.Scope, name string) int {
	for _, n := range scope.Nodes[name] {
		if s, ok := n.(*cc.StructOrUnionSpecifier); ok && s.Case == cc.StructOrUnionSpecifierDef {
			return s.Token.Seq()
		}
		if s, ok := n.(*cc.EnumSpecifier); ok && s.Case == cc.EnumSpecifierDef {
			return s.Token2.Seq()
		}
	}
	return 0
}

func (a auditor) checkMember(n *cc.StructDeclaration) {
	if n.SpecifierQualifierList != nil && n.StructDeclaratorList == nil && !isAnonymousRecord(n.SpecifierQualifierList) {
		a.fail(n, "this declares no member; move it out of the struct or union")
	}
	for rest := n.StructDeclaratorList; rest != nil; rest = rest.StructDeclaratorList {
		d := rest.StructDeclarator
		if mentions(n.AttributeSpecifierList, "vector_size") || d.Declarator != nil && isOfVectors(d.Declarator.Type()) {
			a.fail(n, "a member of a vector type is not translated")
		}
		if d.Declarator != nil && isVariablyModified(d.Declarator.Type()) {
			a.fail(d, "the length of a member must be a constant; use #define")
		}
		if d.ConstantExpression == nil {
			continue
		}
		if mentions(n.AttributeSpecifierList, "aligned") {
			a.fail(n, "a bit-field with the attribute aligned is not translated")
		}
		if d.Declarator != nil && indexOf(d.ConstantExpression) > typeOf(d.Declarator.Type()).Bits {
			a.fail(d, "this bit-field is wider than its type")
		}
	}
}

func isVariablyModified(t cc.Type) bool {
	for t != nil && !isSizedLate(t) && t.Kind() != cc.Function {
		t = pointee(t)
	}
	return t != nil && isSizedLate(t)
}

func isOfVectors(t cc.Type) bool {
	array, isArray := t.(*cc.ArrayType)
	return t.VectorSize() > 0 || isArray && isOfVectors(array.Elem())
}

func isAnonymousRecord(list *cc.SpecifierQualifierList) bool {
	for ; list != nil; list = list.SpecifierQualifierList {
		if t := list.TypeSpecifier; t != nil && t.StructOrUnionSpecifier != nil {
			return t.StructOrUnionSpecifier.Token.Ch == 0
		}
	}
	return false
}
