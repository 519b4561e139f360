package parse

import (
	"cmp"

	cc "modernc.org/cc/v4"

	"transalg/internal/source"
)

// A precheck finds, in a tree that has no types yet, the errors that cc would not survive or would not place.
type precheck struct {
	files *fileSystem
	// aliases has the struct or union that each typedef so far stands for, or for an array of.
	aliases map[*cc.Declarator]*cc.StructOrUnionSpecifier
}

func (f *fileSystem) precheck(config *cc.Config, sources []cc.Source) (ast *cc.AST, err error) {
	f.rewind()
	ast, err = cc.Parse(config, sources)
	if err != nil {
		return nil, f.diagnose(err)
	}
	defer source.Catch(&err)
	p := precheck{f, map[*cc.Declarator]*cc.StructOrUnionSpecifier{}}
	for n := range Nodes(ast) {
		switch n := n.(type) {
		case *cc.Declaration:
			p.declare(n)
		case *cc.StructDeclaration:
			p.checkMembers(n)
		case *cc.ParameterDeclaration:
			// cc would take the parameter for an int.
			if n.DeclarationSpecifiers == nil {
				panic(f.posOf(n).Errorf("unexpected parameter without a type"))
			}
		case *cc.AssignmentExpression:
			p.checkTarget(n.Token, n.UnaryExpression)
		case *cc.UnaryExpression:
			if n.Case == cc.UnaryExpressionInc || n.Case == cc.UnaryExpressionDec {
				p.checkTarget(n.Token, n.UnaryExpression)
			}
		case *cc.PostfixExpression:
			if n.Case == cc.PostfixExpressionInc || n.Case == cc.PostfixExpressionDec {
				p.checkTarget(n.Token, n.PostfixExpression)
			}
		}
	}
	return ast, nil
}

func (p precheck) declare(n *cc.Declaration) {
	var record *cc.StructOrUnionSpecifier
	for rest := n.DeclarationSpecifiers; rest != nil && record == nil; rest = rest.DeclarationSpecifiers {
		record = p.recordOf(rest.TypeSpecifier)
	}
	for rest := n.InitDeclaratorList; rest != nil && record != nil; rest = rest.InitDeclaratorList {
		switch d := rest.InitDeclarator.Declarator; {
		case !isByValue(d):
		case d.IsTypename():
			p.aliases[d] = record
		case rest.InitDeclarator.Initializer != nil && !isCompleteAt(record, d.NameTok()):
			panic(p.files.posOf(d).Errorf("the type of %s is not complete here", source.Quote(d.Name())))
		}
	}
}

// checkMembers finds a struct that would hold itself, on which cc recurs without end.
func (p precheck) checkMembers(n *cc.StructDeclaration) {
	var record *cc.StructOrUnionSpecifier
	for rest := n.SpecifierQualifierList; rest != nil && record == nil; rest = rest.SpecifierQualifierList {
		record = p.recordOf(rest.TypeSpecifier)
	}
	if record == nil || isCompleteAt(record, n.Token) {
		return
	}
	isHeld := n.StructDeclaratorList == nil
	for rest := n.StructDeclaratorList; rest != nil; rest = rest.StructDeclaratorList {
		isHeld = isHeld || isByValue(rest.StructDeclarator.Declarator)
	}
	if isHeld {
		panic(p.files.posOf(n).Errorf("the type of this member is not complete here; it can only be pointed to"))
	}
}

// recordOf returns the definition of the struct or union that a word of a type names, or else its tag, or nil.
func (p precheck) recordOf(t *cc.TypeSpecifier) *cc.StructOrUnionSpecifier {
	switch {
	case t == nil:
	case t.Case == cc.TypeSpecifierTypeName:
		return p.aliases[lookUp[*cc.Declarator](t.LexicalScope(), t.Token.SrcStr())]
	case t.StructOrUnionSpecifier != nil:
		s := t.StructOrUnionSpecifier
		if s.Case == cc.StructOrUnionSpecifierDef {
			return s
		}
		return cmp.Or(lookUp[*cc.StructOrUnionSpecifier](s.LexicalScope(), s.Token.SrcStr()), s)
	}
	return nil
}

func isCompleteAt(record *cc.StructOrUnionSpecifier, t cc.Token) bool {
	return record.Case == cc.StructOrUnionSpecifierDef && record.Token3.Seq() < t.Seq()
}

func lookUp[N cc.Node](scope *cc.Scope, name string) (none N) {
	for ; scope != nil; scope = scope.Parent {
		for _, n := range scope.Nodes[name] {
			if found, ok := n.(N); ok {
				return found
			}
		}
	}
	return none
}

func isByValue(d *cc.Declarator) bool {
	if d == nil || d.Pointer != nil {
		return d == nil
	}
	direct := d.DirectDeclarator
	for direct.DirectDeclarator != nil {
		direct = direct.DirectDeclarator
	}
	return isByValue(direct.Declarator)
}

func (p precheck) checkTarget(operator cc.Token, n cc.ExpressionNode) {
	if !mayBePlace(n) {
		panic(p.files.posOf(operator).Errorf("only a variable or a part of one can be assigned to"))
	}
}

func mayBePlace(n cc.ExpressionNode) bool {
	switch n := n.(type) {
	case *cc.PrimaryExpression:
		isName := n.Case == cc.PrimaryExpressionIdent || n.Case == cc.PrimaryExpressionGeneric
		return isName || n.Case == cc.PrimaryExpressionExpr && mayBePlace(n.ExpressionList)
	case *cc.ExpressionList:
		return n.ExpressionList == nil && mayBePlace(n.AssignmentExpression)
	case *cc.PostfixExpression:
		return n.Case != cc.PostfixExpressionCall && n.Case != cc.PostfixExpressionInc && n.Case != cc.PostfixExpressionDec
	case *cc.UnaryExpression:
		return n.Case == cc.UnaryExpressionDeref || n.Case == cc.UnaryExpressionReal || n.Case == cc.UnaryExpressionImag
	}
	return false
}
