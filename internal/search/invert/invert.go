// Package invert finds the inputs of a program with what we know of its circuit. Derivation comes first. If a direct method
// can then finish at once it runs alone; if it can finish at all, it runs beside the SAT solver, whose time nobody can predict.
//
// Start reading at invert.go; optimize.go is for small programs with an objective.
package invert

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"transalg/internal/base/human"
	"transalg/internal/core/derive"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/search"
	"transalg/internal/search/direct"
)

// Suits reports whether a direct method is named, or the choice is ours and the problem a program without an objective.
func Suits(p *problem.Problem, options search.Options) bool {
	isProgram := program.Of(p) != nil
	return !p.HasObjective() && (search.IsDirect(options.Solver) || isProgram && options.IsAuto())
}

// These are predicted seconds on one core.
const (
	// atOnce is too short for a SAT solver to be worth starting.
	atOnce = 0.25
	// withinReach is a month.
	withinReach = 30 * 86400
)

// An Inversion is a program after derivation, with the best direct method for what is left.
type Inversion struct {
	Problem   *problem.Problem
	Reduction *derive.Reduction
	Plan      *direct.Plan
	options   search.Options
}

// New derives and plans. If whole is set, the plan covers every solution. If ctx ends first, the error is search.ErrStopped.
func New(ctx context.Context, p *problem.Problem, options search.Options, whole bool) (*Inversion, error) {
	front, err := program.Required(p, "solver "+options.Solver)
	if err != nil {
		return nil, err
	}
	return newInversion(ctx, p, front.System(p.Fixed), options, whole)
}

func newInversion(ctx context.Context, p *problem.Problem, s derive.System, options search.Options, whole bool) (*Inversion, error) {
	request := direct.Request{Method: options.Solver, NoDerive: options.NoDerive, Whole: whole}
	return search.UnlessStopped(ctx, func() (*Inversion, error) {
		reduction := request.Reduce(ctx, s)
		if ctx.Err() != nil {
			return nil, search.ErrStopped
		}
		plan, err := request.Plan(reduction)
		return &Inversion{Problem: p, Reduction: reduction, Plan: plan, options: options}, err
	})
}

// Begin says that the plan is about to run, and returns a crew of every core.
func (v *Inversion) Begin() direct.Crew {
	crew := direct.Crew{Cores: runtime.GOMAXPROCS(0), Advanced: v.options.Advanced}
	v.options.Explain(v.Plan.Describe(crew.Cores))
	v.options.Start(v.Plan.Method)
	return crew
}

// Check runs the program on inputs that a direct method has found.
func (v *Inversion) Check(inputs []bool) (*problem.Solution, error) {
	p := v.Problem
	run := program.Of(p).Evaluate(inputs, p.Fixed)
	if run.Failure != nil {
		return nil, fmt.Errorf("internal error: what solver %s found does not solve %s: %w", v.Plan.Method, p.Name, run.Failure)
	}
	run.Objective = p.Objective(run.Cost)
	return &run.Solution, nil
}

// Solve is the [search.Method].
func Solve(ctx context.Context, p *problem.Problem, options search.Options) (*search.Answer, error) {
	v, err := New(ctx, p, options, false)
	switch {
	case errors.Is(err, search.ErrStopped):
		return search.Stopped(options), nil
	case err != nil:
		return nil, err
	case search.IsDirect(options.Solver) || v.Plan.Seconds <= atOnce && v.Plan.IsExhaustive():
		return v.directly(ctx, v.Begin())
	}
	if v.Plan.Seconds <= withinReach {
		return v.race(ctx)
	}
	options.Explain(v.Plan.Size() + "; trying the SAT solver, which may never finish")
	session, err := search.NewSession(p, options)
	if err != nil {
		return nil, err
	}
	return session.Decide(ctx, v.Reduction)
}

func (v *Inversion) directly(ctx context.Context, crew direct.Crew) (answer *search.Answer, err error) {
	status, inputs := v.Plan.First(ctx, crew)
	answer = &search.Answer{Status: status, Solver: v.Plan.Method}
	if status == dimacs.Satisfiable {
		answer.Solution, err = v.Check(inputs)
	}
	return answer, err
}

// race takes the first answer. The SAT solver is left alone for a moment, and then has a core to itself for a quarter
// of the predicted time. After that it shares the machine with a crew on every core. If it fails, the crew goes on.
func (v *Inversion) race(ctx context.Context) (*search.Answer, error) {
	const longestHeadStart = 5.0
	crew := v.Begin()
	headStart := human.Duration(min(v.Plan.Seconds/float64(crew.Cores)/10, longestHeadStart))
	late := human.Duration(v.Plan.Seconds / float64(crew.Cores) / 4)
	if v.Plan.Seconds <= atOnce {
		// Random tries should end at once. If they do not, the prediction was wrong, and they may never.
		trial, stop := context.WithTimeout(ctx, v.Plan.Patience())
		defer stop()
		if answer, err := v.directly(trial, crew); err != nil || answer.Status != dimacs.Unknown {
			return answer, err
		}
		late = time.Minute
	}
	crew.Late = late
	session, err := search.NewSession(v.Problem, v.options)
	if err != nil {
		return nil, err
	}

	type outcome struct {
		answer *search.Answer
		err    error
	}
	outcomes := make(chan outcome, 2)
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	go func() {
		answer, err := session.Decide(ctx, v.Reduction)
		if err != nil {
			v.options.GoOnWith(v.Plan.Method, err)
			answer = &search.Answer{Status: dimacs.Unknown, Solver: v.Plan.Method}
		}
		outcomes <- outcome{answer, nil}
	}()
	go func() {
		select {
		case <-time.After(headStart):
		case <-ctx.Done():
		}
		answer, err := v.directly(ctx, crew)
		outcomes <- outcome{answer, err}
	}()
	first := <-outcomes
	if first.err == nil && first.answer.Status == dimacs.Unknown {
		second := <-outcomes
		return second.answer, second.err
	}
	stop()
	<-outcomes
	return first.answer, first.err
}
