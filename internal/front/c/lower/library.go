package lower

import (
	"slices"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/parse"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// A file that has a main may include a whole program as a library. That program's main is dropped, and its inputs and
// outputs become ordinary globals, which the including file may declare again as its own.

func isMain(definition *cc.FunctionDefinition) bool {
	return definition != nil && definition.Declarator.Name() == "main"
}

func librariesOf(unit *parse.Unit, file *source.File) map[*source.File]bool {
	withMain := map[*source.File]bool{}
	for rest := unit.AST.TranslationUnit; rest != nil; rest = rest.TranslationUnit {
		if definition := rest.ExternalDeclaration.FunctionDefinition; isMain(definition) {
			withMain[unit.Pos(definition.Declarator.NameTok()).File] = true
		}
	}
	if !withMain[file] {
		return nil
	}
	delete(withMain, file)
	return withMain
}

func (l *lowerer) isInLibrary(d *cc.Declarator) bool { return l.libraries[l.namePos(d).File] }

func (l *lowerer) givesWay(definition *cc.FunctionDefinition) bool {
	return isMain(definition) && l.isInLibrary(definition.Declarator)
}

// withoutReplaced drops the initialiser of a library's port if the including file gives that one of its own, or makes it an input.
func (l *lowerer) withoutReplaced(initialized []declared) []declared {
	hasOwn := map[string]bool{}
	for _, d := range initialized {
		hasOwn[d.Name()] = hasOwn[d.Name()] || !l.isInLibrary(d.Declarator)
	}
	return slices.DeleteFunc(initialized, func(d declared) bool {
		return d.wasPort && (hasOwn[d.Name()] || l.globals[d.Name()].Role == tree.Input)
	})
}
