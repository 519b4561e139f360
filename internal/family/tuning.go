package family

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"transalg/cnf"
	"transalg/internal/base/human"
	"transalg/internal/cluster"
	"transalg/internal/core/unit"
	"transalg/internal/dimacs"
	"transalg/internal/family/split"
	"transalg/internal/family/tune"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

// A Tuning is what transalg.Tuning documents.
type Tuning struct {
	Encoding       problem.EncodeOptions
	Solver, Method string
	Gain           float64
	Sampled        int
	Solution       *problem.Solution
}

// A tuner is a run that races some entrants.
type tuner struct {
	*run
	entrants []entrant
	random   *rand.Rand
	// found guards the incumbent.
	found sync.Mutex
}

// Tune looks for the encoding, order and solver that are quickest on the tasks of the split, or else on parts of the whole problem.
func (o Options) Tune(ctx context.Context, p *problem.Problem, solving search.Options, budget time.Duration, seed uint64) (*Tuning, error) {
	if o.Cluster.URL != "" || o.Checkpoint != "" {
		return nil, errors.New("tuning runs on one machine, and takes no checkpoint")
	}
	if direct.IsMethod(solving.Solver) {
		return nil, fmt.Errorf("solver %s reads no formula, so there is nothing to tune", solving.Solver)
	}
	if p.HasObjective() {
		return nil, errNotForTuning(p)
	}
	o.Jobs = cmp.Or(o.Jobs, runtime.GOMAXPROCS(0))
	o.isSample = true
	quiet := solving.Quiet()
	r, err := newRun(ctx, p, quiet, o)
	t := &tuner{run: r, random: rand.New(rand.NewPCG(seed, 3))}
	if err == nil {
		err = t.prepare(ctx)
	}
	if errors.Is(err, search.ErrStopped) {
		return nil, errors.New("stopped before the problem was encoded")
	}
	if err != nil {
		return nil, err
	}
	result, err := t.race(budget, solving.Reporter).Run(ctx)
	if err != nil {
		return nil, err
	}
	return t.conclude(ctx, result, budget)
}

func errNotForTuning(p *problem.Problem) error {
	return fmt.Errorf("tuning needs a program or DIMACS without an objective, and %s is not one", p.Name)
}

// prepare settles the bits that tasks may fix, and the entrants.
func (t *tuner) prepare(ctx context.Context) error {
	if err := t.encode(ctx); err != nil {
		return err
	}
	if !t.job.isCircuit() {
		return errNotForTuning(t.Problem)
	}
	bits := t.job.automaticSplit(mostSplitBits, false)
	var err error
	if len(t.Split) > 0 {
		bits, err = t.job.chooseSplit(t.SplitOptions, true)
	}
	if err != nil {
		return err
	}
	t.entrants, err = t.newEntrants(ctx, bits)
	return err
}

func (t *tuner) race(budget time.Duration, reporter schedule.Reporter) *tune.Race {
	// Tasks on fewer bits would often be the same.
	const fewestBits = 4
	size := len(t.entrants[0].bits)
	race := &tune.Race{Entrants: len(t.entrants), Cores: t.Jobs, Budget: budget, Time: t.time}
	race.Shallowest = min(fewestBits, size)
	race.Deepest = size
	if len(t.Split) > 0 {
		race.Shallowest = max(race.Shallowest, size-cluster.MostBlockBits)
	}
	reporter.Explain(fmt.Sprintf("racing %s for %s", human.Count(len(t.entrants), "setting"), human.Seconds(budget.Seconds())))
	shown := len(t.entrants)
	race.Narrowed = func(left []int) {
		if len(left) <= shown/2 {
			shown = len(left)
			reporter.Explain(fmt.Sprintf("%d left; the best so far is %s", shown, t.entrants[left[0]]))
		}
	}
	return race
}

func (t *tuner) conclude(ctx context.Context, result tune.Result, budget time.Duration) (*Tuning, error) {
	if result.Tasks == 0 {
		return nil, errors.New("no task was finished: allow more time, or tune on a smaller instance")
	}
	winner := t.entrants[result.Winner]
	tuning := &Tuning{Encoding: winner.encoding, Solver: winner.flag, Gain: result.Gain, Sampled: result.Tasks, Solution: t.Best}
	seconds := result.Seconds
	if !result.HasSolutions {
		seconds = math.Ldexp(seconds, result.Depth)
	}
	ctx, stop := context.WithTimeout(ctx, budget/10)
	defer stop()
	tuning.Method = t.methodWithin(ctx, seconds)
	return tuning, nil
}

