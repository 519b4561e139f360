package interp

import (
	"math/bits"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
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

	"within":       {3, ast.Bool},
	"printable":    {1, ast.Bool},
	"digits":       {1, ast.Bool},
	"lowercase":    {1, ast.Bool},
	"uppercase":    {1, ast.Bool},
	"letters":      {1, ast.Bool},
	"alphanumeric": {1, ast.Bool},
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
		return m.sumValue(m.sumCall(x))
	case "popcount":
		v := m.eval(x.Arguments[0])
		m.useWhole(v.doubt)
		w := m.asWord(v)
		m.SpendGates(3 * len(w))
		return vector(m.Circuit.PopCount(w, max(bits.Len(uint(len(w))), 1)))
	case "mul":
		return m.mulCall(x)
	case "within":
		return m.within(x)
	}
	return m.allCharacters(x)
}

func (m *machine) mulCall(x *ast.Call) value {
	if m.isCutSigned(x) {
		return m.cutSigned(x, ast.Mul)
	}
	left := m.eval(x.Arguments[0])
	right := m.eval(x.Arguments[1])
	width := m.widthArgument(x)
	leftBits, rightBits := m.asWord(left), m.asWord(right)
	result := vector(m.Multiply(x.Pos, leftBits, rightBits, min(width, len(leftBits)+len(rightBits))))
	result.doubt = m.cutDoubt(m.meetBoth(x.Pos, ast.Mul, left, right), width)
	return result
}

func (m *machine) widthArgument(x *ast.Call) int {
	width := m.constantArgument(x.Arguments[2], "the width of "+x.Name)
	if width < 0 {
		symbolic.Fail(x.Arguments[2].Position(), "the width of %s is negative: %d", x.Name, width)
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
		m.Assert(call.Pos, l)
	}
}

// assertedBits returns the bits that assert(x) requires to be 1.
func (m *machine) assertedBits(x ast.Expr) circuit.Word {
	var output place
	if !m.locateOutput(x, &output) {
		v := m.eval(x)
		if v.kind != ast.Bit {
			return m.Single(m.truth(v))
		}
		if d := m.doubtOf(v); d.kind.isJoined() {
			m.warnOnce(d.pos, `|| concatenates, so an assert of it requires both sides; "or" is written |`)
		}
		m.useWhole(v.doubt)
		return v.bits
	}
	bits := m.load(&output).bits
	written := output
	written.object = nil
	written.computed = output.object.written
	mask := m.load(&written).bits
	if len(mask) > 0 && len(mask.Trim()) == 0 {
		m.Warn(x.Position(), "this assert has no effect: %s has not been written there yet", describe(x))
	}
	return m.Circuit.Zip((*circuit.Circuit).Or, bits, mask.Not(), len(bits))
}
