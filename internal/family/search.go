package family

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"transalg/internal/base/human"
	"transalg/internal/cluster"
	"transalg/internal/family/checkpoint"
	"transalg/internal/family/choose"
	"transalg/internal/family/split"
)

// A setSearch is a run that looks for a decomposition set.
type setSearch struct {
	*run
	candidates []candidate
	timer      *cluster.Timer
	// path is that of the checkpoint, or empty.
	path string
	// set holds the positions of best's bits among the candidates.
	set []int
	// best is the latest set that was reported, with the search's own price.
	best *Estimate
}

// searchShare of the time goes on the search, and the rest on a fresh sample, since the best of many
// noisy trials looks better than it is.
const searchShare = 0.88

// leastOvertime is how long the samples after a short search may take.
const leastOvertime = 30 * time.Second

func (r *run) searchForSet(ctx context.Context, sampling Sampling, path string) (*Estimate, error) {
	if !r.job.isCircuit() {
		return nil, fmt.Errorf("a search for a set needs a program or DIMACS without an objective, and %s is not one", r.Problem.Name)
	}
	s := &setSearch{run: r, path: path, candidates: r.job.candidates(true)}
	if len(s.candidates) == 0 {
		return nil, errors.New("there is no bit left to guess: run solve")
	}
	s.candidates = s.candidates[:min(len(s.candidates), mostCandidates)]
	slices.SortFunc(s.candidates, func(x, y candidate) int { return cmp.Or(x.Port-y.Port, x.First-y.First) })
	search, err := s.begin(ctx, sampling)
	if err != nil {
		return nil, err
	}
	s.timer, err = r.newTimer(ctx)
	if err != nil {
		return nil, err
	}
	defer func() { _ = s.timer.Pool.Close() }()
	if err := search.Run(ctx); err != nil {
		return nil, err
	}
	if s.best == nil {
		return nil, errors.New("stopped before any set was priced: allow more time")
	}
	// A rare cube can take any time.
	ctx, stop := context.WithTimeout(ctx, max(sampling.Search/2, leastOvertime))
	defer stop()
	if err := s.tryRival(ctx, search, sampling); err != nil {
		return nil, err
	}
	return s.conclude(ctx, sampling)
}

// begin starts from the checkpoint, or else from the circuit's structure.
func (s *setSearch) begin(ctx context.Context, sampling Sampling) (*choose.Search, error) {
	const setsPerSecond, mostSets = 200, 40_000
	search := &choose.Search{
		Budget:  time.Duration(searchShare * float64(sampling.Search)),
		Workers: s.Jobs,
		Random:  rand.New(rand.NewPCG(sampling.Seed, 1)),
		Time:    s.time,
	}
	search.Report = func(set []int, price float64) {
		s.adopt(set, price)
		if err := s.save(search); err != nil {
			s.Warn(err)
		}
		if sampling.Searched != nil {
			sampling.Searched(s.best)
		}
	}
	if err := s.restore(search); err != nil || search.Belief != nil {
		return search, err
	}
	start := time.Now()
	effort := int(min(setsPerSecond*sampling.Search.Seconds(), mostSets))
	search.Belief = choose.ByStructure(ctx, s.job.formula, literalsOf(s.candidates), effort)
	// Propagation is only a hint, which the solver's times must be able to overturn.
	const trust = 0.4
	for i := range search.Weights {
		search.Weights[i] *= trust
	}
	search.Spent = time.Since(start)
	return search, s.save(search)
}

func (s *setSearch) restore(search *choose.Search) error {
	if s.path == "" {
		return nil
	}
	saved, err := checkpoint.ReadSearch(s.path, s.Problem.Hash(), s.Problem.Limits)
	if saved == nil || err != nil {
		return err
	}
	search.Spent = human.Duration(saved.Seconds)
	search.Random = rand.New(rand.NewPCG(search.Random.Uint64(), uint64(search.Spent)))
	search.Belief = &choose.Belief{Size: min(max(saved.Size, 1), float64(len(s.candidates)))}
	for _, name := range s.job.namesOf(s.candidates) {
		search.Weights = append(search.Weights, saved.Weights[name])
	}
	return nil
}

func (s *setSearch) save(search *choose.Search) error {
	if s.path == "" {
		return nil
	}
	saved := &checkpoint.Search{Problem: s.Problem.Hash(), Seconds: search.Spent.Seconds(), Size: search.Size}
	saved.Weights = map[string]float64{}
	for i, name := range s.job.namesOf(s.candidates) {
		saved.Weights[name] = search.Weights[i]
	}
	return saved.Write(s.path)
}

func (s *setSearch) time(ctx context.Context, trials []choose.Trial) (timings []choose.Timing, err error) {
	orders := make([]cluster.Order, len(trials))
	for i, trial := range trials {
		variables := literalsOf(pick(s.candidates, slices.Sorted(slices.Values(trial.Set))))
		orders[i].Sample = &cluster.Sample{Variables: variables, Count: trial.Cubes, Seed: trial.Seed, Budget: trial.Conflicts}
		orders[i].Limit = trial.Limit
	}
	results, err := s.timer.Time(ctx, orders)
	for _, r := range results {
		timings = append(timings, choose.Timing{
			Seconds:     max(r.Seconds, 1e-6),
			Stopped:     r.Outcome == cluster.GaveUp,
			CubeSeconds: r.Price.Seconds,
			Share:       r.Price.Share,
			Ticks:       r.Price.Ticks,
			Conflicts:   r.Price.Conflicts,
		})
	}
	return timings, err
}

func (s *setSearch) adopt(set []int, price float64) {
	s.set = set
	chosen := pick(s.candidates, slices.Sorted(slices.Values(set[:min(len(set), mostSplitBits)])))
	s.job.split = checkpoint.Split{Bits: s.job.namesOf(chosen)}
	s.job.family = split.Bits(literalsOf(chosen))
	s.best = s.predict(nil, 0, false)
	s.best.Seconds = price
	s.best.Low = price
	s.best.High = price
	s.best.Pattern = s.pattern(chosen)
}
