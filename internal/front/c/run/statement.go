package run

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
)

func (m *machine) execute(s tree.Stmt) {
	if s == nil || m.Path == circuit.False {
		return
	}
	m.At = s.Position()
	m.Spend(1)
	m.nesting++
	switch s := s.(type) {
	case *tree.Evaluate:
		m.eval(s.X)
	case *tree.Block:
		m.block(s)
	case *tree.Declare:
		m.declare(s)
	case *tree.If:
		m.ifStatement(s)
	case *tree.Loop:
		m.loop(s)
	case *tree.Return:
		m.returnStatement(s)
	case *tree.Jump:
		m.setFlag(s.Label, 1)
		m.Jump(m.frame.levels[s.To.Slot])
	case *tree.Label:
		m.setFlag(s, 0)
	}
	m.nesting--
}

func (m *machine) executeAll(statements []tree.Stmt) {
	for _, s := range statements {
		if m.Path == circuit.False {
			return
		}
		m.execute(s)
	}
}

func (m *machine) block(s *tree.Block) {
	live := len(m.stack)
	for _, v := range s.Variables {
		m.allocate(v)
	}
	for _, part := range slices.Backward(s.Parts) {
		if part.End != nil {
			m.frame.levels[part.End.Slot] = m.Open()
		}
	}
	for _, part := range s.Parts {
		m.executeAll(part.Body)
		if part.End != nil {
			m.Close()
		}
	}
	m.pop(live)
}

func (m *machine) test(cond tree.Expr) circuit.Lit {
	if cond == nil {
		return circuit.True
	}
	return m.Decide(m.eval(cond).lit())
}

func (m *machine) ifStatement(s *tree.If) {
	m.If(m.test(s.Cond), func() { m.execute(s.Then) }, func() { m.execute(s.Else) })
}

func (m *machine) loop(s *tree.Loop) {
	loop := symbolic.Loop{Pos: s.Pos, BodyFirst: s.BodyFirst, Endless: s.Cond == nil}
	test := func() circuit.Lit {
		m.At = s.Pos
		m.Spend(1)
		return m.test(s.Cond)
	}
	m.RunLoop(loop, test, func() { m.execute(s.Body) }, func() { m.executeAll(s.Next) })
}

func (m *machine) setFlag(label *tree.Label, to byte) {
	if label != nil && label.Flag != 0 {
		m.Write(m.frame.flags.base+label.Flag-1, knownByte(to))
	}
}

func (m *machine) isSeeking(labels []*tree.Label) circuit.Lit {
	m.Spend(len(labels))
	seeking := circuit.False
	for _, label := range labels {
		if label.Flag != 0 {
			seeking = m.Circuit.Or(seeking, m.unpack(m.Read(m.frame.flags.base + label.Flag - 1)).bits[0])
		}
	}
	return seeking
}
