package program

import (
	"context"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/fraig"
	"transalg/internal/source"
	"transalg/interp"
)

// This file moves a program into another circuit.

// signals lists every literal that a result refers to.
func signals(r *interp.Result) circuit.Word {
	all := slices.Concat(r.Core, r.Stored)
	for _, port := range slices.Concat(r.Inputs, r.Outputs) {
		all = append(all, port.Bits...)
	}
	for _, constraint := range r.Constraints {
		all = append(all, constraint.Holds)
	}
	for _, step := range r.Steps {
		all = append(all, step.Bits...)
	}
	if r.Objective != nil {
		all = append(all, r.Objective.Bits...)
	}
	return all
}

// moved returns a result in the circuit that an image of its signals lies in.
func moved(r *interp.Result, c *circuit.Circuit, image circuit.Image) *interp.Result {
	movePorts := func(ports []interp.Port) []interp.Port {
		ports = slices.Clone(ports)
		for i := range ports {
			ports[i].Bits = image.Of(ports[i].Bits)
		}
		return ports
	}
	twin := &interp.Result{
		Circuit:  c,
		Inputs:   movePorts(r.Inputs),
		Outputs:  movePorts(r.Outputs),
		Core:     image.Of(r.Core),
		Stored:   image.Of(r.Stored),
		Warnings: r.Warnings,
	}
	for _, constraint := range r.Constraints {
		constraint.Holds = image.Of(circuit.Word{constraint.Holds})[0]
		twin.Constraints = append(twin.Constraints, constraint)
	}
	for _, step := range r.Steps {
		step.Bits = image.Of(step.Bits)
		twin.Steps = append(twin.Steps, step)
	}
	if r.Objective != nil {
		twin.Objective = new(*r.Objective)
		twin.Objective.Bits = image.Of(r.Objective.Bits)
	}
	return twin
}

// Merged returns the same program with its equal gates made one, as far as that is quick to prove.
func (p *Program) Merged(ctx context.Context) *Program {
	c, image := fraig.Merge(ctx, p.Circuit, signals(p.Result))
	twin := *p
	twin.Result = moved(p.Result, c, image)
	twin.recordings = nil
	return &twin
}

// Reaching returns a program on the same inputs that has no outputs, and asserts only one literal of the circuit.
func (p *Program) Reaching(l circuit.Lit) *Program {
	reached := interp.Constraint{Holds: l, Pos: source.NewFile("a gate", nil).At(1, 1), Failure: "it is false"}
	return &Program{Result: &Result{Circuit: p.Circuit, Inputs: p.Inputs, Constraints: []interp.Constraint{reached}}}
}
