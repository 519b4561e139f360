package interp

import (
	"maps"

	"transalg/internal/ast"
	"transalg/internal/base/suggest"
	"transalg/internal/core/symbolic"
	"transalg/internal/source"
)

// A resolver binds each name to a slot and checks everything that does not need a run.
type resolver struct {
	functions map[string]*ast.Function
	// visible lists the declarations of a name, innermost last.
	visible  map[string][]binding
	scopes   []scope
	function *ast.Function
	loop     *ast.Loop
	nesting  int
	warnings *symbolic.Warnings
}

type binding struct {
	variable *ast.Variable
	depth    int
}

type scope struct {
	declared []*ast.Variable
	// counters holds the variables of the for loops that have ended in this scope.
	counters map[string]*ast.Variable
}

// resolve annotates the program and returns its main function.
func resolve(program *ast.Program, w *symbolic.Warnings) *ast.Function {
	r := &resolver{
		functions: map[string]*ast.Function{},
		visible:   map[string][]binding{},
		scopes:    make([]scope, 1),
		warnings:  w,
	}
	for i, f := range program.Functions {
		if earlier := r.functions[f.Name]; earlier != nil {
			declaredTwice(f.Name, f.Pos, earlier.Pos)
		}
		r.functions[f.Name] = f
		f.Index = i
		f.Locals = nil
	}
	for i, v := range program.Globals {
		if f := r.functions[v.Name]; f != nil {
			declaredTwice(v.Name, v.Pos, f.Pos)
		}
		v.Global = true
		v.Slot = i
		r.declare(v)
	}
	for _, f := range program.Functions {
		r.body(f)
	}
	main := r.functions["main"]
	switch {
	case main == nil:
		symbolic.Fail(program.Pos, "the program has no function main")
	case len(main.Parameters) > 0:
		symbolic.Fail(main.Pos, "main takes no parameters; declare inputs as global __in variables")
	case main.Result != ast.Void && main.Result != ast.Int:
		symbolic.Fail(main.Pos, "main must be void or int")
	}
	return main
}

func declaredTwice(name string, pos, other source.Pos) {
	symbolic.Fail(pos, "%s is declared twice; the other declaration is at %s", source.Quote(name), other)
}

func (r *resolver) push() { r.scopes = append(r.scopes, scope{}) }

func (r *resolver) pop() scope {
	ended := r.scopes[len(r.scopes)-1]
	r.scopes = r.scopes[:len(r.scopes)-1]
	for _, v := range ended.declared {
		r.visible[v.Name] = r.visible[v.Name][:len(r.visible[v.Name])-1]
	}
	return ended
}

// declare makes a variable visible from the end of its declaration.
func (r *resolver) declare(v *ast.Variable) {
	for _, size := range v.Dimensions {
		r.number(size)
	}
	switch {
	case v.Is(ast.Define):
		v.Type = r.number(v.Init)
	case v.Type == ast.Void:
		symbolic.Fail(v.Pos, "variable %s cannot be void", source.Quote(v.Name))
	case v.Is(ast.In|ast.Out|ast.Mem) && v.Type != ast.Bit:
		symbolic.Fail(v.Pos, "only a bit variable can be __in, __out or __mem, and %s is not one", source.Quote(v.Name))
	case v.Is(ast.In|ast.Out) && !v.Global:
		symbolic.Fail(v.Pos, "%s must be global to be __in or __out", source.Quote(v.Name))
	case v.Is(ast.In) && v.Is(ast.Out):
		symbolic.Fail(v.Pos, "%s cannot be both __in and __out", source.Quote(v.Name))
	case v.Init != nil:
		r.initializer(v.Init, v.Type, len(v.Dimensions))
	}
	depth := len(r.scopes) - 1
	if others := r.visible[v.Name]; len(others) > 0 && others[len(others)-1].depth == depth {
		declaredTwice(v.Name, v.Pos, others[len(others)-1].variable.Pos)
	}
	r.visible[v.Name] = append(r.visible[v.Name], binding{v, depth})
	r.scopes[depth].declared = append(r.scopes[depth].declared, v)
	if !v.Global {
		v.Slot = len(r.function.Locals)
		r.function.Locals = append(r.function.Locals, v)
	}
}

