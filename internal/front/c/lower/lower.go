// Package lower turns the checked tree of a C file into a tree.Program. It takes declarations and layouts from
// modernc.org/cc, and works out the types of arithmetic itself. What cannot be translated becomes a refusal,
// which is an error only if a run reaches it.
//
// Start reading at lower.go, then statement.go and expression.go. jumps.go turns goto and switch into nested exits,
// and audit.go refuses what cc would get wrong.
package lower

import (
	"strings"

	cc "modernc.org/cc/v4"

	"transalg/internal/front/c/parse"
	"transalg/internal/front/c/tree"
	"transalg/internal/limits"
	"transalg/internal/source"
)

const builtinPrefix = "__builtin_"

// A lowerer holds what the whole file shares.
type lowerer struct {
	unit    *parse.Unit
	bounds  limits.Limits
	program *tree.Program

	definitions map[string]*cc.FunctionDefinition
	// natives are the library's functions that have no body.
	natives   map[string]*cc.Declarator
	functions map[functionKey]*tree.Function
	// waiting holds the bodies that are yet to be lowered.
	waiting []func()

	globals map[string]*tree.Variable
	// libraries are the included files whose main gives way.
	libraries map[*source.File]bool
	enums     map[*cc.Enumerator]*cc.EnumSpecifier
	// nodes counts the expressions and the bytes of strings so far.
	nodes int64
}

// A library function is lowered anew for each call, so that its faults have a place in the user's file.
type functionKey struct {
	name string
	site source.Pos
}

func newLowerer(unit *parse.Unit, bounds limits.Limits) *lowerer {
	return &lowerer{
		unit:        unit,
		bounds:      bounds,
		program:     new(tree.Program),
		definitions: map[string]*cc.FunctionDefinition{},
		natives:     map[string]*cc.Declarator{},
		functions:   map[functionKey]*tree.Function{},
		globals:     map[string]*tree.Variable{},
		libraries:   map[*source.File]bool{},
		enums:       map[*cc.Enumerator]*cc.EnumSpecifier{},
	}
}

// Program lowers a unit. An error is a *source.Diagnostic.
func Program(unit *parse.Unit, file *source.File, bounds limits.Limits) (program *tree.Program, err error) {
	defer source.Catch(&err)
	l := newLowerer(unit, bounds)
	l.audit()
	var declarations []*cc.Declaration
	var names []string
	for rest := unit.AST.TranslationUnit; rest != nil; rest = rest.TranslationUnit {
		switch item := rest.ExternalDeclaration; item.Case {
		case cc.ExternalDeclarationFuncDef:
			switch d := item.FunctionDefinition.Declarator; {
			case parse.IsIncludedMain(d.Name()):
				l.libraries[l.namePos(d).File] = true
			case !unit.IsLibrary(item):
				names = append(names, d.Name())
			}
			l.define(item.FunctionDefinition)
		case cc.ExternalDeclarationDecl:
			declarations = append(declarations, item.Declaration)
		}
	}
	l.declareGlobals(declarations)
	if l.definitions["main"] == nil {
		return nil, file.At(1, 1).Errorf("there is no function main; write one in a file that includes this one")
	}
	for _, name := range names {
		l.function(name, source.Pos{}, false)
	}
	l.program.Main = l.function("main", source.Pos{}, false)
	for len(l.waiting) > 0 {
		next := l.waiting[0]
		l.waiting = l.waiting[1:]
		next()
	}
	return l.program, nil
}

func (l *lowerer) define(definition *cc.FunctionDefinition) {
	d := definition.Declarator
	if l.definitions[d.Name()] != nil {
		panic(l.namePos(d).Errorf("%s is defined twice", source.Quote(d.Name())))
	}
	l.checkRunsWhenCalled(d)
	l.definitions[d.Name()] = definition
}

func (l *lowerer) checkRunsWhenCalled(d *cc.Declarator) {
	for _, attribute := range []string{"constructor", "destructor"} {
		if hasAttribute(d.Type(), attribute) {
			panic(l.namePos(d).Errorf("the attribute %s is not translated; call %s from main", attribute, d.Name()))
		}
	}
}

func (l *lowerer) namePos(d *cc.Declarator) source.Pos { return l.unit.Pos(d.NameTok()) }

