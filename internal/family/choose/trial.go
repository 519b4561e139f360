package choose

import (
	"math"
	"slices"
)

// A Trial asks for the time of some random cubes on a set. Trials with the same seed give a bit the same values.
type Trial struct {
	Set   []int
	Cubes int
	Seed  uint64
	// Limit is the most seconds that it is worth. A cheap trial has a budget of Conflicts instead.
	Limit     float64
	Conflicts int64
}

// A Timing is how long a trial took, and whether it was stopped at its limit.
type Timing struct {
	Seconds float64
	Stopped bool
	// A trial solves only cubes that unit propagation does not refute. Share is the part of all cubes that are such, and
	// CubeSeconds the mean over all.
	Share, CubeSeconds float64
	// Conflicts and Ticks measure a cheap trial. Ticks stand in for time, without its noise.
	Conflicts, Ticks int64
}

// A mean is that of some timings. stopped is a fraction.
type mean struct{ seconds, cubeSeconds, conflicts, stopped float64 }

func meanOf(timings []Timing) (m mean) {
	each := 1 / float64(len(timings))
	for _, t := range timings {
		m.seconds += each * t.Seconds
		m.cubeSeconds += each * t.CubeSeconds
		m.conflicts += each * float64(t.Conflicts)
		if t.Stopped {
			m.stopped += each
		}
	}
	return m
}

// costsOf compares cheap trials on sets of one size. A stopped one may have been far from its end, so it counts as the dearest.
//
// A bit that the others force halves the share, but only as dropping it would. If that counted in full, the sets
// would fill up with such bits. So it counts for about what a bit is worth to the solver.
func costsOf(timings []Timing) []float64 {
	const shareWeight, leastShare = 0.5, 1e-3
	costs := make([]float64, len(timings))
	for i, t := range timings {
		costs[i] = math.Log(float64(1+t.Ticks)) + shareWeight*math.Log(max(t.Share, leastShare))
	}
	dearest := slices.Max(costs)
	for i, t := range timings {
		if t.Stopped {
			costs[i] = dearest
		}
	}
	return costs
}
