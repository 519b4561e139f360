package sweep

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/gf2"
	"transalg/internal/search"
	"transalg/internal/search/lanes"
)

// A filter is a program that gives 0 for every solution. It starts from the candidate, and shares no work with those before it.
type filter struct {
	*lanes.Program
	// reaching is the share of candidates that have passed those.
	reaching float64
}

// A test is a word that is 0 in every solution.
type test struct {
	word circuit.Word
	// passes marks the runs of a sample in which it is.
	passes gf2.Row
}

// sampleWords is the size of that sample, in words of 64 runs.
const sampleWords = 16

// chooseFilters reports false if there is none.
func (s *wordSpace) chooseFilters(ctx context.Context, digits, inner []digit) bool {
	// The first filter leaves few enough for their copying to be cheap, the second none of the sample, and the last hardly any at all.
	const firstShare, lastInformation = 1.0 / 24, 32
	tests := s.tests(digits)
	var groups [3][]test
	groups[0], tests = takeTests(tests, nil, firstShare)
	groups[1], tests = takeTests(tests, groups[0], 0)
	information := 0.0
	for _, t := range tests {
		if information < lastInformation {
			groups[2] = append(groups[2], t)
			information -= math.Log2(max(shareOf(t), 0.5/(64*sampleWords)))
		}
	}
	lifter := lanes.NewLifter(s.plain.Circuit, s.plain.Words, s.signalsOf(inner), s.signalsOf(s.outer))
	s.passing = 1
	for i, group := range groups {
		if len(group) == 0 || ctx.Err() != nil {
			continue
		}
		if len(s.filters) == 1 {
			lifter = lanes.NewLifter(s.plain.Circuit, s.plain.Words, s.signalsOf(digits), nil)
		}
		program := lifter.Compile(wordsOf(group)...)
		if program == nil {
			break
		}
		s.filters = append(s.filters, filter{program, s.passing})
		s.passing = max(shareOf(slices.Concat(groups[:i+1]...)...), 0.5/(64*sampleWords))
	}
	if len(s.filters) > 1 && len(groups[2]) > 0 {
		s.passing *= math.Exp2(-information)
	}
	return len(s.filters) > 0
}

// tests makes one of the known bits of each recorded result, in the order of the run. It leaves out those that always pass.
func (s *wordSpace) tests(digits []digit) (tests []test) {
	random := rand.New(rand.NewPCG(1, 1))
	var sample search.Sample
	for range sampleWords {
		var batch [][]bool
		for range 64 {
			batch = append(batch, s.inputsOf(s.candidate(digits, random.Uint64())))
		}
		sample = append(sample, search.Simulate(s.plain.Circuit, batch))
	}
	isTested := map[int]bool{0: true}
	for _, o := range s.plain.Words.Operations {
		for signals := range slices.Chunk(o.Result, 64) {
			t := test{word: make(circuit.Word, len(signals)), passes: slices.Repeat(gf2.Row{math.MaxUint64}, sampleWords)}
			for place, l := range signals {
				if !isTested[l.Node()] && s.plain.Known.Has(l) {
					isTested[l.Node()] = true
					t.add(place, l.NotIf(s.plain.Known[l]), sample)
				}
			}
			if shareOf(t) < 1 {
				tests = append(tests, t)
			}
		}
	}
	return tests
}

func (t *test) add(place int, failure circuit.Lit, sample search.Sample) {
	t.word[place] = failure
	for i, run := range sample {
		t.passes[i] &^= run.Of(failure)
	}
}

// shareOf is that of the sample which passes all the tests.
func shareOf(tests ...test) float64 {
	passes := slices.Repeat(gf2.Row{math.MaxUint64}, sampleWords)
	for _, t := range tests {
		for i := range passes {
			passes[i] &= t.passes[i]
		}
	}
	return float64(passes.Weight()) / (64 * sampleWords)
}

// takeTests takes the first tests, until they and some earlier ones pass at most a share. It takes none that passes all that are left.
func takeTests(tests, earlier []test, share float64) (taken, rest []test) {
	all := slices.Clone(earlier)
	for len(tests) > 0 && shareOf(all...) > share {
		if shareOf(slices.Concat(all, tests[:1])...) < shareOf(all...) {
			all = append(all, tests[0])
		}
		tests = tests[1:]
	}
	// A later test may imply an earlier one, as a remainder does the low bits of its dividend.
	for i := len(all) - 2; i >= len(earlier); i-- {
		if without := slices.Delete(slices.Clone(all), i, i+1); shareOf(without...) == shareOf(all...) && share > 0 {
			all = without
		}
	}
	return all[len(earlier):], tests
}

func wordsOf(tests []test) (terms []circuit.Word) {
	for _, t := range tests {
		terms = append(terms, t.word)
	}
	return terms
}
