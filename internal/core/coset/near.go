package coset

import (
	"context"
	"iter"
	"math"
	"math/big"
)

// Near yields points in the box, those near its middle first, and some more than once. It works in rounds, each with a
// shorter basis and a wider search than the last. It ends with ctx, or when a round has covered the whole box.
func (c *Coset) Near(ctx context.Context) iter.Seq[Vector] {
	const firstBudget, growth, blockStep, largestBlock, tours = 1 << 14, 4, 10, 30, 4
	return func(yield func(Vector) bool) {
		r := newReduction(ctx, c)
		r.lll(0, len(r.rows))
		budget := float64(firstBudget)
		for round := 1; ctx.Err() == nil && c.searchAround(r, float64(round)/2, budget, yield); round++ {
			budget *= growth
			for range tours {
				if !r.tour(min(round*blockStep, largestBlock)) {
					break
				}
			}
		}
	}
}

// NearSeconds guesses the time until the first rounds are over.
func (c *Coset) NearSeconds() float64 {
	const perStep = 2e-9
	n := float64(len(c.sizes))
	bits := 0.0
	for i, row := range c.basis {
		bits += Log2(&row[i])
	}
	return perStep * n * n * n * (min(bits, 1024) + 4*n)
}

// searchAround lets each partial length exceed its mean by so many standard deviations. It reports whether to go on.
func (c *Coset) searchAround(r *reduction, deviations, budget float64, yield func(Vector) bool) bool {
	n := len(r.rows)
	start, target := c.nearest(r)
	e := r.newEnumeration(0, n, target, budget)
	for k := range n {
		dimensions := float64(n - k)
		e.bounds[k] = min(dimensions+deviations*math.Sqrt(2*dimensions)+deviations*deviations, 3*float64(n))
	}
	wantsMore := true
	var factor big.Int
	e.found = func(float64) bool {
		if e.isFarOutside() {
			return true
		}
		point := start.Clone()
		for k, times := range e.factors {
			point.addMultiple(r.rows[k], setFloat(&factor, times))
		}
		wantsMore = !c.contains(point) || yield(point)
		return wantsMore
	}
	hasCoveredBox := e.descend(n-1, 0) && e.bounds[n-1] == 3*float64(n)
	return wantsMore && !hasCoveredBox
}

// nearest returns a point near the middle of the box, and how far it is from there along each axis.
func (c *Coset) nearest(r *reduction) (point Vector, lengths []float64) {
	middle := make(Vector, len(c.sizes))
	for i := range middle {
		middle[i].Rsh(&c.sizes[i], 1)
	}
	point = c.offset.Clone()
	point.addMultiple(middle, big.NewInt(-1))
	lengths = make([]float64, len(point))
	rest := make([]float64, len(point))
	r.shorten(point, lengths, rest)
	r.scale(point, rest)
	for i := range rest {
		if c.sizes[i].Bit(0) == 0 {
			rest[i] += r.weights[i] / 2
		}
	}
	r.project(rest, lengths)
	point.addMultiple(middle, one)
	return point, lengths
}

func (c *Coset) contains(point Vector) bool {
	for i := range point {
		if point[i].Sign() < 0 || point[i].Cmp(&c.sizes[i]) >= 0 {
			return false
		}
	}
	return true
}

// An enumeration adds multiples of some rows to a target, the last row first, as long as the sum stays short.
type enumeration struct {
	*reduction
	first   int
	factors []float64
	// sums[k] has the lengths along the first k axes, with the multiples of the rows from k on.
	sums [][]float64
	// bounds[k] limits the square of the length along the axes from k on.
	bounds []float64
	// budget is the number of steps that are left.
	budget float64
	found  func(square float64) (wantsMore bool)
}

func (r *reduction) newEnumeration(first, end int, target []float64, budget float64) *enumeration {
	e := &enumeration{reduction: r, first: first, factors: make([]float64, end), bounds: make([]float64, end), budget: budget}
	e.sums = make([][]float64, end+1)
	for k := first; k < end; k++ {
		e.sums[k] = make([]float64, k)
	}
	e.sums[end] = target
	return e
}

// descend tries the factors of row k, outwards from the best. It reports whether it has tried them all.
func (e *enumeration) descend(k int, square float64) bool {
	if k < e.first {
		return e.found(square)
	}
	above, row := e.sums[k+1], e.along[k]
	ideal := -above[k] / row[k]
	factor := math.Round(ideal)
	step := math.Copysign(1, ideal-factor)
	for {
		length := (factor - ideal) * row[k]
		if !(square+length*length <= e.bounds[k]) {
			return true
		}
		e.factors[k] = factor
		for j := e.first; j < k; j++ {
			e.sums[k][j] = above[j] + factor*row[j]
		}
		e.budget--
		if e.budget < 0 || e.ctx.Err() != nil || !e.descend(k-1, square+length*length) {
			return false
		}
		factor += step
		step = -step - math.Copysign(1, step)
	}
}

// isFarOutside spares most points of the ball the exact test against the box.
func (e *enumeration) isFarOutside() bool {
	const halfWidth = 1.74
	point := make([]float64, len(e.factors))
	for k, factor := range e.factors {
		addMultiple(point, e.axes[k], e.sums[k+1][k]+factor*e.along[k][k])
	}
	for _, coordinate := range point {
		if math.Abs(coordinate) > halfWidth {
			return true
		}
	}
	return false
}
