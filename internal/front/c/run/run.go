// Package run executes a C program on unknown inputs, and returns the circuit that it computes. docs/c.md is the contract.
//
// Paths, loops, limits and watches are those of internal/core/symbolic. What this package adds is C's memory:
// objects of bytes (memory.go), pointers that are an object and an offset (pointer.go), and accesses through them (access.go).
// Start reading at run.go, then statement.go and expression.go. harness.go has what is special to CBMC's harnesses,
// undefined.go the operations without a meaning, and order.go and exit.go only give warnings.
package run

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/program"
	"transalg/internal/source"
)

// A machine is the state of one run.
type machine struct {
	*symbolic.Machine
	program *tree.Program
	memory
	ordering
	// harness is nil if the program has an __in or an __out.
	harness *harness

	frame *frame
	// end is the level of the join after main.
	end int
	// targets is a stack of where the assignments in progress store.
	targets []location
	// isPrinting is set among the arguments of printf and its kin.
	isPrinting bool
	// nesting counts the statements and expressions that the current function has in progress.
	nesting int
	// terms is a stack of the terms of the sums in progress.
	terms []circuit.Word

	watched map[*tree.Variable]*symbolic.History
	inputs  []program.Port
	outputs []*tree.Variable
	// mayEndEarly is set if the assignments to outputs are watched.
	mayEndEarly bool
}

// A Result is a program as a circuit.
type Result struct {
	program.Result
	IsHarness bool
	// Unencoded are further outputs of a harness, which its formula does not need.
	Unencoded []program.Port
}

// Program runs a program, and keeps the steps of the watched variables. It stops at the first fault, which is a *source.Diagnostic.
func Program(code *tree.Program, watch []string, options symbolic.Options) (result *Result, err error) {
	m := &machine{program: code, frame: new(frame), memory: newMemory(code), mayEndEarly: mayEndEarly(code)}
	m.Machine = symbolic.New(m.merge, options)
	m.At = code.Main.Pos
	defer m.Catch(&err)
	m.watched, err = findWatched(code, watch)
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(code.Statics, isPort) {
		m.harness = newHarness(code)
		m.AllowsZeroDivisors = true
	}
	for _, v := range code.Statics {
		if isPort(v) && !v.Element.IsInteger() {
			symbolic.Fail(v.Pos, "%s must be an integer or an array of integers, to be an input or an output", source.Quote(v.Name))
		}
		if isPort(v) && v.Size == 0 {
			symbolic.Fail(v.Pos, "%s needs a length of at least 1, to be an input or an output", source.Quote(v.Name))
		}
		if v.Role == tree.Output {
			m.outputs = append(m.outputs, v)
		}
		if v.Role == tree.Input {
			m.makeInput(m.static(v, v.Pos))
		} else if m.watched[v] != nil {
			m.static(v, v.Pos)
		}
	}
	m.end = m.Open()
	m.invoke(code.Main, nil, nil)
	m.Close()
	return m.finish(), nil
}

func isPort(v *tree.Variable) bool { return v.Role == tree.Input || v.Role == tree.Output }

// newInput adds a port of new inputs.
func (m *machine) newInput(name string, shape []int, isSigned bool) circuit.Word {
	bits := m.newBits(symbolic.Volume(shape))
	m.inputs = append(m.inputs, program.Port{Name: name, Shape: shape, Bits: bits, Signed: isSigned})
	return bits
}

func (m *machine) newBits(width int) circuit.Word {
	m.CheckGates(width)
	bits := make(circuit.Word, width)
	for i := range bits {
		bits[i] = m.Circuit.NewInput()
	}
	return bits
}

// makeInput fills a global with new inputs. As in TA, an initialiser fixes them.
func (m *machine) makeInput(o *object) {
	v := o.variable
	bits := m.newInput(v.Name, o.shape(), v.Element.Signed)
	if v.Init != nil {
		m.Warn(v.Pos, "this initialiser fixes input %s; leave it out to keep the input free", source.Quote(v.Name))
		for i, l := range m.peek(o, 0, o.size) {
			m.Constrain(v.Pos, "this input differs from its initialiser", m.Circuit.Xor(l, bits[i]).Not())
		}
	}
	for i := range o.size {
		m.Preset(o.base+i, m.cellOf(bits[i*o.bitsEach():][:o.bitsEach()]))
	}
	if o.timeline != nil {
		m.Amend(o.timeline, bits)
	}
}

// finish reads the outputs after main has returned.
func (m *machine) finish() *Result {
	m.Path = circuit.True
	result := &Result{IsHarness: m.harness != nil}
	var outputs []program.Port
	for _, v := range m.outputs {
		outputs = append(outputs, m.outputPort(m.static(v, v.Pos)))
	}
	if result.IsHarness {
		m.requireFailure()
		outputs, result.Unencoded = m.outputsOfMain()
	}
	m.CheckGates(0)
	result.Result = program.ResultOf(m.Machine)
	result.Inputs = m.inputs
	result.Outputs = outputs
	return result
}

func (m *machine) outputPort(o *object) program.Port {
	bits := m.peek(o, 0, o.size)
	written := slices.Repeat([]bool{true}, len(bits))
	return program.Port{Name: o.variable.Name, Shape: o.shape(), Bits: bits, Written: written, Signed: o.variable.Element.Signed}
}

func findWatched(code *tree.Program, names []string) (map[*tree.Variable]*symbolic.History, error) {
	if len(names) == 0 {
		return nil, nil
	}
	var variables []*tree.Variable
	for _, f := range code.Functions {
		variables = append(variables, f.Locals...)
	}
	var locals, globals []symbolic.Watchable[*tree.Variable]
	for _, v := range slices.Concat(variables, code.Statics) {
		watchable := symbolic.Watchable[*tree.Variable]{Variable: v, Function: v.Function, Name: v.Name}
		switch {
		case v.Name == "" || v.IsUndefined || v.IsOfLibrary:
		case v.Function == "":
			globals = append(globals, watchable)
		default:
			locals = append(locals, watchable)
		}
	}
	return symbolic.FindWatched(append(locals, globals...), names)
}