// methodWithin names a direct method that Solve would use, if that is predicted to beat a SAT solver of so many seconds.
func (t *tuner) methodWithin(ctx context.Context, seconds float64) string {
	if t.inversion == nil {
		return ""
	}
	plans := t.inversion.Plans
	// A family's workers see only gates. On one machine, more methods have all cores against the solver's one.
	if len(t.Split) == 0 {
		seconds *= float64(t.Jobs)
		plans = t.inversion.AllPlans(ctx, seconds)
	}
	for _, plan := range plans {
		// A method's hope of an early solution counts only if it has nothing else to offer.
		if plan.Worst <= seconds || math.IsInf(plan.Worst, 1) && plan.Soonest() <= seconds {
			return plan.Method
		}
	}
	return ""
}

// time is that of a [tune.Race].
func (t *tuner) time(ctx context.Context, entrants []int, tasks, depth int, limit float64) ([][]tune.Run, error) {
	runs := make([][]tune.Run, tasks)
	var group errgroup.Group
	group.SetLimit(t.Jobs)
	for task := range runs {
		values := t.drawValues(depth)
		runs[task] = make([]tune.Run, len(entrants))
		for i, e := range entrants {
			group.Go(func() (err error) {
				runs[task][i], err = t.attempt(ctx, t.entrants[e], values, limit)
				return err
			})
		}
	}
	if err := group.Wait(); err != nil || ctx.Err() != nil {
		return nil, err
	}
	return runs, nil
}

// fixedAndFree takes the bits of a task. One of a named split is a block, as solve would make it.
func (t *tuner) fixedAndFree(bits split.Bits, depth int) (fixed, free []cnf.Lit) {
	if len(t.Split) == 0 {
		return bits[:depth], nil
	}
	return bits[len(bits)-depth:], bits[:len(bits)-depth]
}

// drawValues prefers those that unit propagation does not refute.
func (t *tuner) drawValues(depth int) []bool {
	const tries = 64
	first := t.entrants[0]
	fixed, _ := t.fixedAndFree(first.bits, depth)
	stack := first.units.NewStack()
	cube := make([]cnf.Lit, depth)
	for range tries {
		for i, l := range fixed {
			cube[i] = problem.Having(l, t.random.IntN(2) == 0)
		}
		if _, survives := stack.Mend(cube); survives {
			break
		}
	}
	values := make([]bool, depth)
	for i, l := range fixed {
		values[i] = cube[i] == l
	}
	return values
}

// attempt counts a solver that fails as the slowest, unless it is the default's.
func (t *tuner) attempt(ctx context.Context, e entrant, values []bool, limit float64) (tune.Run, error) {
	ctx, stop := context.WithTimeout(ctx, human.Duration(limit))
	defer stop()
	fixed, free := t.fixedAndFree(e.bits, len(values))
	cube := slices.Clone(fixed)
	for i, value := range values {
		cube[i] = problem.Having(cube[i], value)
	}
	f := e.formula.Clone()
	start := time.Now()
	status, model, err := solveBlock(ctx, e.choice.Start(f), e.units, cube, free)
	run := tune.Run{Seconds: time.Since(start).Seconds(), IsSolution: status == dimacs.Satisfiable}
	switch {
	case err != nil && e.flag == t.entrants[0].flag:
		return run, err
	case err != nil:
		t.solving.Failures.Add(solver.Failure{Solver: e.choice.Name, Cause: err.Error(), Next: "the other solvers"})
		return tune.Run{Seconds: limit, Stopped: true}, nil
	case status == dimacs.Unknown:
		return tune.Run{Seconds: limit, Stopped: true}, nil
	case run.IsSolution:
		t.found.Lock()
		defer t.found.Unlock()
		solution, err := t.Problem.Check(f, model)
		t.Improve(solution)
		return run, err
	}
	return run, nil
}

// solveBlock closes the solver.
func solveBlock(ctx context.Context, s solver.Solver, units *unit.Propagator, cube, free []cnf.Lit) (dimacs.Status, cnf.Model, error) {
	defer func() { _ = s.Close() }() // a time is not lost for a temporary file
	if len(free) == 0 {
		return s.Solve(ctx, cube...)
	}
	stack := units.NewStack()
	for _, l := range cube {
		stack.Push(l)
	}
	return solver.SolveCubes(ctx, s, cube, stack.Survivors(free))
}
