// Package equations solves integer equations by elimination, and tries the values of the unknowns that it leaves free.
// It suits about as many equations as unknowns. Package affine finds them, and this is all in equations.go.
package equations

import (
	"context"
	"math"

	"transalg/internal/search"
	"transalg/internal/search/affine"
)

// Propose is the [search.DirectMethod].
func Propose(ctx context.Context, task *search.Task) (*search.Proposal, error) {
	s, err := affine.Find(ctx, task)
	if err != nil {
		return nil, err
	}
	share := s.Tries / math.Exp2(max(s.Freedom(), 0))
	return s.Propose("eliminating", s.Walk, share*s.WalkSeconds()), nil
}
