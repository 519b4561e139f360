// Package program is the front end for a program that has been run into a circuit, whatever its language.
// Start reading at program.go; encode.go makes the formula.
package program

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/assign"
	"transalg/internal/problem"
	"transalg/interp"
	"transalg/tseitin"
)

// A Problem implements [problem.Program] and [problem.Optimizer].
type Problem struct {
	*interp.Result
	defines []string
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

// New takes a circuit, and the names of the constants that the user may override.
func New(result *interp.Result, defines []string) *Problem {
	return &Problem{Result: result, defines: defines}
}

// AsHarness returns the program as a whole task, with further outputs that add nothing to its formula unless they are fixed.
func (p *Problem) AsHarness(outputs []interp.Port) *Problem {
	twin := *p
	twin.isWholeTask = true
	twin.Result = new(*p.Result)
	twin.Outputs = slices.Concat(p.Outputs, outputs)
	twin.unencoded += len(outputs)
	return &twin
}

func (p *Problem) encodedOutputs() []interp.Port { return p.Outputs[:len(p.Outputs)-p.unencoded] }

// Compiled implements [problem.Program].
func (p *Problem) Compiled() *interp.Result { return p.Result }

// Defines implements [problem.Program].
func (p *Problem) Defines() []string { return slices.Clone(p.defines) }

func (p *Problem) port(i int) *interp.Port {
	if i < len(p.Inputs) {
		return &p.Inputs[i]
	}
	return &p.Outputs[i-len(p.Inputs)]
}

// Ports implements [problem.FrontEnd].
func (p *Problem) Ports() (ports []assign.Port) {
	for i, port := range slices.Concat(p.Inputs, p.Outputs) {
		ports = append(ports, assign.Port{Name: port.Name, Shape: port.Shape, HasRuns: p.hasRuns(i)})
	}
	return ports
}

func (p *Problem) hasRuns(port int) bool {
	return p.runs > 0 && (port >= len(p.isShared) || !p.isShared[port])
}

// HasVariable implements [problem.FrontEnd].
func (p *Problem) HasVariable(port, bit int) bool {
	return port < len(p.Inputs) || p.port(port).Written[bit]
}

// holds is true where a bit has its fixed value.
func (p *Problem) holds(bit problem.FixedBit) circuit.Lit {
	return p.port(bit.Port).Bits[bit.Index].NotIf(!bit.Value)
}

// Task implements [problem.Program]. It asks for the written outputs.
func (p *Problem) Task(fixed []problem.FixedBit) tseitin.Task { return p.taskWith(p.asserts(), fixed) }

// Netlist implements [problem.Program].
func (p *Problem) Netlist(fixed []problem.FixedBit) tseitin.Task {
	if p.isMiter {
		isOutput := func(bit problem.FixedBit) bool { return bit.Port >= len(p.Inputs) }
		fixed = slices.DeleteFunc(slices.Clone(fixed), isOutput)
	}
	return p.Task(fixed)
}

func (p *Problem) asserts() (asserts []circuit.Lit) {
	for _, constraint := range p.Constraints {
		asserts = append(asserts, constraint.Holds)
	}
	return asserts
}

func (p *Problem) taskWith(asserts []circuit.Lit, fixed []problem.FixedBit) tseitin.Task {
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
