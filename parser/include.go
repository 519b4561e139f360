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
	"transalg/internal/base/suggest"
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
	if isMissing(path) && !isMissing(path+".ta") {
		path += ".ta"
	}
	key := identity(path)
	name = strings.TrimSuffix(name, ".ta")
	isBuiltIn := isMissing(path) && slices.Contains(programs.Names(), name)
	if isBuiltIn {
		path = "<" + name + ".ta>"
		key = path
	}
	if l.included[key] {
		return unit{}
	}
	l.included[key] = true
	text, _ := programs.Source(name)
	var err error
	if !isBuiltIn {
		text, err = files.ReadRegular(path, l.limits)
	}
	if err != nil {
		panic(at.Errorf("cannot include: %v%s", err, suggest.Nearest(name, slices.Values(programs.Names()))))
	}
	l.descend(at)
	included := l.load(source.NewFile(path, text))
	l.depth--
	return included
}

// isMissing counts a folder as no file.
func isMissing(path string) bool {
	info, err := os.Stat(path)
	return errors.Is(err, fs.ErrNotExist) || err == nil && info.IsDir()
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

// A merger lists the globals of a file and of those that it includes, each once.
type merger struct {
	own      map[string]*ast.Variable
	isPlaced map[*ast.Variable]bool
	globals  []*ast.Variable
}

func (m *merger) place(v *ast.Variable) {
	if !m.isPlaced[v] {
		m.isPlaced[v] = true
		m.globals = append(m.globals, v)
	}
}

// placeEarly places one of the file's defines now, after those of its earlier ones that it needs.
func (m *merger) placeEarly(define *ast.Variable) {
	if m.isPlaced[define] {
		return
	}
	m.isPlaced[define] = true
	ast.Walk(define.Init, func(node ast.Stmt) bool {
		if name, ok := node.(*ast.Name); ok && m.own[name.Name] != nil && m.own[name.Name].Is(ast.Define) {
			m.placeEarly(m.own[name.Name])
		}
		return true
	})
	m.globals = append(m.globals, define)
}

// giveWay takes out the inputs, outputs and defines of included files that a file declares itself.
func (l *loader) giveWay(globals []*ast.Variable, file *source.File) []*ast.Variable {
	m := merger{own: map[string]*ast.Variable{}, isPlaced: map[*ast.Variable]bool{}}
	for _, v := range globals {
		if v.Pos.File == file {
			m.own[v.Name] = v
		}
	}
	for _, v := range globals {
		switch rival := m.own[v.Name]; {
		case rival == nil || v.Pos.File == file:
			m.place(v)
		case v.Is(ast.Define) && rival.Is(ast.Define):
			// The included file's sizes may need it.
			m.placeEarly(rival)
		case !v.Is(ast.In|ast.Out) && !l.formerPorts[v] || rival.Is(ast.Define):
			m.place(v) // and the clash is an error later
		case rival.Init == nil && !rival.Is(ast.In):
			// The included functions may count on its first value, such as a hash's.
			rival.Init = v.Init
		}
	}
	return m.globals
}
