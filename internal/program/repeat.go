package program

import (
	"errors"
	"fmt"
	"slices"

	"transalg/circuit"
	"transalg/internal/limits"
	"transalg/interp"
)

// repeated gives each port a first dimension for the runs, but for the inputs that are shared.
func (p *Program) repeated(runs int, isShared []bool, bounds limits.Limits) (*Program, error) {
	if p.Objective != nil {
		return nil, errors.New("a program with an objective of its own cannot be run several times; give the objective by --minimize or --maximize")
	}
	roots := signals(p.Result)
	if int64(runs) > limits.Gates.In(bounds)/int64(p.Circuit.Size()+len(roots)/4) {
		return nil, errors.New(limits.Gates.Exceeded(bounds))
	}
	c := circuit.New()
	c.Adder = p.Circuit.Adder
	c.Multiplier = p.Circuit.Multiplier
	result := &interp.Result{Circuit: c, Warnings: p.Warnings}
	// inputs has the inputs of each run.
	inputs := make([]circuit.Word, runs)
	for i, port := range p.Inputs {
		port, each := newInputs(c, port, runs, isShared[i])
		result.Inputs = append(result.Inputs, port)
		for run := range runs {
			inputs[run] = append(inputs[run], each[run]...)
		}
	}
	for _, port := range p.Outputs {
		result.Outputs = append(result.Outputs, interp.Port{Name: port.Name, Shape: withRuns(runs, port.Shape), Signed: port.Signed})
	}
	for _, step := range p.Steps {
		result.Steps = append(result.Steps, interp.Step{Name: step.Name, Shape: withRuns(runs, step.Shape), Number: step.Number, Line: step.Line})
	}
	twin := *p
	twin.recordings = nil
	for run := range runs {
		image := c.Include(p.Circuit, func(i int) circuit.Lit { return inputs[run][i] }, roots)
		appendRun(result, moved(p.Result, c, image), run)
		twin.recordings = append(twin.recordings, p.movedRecordings(image)...)
	}
	twin.Result = result
	twin.runs = runs
	twin.isShared = isShared
	return &twin, nil
}

// withRuns keeps a single bit a word of its own.
func withRuns(runs int, shape []int) []int {
	if len(shape) == 0 {
		return []int{runs, 1}
	}
	return append([]int{runs}, shape...)
}

// newInputs returns the port that holds an input of all runs, and each run's bits in it.
func newInputs(c *circuit.Circuit, port interp.Port, runs int, isShared bool) (interp.Port, []circuit.Word) {
	width := len(port.Bits)
	copies := 1
	if !isShared {
		copies = runs
		port.Shape = withRuns(runs, port.Shape)
	}
	port.Bits = make(circuit.Word, copies*width)
	for i := range port.Bits {
		port.Bits[i] = c.NewInput()
	}
	return port, slices.Repeat(slices.Collect(slices.Chunk(port.Bits, width)), runs/copies)
}

// appendRun adds all but the inputs of one run to those of the runs before it.
func appendRun(all, one *interp.Result, run int) {
	for i, port := range one.Outputs {
		whole := &all.Outputs[i]
		whole.Bits = append(whole.Bits, port.Bits...)
		whole.Written = append(whole.Written, port.Written...)
		whole.Core = append(whole.Core, port.Core...)
	}
	for i, step := range one.Steps {
		all.Steps[i].Bits = append(all.Steps[i].Bits, step.Bits...)
	}
	for _, constraint := range one.Constraints {
		constraint.Failure += fmt.Sprintf(" in run %d", run)
		all.Constraints = append(all.Constraints, constraint)
	}
	all.Core = append(all.Core, one.Core...)
	all.Stored = append(all.Stored, one.Stored...)
}
