package choose

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"time"
)

// A Trial asks for the time of some random cubes on a set. Trials with the same seed give a bit the same values.
type Trial struct {
	Set   []int
	Cubes int
	Seed  uint64
	// Limit is the most seconds that it is worth.
	Limit float64
}

// A Timing is how long a trial took, and whether it was stopped at its limit.
type Timing struct {
	Seconds float64
	Stopped bool
}

// A Search improves a belief by a solver's times.
type Search struct {
	*Belief
	// Spent is how much of the Budget is gone. A search can resume from any value.
	Spent, Budget time.Duration
	Workers       int
	Random        *rand.Rand
	// Time carries out trials. If ctx ends first, it returns fewer timings.
	Time func(context.Context, []Trial) ([]Timing, error)
	// Report is told of the best set so far and its price, which is the seconds of all its cubes.
	Report func(set []int, price float64)

	// overhead is the seconds that a trial takes even if its cubes take none.
	overhead float64
	began    time.Time
	// hasPrice says that a set has been reported.
	hasPrice bool
}

// trainingShare of the budget goes on the weights, and the rest on choosing the set's size.
const trainingShare = 0.78

// Run ends with the budget or with ctx. The last set that it reports is its choice.
func (s *Search) Run(ctx context.Context) error {
	s.began = time.Now().Add(-s.Spent)
	all := s.Best(len(s.Weights))
	idle := slices.Repeat([]Trial{{Set: all, Cubes: 1, Limit: s.Budget.Seconds() / 50}}, 4)
	timings, err := s.Time(ctx, idle)
	if len(timings) < len(idle) {
		return err
	}
	s.overhead = slices.Min(secondsOf(timings))
	for {
		if err := s.train(ctx); err != nil || ctx.Err() != nil {
			return err
		}
		if s.progress() >= trainingShare && s.hasPrice {
			return s.chooseSize(ctx)
		}
	}
}

func (s *Search) progress() float64 {
	s.Spent = time.Since(s.began)
	return s.Spent.Seconds() / s.Budget.Seconds()
}

func secondsOf(timings []Timing) (seconds []float64) {
	for _, t := range timings {
		seconds = append(seconds, t.Seconds)
	}
	return seconds
}

// cubeSeconds is the time of a cube at which sets are compared. Larger sets have quicker cubes, so
// that more can be tried; the sets shrink towards their real size as the weights settle.
func (s *Search) cubeSeconds() float64 {
	const least, growth = 0.002, 4
	return max(least, s.overhead/8) * math.Pow(growth, min(s.progress(), 1))
}

// train times one round of sets. A set that takes several times the aim cannot be among the best, and is stopped.
func (s *Search) train(ctx context.Context) error {
	const leastSets, firstCubes, hopeless, totalRate = 40, 8, 5, 45
	before := s.progress()
	cubes := int(firstCubes * math.Exp2(min(before, 1)))
	aim := s.cubeSeconds()
	seed := s.Random.Uint64()
	trials := make([]Trial, max(leastSets, 4*s.Workers))
	sets := make([][]int, len(trials))
	for i := range trials {
		sets[i] = s.draw(s.Random)
		trials[i] = Trial{Set: sets[i], Cubes: cubes, Seed: seed, Limit: 2*s.overhead + hopeless*aim*float64(cubes)}
	}
	timings, err := s.Time(ctx, trials)
	if len(timings) < len(trials) {
		return err
	}
	costs := make([]float64, len(timings))
	stopped := 0
	for i, t := range timings {
		costs[i] = math.Log(t.Seconds)
		if t.Stopped {
			stopped++
		}
	}
	s.learn(sets, costs, min(totalRate*(s.progress()-before), 1))
	each := max((Mean(secondsOf(timings))-s.overhead)/float64(cubes), aim/16)
	// A round in which most sets were stopped says only that they are too small.
	if 2*stopped < len(timings) || s.size() == len(s.Weights) {
		s.hasPrice = true
		s.Report(s.Best(s.size()), math.Ldexp(each, s.size()))
	}
	s.resize(math.Log2(each/aim) * max(s.Size/60, 0.5))
	return nil
}

// chooseSize drops the lightest bits, two at a time, for as long as that does not make the set dearer.
// A few cubes may take most of the time, so a small sample makes a set look cheaper than it is.
func (s *Search) chooseSize(ctx context.Context) error {
	const steps, tolerance, leastCubes = 7, 1.4, 16
	slice := (1 - trainingShare) * s.Budget.Seconds() / steps
	size := min(s.size()+2, len(s.Weights))
	each := s.cubeSeconds()
	best := math.Inf(1)
	previous := 0.0
	for ; size >= 1 && (previous == 0 || each < slice/leastCubes); size -= 2 {
		set := s.Best(size)
		// A set that costs twice the best so far is stopped.
		cubes := int(min(max(slice/each, 2), math.Ldexp(1, size), 1<<16))
		limit := min(3*slice, s.overhead+2*math.Ldexp(best, -size)*float64(cubes))
		measured, finished, err := s.timeSet(ctx, set, cubes, limit)
		if !finished || missedSlowCubes(measured, previous) {
			return err
		}
		previous = measured
		price := math.Ldexp(measured, size)
		if price < best {
			best = price
			s.Report(set, price)
		}
		if price > tolerance*best || s.progress() > 1 {
			break
		}
		each = 4 * measured
	}
	return nil
}

// missedSlowCubes takes the seconds of a cube on a set, and on a larger set that holds it. Fewer bits cannot make cubes quicker.
func missedSlowCubes(onSmaller, onLarger float64) bool { return onSmaller < onLarger/2 }

// timeSet gives each worker so many cubes, and returns the mean seconds of one. It is not finished if any reaches the limit.
func (s *Search) timeSet(ctx context.Context, set []int, cubes int, limit float64) (each float64, finished bool, err error) {
	trials := make([]Trial, s.Workers)
	for i := range trials {
		trials[i] = Trial{Set: set, Cubes: cubes, Seed: uint64(i), Limit: limit}
	}
	timings, err := s.Time(ctx, trials)
	if len(timings) < len(trials) || slices.ContainsFunc(timings, func(t Timing) bool { return t.Stopped }) {
		return 0, false, err
	}
	return Mean(secondsOf(timings)) / float64(cubes), true, nil
}
