package lower

import (
	"slices"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/tree"
)

// A file that has a main may include a whole program as a library. That program's main is renamed, and its inputs and
// outputs become ordinary globals, which the including file may declare again as its own.

func (l *lowerer) isInLibrary(d *cc.Declarator) bool { return l.libraries[l.namePos(d).File] }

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
