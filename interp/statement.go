package interp

import (
	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
)

func (m *machine) execute(s ast.Stmt) {
	if s == nil || m.Path == circuit.False {
		return
	}
	m.At = s.Position()
	m.Spend(1)
	switch s := s.(type) {
	case *ast.Evaluation:
		for _, x := range s.Exprs {
			if call, ok := x.(*ast.Call); ok {
				m.call(call, false)
			} else if assign, ok := x.(*ast.Assign); !ok || !m.quickAssign(assign) {
				m.eval(x)
			}
		}
	case *ast.Block:
		m.executeScoped(s.Stmts...)
	case *ast.Declaration:
		for _, v := range s.Variables {
			m.declare(v)
		}
	case *ast.If:
		m.ifStatement(s)
	case *ast.Loop:
		m.loop(s)
	case *ast.Break:
		m.Break()
	case *ast.Continue:
		m.Continue()
	case *ast.Return:
		m.returnStatement(s)
	}
}

// executeScoped frees the variables that the statements declare.
func (m *machine) executeScoped(statements ...ast.Stmt) {
	top := m.Top()
	for _, s := range statements {
		m.execute(s)
		if m.Path == circuit.False {
			break
		}
	}
	m.Release(top)
}

func (m *machine) ifStatement(s *ast.If) {
	m.If(m.test(s.Cond), func() { m.executeScoped(s.Then) }, func() { m.executeScoped(s.Else) })
}

func (m *machine) loop(s *ast.Loop) {
	m.execute(s.Init)
	test := func() circuit.Lit {
		if s.Cond == nil {
			return circuit.True
		}
		return m.test(s.Cond)
	}
	loop := symbolic.Loop{Pos: s.Pos, Breaks: s.Breaks, Continues: s.Continues, BodyFirst: s.BodyFirst, Endless: isEndless(s.Cond)}
	m.RunLoop(loop, test, func() { m.executeScoped(s.Body) }, func() { m.execute(s.Next) })
}

// isEndless recognises the conditions of loops that only a jump can end.
func isEndless(cond ast.Expr) bool {
	switch cond := cond.(type) {
	case nil, *ast.Decimal, *ast.Bits:
		return true
	case *ast.Name:
		return cond.Variable == nil || cond.Variable.Is(ast.Define)
	}
	return false
}
