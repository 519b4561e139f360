package family

import (
	"context"
	"math/big"
	"math/bits"
	"runtime"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

// Tasks share no learnt clauses, so a split can be far slower than one core. This file gives the whole problem
// to solvers that do share them, and lets the scheduler turn to the split once that is known to be worth it.

// teamCores returns how many cores can work on the whole problem. It is 1 if the user has asked for tasks. A team is slower than
// the split on average, so it is also 1 unless the built-in solver is named.
func (r *run) teamCores() int {
	wantsTasks := len(r.Split) > 0 || r.Checkpoint != "" || r.Cluster.URL != "" || r.isSample
	if wantsTasks || r.solving.Solver != solver.Builtin || r.Problem.HasObjective() {
		return 1
	}
	return min(r.Jobs, runtime.GOMAXPROCS(0))
}

// startsWhole reports whether the split may never be needed.
func (r *run) startsWhole() bool { return r.teamCores() > 1 }

// teamCubes cover the problem, and are no more than the cores. So members do not repeat each other's work, and yet none has more than the whole.
func (j *job) teamCubes(cores int) (cubes [][]cnf.Lit, err error) {
	family, err := j.familyOf(j.automaticSplit(bits.Len(uint(cores))-1, true))
	if err != nil {
		return nil, err
	}
	for i := range family.Size().Int64() {
		cubes = append(cubes, family.Task(big.NewInt(i)).Cube)
	}
	return cubes, nil
}

// teamOffer fails with search.ErrStopped if ctx ends first.
func (r *run) teamOffer(ctx context.Context) (search.Offer, error) {
	cores := r.teamCores()
	cubes, err := search.UnlessStopped(ctx, func() ([][]cnf.Lit, error) { return r.job.teamCubes(cores) })
	if err != nil {
		return search.Offer{}, err
	}
	f := r.job.formula.Clone()
	run := func(ctx context.Context, _ schedule.Crew) (dimacs.Status, *search.Answer, error) {
		s := search.SessionWith(solver.Team(cores), r.Problem, r.solving)
		defer s.Close()
		s.Use(f)
		result, err := s.NextAmong(ctx, cubes)
		return result.Status, &search.Answer{Status: result.Status, Solver: solver.Builtin, Solution: result.Solution}, err
	}
	return search.Offer{Name: solver.Builtin, Proves: true, Run: run}, nil
}

// shareOrSplit runs the team, and forecasts the split beside it.
func (r *run) shareOrSplit(ctx context.Context) (*search.Answer, error) {
	team, err := r.teamOffer(ctx)
	if err != nil {
		return r.answer(r.WithoutFormula(err))
	}
	s := r.solving.Schedule(schedule.Sharing)
	s.Cores = r.teamCores()
	return search.Race(ctx, s, r.solving, newForecast(r).step, team)
}

// leadOrSplit gives one SAT solver its lead over a family that follows a plan.
func (r *run) leadOrSplit(ctx context.Context, plan *direct.Plan) (*search.Answer, error) {
	quiet := r.solving.Quiet()
	s := quiet.Schedule(schedule.Dividing)
	s.Cores = r.Jobs
	whole := search.OfferOf(search.DecideReduced(r.inversion.Reduction), r.Problem, quiet)
	if result := schedule.Lead(ctx, s, whole, plan.Method, plan.Soonest()); result.Status != dimacs.Unknown {
		return result.Value, nil
	}
	return r.answer(r.solveTasks(ctx))
}
