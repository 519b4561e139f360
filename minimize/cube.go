package minimize

// Cubes in positional notation. An input has two bits, one for each value it may
// take, and an output has one, set if the cube feeds it. Each bit is called a
// part. Intersection is then AND and the smallest cube around two is OR, for
// inputs and outputs alike. See Rudell and Sangiovanni-Vincentelli,
// "Multiple-Valued Minimization for PLA Optimization".

import (
	"iter"
	"math/bits"
	"slices"
)

const (
	inputsPerWord = 32
	lowParts      = 0x5555555555555555 // the part for value 0 of each input
	sliceWords    = 3                  // the size of a slice header
)

// A cube is its input words followed by its output words. Spare inputs take both
// values and spare outputs are clear. A cube in a cover is never changed.
type cube []uint64

func (c cube) has(part int) bool { return c[part>>6]>>(part&63)&1 == 1 }
func (c cube) raise(part int)    { c[part>>6] |= 1 << (part & 63) }
func (c cube) lower(part int)    { c[part>>6] &^= 1 << (part & 63) }

func (c cube) contains(d cube) bool {
	for w, word := range d {
		if word&^c[w] != 0 {
			return false
		}
	}
	return true
}

// include grows c to the smallest cube that also holds d.
func (c cube) include(d cube) {
	for w, word := range d {
		c[w] |= word
	}
}

func (c cube) intersect(d cube) {
	for w, word := range d {
		c[w] &= word
	}
}

func (c cube) size() int {
	n := 0
	for _, word := range c {
		n += bits.OnesCount64(word)
	}
	return n
}

// partsBeyond yields the parts of c that d lacks.
func (c cube) partsBeyond(d cube) iter.Seq[int] {
	return func(yield func(int) bool) {
		for w, word := range c {
			for word &^= d[w]; word != 0; word &= word - 1 {
				if !yield(w<<6 | bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// emptyInputs gives both parts of each input that has neither set in word.
func emptyInputs(word uint64) uint64 { return 3 * (^(word | word>>1) & lowParts) }

// opposite swaps the two parts of each input.
func opposite(word uint64) uint64 { return word&lowParts<<1 | word>>1&lowParts }

// A space is the shape of the cubes of one function, and the budget for work on them.
type space struct {
	budget
	inputs, outputs   int
	inputWords, words int
	allInputs         cube // every input part and no output
	universe          cube
}

func newSpace(inputs, outputs int, steps int64) space {
	s := space{budget: budget{ticksFor(steps)}, inputs: inputs, outputs: outputs}
	s.inputWords = (inputs + inputsPerWord - 1) / inputsPerWord
	s.words = s.inputWords + (outputs+63)/64
	s.allInputs = make(cube, s.words)
	for w := range s.inputWords {
		s.allInputs[w] = ^uint64(0)
	}
	s.universe = slices.Clone(s.allInputs)
	for output := range outputs {
		s.universe.raise(s.outputPart(output))
	}
	return s
}

func inputPart(input, value int) int       { return 2*input + value }
func (s *space) outputPart(output int) int { return s.inputWords<<6 + output }

// outputsOf yields the output parts of c.
func (s *space) outputsOf(c cube) iter.Seq[int] { return c.partsBeyond(s.allInputs) }

func (s *space) clone(c cube) cube {
	s.spend(ticksPerWord * (s.words + sliceWords))
	return slices.Clone(c)
}

// visit pays for looking at n cubes.
func (s *space) visit(n int) { s.spend(n * (s.words + 1)) }

// sort orders a cover, keeping the order of ties.
func (s *space) sort(cover []cube, compare func(a, b cube) int) {
	s.visit(4 * len(cover) * bits.Len(uint(len(cover))))
	slices.SortStableFunc(cover, compare)
}

// distinct sorts a cover and drops repeats.
func (s *space) distinct(cover []cube) []cube {
	s.sort(cover, slices.Compare)
	return slices.CompactFunc(cover, slices.Equal)
}

// mergeOutputs makes one cube of those that differ only in their outputs.
func (s *space) mergeOutputs(cover []cube) []cube {
	var merged []cube
	for _, c := range s.distinct(cover) {
		if n := len(merged); n == 0 || !slices.Equal(merged[n-1][:s.inputWords], c[:s.inputWords]) {
			merged = append(merged, s.clone(c))
		} else {
			merged[n-1].include(c)
		}
	}
	return merged
}

func (s *space) meet(a, b cube) bool { return s.inputsMeet(a, b) && s.outputsMeet(a, b) }

func (s *space) inputsMeet(a, b cube) bool {
	for w, word := range a[:s.inputWords] {
		if emptyInputs(word&b[w]) != 0 {
			return false
		}
	}
	return true
}

func (s *space) outputsMeet(a, b cube) bool {
	for w := s.inputWords; w < len(a); w++ {
		if a[w]&b[w] != 0 {
			return true
		}
	}
	return false
}

// meeting appends to found the cubes of cover that meet c.
func (s *space) meeting(found []cube, c cube, cover []cube) []cube {
	s.visit(len(cover))
	for _, d := range cover {
		if s.meet(c, d) {
			found = append(found, d)
		}
	}
	return found
}

// conflicts sets parts to the parts of d in each variable where c and d share
// none, and counts those variables. The outputs are one variable.
func (s *space) conflicts(parts, c, d cube) int {
	n := 0
	for w := range s.inputWords {
		parts[w] = emptyInputs(c[w]&d[w]) & d[w]
		n += bits.OnesCount64(parts[w])
	}
	var apart uint64
	if !s.outputsMeet(c, d) {
		apart = ^apart
		n++
	}
	for w := s.inputWords; w < len(d); w++ {
		parts[w] = d[w] & apart
	}
	return n
}

func (s *space) literals(cover []cube) int {
	n := 0
	for _, c := range cover {
		n += s.inputWords<<6 - c[:s.inputWords].size()
	}
	return n
}
