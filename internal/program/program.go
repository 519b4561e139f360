// Package program is a problem that has been run into a circuit, whatever its language. Its ports are its inputs and then its outputs.
// Start reading at program.go. encode.go makes the formula, and ask.go changes the question.
package program

import (
	"fmt"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/assign"
	"transalg/internal/core/symbolic"
	"transalg/internal/problem"
	"transalg/interp"
	"transalg/tseitin"
)

// What a language hands over is declared in package interp, whose names are public.
type (
	// A Result is a circuit with its ports and asserts.
	Result = interp.Result
	// A Port is an input, or the last value of an output.
	Port = interp.Port
)

// A Program implements [problem.FrontEnd] and [problem.Optimizer]. It never changes once it is handed out.
type Program struct {
	*interp.Result
	defines []string
	// recordings make up the record of words.
	recordings []recording
	// unencoded counts the last outputs, which are printed and can be fixed, but have no variables.
	unencoded int
	// runs is 0 unless it has been repeated, and then isShared marks the inputs that have no dimension for the runs.
	runs     int
	isShared []bool
	// isWholeTask is set if its asserts state the question, so that a written formula is no template.
	isWholeTask bool
	// isMiter is set if its one output must be true in a formula, but is left free in a circuit.
	isMiter bool
}

// New takes a circuit, the names of the constants that the user may override, and a way to get its record of words.
func New(result *Result, defines []string, recorder Recorder) *Program {
	return &Program{Result: result, defines: defines, recordings: []recording{newRecording(recorder, result.Circuit.Inputs())}}
}

// ResultOf returns the part of a result that a machine has gathered by itself: all but the ports.
func ResultOf(m *symbolic.Machine) Result {
	r := Result{Circuit: m.Circuit, Stored: m.Stored, Warnings: m.Warnings.List}
	for _, step := range m.Steps() {
		r.Steps = append(r.Steps, interp.Step(step))
	}
	for _, constraint := range m.Constraints {
		r.Constraints = append(r.Constraints, interp.Constraint(constraint))
	}
	return r
}

// Of returns the program that a problem is, or nil.
func Of(p *problem.Problem) *Program {
	front, _ := p.Front.(*Program)
	return front
}

// Required is Of for what only a program can do. The purpose goes into the error.
func Required(p *problem.Problem, purpose string) (*Program, error) {
	if front := Of(p); front != nil {
		return front, nil
	}
	return nil, fmt.Errorf("%s needs a program in TA or C, and %s is not one", purpose, p.Name)
}

// AsHarness returns the program as a whole task, with further outputs that add nothing to its formula unless they are fixed.
func (p *Program) AsHarness(outputs []interp.Port) *Program {
	twin := *p
	twin.isWholeTask = true
	twin.Result = new(*p.Result)
	twin.Outputs = slices.Concat(p.Outputs, outputs)
	twin.unencoded += len(outputs)
	return &twin
}

func (p *Program) encodedOutputs() []interp.Port { return p.Outputs[:len(p.Outputs)-p.unencoded] }

// Defines names the constants that the user may override.
func (p *Program) Defines() []string { return slices.Clone(p.defines) }

func (p *Program) port(i int) *interp.Port {
	if i < len(p.Inputs) {
		return &p.Inputs[i]
	}
	return &p.Outputs[i-len(p.Inputs)]
}

// Ports implements [problem.FrontEnd].
func (p *Program) Ports() (ports []assign.Port) {
	for i, port := range slices.Concat(p.Inputs, p.Outputs) {
		ports = append(ports, assign.Port{Name: port.Name, Shape: port.Shape, HasRuns: p.hasRuns(i)})
	}
	return ports
}

func (p *Program) hasRuns(port int) bool {
	return p.runs > 0 && (port >= len(p.isShared) || !p.isShared[port])
}

// HasVariable implements [problem.FrontEnd].
func (p *Program) HasVariable(port, bit int) bool {
	return port < len(p.Inputs) || p.port(port).Written[bit]
}

// holds is true where a bit has its fixed value.
func (p *Program) holds(bit problem.FixedBit) circuit.Lit {
	return p.port(bit.Port).Bits[bit.Index].NotIf(!bit.Value)
}

// Task says what a solution must meet: its Fixed are the fixed inputs, and its Asserts all else. It asks for the written outputs.
func (p *Program) Task(fixed []problem.FixedBit) tseitin.Task { return p.taskWith(p.asserts(), fixed) }

// Netlist is like Task, for the formats that hold a circuit.
func (p *Program) Netlist(fixed []problem.FixedBit) tseitin.Task {
	if p.isMiter {
		isOutput := func(bit problem.FixedBit) bool { return bit.Port >= len(p.Inputs) }
		fixed = slices.DeleteFunc(slices.Clone(fixed), isOutput)
	}
	return p.Task(fixed)
}

func (p *Program) asserts() (asserts []circuit.Lit) {
	for _, constraint := range p.Constraints {
		asserts = append(asserts, constraint.Holds)
	}
	return asserts
}

func (p *Program) taskWith(asserts []circuit.Lit, fixed []problem.FixedBit) tseitin.Task {
	task := tseitin.Task{Circuit: p.Circuit, Asserts: distinct(asserts), Stored: p.Stored, Outputs: writtenBits(p.encodedOutputs())}
	for _, bit := range fixed {
		if bit.Port < len(p.Inputs) {
			task.Fixed = append(task.Fixed, p.holds(bit))
		} else {
			task.Asserts = append(task.Asserts, p.holds(bit))
		}
	}
	return task
}

// distinct keeps the first of each literal.
func distinct(lits []circuit.Lit) []circuit.Lit {
	seen := map[circuit.Lit]bool{}
	return slices.DeleteFunc(lits, func(l circuit.Lit) bool {
		isRepeat := seen[l]
		seen[l] = true
		return isRepeat
	})
}

// writtenBits returns the bits that get variables.
func writtenBits(ports []interp.Port) (bits circuit.Word) {
	for _, port := range ports {
		for i, l := range port.Bits {
			if port.Written == nil || port.Written[i] {
				bits = append(bits, l)
			}
		}
	}
	return bits
}
