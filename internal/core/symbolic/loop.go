package symbolic

import (
	"math/bits"

	"transalg/circuit"
	"transalg/internal/source"
)

// A Loop describes a loop of the program.
type Loop struct {
	Pos source.Pos
	// Breaks and Continues say whether its body may call [Machine.Break] and [Machine.Continue].
	Breaks, Continues bool
	// BodyFirst skips the test before the first pass.
	BodyFirst bool
	// Endless says that only a jump can end it.
	Endless bool
}

type runningLoop struct {
	pos             source.Pos
	exit, endOfPass int // levels of joins; 0 while there is none
	passes          int
	calls           int // how many calls were in progress when it began
	dependsOnInputs bool
}

// RunLoop runs passes, each of a body and then a step, until no path is left in the loop.
// Most loops never branch on inputs, and open no join.
func (m *Machine) RunLoop(l Loop, test func() circuit.Lit, body, step func()) {
	depth := len(m.loops)
	m.loops = append(m.loops, runningLoop{pos: l.Pos, calls: len(m.calls.list)})
	if l.Breaks {
		m.loops[depth].exit = m.Open()
	}
	for skipTest := l.BodyFirst; m.Path != circuit.False && (skipTest || m.goesOn(depth, test())); skipTest = false {
		m.loops[depth].passes++
		before := m.Path
		if l.Continues {
			m.loops[depth].endOfPass = m.Open()
		}
		body()
		if l.Continues {
			m.Close()
		}
		step()
		if m.Path != before && l.Endless {
			m.loops[depth].dependsOnInputs = true
		}
	}
	if m.loops[depth].exit != 0 {
		m.Close()
	}
	m.loops = m.loops[:depth]
}

// Break ends the current path at the end of the innermost loop.
func (m *Machine) Break() { m.Jump(m.loops[len(m.loops)-1].exit) }

// Continue ends the current path at the end of the innermost loop's body.
func (m *Machine) Continue() { m.Jump(m.loops[len(m.loops)-1].endOfPass) }

// goesOn lets the paths on which a loop's condition fails leave, and reports whether any stay.
func (m *Machine) goesOn(depth int, cond circuit.Lit) bool {
	if cond == circuit.False {
		return false
	}
	running := &m.loops[depth]
	if cond != circuit.True {
		if running.exit == 0 {
			running.exit = m.Open()
		}
		m.arrive(running.exit, cond.Not())
		m.Path = m.Circuit.And(m.Path, cond)
		running.dependsOnInputs = true
	}
	if running.dependsOnInputs && worthRefuting(running.passes+1) && m.IsUnreachable() {
		m.Path = circuit.False
	}
	return m.Path != circuit.False
}

// worthRefuting picks the passes, or depths of recursion, at which to look for a
// proof that no input gets this far: all early ones, then a few in each doubling.
func worthRefuting(n int) bool {
	return n <= 64 || bits.Len(uint(n))-bits.TrailingZeros(uint(n)) <= 3
}
