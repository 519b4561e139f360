package program

import (
	"fmt"

	"transalg/internal/core/assign"
	"transalg/internal/problem"
	"transalg/internal/source"
)

// This file changes what is asked of a program, without a change to its text.

// A Verb is the TA function that a question is given to, and the name of its flag.
type Verb string

// The verbs.
const (
	Assert   Verb = "assert"
	Minimize Verb = "minimize"
	Maximize Verb = "maximize"
)

// A Question is a TA expression over the inputs and outputs of a program, and what is wanted of it.
type Question struct {
	Verb       Verb
	Expression string
}

// Ask returns the problem with one more condition, or with an objective.
func Ask(p *problem.Problem, q Question) (*problem.Problem, error) {
	front, err := Required(p, "--"+string(q.Verb))
	if err != nil {
		return nil, err
	}
	front, warnings, err := front.asking(q, p.Limits)
	if err != nil {
		return nil, err
	}
	asked := p.Clone()
	asked.Front = front
	asked.Warnings = append(asked.Warnings, warnings...)
	asked.Origin = append(asked.Origin, string(q.Verb)+" "+q.Expression)
	return asked, nil
}

// Repeat returns the problem of so many runs of a program, which have the named inputs in common.
func Repeat(p *problem.Problem, runs int, shared []string) (*problem.Problem, error) {
	front, err := Required(p, "--runs")
	if err != nil {
		return nil, err
	}
	if runs < 1 {
		return nil, fmt.Errorf("there must be at least one run, not %d", runs)
	}
	if len(p.Fixed) > 0 {
		return nil, fmt.Errorf("%s has fixed values, which would lose their meaning: repeat it first, and then fix them", p.Name)
	}
	ports := front.Ports()
	isShared := make([]bool, len(front.Inputs))
	for _, name := range shared {
		at := source.NewFile("--share", []byte(name)).At(1, 1)
		span, err := assign.Select(name, ports, at)
		if err != nil {
			return nil, err
		}
		if span.Port >= len(isShared) || span.Size != ports[span.Port].Size() {
			return nil, at.Errorf("only a whole input can be shared; tie anything else together with --assert")
		}
		isShared[span.Port] = true
	}
	repeated := p.Clone()
	repeated.Front, err = front.repeated(runs, isShared, p.Limits)
	repeated.Origin = append(repeated.Origin, fmt.Sprint("runs ", runs, isShared))
	return repeated, err
}
