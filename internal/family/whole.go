package family

import (
	"context"
	"math/big"
	"runtime"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/cores"
	"transalg/internal/search/direct"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

// Tasks share no learnt clauses, so a split can be far slower than one core. This file gives the whole problem to solvers instead.

func (o Options) wantsTasks() bool {
	return len(o.Split) > 0 || o.Checkpoint != "" || o.Cluster.URL != "" || o.isSample
}

// racesWhole reports whether the methods of one machine run beside the workers, since they often prove what no split does.
func (o Options) racesWhole(p *problem.Problem, options search.Options) bool {
	return !o.wantsTasks() && options.IsAuto() && options.Strategy == search.Adaptive && cores.Suits(p)
}

// teamCores returns how many cores can work on the whole problem. It is 1 if the user has asked for tasks, or for another solver.
func (r *run) teamCores() int {
	wantsOther := !r.solving.IsAuto() && r.solving.Solver != solver.Builtin
	if r.wantsTasks() || wantsOther || r.Problem.HasObjective() {
		return 1
	}
	return min(r.Jobs, runtime.GOMAXPROCS(0))
}

// goesToTeam reports whether no worker is needed. Bits that a program marks by core_var ask for tasks.
func (r *run) goesToTeam() bool {
	return r.teamCores() > 1 && r.ownPlan() == nil && len(r.job.formula.VarSet) == 0
}

// solveWhole gives a copy of the job's formula to a solver.
func (r *run) solveWhole(ctx context.Context, choice solver.Choice, options search.Options) (*search.Answer, error) {
	s := search.SessionWith(choice, r.Problem, options)
	defer s.Close()
	s.Use(r.job.formula.Clone())
	return s.Answer(ctx)
}

// reportTeam counts as many tasks as there will be if the cubes stay as large as they have been.
func (r *run) reportTeam(p solver.Progress) {
	if r.Progress == nil {
		return
	}
	total := big.NewFloat(float64(p.Refuted + p.Left))
	if p.Share > 0 && p.Left > 0 {
		total.Quo(big.NewFloat(float64(p.Refuted)), big.NewFloat(p.Share))
	}
	tasks, _ := total.Int(nil)
	r.Progress(big.NewInt(int64(p.Refuted)), tasks)
}

// leadOrSplit gives a SAT solver or a team its lead over a family that follows a plan.
func (r *run) leadOrSplit(ctx context.Context, plan *direct.Plan) (*search.Answer, error) {
	choice := r.choice
	if cores := r.teamCores(); cores > 1 {
		choice = solver.Team(cores, nil)
	}
	method := func(ctx context.Context, _ *problem.Problem, options search.Options) (*search.Answer, error) {
		return r.solveWhole(ctx, choice, options)
	}
	quiet := r.solving.Quiet()
	s := quiet.Schedule(schedule.Dividing)
	s.Cores = r.Jobs
	whole := search.OfferOf(method, r.Problem, quiet)
	if result := schedule.Lead(ctx, s, whole, plan.Method, plan.Soonest()); result.Status != dimacs.Unknown {
		return result.Value, nil
	}
	return r.answer(r.solveTasks(ctx))
}
