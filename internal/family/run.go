// Package family solves one problem as many tasks, on local workers or a cluster.
//
// A decomposition set gives a cube for each task (decompose.go). A job is the formula with that family (job.go), and a
// run hands it to package cluster and keeps a checkpoint (run.go, journal.go). On one machine, solvers that share clauses
// may take the problem instead (whole.go). Start reading at run.go.
package family

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"runtime"
	"time"

	"transalg/cnf"
	"transalg/internal/cluster"
	"transalg/internal/cluster/broker"
	"transalg/internal/dimacs"
	"transalg/internal/family/checkpoint"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/descend"
	"transalg/internal/search/direct"
	"transalg/internal/search/invert"
	"transalg/internal/search/mip"
	"transalg/internal/search/plan"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

// Options has the fields of transalg.ParallelOptions, which documents them.
type Options struct {
	SplitOptions
	Cluster    broker.Server
	Checkpoint string
	Progress   func(done, total *big.Int)
	Warn       func(error)
	// isSample says that the run is an estimate, and wantsCubes that its solver will get many cubes at a time.
	isSample, wantsCubes bool
}

// IsSet reports whether the user has asked for workers.
func (o Options) IsSet() bool {
	return o.Jobs > 0 || len(o.Split) > 0 || o.Cluster.URL != "" || o.Checkpoint != ""
}

// Solve is the [search.Method] that divides the problem as the options say, or not at all if they are not set.
func (o Options) Solve(ctx context.Context, p *problem.Problem, options search.Options) (*search.Answer, error) {
	if !o.IsSet() {
		return plan.Solve(ctx, p, options)
	}
	if mip.Suits(p, options) {
		indivisible := fmt.Errorf("%s goes to CBC or GLPK, which cannot be divided among workers", p.Name)
		return nil, cmp.Or(mip.Refusal(p, options), indivisible)
	}
	if o.racesWhole(p, options) {
		return plan.SolveBeside(ctx, p, options, o.improve)
	}
	return o.improve(ctx, search.NewIncumbent(p, options), options)
}

// improve is the [search.Improver] that divides the problem.
func (o Options) improve(ctx context.Context, incumbent *search.Incumbent, options search.Options) (*search.Answer, error) {
	r, err := newRun(ctx, incumbent, options, o)
	if errors.Is(err, search.ErrStopped) {
		return r.Answer(dimacs.Unknown, r.solver()), nil
	}
	if err != nil {
		return nil, err
	}
	if r.inversion != nil && r.journal.saved == nil && len(o.Split) == 0 && options.IsAuto() {
		if answer := r.tryStructure(ctx); answer != nil {
			return answer, nil
		}
	}
	return r.solve(ctx)
}

func (r *run) solve(ctx context.Context) (*search.Answer, error) {
	if err := r.encode(ctx); err != nil {
		return r.answer(r.WithoutFormula(err))
	}
	if r.goesToTeam() {
		return r.solveWhole(ctx, solver.Team(r.teamCores(), r.reportTeam), r.solving)
	}
	if r.teamCores() > 1 {
		r.solving.Start(r.solver())
	}
	if plan := r.ownPlan(); plan != nil && r.solving.IsAuto() {
		return r.leadOrSplit(ctx, plan)
	}
	return r.answer(r.solveTasks(ctx))
}

func (r *run) answer(status dimacs.Status, err error) (*search.Answer, error) {
	if err != nil {
		return nil, err
	}
	return r.Answer(status, r.solver()), nil
}

const (
	// byCluster stands in place of a solver's name, since each worker has its own.
	byCluster      = "cluster"
	defaultCluster = 64
)

// A run is a problem in the hands of a coordinator.
type run struct {
	*search.Incumbent
	Options
	solving search.Options
	// choice is the SAT solver of local workers. Without one, standIn is the name to report.
	choice  solver.Choice
	standIn string
	journal *journal
	job     *job
	// inversion is nil unless a direct method may be used.
	inversion *invert.Inversion
}

// newRun finds the solver and a first solution, from the checkpoint or by a quick search.
func newRun(ctx context.Context, incumbent *search.Incumbent, solving search.Options, options Options) (*run, error) {
	switch solving.Strategy {
	case search.Lexicographic:
		return nil, errors.New("the lexicographic strategy runs on one core")
	case search.Cores:
		return nil, errors.New("the strategy cores runs on one core")
	default:
	}
	r := &run{Incumbent: incumbent, Options: options, solving: solving}
	if r.Warn == nil {
		r.Warn = func(error) {}
	}
	err := r.chooseSolver()
	if err != nil {
		return nil, err
	}
	r.journal, err = openJournal(r.Problem, options.Checkpoint)
	if err != nil {
		return nil, err
	}
	if err := r.planDirectly(ctx); err != nil {
		return r, err
	}
	if r.directPlan() != nil && !r.wantsCubes && options.Jobs == 0 && options.Cluster.URL == "" {
		r.Jobs = runtime.GOMAXPROCS(0)
	}
	if plan := r.directPlan(); plan != nil {
		solving.Explain(schedule.Describe(plan.Summary, plan.Prediction, r.Jobs))
	}
	// Whether a team takes the problem is known only with its formula.
	if r.teamCores() == 1 {
		solving.Start(r.solver())
	}
	return r, r.findIncumbent(ctx)
}

func (r *run) chooseSolver() error {
	if r.Cluster.URL != "" {
		r.standIn = byCluster
		r.Jobs = cmp.Or(r.Jobs, defaultCluster)
		return nil
	}
	r.Jobs = max(r.Jobs, 1)
	if direct.IsMethod(r.solving.Solver) {
		r.standIn = r.solving.Solver
		return nil
	}
	var err error
	r.choice, err = solver.Choose(r.solving.Solver)
	if r.hasManyCubes() {
		r.choice = r.choice.ForCubes()
	}
	return err
}

