package parser

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"transalg/internal/ast"
	"transalg/internal/base/files"
	"transalg/internal/source"
	"transalg/programs"
)

// A unit is what one file declares, with the files that it includes.
type unit struct {
	globals   []*ast.Variable
	functions []*ast.Function
}

// include reads a file, or else the built-in program of that name. A file that has been read gives nothing.
func (l *loader) include(at source.Pos, name string) unit {
	path := filepath.FromSlash(name)
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(at.File.Name), path)
	}
	key := identity(path)
	name = strings.TrimSuffix(name, ".ta")
	text, isBuiltIn := programs.Source(name)
	_, err := os.Stat(path)
	isBuiltIn = isBuiltIn && slices.Contains(programs.Names(), name) && errors.Is(err, fs.ErrNotExist)
	if isBuiltIn {
		path = "<" + name + ".ta>"
		key = path
	}
	if l.included[key] {
		return unit{}
	}
	l.included[key] = true
	if !isBuiltIn {
		text, err = files.ReadRegular(path, l.limits)
		if err != nil {
			panic(at.Errorf("cannot include: %v", err))
		}
	}
	l.descend(at)
	included := l.load(source.NewFile(path, text))
	l.depth--
	return included
}

// identity is the same for all paths to one file, as far as the file system tells.
func identity(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	return path
}

func isMain(f *ast.Function) bool { return f.Name == "main" }

// dropMain makes a library of a whole program: its inputs and outputs become ordinary variables.
// They are listed in former, since the includer may still replace them.
func (u *unit) dropMain(former map[*ast.Variable]bool) {
	if !slices.ContainsFunc(u.functions, isMain) {
		return
	}
	u.functions = slices.DeleteFunc(u.functions, isMain)
	for _, v := range u.globals {
		if v.Is(ast.In | ast.Out) {
			v.Attributes &^= ast.In | ast.Out
			former[v] = true
		}
	}
}

// giveWay takes out the inputs, outputs and defines of included files that a file declares itself.
func (l *loader) giveWay(globals []*ast.Variable, file *source.File) (kept []*ast.Variable) {
	own := map[string]*ast.Variable{}
	for _, v := range globals {
		if v.Pos.File == file {
			own[v.Name] = v
		}
	}
	isPlaced := map[*ast.Variable]bool{}
	for _, v := range globals {
		rival := own[v.Name]
		switch {
		case rival == nil || v.Pos.File == file:
		case v.Is(ast.Define) && rival.Is(ast.Define):
			// The included file's sizes may need it, so it takes the earlier place.
			v = rival
		case (v.Is(ast.In|ast.Out) || l.formerPorts[v]) && !rival.Is(ast.Define):
			// The included functions may count on its first value, such as a hash's.
			if rival.Init == nil && !rival.Is(ast.In) {
				rival.Init = v.Init
			}
			continue
		}
		if !isPlaced[v] {
			isPlaced[v] = true
			kept = append(kept, v)
		}
	}
	return kept
}
