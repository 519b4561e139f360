package sweep

import (
	"context"
	"fmt"
	"math"

	"transalg/internal/base/human"
	"transalg/internal/search"
)

// Propose is the [search.DirectMethod].
func Propose(_ context.Context, task *search.Task) (*search.Proposal, error) {
	// Beyond so many unknown bits and goals, a sweep is not even worth planning.
	const mostBits = 96
	hasFewGoals := !task.Whole && len(task.Goals) <= mostBits
	if len(task.Inputs) > mostBits && !hasFewGoals && !task.IsNamed {
		return nil, nil
	}
	space, err := New(task.System, task.Inputs, task.Seed)
	if err != nil {
		return nil, err
	}
	unknown := human.Count(len(task.Inputs), "unknown bit")
	p := &search.Proposal{Space: space, Summary: unknown + ": trying all", IsComplete: !space.IsRandom, Outermost: space.Outermost()}
	p.NewOptimizer = func() search.Optimizer { return space.newSearcher() }
	switch {
	case space.IsRandom && task.Whole:
		return nil, fmt.Errorf("%s are too many to try them all", unknown)
	case space.Size < math.Ldexp(1, len(task.Inputs)-1):
		p.Summary += fmt.Sprintf(" %s that the asserts allow", human.Power(space.Size))
	}
	const worthShortening = 0.02
	if parts := float64(space.Parts()); !task.Whole && parts*space.PartSeconds() > worthShortening {
		if expected := space.PartsToSolution(); space.IsRandom || expected < parts/4 {
			p.LikelyParts = expected
			p.Summary = unknown + ", but few conditions: trying inputs at random"
		}
	}
	return p, nil
}
