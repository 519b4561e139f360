package direct

import (
	"context"
	"slices"

	"transalg/cnf"
	"transalg/internal/base/human"
	"transalg/internal/core/derive"
	"transalg/internal/dimacs"
	"transalg/internal/search"
)

// A TaskSolver decides the tasks of a family on one core, each by a direct method or by a SAT solver.
//
// The SAT solver gets half the time that the direct method would take, for as long as that is
// enough. Each time it is not, the solver sits out four times as many tasks as the time before.
type TaskSolver struct {
	// Failed, if set, is told when the SAT solver fails and a direct method goes on.
	Failed func(method string, err error)

	request        Request
	system         derive.System
	pause, waiting int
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
	const longestTask = 86400 // seconds
	system, isOnInputs := Within(t.system, cube)
	if !isOnInputs {
		return sat.Run(ctx)
	}
	plan, err := t.request.Plan(t.request.Reduce(ctx, system))
	switch {
	case err != nil:
		return Verdict{}, err
	case search.IsDirect(t.request.Method):
		return plan.decide(ctx), nil
	case plan.Seconds > longestTask:
		return sat.Run(ctx)
	}
	if verdict := t.trySAT(ctx, plan, sat); verdict.Status != dimacs.Unknown {
		return verdict, nil
	}
	if plan.IsExhaustive() {
		return plan.decide(ctx), nil
	}
	trial, cancel := context.WithTimeout(ctx, plan.Patience())
	defer cancel()
	if verdict := plan.decide(trial); verdict.Status != dimacs.Unknown || ctx.Err() != nil {
		return verdict, nil
	}
	// Solutions are rarer than they looked, so from now on only a whole search counts.
	t.request.Whole = true
	t.waiting = 0
	return t.Decide(ctx, cube, sat)
}

func (p *Plan) decide(ctx context.Context) Verdict {
	status, inputs := p.First(ctx, Crew{Cores: 1})
	return Verdict{Status: status, Inputs: inputs}
}

// trySAT returns Unknown if the SAT solver is not asked, is too slow, or fails.
func (t *TaskSolver) trySAT(ctx context.Context, plan *Plan, sat Attempt) Verdict {
	// No solver can even start in less.
	const leastSeconds = 0.01
	if plan.Seconds < leastSeconds || t.waiting > 0 {
		t.waiting = max(t.waiting-1, 0)
		return Verdict{Status: dimacs.Unknown}
	}
	ctx, cancel := context.WithTimeout(ctx, human.Duration(plan.Seconds/2))
	defer cancel()
	verdict, err := sat.Run(ctx)
	if err != nil {
		verdict = Verdict{Status: dimacs.Unknown}
		if t.Failed != nil {
			t.Failed(plan.Method, err)
		}
	}
	if verdict.Status == dimacs.Unknown {
		t.pause = 4*t.pause + 3
		t.waiting = t.pause
	} else {
		t.pause /= 2
	}
	return verdict
}
