package parser

import (
	"maps"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"transalg/internal/ast"
	"transalg/internal/base/suggest"
	"transalg/internal/limits"
	"transalg/internal/source"
	"transalg/parser/internal/generated"
)

// Options adjust parsing.
type Options struct {
	// Defines replaces the value of each named define by an expression.
	Defines map[string]string
	// SkipUnknownDefines passes over those that the program does not have.
	SkipUnknownDefines bool
	Limits             limits.Limits
}

// Parse reads a program and the files it includes, which it finds relative to name or among the built-in programs.
// It stops at the first fault.
func Parse(name string, text []byte, options Options) (program *ast.Program, err error) {
	defer source.Catch(&err)
	file := source.NewFile(name, text)
	l := &loader{
		limits:      options.Limits,
		maxDepth:    limits.Nesting.In(options.Limits),
		program:     &ast.Program{Node: ast.Node{Pos: file.At(1, 1)}},
		included:    map[string]bool{identity(name): true},
		formerPorts: map[*ast.Variable]bool{},
	}
	whole := l.load(file)
	l.program.Globals = whole.globals
	l.program.Functions = whole.functions
	for _, name := range slices.Sorted(maps.Keys(options.Defines)) {
		l.override(name, options.Defines[name], options.SkipUnknownDefines)
	}
	return l.program, nil
}

// ParseExpression reads one expression. The name appears in messages.
func ParseExpression(name, text string, bounds limits.Limits) (x ast.Expr, err error) {
	defer source.Catch(&err)
	l := &loader{limits: bounds, maxDepth: limits.Nesting.In(bounds)}
	return l.expression(name, text), nil
}

// A loader gathers the files of one program. Faults are panics with a *source.Diagnostic.
type loader struct {
	limits   limits.Limits
	program  *ast.Program
	included map[string]bool
	// formerPorts were the inputs and outputs of a file whose main has given way.
	formerPorts map[*ast.Variable]bool
	tokens      int64
	depth       int64
	maxDepth    int64
}

func (l *loader) load(file *source.File) (u unit) {
	if most := limits.SourceBytes(l.limits); int64(len(file.Text)) > most {
		panic(file.At(1, 1).Errorf("%s limit exceeded: more than %d bytes (raise it with --%s)",
			limits.Tokens.Name, most, limits.Tokens.Flag))
	}
	l.program.Files = append(l.program.Files, file)
	b := builder{loader: l, file: file}
	items := b.newParser().Program().GetChildren()
	hasMain := slices.ContainsFunc(items, func(item antlr.Tree) bool {
		function, ok := item.(*generated.FunctionContext)
		return ok && function.Name().GetText() == "main"
	})
	for _, item := range items {
		switch item := item.(type) {
		case *generated.IncludeContext:
			quoted := item.GetPath().GetText()
			included := l.include(b.pos(item.GetPath()), quoted[1:len(quoted)-1])
			if hasMain {
				included.dropMain(l.formerPorts)
			}
			u.globals = append(u.globals, included.globals...)
			u.functions = append(u.functions, included.functions...)
		case *generated.DefineContext:
			u.globals = append(u.globals, b.define(item))
		case *generated.DeclarationContext:
			u.globals = append(u.globals, b.declaration(item).Variables...)
		case *generated.FunctionContext:
			u.functions = append(u.functions, b.function(item))
		}
	}
	u.globals = l.giveWay(u.globals, file)
	return u
}

func (l *loader) override(name, value string, optional bool) {
	defines := map[string]*ast.Variable{}
	for _, v := range l.program.Globals {
		if v.Is(ast.Define) {
			defines[v.Name] = v
		}
	}
	if defines[name] == nil && optional {
		return
	}
	if defines[name] == nil {
		panic(source.NewFile("-D", []byte(name+"="+value)).At(1, 1).Errorf("%s has no define named %s%s",
			l.program.Pos.File.Name, source.Quote(name), suggest.Nearest(name, maps.Keys(defines))))
	}
	defines[name].Init = l.expression("-D "+name, value)
}

func (l *loader) expression(name, text string) ast.Expr {
	b := builder{loader: l, file: source.NewFile(name, []byte(text))}
	return b.expression(b.newParser().Override().Expression())
}

// descend counts a level of nesting. Bounding it here bounds every later recursion over the tree.
func (l *loader) descend(at source.Pos) {
	l.depth++
	if l.depth > l.maxDepth {
		panic(at.Errorf("%s", limits.Nesting.Exceeded(l.limits)))
	}
}
