package coset

import (
	"context"
	"iter"
	"math"
)

// Walk yields every point in the box, through one reused vector, unless ctx ends.
func (c *Coset) Walk(ctx context.Context) iter.Seq[Vector] {
	return func(yield func(Vector) bool) {
		point := c.offset.Clone()
		var descend func(column int) bool
		descend = func(column int) bool {
			if column == len(point) {
				return yield(point)
			}
			c.lower(point, column)
			for point[column].Cmp(&c.sizes[column]) < 0 {
				if ctx.Err() != nil || !descend(column+1) {
					return false
				}
				point.addMultiple(c.basis[column], one)
			}
			return true
		}
		descend(0)
	}
}

// WalkSeconds predicts the time of a whole walk, given that the box has a point.
func (c *Coset) WalkSeconds() float64 {
	const perStep, perEntry = 100e-9, 10e-9
	steps, bits := 0.0, 0.0
	for i := range c.sizes {
		bits = max(bits+c.freedomOf(i), 0)
		steps += math.Exp2(bits)
	}
	return steps * (perStep + perEntry*float64(len(c.sizes)))
}
