package family

import (
	"context"
	"errors"
	"fmt"
	"math"

	"transalg/cnf"
	"transalg/internal/base/human"
	"transalg/internal/dimacs"
	"transalg/internal/family/checkpoint"
	"transalg/internal/family/split"
	"transalg/internal/program"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/invert"
)

// This file lets the workers of a family sweep or guess, which they do for each task where it beats their SAT solver.

// planDirectly sets the run's inversion, if a direct method is named or may be chosen.
func (r *run) planDirectly(ctx context.Context) (err error) {
	if search.IsDirect(r.solving.Solver) && r.Problem.HasObjective() {
		return fmt.Errorf("solver %s optimises on every core of one machine, but not as a family of tasks", r.solving.Solver)
	}
	if invert.Suits(r.Problem, r.solving) {
		r.inversion, err = invert.New(ctx, r.Problem, r.solving, false)
	}
	return err
}

// isDirect reports whether the family should be cut to suit the direct method.
func (r *run) isDirect() bool {
	const withinReach = 7 * 86400
	return r.inversion != nil && (search.IsDirect(r.solving.Solver) || r.inversion.Plan.Seconds/float64(r.Jobs) < withinReach)
}

// directSplit fixes as many of the plan's outermost inputs as make tasks of a few seconds.
func (r *run) directSplit() checkpoint.Split {
	const taskSeconds, mostBits = 4, 60
	plan := r.inversion.Plan
	count := max(r.depth(), int(min(math.Ceil(math.Log2(max(plan.Seconds/taskSeconds, 1))), mostBits)))
	if !plan.IsExhaustive() {
		// Each task will have solutions, so only the first few are ever begun.
		count = r.depth()
	}
	var s checkpoint.Split
	for _, input := range plan.Outermost[:min(count, len(plan.Outermost))] {
		s.Bits = append(s.Bits, r.job.inputName(input))
	}
	return s
}

// tryWhole gives one SAT solver a twentieth of the time of a long direct run, since small tasks would hide an easy problem.
// It returns nil if that settles nothing.
func (r *run) tryWhole(ctx context.Context) *search.Answer {
	const least, most = 0.25, 60
	seconds := min(r.inversion.Plan.Seconds/float64(r.Jobs)/20, most)
	if !r.inversion.Plan.IsExhaustive() {
		seconds = max(seconds, least)
	}
	if seconds < least || !r.solving.IsAuto() {
		return nil
	}
	ctx, stop := context.WithTimeout(ctx, human.Duration(seconds))
	defer stop()
	answer, err := search.Decide(ctx, r.Problem, r.solving.Quiet())
	if err != nil {
		r.solving.GoOnWith(r.inversion.Plan.Method, err)
		return nil
	}
	if answer.Status == dimacs.Unknown {
		return nil
	}
	return answer
}

// circuit returns what workers need for the direct methods, or nil if those are of no use for this family's tasks.
func (r *run) circuit() (*direct.Portable, error) {
	if r.inversion == nil {
		return nil, nil
	}
	request := direct.Request{NoDerive: r.solving.NoDerive}
	isNamed := search.IsDirect(r.solving.Solver)
	if isNamed {
		request.Method = r.solving.Solver
	}
	system := program.Of(r.Problem).System(r.Problem.Fixed)
	var cube []cnf.Lit
	if bits, ok := r.job.family.(split.Bits); ok {
		cube = bits
	}
	_, isOnInputs := direct.Within(system, cube)
	isOnInputs = isOnInputs && r.job.split.Cubes == 0
	switch {
	case isNamed && !isOnInputs:
		return nil, errors.New("solver " + request.Method + " can be split only on inputs")
	case !isOnInputs:
		return nil, nil
	}
	return request.Pack(system), nil
}
