package guess

import (
	"context"
	"fmt"
	"slices"

	"transalg/internal/base/human"
	"transalg/internal/search"
)

// Propose is the [search.DirectMethod].
func Propose(_ context.Context, task *search.Task) (*search.Proposal, error) {
	const worthImproving, mostUnasked = 0.02, 44
	if len(task.Kept) > 0 || task.ToBeat <= worthImproving {
		return nil, nil
	}
	most := min(mostUnasked, len(task.Inputs)-1)
	if task.IsNamed {
		most = mostGuessed
	}
	unknown := human.Count(len(task.Inputs), "unknown bit")
	space, err := New(task.System, task.Inputs, most)
	switch {
	case err != nil:
		return nil, err
	case space == nil:
		return nil, fmt.Errorf("derivation leaves %s, and no %d were found whose guessing makes the rest affine", unknown, most)
	}
	return &search.Proposal{
		Search:     task.Completed((&search.Scanner{Space: space}).Search),
		Prediction: search.Predict(space, 0),
		Summary:    fmt.Sprintf("%s: guessing %d and solving linearly for the rest", unknown, len(space.Guessed)),
		IsComplete: true,
		Outermost:  slices.Concat(space.Guessed, space.Unknown),
	}, nil
}