func (r *resolver) initializer(init ast.Expr, element ast.Type, rank int) {
	list, ok := init.(*ast.List)
	if !ok {
		r.storable(init, typeAtRank(element, rank))
		return
	}
	if rank == 0 {
		symbolic.Fail(list.Pos, "a brace list initialises an array, and this is a single value")
	}
	for _, item := range list.Items {
		if _, nested := item.(*ast.List); nested {
			r.initializer(item, element, rank-1)
		} else {
			r.number(item)
		}
	}
}

// lookup returns nil for true and false, unless the program declares them.
func (r *resolver) lookup(name *ast.Name) *ast.Variable {
	if bindings := r.visible[name.Name]; len(bindings) > 0 {
		return bindings[len(bindings)-1].variable
	}
	if name.Name == "true" || name.Name == "false" {
		return nil
	}
	for i := len(r.scopes) - 1; i > 0; i-- {
		if v := r.scopes[i].counters[name.Name]; v != nil {
			r.warnings.Add(v.Pos, "%s is used after its for loop, as Transalg 1.1.6 allows; declare it before the loop",
				source.Quote(v.Name))
			return v
		}
	}
	if r.functions[name.Name] != nil {
		symbolic.Fail(name.Pos, "%s is a function; call it with ()", source.Quote(name.Name))
	}
	if advice := ast.AdviceForCWord(name.Name); advice != "" {
		symbolic.Fail(name.Pos, "%s is not declared; %s", source.Quote(name.Name), advice)
	}
	maps.DeleteFunc(r.visible, func(_ string, bindings []binding) bool { return len(bindings) == 0 })
	symbolic.Fail(name.Pos, "%s is not declared%s", source.Quote(name.Name), suggest.Nearest(name.Name, maps.Keys(r.visible)))
	return nil
}

func (r *resolver) body(f *ast.Function) {
	r.function = f
	r.push()
	for _, p := range f.Parameters {
		r.declare(p)
	}
	for _, s := range f.Body.Stmts {
		r.statement(s)
	}
	r.pop()
}

// scoped resolves statements in a scope of their own.
func (r *resolver) scoped(statements ...ast.Stmt) {
	r.push()
	for _, s := range statements {
		r.statement(s)
	}
	r.pop()
}

func (r *resolver) statement(s ast.Stmt) {
	r.nesting++
	switch s := s.(type) {
	case *ast.Block:
		r.scoped(s.Stmts...)
	case *ast.Declaration:
		for _, v := range s.Variables {
			r.declare(v)
		}
	case *ast.Evaluation:
		for _, x := range s.Exprs {
			r.expression(x)
		}
	case *ast.If:
		r.condition(s.Cond)
		r.scoped(s.Then)
		r.scoped(s.Else)
	case *ast.Loop:
		r.loopStatement(s)
	case *ast.Break:
		r.enclosingLoop(s.Pos, "break").Breaks = true
	case *ast.Continue:
		r.enclosingLoop(s.Pos, "continue").Continues = true
	case *ast.Return:
		r.returnStatement(s)
	}
	r.nesting--
}

func (r *resolver) enclosingLoop(pos source.Pos, keyword string) *ast.Loop {
	if r.loop == nil {
		symbolic.Fail(pos, "%s is outside any loop", keyword)
	}
	return r.loop
}

func (r *resolver) loopStatement(loop *ast.Loop) {
	outer := r.loop
	r.loop = loop
	r.push()
	r.statement(loop.Init)
	if loop.Cond != nil {
		r.condition(loop.Cond)
	}
	r.statement(loop.Next)
	r.scoped(loop.Body)
	for _, v := range r.pop().declared {
		enclosing := &r.scopes[len(r.scopes)-1]
		if enclosing.counters == nil {
			enclosing.counters = map[string]*ast.Variable{}
		}
		enclosing.counters[v.Name] = v
	}
	r.loop = outer
}

func (r *resolver) returnStatement(s *ast.Return) {
	f := r.function
	switch {
	case s.Value == nil && f.Result != ast.Void && f.Name != "main":
		symbolic.Fail(s.Pos, "%s must return a value", source.Quote(f.Name))
	case s.Value != nil && f.Result == ast.Void:
		symbolic.Fail(s.Pos, "%s is void and cannot return a value", source.Quote(f.Name))
	case s.Value != nil:
		r.number(s.Value)
	}
	if f.Body.Stmts[len(f.Body.Stmts)-1] != ast.Stmt(s) {
		f.ReturnsEarly = true
	}
}
