package program

import (
	"context"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/derive"
	"transalg/internal/problem"
	"transalg/tseitin"
)

// System is the task as goals alone.
func (p *Program) System(fixed []problem.FixedBit) derive.System { return systemOf(p.Task(fixed)) }

func systemOf(task tseitin.Task) derive.System {
	return derive.System{Circuit: task.Circuit, Goals: slices.Concat(task.Fixed, task.Asserts)}
}

// wantsDerived leaves alone a formula that is written without fixed values: it is a template, to which scripts add their own.
func (p *Program) wantsDerived(task tseitin.Task, fixed []problem.FixedBit, e problem.Encoding) bool {
	isTemplate := e.ForFile && len(fixed) == 0 && !p.isWholeTask
	return e.Options.Encoding == tseitin.Mapped && !e.Options.NoDerive && !isTemplate && len(task.Asserts) > 0
}

// withDerived adds what follows from the task's asserts, so it has the same solutions. The reduction may be nil.
func withDerived(task tseitin.Task, reduction *derive.Reduction) tseitin.Task {
	if reduction == nil {
		reduction = derive.Reduce(context.Background(), systemOf(task))
	}
	if reduction.Impossible {
		task.Asserts = append(task.Asserts, circuit.False)
		return task
	}
	task.Fixed = append(task.Fixed, reduction.Constants()...)
	parities := reduction.Parities()
	if len(parities) > 0 {
		task.Circuit = task.Circuit.Clone()
	}
	for _, parity := range parities {
		sum := circuit.False
		for _, l := range slices.Backward(parity) {
			sum = task.Circuit.Xor(sum, l)
		}
		task.Asserts = append(task.Asserts, sum.Not())
	}
	return task
}
