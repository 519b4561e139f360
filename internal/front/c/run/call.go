package run

import (
	"slices"
	"strings"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// A frame is one call in progress.
type frame struct {
	function *tree.Function
	objects  []*object
	// levels has the level of each join that is open.
	levels []int
	// flags has a byte for each flag of a label, and further the arguments for the function's "...".
	flags, further *object
	isOutermost    bool

	exit      int // the level of the join for early returns, or 0
	result    value
	hasResult bool
	// needsResult is set if the caller uses the value.
	needsResult bool
	// returning is the call, if any, whose value the current return statement hands on.
	returning *tree.Call
}

// uses reports whether the value of one of the frame's calls is needed.
func (f *frame) uses(call *tree.Call) bool {
	return !call.IsDiscarded && (call != f.returning || f.needsResult)
}

// call evaluates the arguments from right to left, as gcc does.
func (m *machine) call(x *tree.Call) value {
	var callee value
	named, isNamed := x.Callee.(*tree.Address)
	isNamed = isNamed && named.Function != nil
	if !isNamed {
		callee = m.eval(x.Callee)
	}
	arguments := make([]value, len(x.Arguments))
	wasPrinting := m.isPrinting
	m.isPrinting = isNamed && prints(named.Function)
	isOpen := len(arguments) > 1 && !m.isPrinting && slices.ContainsFunc(x.Arguments, tree.HasEffect)
	m.beginOperands(isOpen, x.Pos)
	for i, argument := range slices.Backward(x.Arguments) {
		m.nextOperand(isOpen)
		arguments[i] = m.eval(argument)
	}
	m.endOperands(isOpen)
	m.isPrinting = wasPrinting
	if isNamed {
		return m.callFunction(x, named.Function, arguments)
	}
	return m.callThrough(x, m.word(callee, tree.PointerType), arguments)
}

// callThrough calls each function that a pointer may point to, on the path where it does.
func (m *machine) callThrough(x *tree.Call, pointer circuit.Word, arguments []value) value {
	if m.Path == circuit.False {
		return m.zero(x.T)
	}
	referents := slices.DeleteFunc(m.referents(x.Pos, pointer), func(r referent) bool { return r.object.function == nil })
	f := fault{x.Pos, "pointer", "to no function"}
	if len(referents) == 0 {
		return m.withoutCall(x, m.undefined(f, "this pointer is null, or points to no function"))
	}
	valid := circuit.False
	for _, r := range referents {
		valid = m.Circuit.Or(valid, r.when)
	}
	_, isAtStart := m.offsetIn(pointer, 0)
	isUndefined := m.require(f, m.Circuit.And(valid, isAtStart))
	var callOneOf func([]referent) value
	callOneOf = func(rest []referent) value {
		callFirst := func() value { return m.callFunction(x, rest[0].object.function, arguments) }
		if len(rest) == 1 {
			return callFirst()
		}
		return m.branch(rest[0].when, x.T, callFirst, func() value { return callOneOf(rest[1:]) })
	}
	return m.branch(isUndefined, x.T, func() value { return m.withoutCall(x, circuit.True) }, func() value { return callOneOf(referents) })
}

// withoutCall gives the value of a call that reaches no function.
func (m *machine) withoutCall(x *tree.Call, isUndefined circuit.Lit) value {
	if x.IsDiscarded {
		return m.zero(x.T)
	}
	return m.orUndefined(x.Pos, isUndefined, m.zero(x.T), x.T)
}

func (m *machine) callFunction(x *tree.Call, f *tree.Function, arguments []value) value {
	switch {
	case m.Path == circuit.False:
		return m.zero(x.T)
	case f.Body == nil && !f.Builtin && m.harness != nil && strings.HasPrefix(f.Name, "nondet_"):
		return m.nondeterministic(x, f)
	case f.Body == nil && !f.Builtin:
		m.refuse(x.Pos, "%s has no body in this file or in one that it includes, so its call cannot be translated", source.Quote(f.Name))
		return m.zero(x.T)
	case len(arguments) < len(f.Parameters):
		symbolic.Fail(x.Pos, "%s takes %d arguments, not %d", source.Quote(f.Name), len(f.Parameters), len(arguments))
	case m.RecursionEnds(f.Index):
		m.Discard()
		return m.zero(x.T)
	}
	arguments = slices.Clone(arguments)
	for i, p := range f.Parameters {
		arguments[i] = m.pass(x, arguments[i], x.Arguments[i].Type(), p.Element)
	}
	var result value
	if f.Builtin {
		result = m.builtin(x, f, arguments)
	} else {
		call := symbolic.Call{Name: f.Name, Pos: x.Pos, Function: f.Index, Nesting: m.nesting}
		m.Descend(call, func() { result = m.invoke(f, arguments, x) })
		m.RecordCall(call, func() circuit.Word { return unknownBits(arguments) }, result.bits)
	}
	if x.IsDiscarded {
		return m.zero(x.T)
	}
	return m.pass(x, result, f.Result, x.T)
}

// unknownBits joins the scalars that depend on inputs.
func unknownBits(values []value) (bits circuit.Word) {
	for _, v := range values {
		bits = append(bits, v.bits...)
	}
	return bits
}

// pass converts an argument or a result, where a call and its function disagree on the type.
func (m *machine) pass(x *tree.Call, v value, from, to tree.Type) value {
	switch {
	case from == to:
		return v
	case from.IsScalar() && to.IsScalar() || to.Kind == tree.Void:
		return m.convert(v, from, to)
	}
	m.refuse(x.Pos, "the types in this call are not those of the function's definition")
	return m.zero(to)
}

// invoke runs a function's body. The call is nil for that of main.
func (m *machine) invoke(f *tree.Function, arguments []value, call *tree.Call) value {
	const callSteps = 16
	m.Spend(callSteps + len(f.Locals) + f.Joins)
	caller, nesting, live := m.frame, m.nesting, len(m.stack)
	current := &frame{function: f, objects: make([]*object, len(f.Locals)), levels: make([]int, f.Joins), isOutermost: call == nil}
	current.needsResult = call != nil && f.Name != "main" && f.Result.Kind != tree.Void && caller.uses(call)
	m.frame = current
	m.nesting = 0
	if f.ReturnsEarly {
		current.exit = m.Open()
	}
	m.receive(arguments, call)
	m.execute(f.Body)
	if m.Path != circuit.False {
		m.leaveWithoutValue(f.Pos)
	}
	if f.ReturnsEarly {
		m.Close()
	}
	m.pop(live)
	m.frame, m.nesting = caller, nesting
	if !current.hasResult {
		return m.zero(f.Result)
	}
	return current.result
}

// receive makes the parameters, and the other objects that the whole function has.
func (m *machine) receive(arguments []value, call *tree.Call) {
	f := m.frame.function
	if call == nil {
		m.receiveCommandLine()
	}
	for i, argument := range arguments[:min(len(arguments), len(f.Parameters))] {
		p := f.Parameters[i]
		m.At = p.Pos
		o := m.allocate(p)
		m.watch(o)
		m.store(m.within(o, p.Element), argument)
	}
	if f.Flags > 0 {
		m.frame.flags = m.push(f.Pos, f.Flags)
		m.store(m.within(m.frame.flags, tree.RecordType(f.Flags)), m.zero(tree.RecordType(f.Flags)))
	}
	if f.IsVariadic && call != nil {
		m.receiveFurther(arguments[len(f.Parameters):], call.Arguments[len(f.Parameters):])
	}
}

// receiveFurther lays out the arguments for "..." as va_arg in predefined.h expects them.
func (m *machine) receiveFurther(arguments []value, written []tree.Expr) {
	const unit = 8
	offsets := make([]int, len(written)+1)
	for i, x := range written {
		offsets[i+1] = offsets[i] + (x.Type().Size()+unit-1)/unit*unit
	}
	m.frame.further = m.push(m.At, offsets[len(written)])
	for i, x := range written {
		slot := m.within(m.frame.further, x.Type())
		slot.offset = offsets[i]
		m.store(slot, arguments[i])
	}
}

func (m *machine) returnStatement(s *tree.Return) {
	if s.X == nil {
		m.leaveWithoutValue(s.Pos)
		return
	}
	m.frame.returning, _ = s.X.(*tree.Call)
	result := m.eval(s.X)
	if m.frame.isOutermost {
		m.noteStatus(s.Pos, result)
	}
	if m.Path != circuit.False {
		m.leave(result)
	}
}

// leaveWithoutValue is undefined if the caller uses the function's value.
func (m *machine) leaveWithoutValue(pos source.Pos) {
	f := m.frame
	if f.hasResult && f.exit == 0 {
		return // its last statement was a return
	}
	t := f.function.Result
	result := m.zero(t)
	if f.needsResult {
		message := source.Quote(f.function.Name) + " ends without returning a value, but its caller uses one"
		result = m.orUndefined(pos, m.undefined(fault{pos, "function", "left without a value"}, message), result, t)
	}
	if m.Path != circuit.False {
		m.leave(result)
	}
}

// leave takes the current path to the end of the function.
func (m *machine) leave(result value) {
	f := m.frame
	arrival := symbolic.Arrival{Happened: true}
	if f.exit != 0 {
		arrival = m.Jump(f.exit)
	}
	switch {
	case !arrival.Happened:
	case f.hasResult:
		f.result = m.choose(arrival.Earlier, f.result, result, f.function.Result)
	default:
		f.result = result
		f.hasResult = true
	}
}
