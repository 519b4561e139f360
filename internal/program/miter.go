package program

import (
	"errors"
	"fmt"
	"slices"

	"transalg/circuit"
	"transalg/internal/problem"
	"transalg/interp"
)

// A side is one of the two programs of a miter.
type side struct {
	front *Program
	fixed []problem.FixedBit
	// positions gives the miter's input for each of the program's.
	positions []int
	// admits and outputs are signals of the miter's circuit.
	admits  circuit.Lit
	outputs circuit.Word
}

// A Miter is a problem whose solutions are the inputs on which two programs differ.
type Miter struct {
	*problem.Problem
	// Runs evaluates both programs on an input of the miter.
	Runs func(inputs []bool) [2]*problem.Evaluation
}

// NewMiter joins two programs.
func NewMiter(own, other *problem.Problem) (*Miter, error) {
	p, errOwn := Required(own, "comparing")
	theirs, errOther := Required(other, "comparing")
	if err := errors.Join(errOwn, errOther); err != nil {
		return nil, err
	}
	inputs := pair(p.Inputs, theirs.Inputs)
	outputs := pair(p.Outputs, theirs.Outputs)
	const mismatch = "cannot compare: %s has %d %s bits and %s has %d"
	if len(inputs[0]) != len(inputs[1]) {
		return nil, fmt.Errorf(mismatch, own.Name, len(inputs[0]), "input", other.Name, len(inputs[1]))
	}
	if len(outputs[0]) != len(outputs[1]) {
		return nil, fmt.Errorf(mismatch, own.Name, len(outputs[0]), "output", other.Name, len(outputs[1]))
	}

	c := circuit.New()
	result := &interp.Result{Circuit: c}
	for _, port := range p.Inputs {
		port.Bits = slices.Clone(port.Bits)
		for i := range port.Bits {
			port.Bits[i] = c.NewInput()
		}
		result.Inputs = append(result.Inputs, port)
	}
	left := include(c, own, inputs[0], outputs[0])
	right := include(c, other, inputs[1], outputs[1])
	oneAdmits := c.Xor(left.admits, right.admits)
	outputsDiffer := c.Equal(left.outputs, right.outputs).Not()
	differ := c.Or(oneAdmits, c.And(left.admits, outputsDiffer))
	result.Outputs = []interp.Port{{Name: "programs.differ", Bits: circuit.Word{differ}, Written: []bool{true}}}

	joined := &problem.Problem{
		Name:   own.Name + " against " + other.Name,
		Kind:   own.Kind,
		Front:  &Program{Result: result, isMiter: true},
		Files:  slices.Concat(own.Files, other.Files),
		Limits: own.Limits,
		Origin: []string{own.Hash(), other.Hash()},
		Fixed:  []problem.FixedBit{{Port: len(result.Inputs), Value: true}},
	}
	runs := func(inputs []bool) [2]*problem.Evaluation {
		return [2]*problem.Evaluation{left.evaluate(inputs), right.evaluate(inputs)}
	}
	return &Miter{Problem: joined, Runs: runs}, nil
}

// include copies a program into the miter's circuit, whose inputs stand for the given ones in order.
func include(c *circuit.Circuit, p *problem.Problem, inputs, outputs circuit.Word) *side {
	s := &side{front: Of(p), fixed: p.Fixed, positions: make([]int, len(inputs))}
	task := s.front.Task(p.Fixed)
	for position, l := range inputs {
		own, _ := slices.BinarySearch(task.Circuit.Inputs(), l)
		s.positions[own] = position
	}
	conditions := slices.Concat(task.Fixed, task.Asserts)
	input := func(i int) circuit.Lit { return c.Inputs()[s.positions[i]] }
	image := c.Include(task.Circuit, input, conditions, outputs)
	s.admits = c.Any(image.Of(conditions).Not()).Not()
	s.outputs = image.Of(outputs)
	return s
}

func (s *side) evaluate(inputs []bool) *problem.Evaluation {
	own := make([]bool, len(inputs))
	for i, position := range s.positions {
		own[i] = inputs[position]
	}
	return s.front.Evaluate(own, s.fixed)
}

// pair lines up the bits of two lists of ports, in the order of the first.
func pair(left, right []interp.Port) (bits [2]circuit.Word) {
	byName := map[string]circuit.Word{}
	for _, port := range right {
		byName[port.Name] = port.Bits
	}
	for _, port := range left {
		if len(left) != len(right) || len(byName[port.Name]) != len(port.Bits) {
			return [2]circuit.Word{writtenBits(left), writtenBits(right)}
		}
		bits[0] = append(bits[0], port.Bits...)
		bits[1] = append(bits[1], byName[port.Name]...)
	}
	return bits
}
