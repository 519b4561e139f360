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

// teamCores returns how many cores can work on the whole problem. It is 1 if the user has asked for tasks or for another solver.
func (r *run) teamCores() int {
	wantsTasks := len(r.Split) > 0 || r.Checkpoint != "" || r.Cluster.URL != "" || r.isSample
	allowsBuiltin := r.solving.IsAuto() || r.solving.Solver == solver.Builtin
	if wantsTasks || !allowsBuiltin || r.Problem.HasObjective() {
		return 1
	}
	return min(r.Jobs, runtime.GOMAXPROCS(0))
}

// startsWhole reports whether the split may never be needed.
func (r *run) startsWhole() bool { return r.teamCores() > 1 && r.directPlan() == nil }

// wholeOffers gives the cores to a team. An installed solver knows techniques that ours does not, so it gets one if there are enough.
func (r *run) wholeOffers(ctx context.Context, options search.Options) ([]search.Offer, error) {
	const leastTeam = 2
	cores := r.teamCores()
	best := solver.Best()
	var offers []search.Offer
	if cores == 1 || cores > leastTeam && options.IsAuto() && best.Name != solver.Builtin {
		offers = append(offers, r.offerOf(best, nil, options))
		cores--
	}
	if cores == 0 {
		return offers, nil
	}
	cubes, err := search.UnlessStopped(ctx, func() ([][]cnf.Lit, error) { return r.job.teamCubes(cores) })
	return append(offers, r.offerOf(solver.Team(cores), cubes, options)), err
}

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

// offerOf takes cubes that cover the problem, or nil.
func (r *run) offerOf(choice solver.Choice, cubes [][]cnf.Lit, options search.Options) search.Offer {
	f := r.job.formula.Clone()
	run := func(ctx context.Context, _ schedule.Crew) (status dimacs.Status, answer *search.Answer, err error) {
		s := search.SessionWith(choice, r.Problem, options)
		defer s.Close()
		s.Use(f)
		var result search.Result
		if cubes == nil {
			result, err = s.Next(ctx)
		} else {
			result, err = s.NextAmong(ctx, cubes)
		}
		return result.Status, &search.Answer{Status: result.Status, Solver: s.Answerer(), Solution: result.Solution}, err
	}
	return search.Offer{Name: choice.Name, Proves: true, Run: run}
}

// shareOrSplit runs the team, and forecasts the split beside it.
func (r *run) shareOrSplit(ctx context.Context) (*search.Answer, error) {
	offers, err := r.wholeOffers(ctx, r.solving)
	if err != nil {
		return r.answer(r.WithoutFormula(err))
	}
	s := r.solving.Schedule(schedule.Sharing)
	s.Cores = r.teamCores()
	return search.Race(ctx, s, r.solving, newForecast(r).step, offers...)
}

// leadOrSplit gives the solvers their lead over a family that follows a plan.
func (r *run) leadOrSplit(ctx context.Context, plan *direct.Plan) (*search.Answer, error) {
	quiet := r.solving.Quiet()
	offers, err := r.wholeOffers(ctx, quiet)
	if err != nil {
		return r.answer(r.WithoutFormula(err))
	}
	s := quiet.Schedule(schedule.Dividing)
	s.Cores = r.Jobs
	if result := schedule.Lead(ctx, s, plan.Method, plan.Soonest(), offers...); result.Status != dimacs.Unknown {
		return result.Value, nil
	}
	return r.answer(r.solveTasks(ctx))
}
