package family

import (
	"context"
	"errors"
	"fmt"
	"math"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/family/checkpoint"
	"transalg/internal/family/split"
	"transalg/internal/program"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/invert"
	"transalg/internal/search/schedule"
)

// This file lets the workers of a family sweep or guess, which they do for each task where it beats their SAT solver.

// planDirectly sets the run's inversion, if a direct method is named or may be chosen.
func (r *run) planDirectly(ctx context.Context) (err error) {
	if direct.IsMethod(r.solving.Solver) && r.Problem.HasObjective() {
		return fmt.Errorf("solver %s optimises on every core of one machine, but not as a family of tasks", r.solving.Solver)
	}
	if direct.IsMethod(r.solving.Solver) && !direct.ServesWorkers(r.solving.Solver) {
		return fmt.Errorf("solver %s runs on one machine, but not as a family of tasks", r.solving.Solver)
	}
	if invert.Suits(r.Problem, r.solving) && !r.Problem.HasObjective() {
		r.inversion, err = invert.New(ctx, r.Problem, r.solving, invert.OneSolution)
	}
	return err
}

// directPlan returns the plan that the family should be cut to suit, or nil.
func (r *run) directPlan() *direct.Plan {
	if r.inversion == nil || len(r.inversion.Plans) == 0 {
		return nil
	}
	if plan := r.inversion.Plans[0]; direct.IsMethod(r.solving.Solver) || schedule.IsWithinReach(plan.Soonest(), r.Jobs) {
		return plan
	}
	return nil
}

// ownPlan is like directPlan, but nil if the user or a checkpoint has settled the split.
func (r *run) ownPlan() *direct.Plan {
	if r.journal.saved != nil || len(r.Split) > 0 {
		return nil
	}
	return r.directPlan()
}

// directSplit fixes as many of a plan's outermost inputs as make tasks of a few seconds.
func (r *run) directSplit(plan *direct.Plan) (s checkpoint.Split) {
	const taskSeconds, mostBits = 4, 60
	count := r.depth()
	// Otherwise each task will have solutions, so only the first few are ever begun.
	if plan.Likely == 0 {
		count = max(count, int(min(math.Ceil(math.Log2(max(plan.Worst/taskSeconds, 1))), mostBits)))
	}
	for _, input := range plan.Outermost[:min(count, len(plan.Outermost))] {
		s.Bits = append(s.Bits, r.job.inputName(input))
	}
	return s
}

// tryStructure runs the methods that need the whole program, if one of them soon ends. It returns nil if that settles nothing.
func (r *run) tryStructure(ctx context.Context) *search.Answer {
	explore := r.inversion.Explore()
	if explore == nil {
		return nil
	}
	toBeat := math.Inf(1)
	if plan := r.directPlan(); plan != nil {
		toBeat = plan.Soonest() / float64(r.Jobs)
	}
	s := r.solving.Schedule(schedule.Foreseeing.Before(toBeat))
	if result, err := schedule.Run(ctx, s, explore); err == nil && result.Status != dimacs.Unknown {
		result.Value.Status = result.Status
		return result.Value
	}
	return nil
}

// circuit returns what workers need for the direct methods, or nil if those are of no use for this family's tasks.
func (r *run) circuit() (*direct.Portable, error) {
	if r.inversion == nil {
		return nil, nil
	}
	request := direct.Request{NoDerive: r.solving.NoDerive}
	isNamed := direct.IsMethod(r.solving.Solver)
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
