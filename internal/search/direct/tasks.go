package direct

import (
	"context"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/derive"
	"transalg/internal/dimacs"
	"transalg/internal/search/schedule"
)

// A TaskSolver decides the tasks of a family on one core, each by a direct method or by a SAT solver.
type TaskSolver struct {
	// Failed, if set, is told when one of them fails and another goes on.
	Failed func(err error, next string)

	request Request
	system  derive.System
	backoff schedule.Backoff
}

// An Attempt runs the SAT solver on the task.
type Attempt func(context.Context) (dimacs.Status, cnf.Model, error)

// A Verdict has a model if the SAT solver found a solution, and the inputs if a direct method did.
type Verdict struct {
	Status dimacs.Status
	Model  cnf.Model
	Inputs []bool
}

// NewTaskSolver takes the number of variables of the circuit's formula, whose first are its inputs.
func (p *Portable) NewTaskSolver(variables int) (*TaskSolver, error) {
	if p.Inputs > variables {
		return nil, errMalformed
	}
	system, err := p.unpack()
	return &TaskSolver{request: Request{Method: p.Method, NoDerive: p.NoDerive}, system: system}, err
}

// Within returns the system with some inputs fixed. It returns false if the cube has other variables.
func Within(s derive.System, cube []cnf.Lit) (derive.System, bool) {
	inputs := s.Circuit.Inputs()
	s.Goals = slices.Clip(s.Goals)
	for _, l := range cube {
		if int(l.Var()) > len(inputs) {
			return s, false
		}
		s.Goals = append(s.Goals, inputs[l.Var()-1].NotIf(l < 0))
	}
	return s, true
}

// Run makes a verdict of the attempt.
func (a Attempt) Run(ctx context.Context) (Verdict, error) {
	status, model, err := a(ctx)
	return Verdict{Status: status, Model: model}, err
}

// Decide gives the status Unknown if ctx ends first.
func (t *TaskSolver) Decide(ctx context.Context, cube []cnf.Lit, sat Attempt) (Verdict, error) {
	system, isOnInputs := Within(t.system, cube)
	if !isOnInputs {
		return sat.Run(ctx)
	}
	plans, err := t.request.Plans(ctx, t.request.Reduce(ctx, system))
	if err != nil {
		return Verdict{}, err
	}
	offers := Offers(plans, func(ctx context.Context, p *Plan, crew schedule.Crew) (dimacs.Status, Verdict, error) {
		status, inputs := p.First(ctx, crew)
		return status, Verdict{Inputs: inputs}, nil
	})
	if !IsMethod(t.request.Method) {
		bySolver := func(ctx context.Context, _ schedule.Crew) (dimacs.Status, Verdict, error) {
			verdict, err := sat.Run(ctx)
			return verdict.Status, verdict, err
		}
		offers = append(offers, schedule.Offer[Verdict]{Name: "the SAT solver", Proves: true, Run: bySolver})
	}
	s := schedule.Schedule{Purpose: t.request.PurposeOr(schedule.Working), Cores: 1, Backoff: &t.backoff}
	s.Failed = t.Failed
	result, err := schedule.Run(ctx, s, nil, offers...)
	result.Value.Status = result.Status
	return result.Value, err
}
