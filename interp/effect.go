package interp

import (
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
	"transalg/internal/source"
)

// This file finds, without a run, the statements that have no effect.

// effects says for each function whether a call does more than return a value.
type effects []bool

func findEffects(program *ast.Program) effects {
	e := make(effects, len(program.Functions))
	callers := make([][]int, len(program.Functions))
	var pending []int
	for _, f := range program.Functions {
		ast.Walk(f.Body, func(node ast.Stmt) bool {
			if call, ok := node.(*ast.Call); ok && call.Function != nil {
				callers[call.Function.Index] = append(callers[call.Function.Index], f.Index)
			} else if outlivesCall(node) {
				pending = append(pending, f.Index)
			}
			return true
		})
	}
	for i := 0; i < len(pending); i++ {
		if f := pending[i]; !e[f] {
			e[f] = true
			pending = append(pending, callers[f]...)
		}
	}
	return e
}

// outlivesCall recognises a store to a global and a call of a built-in such as assert.
func outlivesCall(node ast.Stmt) bool {
	switch node := node.(type) {
	case *ast.Assign:
		return rootName(node.Target).Variable.Global
	case *ast.Call:
		return node.Function == nil && builtins[node.Name].result == ast.Void
	}
	return false
}

// in reports whether evaluating x may store or assert anything.
func (e effects) in(x ast.Expr) (found bool) {
	ast.Walk(x, func(node ast.Stmt) bool {
		switch node := node.(type) {
		case *ast.Assign:
			found = true
		case *ast.Call:
			found = found || outlivesCall(node) || node.Function != nil && e[node.Function.Index]
		}
		return !found
	})
	return found
}

func warnOfNoEffect(program *ast.Program, w *symbolic.Warnings) {
	e := findEffects(program)
	for _, f := range program.Functions {
		ast.Walk(f.Body, func(node ast.Stmt) bool {
			switch s := node.(type) {
			case *ast.Evaluation:
				for _, x := range s.Exprs {
					e.reviewStatement(x, w)
				}
			case *ast.If:
				then, ok := s.Then.(*ast.Evaluation)
				if ok && len(then.Exprs) == 0 && s.Else == nil && !e.in(s.Cond) {
					w.Add(then.Pos, `this ";" is the whole body of the if, which then has no effect; remove it`)
				}
			}
			return true
		})
		for _, store := range lostStores(f, e) {
			w.Add(store.pos, "this store has no effect: %s is a copy, since arguments pass by value; "+
				"return the value, or use a global", source.Quote(store.variable.Name))
		}
	}
}

// reviewStatement looks at an expression whose value is thrown away.
func (e effects) reviewStatement(x ast.Expr, w *symbolic.Warnings) {
	if e.in(x) {
		return
	}
	if call, ok := x.(*ast.Call); ok {
		// A void function may be an empty stub.
		if call.Function == nil || call.Function.Result != ast.Void {
			w.Add(call.Pos, "this call has no effect: %s only returns a value; store it with =", source.Quote(call.Name))
		}
	} else if chain, ok := x.(*ast.Chain); ok && chain.Links[0].Op.Compares() {
		w.Add(chain.Links[0].Pos, "this comparison has no effect; write = to assign, or assert(...) to require it")
	} else {
		w.Add(x.Position(), "this statement has no effect: its value is thrown away; store it with =")
	}
}
