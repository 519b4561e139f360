// Package lattice solves integer equations that leave their unknowns free but for their ranges: the low bits of a
// generator's state, the letters of a word, the choices of a knapsack. The solution is then a point of a lattice near
// the middle of those ranges. Package affine finds the equations, package coset the point, and this is all in lattice.go.
package lattice

import (
	"context"
	"fmt"

	"transalg/internal/search"
	"transalg/internal/search/affine"
)

// Propose is the [search.DirectMethod].
func Propose(ctx context.Context, task *search.Task) (*search.Proposal, error) {
	const largestDimension = 160
	s, err := affine.Find(ctx, task)
	if err != nil {
		return nil, err
	}
	if s.Dimension > largestDimension {
		return nil, fmt.Errorf("its lattice has %d dimensions, and at most %d can be reduced", s.Dimension, largestDimension)
	}
	return s.Propose("reducing a lattice", s.Near, s.NearSeconds()), nil
}
