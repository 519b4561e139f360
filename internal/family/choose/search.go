package choose

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"time"
)

// A Search improves a belief by a solver's effort.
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

	began time.Time
	// cubeSeconds is the time of a cube in the latest round of training.
	cubeSeconds float64
	// hasPrice says that a set has been reported.
	hasPrice bool
}

// trainingShare of the budget goes on the weights, and the rest on choosing the set's size.
const trainingShare = 0.78

// Run ends with the budget or with ctx. The last set that it reports is its choice.
func (s *Search) Run(ctx context.Context) error {
	s.began = time.Now().Add(-s.Spent)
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

// cubeConflicts is the hardness of a cube at which sets are compared. Larger sets have quicker cubes, so
// that more can be tried; the sets shrink towards their real size as the weights settle.
func (s *Search) cubeConflicts() float64 {
	const least, growth = 20, 10
	return least * math.Pow(growth, min(s.progress(), 1))
}

// train tries one round of sets. A set that takes several times the aim cannot be among the best, and is stopped.
func (s *Search) train(ctx context.Context) error {
	const leastSets, firstCubes, hopeless, totalRate = 40, 4, 5, 90
	before := s.progress()
	cubes := int(firstCubes * math.Exp2(min(before, 1)))
	aim := s.cubeConflicts() * float64(cubes)
	seed := s.Random.Uint64()
	trials := make([]Trial, max(leastSets, 4*s.Workers))
	sets := make([][]int, len(trials))
	for i := range trials {
		sets[i] = s.draw(s.Random)
		trials[i] = Trial{Set: sets[i], Cubes: cubes, Seed: seed, Conflicts: int64(hopeless * aim)}
	}
	timings, err := s.Time(ctx, trials)
	if len(timings) < len(trials) {
		return err
	}
	s.learn(sets, costsOf(timings), min(totalRate*(s.progress()-before), 1))
	round := meanOf(timings)
	s.cubeSeconds = round.seconds / float64(cubes)
	// A round in which most sets were stopped says only that they are too small.
	if round.stopped < 0.5 || s.size() == len(s.Weights) {
		s.hasPrice = true
		s.Report(s.Best(s.size()), math.Ldexp(round.cubeSeconds, s.size()))
	}
	haste := 0.5 + 2*round.stopped*round.stopped
	s.resize(haste * math.Log2(max(round.conflicts/aim, 1.0/16)) * max(s.Size/60, 0.5))
	return nil
}

// chooseSize drops the lightest bits, two at a time, for as long as that does not make the set dearer.
// A few cubes may take most of the time, so a small sample makes a set look cheaper than it is.
func (s *Search) chooseSize(ctx context.Context) error {
	const steps, tolerance, leastCubes, mostCubes, slowdown = 7, 1.4, 16, 128, 3
	slice := (1 - trainingShare) * s.Budget.Seconds() / steps
	best := math.Inf(1)
	var previous cubeTime
	cubes := int(min(max(slice/slowdown/s.cubeSeconds, leastCubes), mostCubes))
	for size := min(s.size()+2, len(s.Weights)); size >= 1 && cubes >= leastCubes; size -= 2 {
		set := s.Best(size)
		each, finished, err := s.timeSet(ctx, set, cubes, 3*slice)
		if !finished || missedSlowCubes(each.all, previous.all) {
			return err
		}
		previous = each
		price := math.Ldexp(each.all, size)
		if price < best {
			best = price
			s.Report(set, price)
		}
		if price > tolerance*best || s.progress() > 1 {
			break
		}
		cubes = int(min(slice/slowdown/each.hard, mostCubes))
	}
	return nil
}

// missedSlowCubes takes the seconds of a cube on a set, and on a larger set that holds it. Fewer bits cannot make cubes quicker.
func missedSlowCubes(onSmaller, onLarger float64) bool { return onSmaller < onLarger/2 }

// A cubeTime has the mean seconds of all cubes, and of those that unit propagation does not refute.
type cubeTime struct{ all, hard float64 }

// timeSet gives each worker so many hard cubes. It is not finished if any reaches the limit.
func (s *Search) timeSet(ctx context.Context, set []int, cubes int, limit float64) (each cubeTime, finished bool, err error) {
	trials := make([]Trial, s.Workers)
	for i := range trials {
		trials[i] = Trial{Set: set, Cubes: cubes, Seed: uint64(i), Limit: limit}
	}
	timings, err := s.Time(ctx, trials)
	if len(timings) < len(trials) || slices.ContainsFunc(timings, func(t Timing) bool { return t.Stopped }) {
		return cubeTime{}, false, err
	}
	mean := meanOf(timings)
	return cubeTime{all: mean.cubeSeconds, hard: mean.seconds / float64(cubes)}, true, nil
}