// hasManyCubes reports whether a worker's solver is likely to get many cubes at a time.
func (r *run) hasManyCubes() bool {
	return r.wantsCubes || len(r.Split) > 0 && !r.Problem.HasObjective()
}

// solver names what the workers run by now.
func (r *run) solver() string { return cmp.Or(r.standIn, r.solving.Failures.Avoid(r.choice).Name) }

func (r *run) findIncumbent(ctx context.Context) error {
	restored, err := r.journal.best(ctx, r.solving.EncodeOptions)
	r.Improve(restored)
	if err != nil || r.Best() != nil || !r.Problem.HasObjective() || r.solving.Strategy != search.Adaptive {
		return err
	}
	r.Improve(r.Problem.Guess(ctx).Solution)
	if r.Best() != nil {
		return nil
	}
	return r.warmUp(ctx)
}

// warmUp optimises on one core for a moment. The first improvements come quickly, and an incumbent makes the
// workers' formula smaller.
func (r *run) warmUp(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, 3*time.Second)
	defer cancel()
	options := r.solving.Quiet()
	options.Strategy = search.Bisection
	if r.standIn == byCluster {
		options.Solver = solver.Auto
	}
	_, err := descend.Solve(ctx, r.Incumbent, options)
	return err
}

func (r *run) encode(ctx context.Context) (err error) {
	r.job, err = newJob(ctx, r.Problem, r.encodingWith(r.solving.EncodeOptions))
	return err
}

func (r *run) encodingWith(options problem.EncodeOptions) problem.Encoding {
	e := problem.Encoding{
		Options:   options,
		NativeXor: r.Problem.HasXors(),
		WithCost:  r.Problem.HasObjective(),
		Ceiling:   r.Ceiling(),
	}
	if r.inversion != nil {
		e.Reduction = r.inversion.Reduction
	}
	return e
}

// chooseSplit keeps to that of the checkpoint, if there is one.
func (r *run) chooseSplit() (checkpoint.Split, error) {
	saved := r.journal.saved
	if plan := r.ownPlan(); plan != nil {
		return r.directSplit(plan), nil
	}
	if saved != nil && len(r.Split) == 0 {
		return saved.Split, nil
	}
	split, err := r.job.chooseSplit(r.SplitOptions, r.Checkpoint != "")
	switch {
	case err != nil || saved == nil:
		return split, err
	case !saved.Split.SameTasks(split):
		return split, errOtherSplit
	}
	return saved.Split, nil
}

func (r *run) divide() error {
	split, err := r.chooseSplit()
	if err != nil {
		return err
	}
	if err := r.job.divide(split); err != nil {
		return err
	}
	if warning := r.job.splitWarning(r.SplitOptions); warning != nil {
		r.Warn(warning)
	}
	return nil
}

func (r *run) solveTasks(ctx context.Context) (dimacs.Status, error) {
	if err := r.divide(); err != nil {
		return "", err
	}
	from, err := r.journal.begin(r.job, r.Best())
	if err != nil {
		return "", err
	}
	c := r.job.coordinator(r.solving.Strategy, r.Improve)
	c.InBlocks = r.job.goesInBlocks()
	isOurSplit := len(r.Split) == 0 || r.byLookahead(r.job)
	if isOurSplit && r.job.isCircuit() && r.directPlan() == nil {
		const parts = 4
		c.Divide = func(cube []cnf.Lit) [][]cnf.Lit { return r.job.lookahead().Divide(cube, parts) }
	}
	return r.work(ctx, c, from)
}

// work gives the job to the workers, and runs the coordinator on them.
func (r *run) work(ctx context.Context, c *cluster.Coordinator, from cluster.State) (dimacs.Status, error) {
	var err error
	c.Pool, err = r.openPool(ctx)
	if err != nil && ctx.Err() != nil {
		return dimacs.Unknown, nil
	}
	if err != nil {
		return "", err
	}
	defer func() { _ = c.Pool.Close() }() // an answer is not lost for a temporary file
	c.Warn = r.Warn
	c.Report = func(state cluster.State, last bool) { r.report(state, c.Family.Size(), last) }
	return c.Run(ctx, from)
}

func (r *run) openPool(ctx context.Context) (cluster.Pool, error) {
	circuit, err := r.circuit()
	if err != nil {
		return nil, err
	}
	job, err := cluster.Job{
		Formula: r.job.formula, Counter: r.job.counter, Circuit: circuit, ManyCubes: r.hasManyCubes(), HasSamples: r.isSample,
	}.Encode()
	if err != nil {
		return nil, err
	}
	switch {
	case r.Cluster.URL != "":
		return broker.Open(ctx, r.Cluster, job, r.Warn)
	case direct.IsMethod(r.solving.Solver):
		return cluster.StartLocal(job, solver.Builtin, r.Jobs, nil) // which is never asked
	}
	return cluster.StartLocal(job, cmp.Or(r.solving.Solver, solver.Auto), r.Jobs, r.solving.Failures)
}

func (r *run) report(state cluster.State, tasks *big.Int, last bool) {
	if r.Progress != nil {
		r.Progress(new(big.Int).SetUint64(state.Done()), tasks)
	}
	if state.Record.Floor != nil {
		r.Raise(state.Record.Floor, r.solver())
	}
	// A full disk must not end a long run, nor cost its answer.
	if err := r.journal.save(r.job, state, r.Best(), last); err != nil {
		r.Warn(err)
	}
}
