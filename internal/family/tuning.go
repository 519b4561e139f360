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

	"transalg/internal/base/human"
	"transalg/internal/cluster"
	"transalg/internal/dimacs"
	"transalg/internal/family/checkpoint"
	"transalg/internal/family/tune"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/schedule"
)

// This file sets up a race of settings, which package tune runs, and says what to make of its result.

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
	r, err := o.newSampleRun(ctx, p, solving.Quiet())
	if err != nil {
		return nil, err
	}
	if !r.job.isCircuit() {
		return nil, errNotForTuning(p)
	}
	bits, err := r.tunedBits()
	if err != nil {
		return nil, err
	}
	t := &tuner{run: r, random: rand.New(rand.NewPCG(seed, 3))}
	t.entrants, err = t.newEntrants(ctx, bits)
	if errors.Is(err, search.ErrStopped) {
		return nil, errStoppedEarly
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

// tunedBits returns those that tasks may fix.
func (r *run) tunedBits() (checkpoint.Split, error) {
	if len(r.Split) > 0 {
		return r.job.chooseSplit(r.SplitOptions, true)
	}
	return r.job.automaticSplit(mostSplitBits, false), nil
}

func (t *tuner) race(budget time.Duration, reporter schedule.Reporter) *tune.Race {
	size := len(t.entrants[0].bits)
	race := &tune.Race{Cores: t.Jobs, Budget: budget, Time: t.time}
	for _, e := range t.entrants {
		race.Solvers = append(race.Solvers, slices.IndexFunc(t.entrants, func(first entrant) bool { return first.flag == e.flag }))
	}
	race.Shallowest = min(1, size)
	race.Deepest = size
	if len(t.Split) > 0 {
		// Blocks on fewer bits would often be the same.
		const fewestBits = 4
		race.Shallowest = max(min(fewestBits, size), size-cluster.MostBlockBits)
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
	tuning := &Tuning{Encoding: winner.encoding, Solver: winner.flag, Gain: result.Gain, Sampled: result.Tasks, Solution: t.Best()}
	seconds := result.Seconds
	if !result.HasSolutions {
		seconds = math.Ldexp(seconds, result.Depth)
	}
	ctx, stop := context.WithTimeout(ctx, budget/10)
	defer stop()
	tuning.Method = t.methodWithin(ctx, seconds)
	return tuning, nil
}

// methodWithin names a direct method that Solve would use, if that beats a SAT solver of so many seconds.
func (t *tuner) methodWithin(ctx context.Context, seconds float64) string {
	if t.inversion == nil {
		return ""
	}
	// A family's workers see only gates, and each has one core.
	if len(t.Split) > 0 {
		return soonestWithin(t.inversion.Plans, seconds)
	}
	plans := t.inversion.AllPlans(ctx, seconds*float64(t.Jobs))
	if method := soonestWithin(plans, seconds*float64(t.Jobs)); method != "" {
		return method
	}
	// A hope of an early solution has to be tried.
	ctx, stop := context.WithTimeout(ctx, human.Duration(seconds))
	defer stop()
	result, _ := schedule.Run(ctx, t.solving.Schedule(schedule.Solving), nil, t.inversion.OffersOf(plans)...) // a failure wins nothing
	if result.Status == dimacs.Unknown {
		return ""
	}
	return result.Name
}

// soonestWithin names the first plan that is sure to end in so many seconds.
func soonestWithin(plans []*direct.Plan, seconds float64) string {
	for _, plan := range plans {
		if plan.IsComplete && plan.Worst <= seconds {
			return plan.Method
		}
	}
	return ""
}
