package interp

import (
	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
	"transalg/internal/source"
)

// A frame is one call in progress.
type frame struct {
	function *ast.Function
	objects  []object
	exit     int // the level of the join for early returns, or 0
	result   value
}

// An outcome says whether a call gave a value.
type outcome uint8

const (
	alwaysReturns outcome = iota
	mayNotReturn
	neverReturns
)

// call evaluates a call. One whose value is not needed may end without a return.
func (m *machine) call(x *ast.Call, needsValue bool) value {
	f := x.Function
	if f == nil {
		return m.builtin(x)
	}
	arguments := make([]value, len(x.Arguments))
	for i, argument := range x.Arguments {
		arguments[i] = m.eval(argument)
	}
	if m.Rehearsing && m.Active(f.Index) > 0 {
		symbolic.Fail(x.Pos, "recursion in an arm that is not taken")
	}
	if m.RecursionEnds(f.Index) {
		return m.zero(f.Result)
	}
	var result value
	var how outcome
	call := symbolic.Call{Name: x.Name, Pos: x.Pos, Function: f.Index, Nesting: x.Nesting}
	m.Descend(call, func() { result, how = m.invoke(f, x.Arguments, arguments) })
	m.RecordCall(call, func() circuit.Word { return m.concatenated(arguments) }, result.bits)
	switch {
	case needsValue && how == neverReturns:
		symbolic.Fail(x.Pos, "%s ended without returning a value", source.Quote(f.Name))
	case needsValue && how == mayNotReturn:
		m.Warn(f.Pos, "for some inputs %s may end without a return; its value is then 0", source.Quote(f.Name))
	}
	return result
}

func (m *machine) concatenated(values []value) (bits circuit.Word) {
	for _, v := range values {
		bits = append(bits, m.asWord(v)...)
	}
	return bits
}

func (m *machine) zero(t ast.Type) value {
	if t == ast.Void {
		return value{}
	}
	return m.convert(constInt(0), t)
}

func (m *machine) invoke(f *ast.Function, written []ast.Expr, arguments []value) (value, outcome) {
	const callSteps, objectSteps = 8, 12
	m.Spend(callSteps + objectSteps*len(f.Locals))
	caller := m.frame
	top := m.Top()
	m.frame = frame{function: f, objects: make([]object, len(f.Locals))}
	if f.ReturnsEarly {
		m.frame.exit = m.Open()
	}
	for i, p := range f.Parameters {
		m.At = p.Pos
		whole := m.allocate(p).whole()
		m.reviewStore(written[i].Position(), &whole, written[i], arguments[i])
		m.store(&whole, arguments[i])
	}
	m.executeScoped(f.Body.Stmts...)

	result, how := m.frame.result, alwaysReturns
	if f.ReturnsEarly {
		result, how = m.closeReturns()
	} else if result.kind != f.Result {
		how = neverReturns
	}
	m.Release(top)
	m.frame = caller
	return result, how
}

// closeReturns merges the returns of a function, and the path that ran off its end.
func (m *machine) closeReturns() (value, outcome) {
	how := alwaysReturns
	t := m.frame.function.Result
	if t != ast.Void && m.Path == circuit.True {
		how = neverReturns
	} else if t != ast.Void && m.Path != circuit.False {
		if m.IsUnreachable() {
			m.Path = circuit.False
		} else {
			how = mayNotReturn
		}
	}
	m.takeResult(m.Close(), m.zero(t))
	if m.frame.result.kind == t {
		return m.frame.result, how
	}
	return m.zero(t), how // no input gets here
}

func (m *machine) returnStatement(s *ast.Return) {
	result := m.zero(m.frame.function.Result)
	if s.Value != nil {
		result = m.returned(s.Value, m.frame.function.Result)
	}
	if m.frame.exit == 0 {
		m.frame.result = result
	} else {
		m.takeResult(m.Jump(m.frame.exit), result)
	}
}

// takeResult merges the result of a path that has reached the end of the function with those of the earlier ones.
func (m *machine) takeResult(arrival symbolic.Arrival, result value) {
	switch {
	case !arrival.Happened:
	case m.frame.result.kind == ast.Void:
		m.frame.result = result
	default:
		m.frame.result = m.choose(arrival.Earlier, m.frame.result, result)
	}
}
