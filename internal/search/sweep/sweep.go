// Package sweep tries the inputs of a circuit one after another, thousands at a time: all of them, or
// random ones if there are too many. Start reading at sweep.go.
package sweep

import (
	"math"
	"math/bits"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/derive"
	"transalg/internal/search"
	"transalg/internal/search/bitslice"
)

// A Space implements [search.Space].
//
// Its digits have three roles. The lane digits differ from lane to lane, in patterns that are made once. The slow digits
// are the same in all lanes. A part is one pattern and one value of the slow digits, with every value of the fast digits.
// Those are the digits on which fewest gates depend, since only such gates are computed anew within a part.
type Space struct {
	// Size is the number of inputs that the domains admit.
	Size float64
	// IsRandom says that they are too many to number. The parts are then random samples, and never run out.
	IsRandom bool

	system            derive.System
	lanes, slow, fast []digit
	patterns          []pattern
	program           *bitslice.Program
	parts, stride     uint64
	seed              uint64
}

// A pattern has a vector for each input of the lane digits, and marks the lanes that are in use.
type pattern struct {
	inputs []bitslice.Vector
	alive  bitslice.Vector
}

// mostNumbered is the size of the largest space that is swept in full.
const mostNumbered = 1 << 72

// New takes a system without tables, and the positions of the inputs that it reads. The seed varies the order of the parts.
func New(s derive.System, inputs []int, seed uint64) (*Space, error) {
	digits, goals := digitsOf(s, inputs)
	s.Goals = goals
	sortByInfluence(s.Circuit, digits)
	space := &Space{Size: combinations(digits), system: s, seed: seed}
	space.IsRandom = space.Size > mostNumbered
	if space.Size > 0 {
		space.assignRoles(digits)
	}
	var err error
	space.program, err = bitslice.Compile(s, inputs, inputsOf(space.fast))
	return space, err
}

func inputsOf(digits []digit) (inputs []int) {
	for _, d := range digits {
		inputs = append(inputs, d.inputs...)
	}
	return inputs
}

func (s *Space) assignRoles(digits []digit) {
	// A part of a large circuit must be short enough to be waited for.
	const wanted, mostGates, fewestParts = 64, 1 << 22, 16
	runs := float64(min(wanted, mostGates/s.system.Circuit.Len()))
	if s.IsRandom {
		// Here runs must differ in what matters most. Their only purpose is to save random numbers.
		count := 0
		for combinations(digits[:count]) < runs {
			count++
		}
		s.fast, s.lanes = digits[:count], digits[count:]
		s.parts = search.Endless
		return
	}
	count := laneDigits(digits)
	s.lanes, digits = digits[:count], digits[count:]
	s.patterns = patternsOf(s.lanes)
	count = len(digits)
	for count > 0 && combinations(digits[count:]) < runs {
		partsLeft := combinations(digits[:count-1]) * float64(len(s.patterns))
		if partsLeft < fewestParts || combinations(digits[count-1:]) > 8*runs {
			break
		}
		count--
	}
	s.slow, s.fast = digits[:count], digits[count:]
	s.parts = uint64(len(s.patterns))
	for _, d := range s.slow {
		s.parts *= uint64(len(d.values))
	}
	s.stride = search.Stride(s.parts)
}

// laneDigits returns how many of the first digits fill whole vectors with little waste.
func laneDigits(digits []digit) int {
	const mostPatterns, leastFilled = 128, 0.94
	for count := range digits {
		lanes := combinations(digits[:count])
		filled := lanes / (math.Ceil(lanes/bitslice.Lanes) * bitslice.Lanes)
		if filled >= leastFilled || lanes >= bitslice.Lanes && combinations(digits[:count+1]) > mostPatterns*bitslice.Lanes {
			return count
		}
	}
	return len(digits)
}

func patternsOf(digits []digit) (patterns []pattern) {
	inputs := len(inputsOf(digits))
	for number := range int(combinations(digits)) {
		lane := number % bitslice.Lanes
		if lane == 0 {
			patterns = append(patterns, pattern{inputs: make([]bitslice.Vector, inputs)})
		}
		p := &patterns[len(patterns)-1]
		p.alive.Set(lane)
		first, rest := 0, number
		for _, d := range digits {
			for value := d.values[rest%len(d.values)]; value != 0; value &= value - 1 {
				p.inputs[first+bits.TrailingZeros16(value)].Set(lane)
			}
			first += len(d.inputs)
			rest /= len(d.values)
		}
	}
	return patterns
}

// Parts implements [search.Space].
func (s *Space) Parts() uint64 { return s.parts }

// PartSeconds implements [search.Space].
func (s *Space) PartSeconds() float64 {
	prepare, run := s.program.Seconds()
	return prepare + run*combinations(s.fast)
}

// PartSize is the most inputs that a part has.
func (s *Space) PartSize() int { return bitslice.Lanes * int(combinations(s.fast)) }

// WholeSeconds predicts the time of trying every input, even if they are too many to number.
func (s *Space) WholeSeconds() float64 {
	return s.PartSeconds() * s.Size / (bitslice.Lanes * combinations(s.fast))
}

// PartsToSolution guesses how many parts it takes to meet a solution, or to see that there is none. It
// takes the goals to be independent, and measures on random inputs how often each holds.
func (s *Space) PartsToSolution() float64 {
	tries := search.NewSample(s.system.Circuit).Tries(s.system.Goals)
	parts := max(tries/(bitslice.Lanes*combinations(s.fast)), 1)
	if s.IsRandom {
		return min(parts, s.Size/bitslice.Lanes)
	}
	return min(parts, float64(s.parts))
}

// Outermost lists the inputs in the order in which a family should fix them: single bits that change slowly come first.
func (s *Space) Outermost() []int {
	digits := slices.Concat(s.slow, s.lanes, s.fast)
	slices.SortStableFunc(digits, func(x, y digit) int { return len(x.inputs) - len(y.inputs) })
	return inputsOf(digits)
}

func (s *Space) inputs() []circuit.Lit { return s.system.Circuit.Inputs() }
