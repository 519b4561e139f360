package program

import (
	"fmt"

	"transalg/circuit"
	"transalg/cnf"
	"transalg/internal/problem"
	"transalg/interp"
)

// Check implements [problem.FrontEnd]. It runs the program on the model's inputs.
func (p *Problem) Check(_ *cnf.Formula, model cnf.Model, fixed []problem.FixedBit) (*problem.Solution, error) {
	run := p.Evaluate(model[1:1+len(p.Circuit.Inputs())], fixed)
	if run.Failure != nil {
		return nil, run.Failure
	}
	return &run.Solution, nil
}

// Evaluate implements [problem.Program].
func (p *Problem) Evaluate(inputs []bool, fixed []problem.FixedBit) *problem.Evaluation {
	words := make([]uint64, len(inputs))
	for i, value := range inputs {
		words[i] = uint64(circuit.Const(value))
	}
	run := p.Circuit.Simulate(words)
	return &problem.Evaluation{Solution: *p.solutionIn(run), Failure: p.failure(run, fixed)}
}

// solutionIn reads the first lane of a simulation.
func (p *Problem) solutionIn(run circuit.Simulation) *problem.Solution {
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
func (p *Problem) failure(run circuit.Simulation, fixed []problem.FixedBit) error {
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