// function returns the program's function of a name, or else the library's, or else one without a body.
func (l *lowerer) function(name string, site source.Pos, isCalled bool) *tree.Function {
	inLibrary := builtinPrefix + strings.TrimPrefix(name, builtinPrefix)
	definition := l.definitions[name]
	if definition == nil {
		definition = l.definitions[inLibrary]
	}
	isLibrary := definition != nil && l.unit.IsLibrary(definition)
	key := functionKey{name: name}
	if isLibrary && isCalled {
		key.site = site
	}
	if f := l.functions[key]; f != nil {
		return f
	}
	f := &tree.Function{Name: name, Pos: site, Index: len(l.program.Functions)}
	l.functions[key] = f
	l.program.Functions = append(l.program.Functions, f)
	b := l.newBody(f)
	switch native := l.natives[inLibrary]; {
	case isLibrary:
		f.Name = strings.TrimPrefix(name, builtinPrefix)
		b.site = site
	case definition != nil:
		f.Pos = l.namePos(definition.Declarator)
	case native != nil:
		f.Name = strings.TrimPrefix(name, builtinPrefix)
		f.Builtin = true
		b.site = site
		b.signature(native)
	}
	if definition != nil {
		l.waiting = append(l.waiting, func() { b.definition(definition) })
	}
	return f
}

// A body lowers one function, or the initialisers of the globals.
type body struct {
	*lowerer
	function *tree.Function
	// site is the place of everything in a library function. It is zero in the user's.
	site source.Pos

	locals map[*cc.Declarator]*tree.Variable
	// lengths holds the value that each length of an array had at its declaration, unless it is a constant.
	lengths map[cc.ExpressionNode]*tree.Variable
	// scope gathers the variables of the innermost block, of which there are depth.
	scope []*tree.Variable
	depth int
	// results has the variable that takes the last expression of each statement expression.
	results map[cc.ExpressionNode]tree.Place
	// inStatic is set in the initialiser of a static variable.
	inStatic bool

	targets
	returns int
}

func (l *lowerer) newBody(f *tree.Function) *body {
	return &body{
		lowerer:  l,
		function: f,
		locals:   map[*cc.Declarator]*tree.Variable{},
		lengths:  map[cc.ExpressionNode]*tree.Variable{},
		results:  map[cc.ExpressionNode]tree.Place{},
		targets:  targets{labels: map[cc.Node]*tree.Label{}},
	}
}

func (b *body) pos(n cc.Node) source.Pos {
	if b.site.File != nil {
		return b.site
	}
	return b.unit.Pos(n)
}

// count bounds the size of the tree, which a range in an initialiser can make far larger than the file.
func (b *body) count(n cc.Node, more int) {
	b.nodes += int64(more)
	if b.nodes > limits.Tokens.In(b.bounds) {
		panic(b.pos(n).Errorf("%s", limits.Tokens.Exceeded(b.bounds)))
	}
}

func (b *body) signature(d *cc.Declarator) {
	t := d.Type().(*cc.FunctionType)
	f := b.function
	f.Result = typeOf(t.Result())
	f.IsVariadic = t.IsVariadic()
	for _, p := range t.Parameters() {
		if p.Type().Kind() == cc.Void {
			continue
		}
		pos := f.Pos
		if p.Declarator != nil {
			pos = b.pos(p.Declarator.NameTok())
		}
		f.Parameters = append(f.Parameters, b.newLocal(p.Name(), pos, p.Type().Decay()))
	}
}

func (b *body) definition(definition *cc.FunctionDefinition) {
	f := b.function
	b.signature(definition.Declarator)
	list := blockItems(definition.CompoundStatement)
	whole := b.block(f.Pos, func() (items []item) {
		for _, p := range definition.Declarator.Type().(*cc.FunctionType).Parameters() {
			items = append(items, b.captureLengths(f.Pos, p.Type().Decay())...)
		}
		return append(items, b.sequence(list)...)
	})
	if len(whole.jumps) > 0 {
		panic(whole.jumps[0].Pos.Errorf("this goto has no label that it can reach"))
	}
	f.Body = whole.stmt
	f.ReturnsEarly = b.returns > 1 || b.returns == 1 && !isReturn(list[len(list)-1])
}

func isReturn(item *cc.BlockItem) bool {
	s := item.Statement
	return s != nil && s.JumpStatement != nil && s.JumpStatement.Case == cc.JumpStatementReturn
}
