package parse

import (
	"slices"
	"strconv"
	"strings"

	cc "modernc.org/cc/v4"
)

const includedMainPrefix = "__included_main_"

// IsIncludedMain reports whether a name is that of a main which has given way to the including file's.
func IsIncludedMain(name string) bool { return strings.HasPrefix(name, includedMainPrefix) }

// includedMains gives main another name in each included file, if both the main file and an included one define it.
// Their types then need not agree.
func (f *fileSystem) includedMains(tree *cc.AST) (edits []edit) {
	hasOwn, hasIncluded := false, false
	for rest := tree.TranslationUnit; rest != nil; rest = rest.TranslationUnit {
		if definition := rest.ExternalDeclaration.FunctionDefinition; definition != nil && definition.Declarator.Name() == "main" {
			isOwn := f.posOf(definition.Declarator.NameTok()).File == f.main
			hasOwn = hasOwn || isOwn
			hasIncluded = hasIncluded || !isOwn
		}
	}
	if !hasOwn || !hasIncluded {
		return nil
	}
	for n := range Nodes(tree) {
		name, ok := mentionOfMain(tree, n)
		if !ok {
			continue
		}
		if number := slices.Index(f.included, f.posOf(name).File); number >= 0 {
			edits = append(edits, edit{node: &name, rename: includedMainPrefix + strconv.Itoa(number)})
		}
	}
	return edits
}

// mentionOfMain reports false for a member, a local or a label of that name.
func mentionOfMain(tree *cc.AST, n cc.Node) (name cc.Token, ok bool) {
	var d *cc.Declarator
	switch n := n.(type) {
	case *cc.Declarator:
		d = n
		name = n.NameTok()
	case *cc.PrimaryExpression:
		if n.Case == cc.PrimaryExpressionIdent && n.Token.SrcStr() == "main" && !isParameter(n) {
			d = lookUp[*cc.Declarator](n.LexicalScope(), "main")
			name = n.Token
		}
	}
	return name, slices.Contains(tree.Scope.Nodes["main"], cc.Node(d))
}

func isParameter(n *cc.PrimaryExpression) bool {
	return lookUp[*cc.Parameter](n.LexicalScope(), n.Token.SrcStr()) != nil
}
