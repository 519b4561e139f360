package family

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"time"

	"transalg/internal/cluster"
	"transalg/internal/dimacs"
	"transalg/internal/family/split"
	"transalg/internal/problem"
	"transalg/internal/search"
)

// Sampling has the fields of transalg.EstimateOptions, which documents them.
type Sampling struct {
	Samples  int
	Seed     uint64
	Search   time.Duration
	Searched func(*Estimate)
}

// An Estimate is what transalg.Estimate documents.
type Estimate struct {
	Solver             string
	Split              []string
	Tasks              *big.Int
	Sampled            int
	Complete           bool
	Seconds, Low, High float64
	Solution           *problem.Solution
	Pattern            []string
	AllInputs          float64
}

const (
	defaultSamples = 200
	// sampleSeconds is how long a sample of quick tasks may take, for each task that was asked for.
	sampleSeconds = 0.3
)

// Estimate solves a random sample of the tasks that Solve would make, or of the best set that a search finds.
func (o Options) Estimate(ctx context.Context, p *problem.Problem, solving search.Options, sampling Sampling) (*Estimate, error) {
	if err := o.checkEstimate(p, sampling); err != nil {
		return nil, err
	}
	sampling.Samples = max(cmp.Or(sampling.Samples, defaultSamples), 1)
	progress := o.Checkpoint
	o.Checkpoint = ""
	o.wantsCubes = sampling.Search > 0
	r, err := o.newSampleRun(ctx, p, solving)
	if err != nil {
		return nil, err
	}
	if sampling.Search > 0 {
		return r.searchForSet(ctx, sampling, progress)
	}
	if err := r.divide(); err != nil {
		return nil, err
	}
	if !r.job.goesInBlocks() {
		return r.sampleTasks(ctx, sampling)
	}
	timer, err := r.newTimer(ctx)
	if err != nil {
		return nil, err
	}
	defer func() { _ = timer.Pool.Close() }()
	return r.sampleBlocks(ctx, timer, sampling, sampleSeconds*float64(sampling.Samples))
}

var errStoppedEarly = errors.New("stopped before the problem was encoded")

// newSampleRun returns a run that has its job, and will only time some tasks.
func (o Options) newSampleRun(ctx context.Context, p *problem.Problem, solving search.Options) (*run, error) {
	o.isSample = true
	r, err := newRun(ctx, search.NewIncumbent(p, solving), solving, o)
	if err == nil {
		err = r.encode(ctx)
	}
	if errors.Is(err, search.ErrStopped) {
		return nil, errStoppedEarly
	}
	return r, err
}

func (o Options) checkEstimate(p *problem.Problem, sampling Sampling) error {
	switch {
	case sampling.Search > 0 && len(o.Split) > 0:
		return errors.New("a search finds the split itself, so it takes none")
	case sampling.Search == 0 && o.Checkpoint != "":
		return errors.New("an estimate takes a checkpoint only when it searches for a set")
	case o.byObjective(p):
		return errors.New("intervals of the objective settle one another, so a sample says nothing of the rest: " +
			"split on variables")
	}
	return nil
}

// predict takes the seconds of each of some random blocks of 2^bits tasks.
func (r *run) predict(seconds []float64, bits int, complete bool) *Estimate {
	e := &Estimate{
		Solver:   r.solver(),
		Split:    r.job.names(),
		Tasks:    r.job.family.Size(),
		Sampled:  len(seconds),
		Complete: complete,
		Solution: r.Best(),
	}
	if len(seconds) > 0 {
		e.Seconds, e.Low, e.High = split.Predict(seconds, new(big.Int).Rsh(e.Tasks, uint(bits)))
	}
	return e
}

// sampleTasks runs single tasks under a coordinator, which passes each new incumbent on to the others.
func (r *run) sampleTasks(ctx context.Context, sampling Sampling) (*Estimate, error) {
	taken := map[uint64]float64{}
	c := r.job.coordinator(r.solving.Strategy, r.Improve)
	c.Family = split.NewSample(c.Family, sampling.Samples, sampling.Seed)
	c.Exhaustive = true
	c.Settled = func(index uint64, seconds float64) { taken[index] = seconds }
	status, err := r.work(ctx, c, cluster.State{Record: r.job.record})
	if err != nil {
		return nil, err
	}
	complete := status != dimacs.Unknown
	var seconds []float64
	// Quick tasks overtake slow ones, so only those before the first unfinished one are a fair sample.
	for i := range c.Family.Size().Uint64() {
		if _, settled := taken[i]; !settled && !complete {
			break
		}
		seconds = append(seconds, taken[i])
	}
	return r.predict(seconds, 0, complete), nil
}
