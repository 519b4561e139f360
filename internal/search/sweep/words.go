package sweep

import (
	"context"
	"iter"
	"math/big"

	"transalg/circuit"
	"transalg/internal/search"
	"transalg/internal/search/lanes"
)

// A wordSpace is a [search.Space] that filters inputs by operations on words. Only those that pass are run through the gates.
//
// A candidate is a number whose bit i is input i of the task. The inner digits differ from lane to lane, and a part
// is some values of the outer digits. The inner ones are those on which fewest gates depend.
type wordSpace struct {
	plain *search.Plain
	// places has the bit of each input in a candidate.
	places []int
	outer  []digit
	// pattern has every value of the inner digits, which are so many.
	pattern     []lanes.Group
	patternSize int
	filters     []filter
	// passing is the share of candidates that passes them all.
	passing float64

	outerValues, each   uint64
	parts, stride, seed uint64
}

// ProposeOnWords is the [search.DirectMethod] for programs whose words take many gates, as products do.
func ProposeOnWords(ctx context.Context, task *search.Task) (*search.Proposal, error) {
	const mostCandidates = 1 << 62
	if len(task.Inputs) > 64 || len(task.Inputs) == 0 || len(task.Source.Words.Operations) == 0 {
		return nil, nil
	}
	digits, goals := digitsOf(task.System, task.Inputs)
	size := combinations(digits)
	if size == 0 || size > mostCandidates {
		return nil, nil
	}
	sortByInfluence(task.Circuit, digits)
	space := &wordSpace{plain: task.Substituted(), seed: task.Seed}
	space.places = make([]int, len(task.Circuit.Inputs()))
	for place, input := range task.Inputs {
		space.places[input] = place
	}
	innerDigits := space.assignRoles(digits)
	if !space.chooseFilters(ctx, digits, innerDigits) {
		return nil, nil
	}
	p := propose(task, &search.Scanner{Space: space}, size, func() float64 {
		tries := search.NewSample(task.Circuit).Tries(goals)
		return min(max(tries/space.partSize(), 1), float64(space.parts))
	})
	if p.Soonest() >= task.ToBeat {
		return nil, nil
	}
	p.Summary += ", word by word"
	return p, nil
}

// assignRoles returns the inner digits.
func (s *wordSpace) assignRoles(digits []digit) (inner []digit) {
	const wanted, most, perPart = 2048, 1 << 16, 1 << 17
	count := len(digits)
	for count > 0 && combinations(digits[count:]) < wanted && combinations(digits[count-1:]) <= most {
		count--
	}
	s.outer, inner = digits[:count], digits[count:]
	s.patternSize = int(combinations(inner))
	candidates := make([]uint64, s.patternSize)
	for number := range candidates {
		candidates[number] = s.candidate(inner, uint64(number))
	}
	s.pattern = lanes.Pack(nil, candidates)
	s.outerValues = 1
	for _, d := range s.outer {
		s.outerValues *= uint64(len(d.values))
	}
	s.each = min(uint64(perPart/s.patternSize), s.outerValues)
	s.parts = (s.outerValues + s.each - 1) / s.each
	s.stride = search.Stride(s.parts)
	return inner
}

// candidate gives some digits the values that a number has in their mixed radix.
func (s *wordSpace) candidate(digits []digit, number uint64) (candidate uint64) {
	for _, d := range digits {
		value := uint64(d.values[number%uint64(len(d.values))])
		number /= uint64(len(d.values))
		for i, input := range d.inputs {
			candidate |= value >> i & 1 << s.places[input]
		}
	}
	return candidate
}

// inputsOf returns a value for every input of the circuit.
func (s *wordSpace) inputsOf(candidate uint64) []bool {
	inputs := make([]bool, len(s.plain.Circuit.Inputs()))
	for place, input := range s.plain.Inputs {
		inputs[input] = candidate>>place&1 != 0
	}
	return inputs
}

// signalsOf returns the inputs of some digits, in their places in a candidate.
func (s *wordSpace) signalsOf(digits []digit) circuit.Word {
	signals := make(circuit.Word, len(s.plain.Inputs))
	for _, input := range inputsOf(digits) {
		signals[s.places[input]] = s.plain.Circuit.Inputs()[input]
	}
	return signals
}

func (s *wordSpace) partSize() float64 { return float64(s.each) * float64(s.patternSize) }

// Parts implements [search.Space].
func (s *wordSpace) Parts() uint64 { return s.parts }

// PartSeconds implements [search.Space].
func (s *wordSpace) PartSeconds() float64 {
	const perSurvivor, perOuterDigit = 6e-9, 3e-9
	prepare, each := s.filters[0].Seconds()
	for _, f := range s.filters[1:] {
		_, lane := f.Seconds()
		each += f.reaching * (lane + perSurvivor)
	}
	each += s.passing * search.CheckSeconds(s.plain.System)
	return s.partSize()*each + float64(s.each)*(prepare+perOuterDigit*float64(len(s.outer)))
}

// A wordSearcher has a machine for each filter.
type wordSearcher struct {
	*wordSpace
	machines  []*lanes.Machine
	survivors []uint64
	packed    []lanes.Group
}

// NewSearcher implements [search.Space].
func (s *wordSpace) NewSearcher() search.Searcher {
	searcher := &wordSearcher{wordSpace: s}
	for _, f := range s.filters {
		m := f.NewMachine()
		m.Prepare(0)
		searcher.machines = append(searcher.machines, m)
	}
	return searcher
}

// filter leaves the candidates of a part that pass all filters among the survivors.
func (s *wordSearcher) filter(part uint64) {
	first := s.each * search.Scatter(part+s.seed%s.parts, s.stride, s.parts)
	s.survivors = s.survivors[:0]
	for number := first; number < min(first+s.each, s.outerValues); number++ {
		outerWord := s.candidate(s.outer, number)
		before := len(s.survivors)
		s.machines[0].Prepare(outerWord)
		s.survivors = s.machines[0].Zeros(s.survivors, s.pattern, s.patternSize)
		for i := before; i < len(s.survivors); i++ {
			s.survivors[i] |= outerWord
		}
	}
	for _, m := range s.machines[1:] {
		s.packed = lanes.Pack(s.packed, s.survivors)
		s.survivors = m.Zeros(s.survivors[:0], s.packed, len(s.survivors))
	}
}

// Solutions implements [search.Searcher].
func (s *wordSearcher) Solutions(part uint64) iter.Seq[[]bool] {
	return search.Solutions(s.plain.System, func(yield func([]bool) bool) {
		s.filter(part)
		for _, candidate := range s.survivors {
			if !yield(s.inputsOf(candidate)) {
				return
			}
		}
	})
}

// Count implements [search.Searcher].
func (s *wordSearcher) Count(part uint64, total *big.Int) { search.CountInto(total, s.Solutions(part)) }
