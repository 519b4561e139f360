package family

import (
	"context"
	"runtime"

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
func (r *run) wholeOffers(options search.Options) []search.Offer {
	const leastTeam = 2
	cores := r.teamCores()
	best := solver.Best()
	switch {
	case cores == 1:
		return []search.Offer{r.offerOf(best, options)}
	case cores == leastTeam || !options.IsAuto() || best.Name == solver.Builtin:
		return []search.Offer{r.offerOf(solver.Team(cores), options)}
	}
	return []search.Offer{r.offerOf(solver.Team(cores-1), options), r.offerOf(best, options)}
}

func (r *run) offerOf(choice solver.Choice, options search.Options) search.Offer {
	f := r.job.formula.Clone()
	run := func(ctx context.Context, _ schedule.Crew) (dimacs.Status, *search.Answer, error) {
		s := search.SessionWith(choice, r.Problem, options)
		defer s.Close()
		s.Use(f)
		result, err := s.Next(ctx)
		return result.Status, &search.Answer{Status: result.Status, Solver: s.Answerer(), Solution: result.Solution}, err
	}
	return search.Offer{Name: choice.Name, Proves: true, Run: run}
}

// shareOrSplit runs the team, and forecasts the split beside it.
func (r *run) shareOrSplit(ctx context.Context) (*search.Answer, error) {
	s := r.solving.Schedule(schedule.Sharing)
	s.Cores = r.teamCores()
	return search.Race(ctx, s, r.solving, newForecast(r).step, r.wholeOffers(r.solving)...)
}

// tryWhole gives the solvers their lead over a family that follows a plan. It returns nil if that settles nothing.
func (r *run) tryWhole(ctx context.Context, plan *direct.Plan) *search.Answer {
	quiet := r.solving.Quiet()
	s := quiet.Schedule(schedule.Dividing)
	s.Cores = r.Jobs
	if result := schedule.Lead(ctx, s, plan.Method, plan.Soonest(), r.wholeOffers(quiet)...); result.Status != dimacs.Unknown {
		return result.Value
	}
	return nil
}
