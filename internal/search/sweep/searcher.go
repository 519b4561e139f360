package sweep

import (
	"iter"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"transalg/internal/core/gf2"
	"transalg/internal/search"
	"transalg/internal/search/bitslice"
)

// A Runner is the memory for one goroutine. It implements [search.Searcher] and [search.Optimizer].
type Runner struct {
	space   *Space
	machine *bitslice.Machine
	// swept lists the inputs of all digits.
	swept []int
}

// NewSearcher implements [search.Space].
func (s *Space) NewSearcher() search.Searcher { return s.NewRunner() }

// NewRunner is for a method that wants more of a run than its solutions.
func (s *Space) NewRunner() *Runner {
	return &Runner{space: s, machine: s.program.NewMachine(), swept: s.Outermost()}
}

// Survivors runs a part, and yields the lanes of each run that are solutions.
func (s *Runner) Survivors(part uint64) iter.Seq[*bitslice.Vector] {
	return func(yield func(*bitslice.Vector) bool) {
		if s.space.IsRandom {
			s.prepareRandom(part)
		} else {
			s.prepare(part)
		}
		for number := range uint64(combinations(s.space.fast)) {
			s.set(s.space.fast, number)
			if alive := s.machine.Run(); alive != nil && !yield(alive) {
				return
			}
		}
	}
}

// set gives all lanes the same value of some digits.
func (s *Runner) set(digits []digit, number uint64) {
	for _, d := range digits {
		value := d.values[number%uint64(len(d.values))]
		number /= uint64(len(d.values))
		for i, input := range d.inputs {
			s.machine.Input(input).Fill(value>>i&1 != 0)
		}
	}
}

func (s *Runner) prepare(part uint64) {
	number := search.Scatter(part+s.space.seed%s.space.parts, s.space.stride, s.space.parts)
	patterns := uint64(len(s.space.patterns))
	p := &s.space.patterns[number%patterns]
	for i, input := range inputsOf(s.space.lanes) {
		*s.machine.Input(input) = p.inputs[i]
	}
	s.set(s.space.slow, number/patterns)
	s.machine.Prepare(&p.alive)
}

func (s *Runner) prepareRandom(part uint64) {
	random := rand.New(rand.NewPCG(s.space.seed, part))
	for _, d := range s.space.lanes {
		if len(d.values) == 1<<len(d.inputs) {
			s.drawBits(d, random)
		} else {
			s.drawValues(d, random)
		}
	}
	var all bitslice.Vector
	all.Fill(true)
	s.machine.Prepare(&all)
}

func (s *Runner) drawBits(d digit, random *rand.Rand) {
	for _, input := range d.inputs {
		vector := s.machine.Input(input)
		for i := range vector {
			vector[i] = random.Uint64()
		}
	}
}

func (s *Runner) drawValues(d digit, random *rand.Rand) {
	for _, input := range d.inputs {
		s.machine.Input(input).Fill(false)
	}
	for lane := range bitslice.Lanes {
		for value := d.values[random.IntN(len(d.values))]; value != 0; value &= value - 1 {
			s.machine.Input(d.inputs[bits.TrailingZeros16(value)]).Set(lane)
		}
	}
}

// InputsIn returns the inputs of a lane of the latest run.
func (s *Runner) InputsIn(lane int) []bool {
	inputs := make([]bool, len(s.space.inputs()))
	for _, input := range s.swept {
		inputs[input] = s.machine.Input(input).Has(lane)
	}
	return inputs
}

// Machine holds the latest run.
func (s *Runner) Machine() *bitslice.Machine { return s.machine }

func lanesOf(v *bitslice.Vector) iter.Seq[int] { return gf2.Row(v[:]).Columns() }

// Solutions implements [search.Searcher].
func (s *Runner) Solutions(part uint64) iter.Seq[[]bool] {
	return func(yield func([]bool) bool) {
		for alive := range s.Survivors(part) {
			for lane := range lanesOf(alive) {
				if !yield(s.InputsIn(lane)) {
					return
				}
			}
		}
	}
}

// Count implements [search.Searcher].
func (s *Runner) Count(part uint64, total *big.Int) {
	count := 0
	for alive := range s.Survivors(part) {
		count += gf2.Row(alive[:]).Weight()
	}
	total.Add(total, big.NewInt(int64(count)))
}

// Cheapest implements [search.Optimizer].
func (s *Runner) Cheapest(part uint64, best *search.Candidate) *search.Candidate {
	for alive := range s.Survivors(part) {
		c := &search.Candidate{Cost: s.keepCheapest(alive)}
		if c.Beats(best) {
			c.Inputs = s.InputsIn(gf2.Row(alive[:]).Lead())
			best = c
		}
	}
	return best
}

// keepCheapest goes from the highest bit down, and drops the lanes that have a 1 where another has a 0.
func (s *Runner) keepCheapest(alive *bitslice.Vector) *big.Int {
	cost := new(big.Int)
	for i := range slices.Backward(s.space.system.Kept) {
		vector, mask := s.machine.Output(i)
		var zeros bitslice.Vector
		for word := range zeros {
			zeros[word] = alive[word] &^ (vector[word] ^ mask)
		}
		if zeros.IsZero() {
			cost.SetBit(cost, i, 1)
		} else {
			*alive = zeros
		}
	}
	return cost
}
