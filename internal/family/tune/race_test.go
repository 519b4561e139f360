package tune

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"
)

// raceOf has entrants that differ by the given factors and by noise. A task takes a second at depth 20, and twice as long for each bit less.
func raceOf(seed uint64, factors ...float64) *Race {
	random := rand.New(rand.NewPCG(seed, 1))
	r := &Race{Solvers: make([]int, len(factors)), Cores: 2, Budget: 2 * time.Minute, Shallowest: 4, Deepest: 64, Narrowed: func([]int) {}}
	r.Time = func(_ context.Context, entrants []int, tasks, depth int, limit float64) (runs [][]Run, _ error) {
		for range tasks {
			hardness := math.Exp2(float64(20-depth) + random.NormFloat64()/2)
			var task []Run
			for _, e := range entrants {
				seconds := hardness * factors[e] * math.Exp2(random.NormFloat64()/4)
				task = append(task, Run{Seconds: min(seconds, limit), Stopped: seconds > limit})
			}
			runs = append(runs, task)
		}
		return runs, nil
	}
	return r
}

func TestTheQuickestWinsWithItsTrueGain(t *testing.T) {
	for seed := range uint64(20) {
		r := raceOf(seed, 1, 3, 0.9, 1.2, 8, 0.4, 1, 0.7, 2, 1.1, 30, 0.8)
		got, err := r.Run(t.Context())
		if err != nil || got.Winner != 5 || got.Gain < 1.6 || got.Gain > 3.3 || r.spent > 1.2*r.seconds() {
			t.Errorf("seed %d: %+v after %.0f s, %v", seed, got, r.spent, err)
		}
	}
}

func TestLuckAmongEqualsIsNotReportedAsALargeGain(t *testing.T) {
	for seed := range uint64(20) {
		if got, _ := raceOf(seed, 1, 1, 1, 1, 1, 1, 1, 1).Run(t.Context()); got.Gain > 1.3 || got.Tasks == 0 {
			t.Errorf("seed %d: %+v", seed, got)
		}
	}
}

func TestTasksThatNeverEndChooseNothing(t *testing.T) {
	if got, err := raceOf(0, 1e30, 1e29).Run(t.Context()); got.Tasks != 0 || got.Winner != 0 || err != nil {
		t.Errorf("%+v, %v", got, err)
	}
}

func TestTheBestOfEachSolverIsKeptLongest(t *testing.T) {
	r := &Race{Solvers: []int{0, 0, 0, 1, 1, 2}}
	for count, want := range map[int][]int{1: {4}, 2: {4, 1}, 3: {4, 1, 5}, 4: {4, 3, 1, 5}, 9: {4, 3, 1, 0, 2, 5}} {
		if got := r.keep([]int{4, 3, 1, 0, 2, 5}, count); !slices.Equal(got, want) {
			t.Errorf("%d: got %v, want %v", count, got, want)
		}
	}
}
