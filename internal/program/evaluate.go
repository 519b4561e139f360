package program

import (
	"fmt"
	"slices"

	"transalg/circuit"
	"transalg/cnf"
	"transalg/internal/problem"
	"transalg/interp"
)

// Check implements [problem.FrontEnd]. It runs the program on the model's inputs.
func (p *Program) Check(_ *cnf.Formula, model cnf.Model, fixed []problem.FixedBit) (*problem.Solution, error) {
	run := p.Evaluate(model[1:1+len(p.Circuit.Inputs())], fixed)
	if run.Failure != nil {
		return nil, run.Failure
	}
	return &run.Solution, nil
}

// Evaluate runs the program on one input.
func (p *Program) Evaluate(inputs []bool, fixed []problem.FixedBit) *problem.Evaluation {
	words := make([]uint64, len(inputs))
	for i, value := range inputs {
		words[i] = uint64(circuit.Const(value))
	}
	run := p.Circuit.Simulate(words)
	return &problem.Evaluation{Solution: *p.solutionIn(run), Failure: p.failure(run, fixed)}
}

// solutionIn reads the first lane of a simulation.
func (p *Program) solutionIn(run circuit.Simulation) *problem.Solution {
	s := &problem.Solution{Cost: p.costIn(run)}
	for _, port := range p.Inputs {
		s.Values = append(s.Values, problem.Value{Role: cnf.Input, Name: port.Name, Shape: port.Shape, Bits: bitsIn(run, port.Bits)})
	}
	addOutputs := func(ports []interp.Port) {
		for _, port := range ports {
			s.Values = append(s.Values, problem.Value{Role: cnf.Output, Name: port.Name, Shape: port.Shape, Bits: bitsIn(run, port.Bits)})
		}
	}
	addOutputs(p.encodedOutputs())
	for _, step := range p.Steps {
		v := problem.Value{Role: cnf.Watch, Name: step.Name, Step: step.Number, Line: step.Line, Shape: step.Shape}
		v.Bits = bitsIn(run, step.Bits)
		s.Values = append(s.Values, v)
	}
	addOutputs(p.Outputs[len(p.encodedOutputs()):])
	return s
}

func bitsIn(run circuit.Simulation, w circuit.Word) []bool {
	bits := make([]bool, len(w))
	for i, l := range w {
		bits[i] = run.Of(l)&1 != 0
	}
	return bits
}

// failure says why the input in lane 0 is not a solution, or returns nil.
func (p *Program) failure(run circuit.Simulation, fixed []problem.FixedBit) error {
	for _, constraint := range p.Constraints {
		if run.Of(constraint.Holds)&1 == 0 {
			return constraint.Pos.Errorf("%s", constraint.Failure)
		}
	}
	for _, bit := range fixed {
		if run.Of(p.holds(bit))&1 == 0 {
			name := p.Ports()[bit.Port].BitName(bit.Index)
			return fmt.Errorf("%s is fixed to %d, but comes out otherwise", name, circuit.Const(bit.Value))
		}
	}
	return nil
}

// Run evaluates a program on its fixed inputs. It also names the inputs that are not wholly fixed, whose other bits are zero.
func Run(p *problem.Problem) (run *problem.Evaluation, unfixed []string, err error) {
	front, err := Required(p, "running")
	if err != nil {
		return nil, nil, err
	}
	ports := front.Inputs
	values := make([][]bool, len(ports))
	for i, port := range ports {
		values[i] = make([]bool, len(port.Bits))
	}
	fixedBits := make([]int, len(ports))
	for _, bit := range p.Fixed {
		if bit.Port < len(ports) {
			values[bit.Port][bit.Index] = bit.Value
			fixedBits[bit.Port]++
		}
	}
	for i, port := range ports {
		if fixedBits[i] < len(port.Bits) {
			unfixed = append(unfixed, port.Name)
		}
	}
	run = front.Evaluate(slices.Concat(values...), p.Fixed)
	run.Objective = p.Objective(run.Cost)
	return run, unfixed, nil
}
