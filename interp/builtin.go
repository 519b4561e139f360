package interp

import (
	"math/bits"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/source"
)

// builtins lists the functions that exist unless a program defines its own of the same name.
var builtins = map[string]struct {
	parameters int
	result     ast.Type
}{
	"sum":      {3, ast.Bit},
	"mul":      {3, ast.Bit},
	"popcount": {1, ast.Bit},
	"assert":   {1, ast.Void},
	"core_var": {1, ast.Void},
	"minimize": {1, ast.Void},
	"maximize": {1, ast.Void},
}

func (m *machine) builtin(x *ast.Call) value {
	switch x.Name {
	case "assert":
		m.assert(x)
		return value{}
	case "core_var":
		m.coreVar(x.Arguments[0])
		return value{}
	case "minimize", "maximize":
		m.setObjective(x)
		return value{}
	case "sum":
		return vector(m.total(m.sumCall(x)))
	case "popcount":
		w := m.asWord(m.eval(x.Arguments[0]))
		m.spendGates(3 * len(w))
		return vector(m.circuit.PopCount(w, max(bits.Len(uint(len(w))), 1)))
	}
	left, right := m.asWord(m.eval(x.Arguments[0])), m.asWord(m.eval(x.Arguments[1]))
	return vector(m.multiply(x.Pos, left, right, min(m.widthArgument(x), len(left)+len(right))))
}

func (m *machine) widthArgument(x *ast.Call) int {
	width := m.constantArgument(x.Arguments[2], "the width of "+x.Name)
	if width < 0 {
		fail(x.Arguments[2].Position(), "the width of %s is negative: %d", x.Name, width)
	}
	return width
}

// locateOutput sets p and reports true if x names an output or a part of one.
func (m *machine) locateOutput(x ast.Expr, p *place) bool {
	if name := rootName(x); name == nil || name.Variable == nil || !name.Variable.Is(ast.Out) {
		return false
	}
	m.locate(x, p)
	return true
}

func (m *machine) assert(call *ast.Call) {
	for _, l := range m.assertedBits(call.Arguments[0]) {
		if l == circuit.False && m.here() == circuit.True {
			m.warn(call.Pos, "this assert fails for every input, so the formula is unsatisfiable")
		}
		m.constrain(call.Pos, "this assert fails", l)
	}
}

// assertedBits returns the bits that assert(x) requires to be 1.
func (m *machine) assertedBits(x ast.Expr) circuit.Word {
	if chain, ok := x.(*ast.Chain); ok && chain.Links[0].Op == ast.OrOr && chain.Type == ast.Bit {
		bits, singleBits := m.concatenate(chain)
		if singleBits {
			m.warn(chain.Links[0].Pos, `|| concatenates, so this assert requires both sides; "or" is written |`)
		}
		return bits
	}
	var output place
	if !m.locateOutput(x, &output) {
		v := m.eval(x)
		if v.kind != ast.Bit {
			return m.single(m.nonzero(v))
		}
		return v.bits
	}
	bits := m.load(&output).bits
	written := output
	written.object, written.computed = nil, output.object.written
	mask := m.load(&written).bits
	if len(mask) > 0 && len(mask.Trim()) == 0 {
		m.warn(x.Position(), "this assert has no effect: %s has not been written there yet", describe(x))
	}
	return m.circuit.Zip((*circuit.Circuit).Or, bits, mask.Not(), len(bits))
}

// constrain requires l on the current path.
func (m *machine) constrain(pos source.Pos, failure string, l circuit.Lit) {
	m.spendGates(4)
	holds := m.circuit.Or(m.here().Not(), l)
	if holds != circuit.True && !m.rehearsing && !m.constrained[holds] {
		m.constrained[holds] = true
		m.result.Constraints = append(m.result.Constraints, Constraint{holds, pos, failure})
	}
}

// require excludes the inputs for which an operation is undefined, with a warning, unless there provably are none.
func (m *machine) require(pos source.Pos, valid circuit.Lit, operand, fault string) {
	const warning = "this %s depends on inputs and may be %s; the formula excludes the inputs for which it is"
	if valid == circuit.True || m.rehearsing {
		return
	}
	if m.warnings.has(pos, warning) || !m.refuter.refutes(valid.Not()) && !m.refuter.refutes(m.circuit.And(m.here(), valid.Not())) {
		m.warnings.add(pos, warning, operand, fault)
		m.constrain(pos, "this "+operand+" is "+fault, valid)
	}
}
