package sweep_test

import (
	"maps"
	"slices"
	"testing"

	"transalg/circuit"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/derive"
	"transalg/internal/search"
	"transalg/internal/search/searchtest"
	"transalg/internal/search/sweep"
)

func newSpace(s derive.System, seed uint64) *sweep.Space {
	lowered, inputs := searchtest.Lowered(s)
	return cnftest.Must(sweep.New(lowered, inputs, seed))
}

func TestThePartsHoldEachSolutionOnce(t *testing.T) {
	mostParts := uint64(0)
	for seed := range cnftest.Rounds(150, 1500) {
		c, goals := cnftest.RandomGoals(seed, 4+int(seed%14))
		s := derive.System{Circuit: c, Goals: goals}
		space := newSpace(s, seed)
		mostParts = max(mostParts, space.Parts())
		if err := searchtest.CheckSpace(space, s); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
	if mostParts < 2 {
		t.Error("no space has several parts")
	}
}

func TestValuesThatAGoalRulesOutAreNotTried(t *testing.T) {
	s := derive.System{Circuit: circuit.New()}
	for range 5 {
		digit := cnftest.NewInputs(s.Circuit, 4)
		s.Goals = append(s.Goals, s.Circuit.Less(digit, circuit.ConstWord(7, 4)))
	}
	space := newSpace(s, 0)
	if err := searchtest.CheckSpace(space, s); err != nil || space.Size != 7*7*7*7*7 {
		t.Errorf("the size is %v, and the error %v", space.Size, err)
	}
}

func TestTheCheapestSolutionIsThatOfBruteForce(t *testing.T) {
	for seed := range cnftest.Rounds(100, 1000) {
		c, goals := cnftest.RandomGoals(seed, 4+int(seed%12))
		s := derive.System{Circuit: c, Goals: goals, Kept: c.Add(c.Inputs()[2:], circuit.Word(c.Inputs()[:4]).Not(), 6)}
		space := newSpace(s, seed)
		searcher := space.NewSearcher().(search.Optimizer)
		var best *search.Candidate
		for part := range space.Parts() {
			if found := searcher.Cheapest(part, best); found != nil {
				best = found
			}
		}
		costs := map[uint64]uint64{}
		for _, r := range cnftest.Solutions(c, goals...) {
			costs[r.Input] = r.Number(s.Kept)
		}
		if (best == nil) != (len(costs) == 0) {
			t.Fatalf("seed %d: got %v among %d solutions", seed, best, len(costs))
		}
		if best == nil {
			continue
		}
		cost, isSolution := costs[cnftest.Number(best.Inputs)]
		if want := slices.Min(slices.Collect(maps.Values(costs))); !isSolution || cost != want || best.Cost.Uint64() != want {
			t.Fatalf("seed %d: got %v, want the cost %d", seed, best, want)
		}
	}
}

func TestAHugeSpaceIsSampled(t *testing.T) {
	c := circuit.New()
	x := cnftest.NewInputs(c, 100)
	space := newSpace(derive.System{Circuit: c, Goals: c.Add(x[:6], x[94:], 6)}, 1)
	solutions := slices.Collect(space.NewSearcher().Solutions(0))
	if !space.IsRandom || len(solutions) == 0 {
		t.Fatalf("the space is random: %t, and its first part has %d solutions", space.IsRandom, len(solutions))
	}
	for _, inputs := range solutions {
		if sum := cnftest.Number(inputs[:6]) + cnftest.Number(inputs[94:]); sum%64 != 63 {
			t.Fatalf("a solution has the sum %d", sum)
		}
	}
}
