package search

import (
	"iter"
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// A Space is the values of a circuit's free inputs, cut into parts that can be searched independently and without a SAT solver.
type Space interface {
	// Parts is how many parts there are, and PartSeconds the predicted time of each on one core.
	Parts() uint64
	PartSeconds() float64
	// NewSearcher returns the working memory for one goroutine.
	NewSearcher() Searcher
}

// A Searcher searches parts of a space.
type Searcher interface {
	// Solutions yields a value for every input of the circuit, in a slice that the caller may keep.
	// Inputs that the space does not cover are false.
	Solutions(part uint64) iter.Seq[[]bool]
	// Count adds the number of solutions to a total.
	Count(part uint64, total *big.Int)
}

// Endless is the number of parts of a space that never runs out.
const Endless = math.MaxUint64

// An Optimizer searches parts of a space for the solution whose kept signals form the least number.
type Optimizer interface {
	// Cheapest returns the cheapest solution of a part, unless the given one, which may be nil, is as good.
	Cheapest(part uint64, best *Candidate) *Candidate
}

// A Candidate is a solution, and the number that its kept signals form.
type Candidate struct {
	Inputs []bool
	Cost   *big.Int
}

// Beats reports whether a candidate costs less than another, which may be nil.
func (c *Candidate) Beats(other *Candidate) bool { return other == nil || c.Cost.Cmp(other.Cost) < 0 }

// Stride returns a step near the golden section of so many parts that reaches each of them once. Going by it
// finds a solution as soon as random tries would, even where solutions lie close together.
func Stride(parts uint64) uint64 {
	const goldenSection = 0.6180339887498949
	stride := uint64(float64(parts) * goldenSection)
	for new(big.Int).GCD(nil, nil, new(big.Int).SetUint64(stride), new(big.Int).SetUint64(parts)).BitLen() != 1 {
		stride++
	}
	return stride
}

// Scatter returns where so many steps of a stride lead.
func Scatter(steps, stride, parts uint64) uint64 {
	high, low := bits.Mul64(steps, stride)
	return bits.Rem64(high, low, parts)
}

// AllValues yields every value of so many bits in ascending order, through one reused slice.
func AllValues(width int) iter.Seq[[]bool] {
	return func(yield func([]bool) bool) {
		values := make([]bool, width)
		for yield(values) {
			lowestZero := slices.Index(values, false)
			if lowestZero < 0 {
				return
			}
			clear(values[:lowestZero])
			values[lowestZero] = true
		}
	}
}

// CountInto adds the number of some solutions to a total.
func CountInto(total *big.Int, solutions iter.Seq[[]bool]) {
	count := int64(0)
	for range solutions {
		count++
	}
	total.Add(total, big.NewInt(count))
}
