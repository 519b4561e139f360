package derive_test

import (
	"context"
	"maps"
	"math/bits"
	"math/rand/v2"
	"testing"

	"transalg/circuit"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/derive"
)

var circuits = cnftest.Rounds(400, 3000)

func randomSystem(seed uint64) derive.System {
	c, goals := cnftest.RandomGoals(seed, 4+int(seed%7))
	return derive.System{Circuit: c, Goals: goals, Kept: c.Add(c.Inputs()[1:], c.Inputs()[:3], 5)}
}

// keptValues returns those of each solution of a system.
func keptValues(s derive.System) map[uint64]uint64 {
	values := map[uint64]uint64{}
	for _, r := range cnftest.Solutions(s.Circuit, s.Goals...) {
		values[r.Input] = r.Number(s.Kept)
	}
	return values
}

// completed is like keptValues, for the original of a reduction.
func completed(t *testing.T, r *derive.Reduction) map[uint64]uint64 {
	values := map[uint64]uint64{}
	if r.Impossible {
		return values
	}
	free := uint64(0)
	for _, input := range r.Free() {
		free |= 1 << input
	}
	for input, kept := range keptValues(r.System) {
		inputs := cnftest.Bits(input&free, len(r.Circuit.Inputs()))
		r.Complete(inputs)
		if cnftest.Number(inputs)&free != input&free {
			t.Fatalf("completing %#x changes a free input", input)
		}
		values[cnftest.Number(inputs)] = kept
	}
	return values
}

func TestAReductionHasTheSolutionsOfItsOriginal(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	impossible := 0
	for seed := range circuits {
		s := randomSystem(seed)
		want := keptValues(s)
		for name, r := range map[string]*derive.Reduction{
			"folded":    derive.Fold(s),
			"reduced":   derive.Reduce(t.Context(), s),
			"cut short": derive.Reduce(ended, s),
		} {
			impossible += cnftest.OneIf(r.Impossible)
			if got := completed(t, r); !maps.Equal(got, want) {
				t.Fatalf("seed %d, %s: got %v, want %v", seed, name, got, want)
			}
		}
	}
	if impossible == 0 {
		t.Error("no system was refuted")
	}
}

func TestDerivedFactsHoldInEverySolution(t *testing.T) {
	parities := 0
	for seed := range circuits {
		s := randomSystem(seed)
		r := derive.Reduce(t.Context(), s)
		if r.Impossible {
			continue // the test above covers it
		}
		facts := r.Parities()
		parities += len(facts)
		for _, l := range r.Constants() {
			facts = append(facts, circuit.Word{l.Not()})
		}
		for _, solution := range cnftest.Solutions(s.Circuit, s.Goals...) {
			for _, fact := range facts {
				if bits.OnesCount64(solution.Number(fact))%2 != 0 {
					t.Fatalf("seed %d: solution %#x breaks the parity %v", seed, solution.Input, fact)
				}
			}
		}
	}
	if parities == 0 {
		t.Error("no parity was derived")
	}
}

func TestAnInvertibleLinearMapLeavesNoInputFree(t *testing.T) {
	const secret, width = 0x0123456789abcdef, 64
	c := circuit.New()
	state := cnftest.NewInputs(c, width)
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		pair := random.Perm(width)
		state[pair[0]] = c.Xor(state[pair[0]], state[pair[1]])
	}
	s := derive.System{Circuit: c}
	known := cnftest.Simulate(c, secret)
	for _, l := range state {
		s.Goals = append(s.Goals, l.NotIf(!known.Holds(l)))
	}
	r := derive.Reduce(t.Context(), s)
	inputs := make([]bool, width)
	r.Complete(inputs)
	if len(r.Free()) > 0 || cnftest.Number(inputs) != secret {
		t.Errorf("got %#x, with the free inputs %v", cnftest.Number(inputs), r.Free())
	}
}
