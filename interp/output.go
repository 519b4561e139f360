package interp

import (
	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
	"transalg/internal/source"
)

// A coreBit is a bit given to core_var.
type coreBit struct {
	lit    circuit.Lit
	output int32 // the address of the output bit it was read from, or notAnOutput
}

const notAnOutput = -1

type coreBits struct {
	list []coreBit
	seen map[coreBit]bool
}

func (m *machine) coreVar(x ast.Expr) {
	var output place
	var bits circuit.Word
	if m.locateOutput(x, &output) {
		bits = m.load(&output).bits
	} else {
		bits = m.asWord(m.eval(x))
	}
	if m.Rehearsing {
		return
	}
	if m.core.seen == nil {
		m.core.seen = map[coreBit]bool{}
	}
	m.SpendGates(4 * len(bits))
	for i, l := range bits {
		bit := coreBit{l, notAnOutput}
		if output.object != nil && output.indexes == nil {
			bit.output = int32(output.object.base + output.offset + i)
		}
		if !m.core.seen[bit] {
			m.core.seen[bit] = true
			m.core.list = append(m.core.list, bit)
		}
	}
}

func (m *machine) setObjective(call *ast.Call) {
	const widest = 1 << 12
	o := &Objective{Maximize: call.Name == "maximize", Pos: call.Pos}
	o.Bits, o.Signed = m.objectiveBits(call.Arguments[0])
	switch {
	case m.Rehearsing:
		return
	case m.result.Objective != nil:
		symbolic.Fail(call.Pos, "a program has one objective, and it was already set at %s", m.result.Objective.Pos)
	case m.Here() != circuit.True:
		symbolic.Fail(call.Pos, "%s must be reached for every input; keep the value in a variable, and call it at the end of main",
			call.Name)
	case len(o.Bits) > widest:
		symbolic.Fail(call.Pos, "an objective can have %d bits, and this has %d", widest, len(o.Bits))
	}
	m.result.Objective = o
}

func (m *machine) objectiveBits(x ast.Expr) (bits circuit.Word, isSigned bool) {
	if m.isSigned(x) {
		return symbolic.WithoutSignCopies(m.exact(x)), true
	}
	v := m.eval(x)
	if v.kind == ast.Int {
		return m.asIntWord(v), true
	}
	return m.asWord(v), false
}

// finish reads the outputs after main has returned.
func (m *machine) finish(program *ast.Program) {
	m.CheckGates(0)
	m.reportTentative()
	for _, v := range program.Globals {
		if v.Is(ast.Out) {
			m.result.Outputs = append(m.result.Outputs, m.outputPort(m.slotOf(v)))
		}
	}
	for _, bit := range m.core.list {
		if m.core.seen[bit] {
			m.result.Core = append(m.result.Core, bit.lit)
		}
	}
	for _, step := range m.Steps() {
		m.result.Steps = append(m.result.Steps, Step(step))
	}
	for _, constraint := range m.Constraints {
		m.result.Constraints = append(m.result.Constraints, Constraint(constraint))
	}
	m.result.Circuit = m.Circuit
	m.result.Stored = m.Stored
	m.result.Warnings = m.Warnings.List
}

// outputPort returns the last value of an output. It takes out of m.core the bits that the output still holds,
// and those that it never wrote.
func (m *machine) outputPort(o *object) Port {
	port := Port{
		Name: o.variable.Name, Shape: o.shape, Bits: make(circuit.Word, o.size),
		Written: make([]bool, o.size), Core: make([]bool, o.size),
	}
	unwritten := 0
	for i := range o.size {
		port.Bits[i] = m.Read(o.base + i).Lit()
		port.Written[i] = o.written[i] == circuit.True
		if bit := (coreBit{port.Bits[i], int32(o.base + i)}); m.core.seen[bit] {
			port.Core[i] = port.Written[i]
			m.core.seen[bit] = false
		}
		if !port.Written[i] {
			unwritten++
		}
	}
	if unwritten > 0 {
		m.Warn(o.variable.Pos, "%d of the %d bits of output %s are never written and get no variable",
			unwritten, o.size, source.Quote(port.Name))
	}
	return port
}
