package coset

import (
	"context"
	"math"
	"math/big"
	"slices"
)

// The basis is exact, and its orthogonalisation is in floating point (Schnorr and Euchner, "Lattice basis reduction:
// improved practical algorithms and solving subset sum problems"). Rounding can make a basis poor, but never wrong.

// A reduction is a basis on its way to being short.
type reduction struct {
	ctx  context.Context
	rows []Vector
	// weights scale the coordinates so that each has the variance 1 within the box.
	weights []float64
	// axes are orthonormal, and the first i+1 of them span the same as the first i+1 rows.
	axes [][]float64
	// along has the length of each row along each of those axes.
	along [][]float64
}

// lovasz is how much shorter a vector must be to take another's place, in squares.
const lovasz = 0.99

func newReduction(ctx context.Context, c *Coset) *reduction {
	r := &reduction{ctx: ctx}
	for i, row := range slices.Backward(c.basis) {
		r.rows = append(r.rows, row.Clone())
		r.axes = append(r.axes, make([]float64, len(row)))
		r.along = append(r.along, make([]float64, len(row)))
		size, _ := c.sizes[len(row)-1-i].Float64()
		r.weights = append(r.weights, math.Sqrt(12/(size*size-1)))
	}
	return r
}

func dot(x, y []float64) (sum float64) {
	y = y[:len(x)]
	for i := range x {
		sum += x[i] * y[i]
	}
	return sum
}

func addMultiple(x, y []float64, factor float64) {
	y = y[:len(x)]
	for i := range x {
		x[i] += factor * y[i]
	}
}

func (r *reduction) scale(v Vector, scaled []float64) {
	for i := range v {
		value, _ := v[i].Float64()
		scaled[i] = value * r.weights[i]
	}
}

// project splits a vector into its lengths along the first axes, and the rest, which stays in its place.
func (r *reduction) project(v, lengths []float64) {
	for j := range lengths {
		lengths[j] = dot(v, r.axes[j])
		addMultiple(v, r.axes[j], -lengths[j])
	}
}

// shorten takes from a vector the multiples of the first rows that bring it nearest to 0, plane by plane (Babai).
// It leaves the vector's projection in lengths and rest.
func (r *reduction) shorten(v Vector, lengths, rest []float64) {
	const mostPasses, noise = 64, 0x1p-44
	var factor big.Int
	for range mostPasses {
		r.scale(v, rest)
		tiny := noise * math.Sqrt(dot(rest, rest))
		r.project(rest, lengths)
		largest := 0.0
		for j := range slices.Backward(lengths) {
			times := math.Round(lengths[j] / r.along[j][j])
			if length := math.Abs(lengths[j]); length > max(0.51*r.along[j][j], tiny) && !math.IsInf(times, 0) {
				largest = max(largest, math.Abs(times))
				addMultiple(lengths[:j+1], r.along[j], -times)
				v.addMultiple(r.rows[j], setFloat(&factor, -times))
			}
		}
		// Small multiples have cost no precision.
		if largest < 1<<8 {
			return
		}
	}
}

func setFloat(x *big.Int, whole float64) *big.Int {
	if math.Abs(whole) < 1<<62 {
		return x.SetInt64(int64(whole))
	}
	big.NewFloat(whole).Int(x)
	return x
}

// lll reduces the rows before end, given that those before first are reduced.
func (r *reduction) lll(first, end int) {
	for k := first; k < end && r.ctx.Err() == nil; {
		rest := r.axes[k]
		r.shorten(r.rows[k], r.along[k][:k], rest)
		square := dot(rest, rest)
		place := k
		for projected := square; place > 0; place-- {
			projected += r.along[k][place-1] * r.along[k][place-1]
			if projected >= lovasz*r.square(place-1) {
				break
			}
		}
		if place < k {
			row := r.rows[k]
			r.rows = slices.Insert(slices.Delete(r.rows, k, k+1), place, row)
			k = place
			continue
		}
		r.along[k][k] = math.Sqrt(square)
		for i := range rest {
			rest[i] /= r.along[k][k]
		}
		k++
	}
}

// square is that of a row's length along its own axis.
func (r *reduction) square(row int) float64 { return r.along[row][row] * r.along[row][row] }

// tour gives each place in turn the shortest vector of the block that begins there. It reports whether that changed anything.
func (r *reduction) tour(block int) (hasChanged bool) {
	for first := 0; first < len(r.rows)-1 && r.ctx.Err() == nil; first++ {
		end := min(first+block, len(r.rows))
		r.lll(end-1, end)
		if first == 0 {
			r.lll(0, end)
		}
		if factors := r.shortest(first, end); factors != nil {
			r.insert(first, factors)
			r.lll(first, end)
			hasChanged = true
		}
	}
	return hasChanged
}

// shortest returns the combination of some rows that is shortest apart from the rows before, or nil if that is the first of them.
func (r *reduction) shortest(first, end int) (best []float64) {
	const budget = 1 << 20
	e := r.newEnumeration(first, end, make([]float64, end), budget)
	limit := func(square float64) {
		for k := first; k < end; k++ {
			e.bounds[k] = lovasz * square * min(1, 0.3+float64(end-k)/float64(end-first))
		}
	}
	limit(r.square(first))
	e.found = func(square float64) bool {
		if square > 0 {
			best = slices.Clone(e.factors[first:])
			limit(square)
		}
		return true
	}
	e.descend(end-1, 0)
	return best
}

// insert makes a combination of the rows from first on the first of them, by Euclid's algorithm on its factors.
func (r *reduction) insert(first int, factors []float64) {
	rows := r.rows[first:]
	var factor big.Int
	for i := len(factors) - 1; i > 0; i-- {
		for factors[i] != 0 {
			times := math.Trunc(factors[i-1] / factors[i])
			rows[i].addMultiple(rows[i-1], setFloat(&factor, times))
			factors[i-1], factors[i] = factors[i], factors[i-1]-times*factors[i]
			rows[i-1], rows[i] = rows[i], rows[i-1]
		}
	}
}
