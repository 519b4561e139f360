package search

import (
	"iter"
	"math"
	"math/bits"
	"math/rand/v2"

	"transalg/circuit"
	"transalg/internal/core/derive"
)

// This file runs a system on 64 inputs at a time: to check candidates, and to see how selective its goals are.

// Solutions yields the candidates that meet all goals. It takes them in batches that grow, so that it sits on no early one.
func Solutions(s derive.System, candidates iter.Seq[[]bool]) iter.Seq[[]bool] {
	return func(yield func([]bool) bool) {
		var batch [][]bool
		size := 1
		for candidate := range candidates {
			batch = append(batch, candidate)
			if len(batch) < size {
				continue
			}
			if !checkBatch(s, batch, yield) {
				return
			}
			batch = batch[:0]
			size = min(size+1, 64)
		}
		if len(batch) > 0 {
			checkBatch(s, batch, yield)
		}
	}
}

func checkBatch(s derive.System, batch [][]bool, yield func([]bool) bool) (wantsMore bool) {
	run := Simulate(s.Circuit, batch)
	holds := ^uint64(0) >> (64 - len(batch))
	for _, goal := range s.Goals {
		holds &= run.Of(goal)
	}
	for ; holds != 0; holds &= holds - 1 {
		if !yield(batch[bits.TrailingZeros64(holds)]) {
			return false
		}
	}
	return true
}

// CheckSeconds predicts the time that Solutions takes for each of many candidates.
func CheckSeconds(s derive.System) float64 {
	const perGate, perInput = 4e-9 / 64, 2e-9
	return perGate*float64(s.Circuit.Size()) + perInput*float64(len(s.Circuit.Inputs())+32)
}

// Simulate runs a circuit on up to 64 inputs, each in the lane of its place.
func Simulate(c *circuit.Circuit, batch [][]bool) circuit.Simulation {
	inputs := make([]uint64, len(c.Inputs()))
	for lane, values := range batch {
		for i, value := range values {
			inputs[i] |= uint64(circuit.Const(value)) << lane
		}
	}
	return c.Simulate(inputs)
}

// A Sample is some runs of a circuit on random inputs. It is the same every time.
type Sample []circuit.Simulation

// NewSample makes 256 runs.
func NewSample(c *circuit.Circuit) (sample Sample) {
	const rounds = 4
	random := rand.New(rand.NewPCG(1, 1))
	inputs := make([]uint64, len(c.Inputs()))
	for range rounds {
		for i := range inputs {
			inputs[i] = random.Uint64()
		}
		sample = append(sample, c.Simulate(inputs))
	}
	return sample
}

// Chance returns the share of the runs in which a signal holds.
func (s Sample) Chance(l circuit.Lit) float64 {
	hits := 0
	for _, run := range s {
		hits += bits.OnesCount64(run.Of(l))
	}
	return float64(hits) / float64(64*len(s))
}

// Tries guesses how many random inputs it takes to meet all goals, as if those were independent. It may be infinite.
func (s Sample) Tries(goals []circuit.Lit) float64 {
	tries := 1.0
	for _, goal := range goals {
		tries /= s.Chance(goal)
	}
	return tries
}

// Information is like Tries, in bits. A goal that never held counts as just too rare to have been seen.
func (s Sample) Information(goals ...circuit.Lit) (information float64) {
	for _, goal := range goals {
		information -= math.Log2(max(s.Chance(goal), 1/float64(128*len(s))))
	}
	return information
}
