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
	if space.IsRandom && task.Whole {
		return nil, fmt.Errorf("%d unknown bits are too many to try them all", len(task.Inputs))
	}
	scanner := &search.Scanner{Space: space}
	p := propose(task, scanner, space.Size, space.PartsToSolution)
	p.Minimize = scanner.Minimizing(func() search.Optimizer { return space.NewRunner() }, task.Reduction.Complete)
	p.Outermost = space.Outermost()
	return p, nil
}

// propose is for either kind of sweep, over so many inputs.
func propose(task *search.Task, scanner *search.Scanner, size float64, partsToSolution func() float64) *search.Proposal {
	const worthShortening = 0.02
	unknown := human.Count(len(task.Inputs), "unknown bit")
	p := &search.Proposal{Summary: unknown + ": trying all", IsComplete: scanner.Parts() != search.Endless}
	if size < math.Ldexp(1, len(task.Inputs)-1) {
		p.Summary += fmt.Sprintf(" %s that the asserts allow", human.Power(size))
	}
	if parts := float64(scanner.Parts()); !task.Whole && parts*scanner.PartSeconds() > worthShortening {
		if expected := partsToSolution(); !p.IsComplete || expected < parts/4 {
			scanner.LikelyParts = expected
			p.Summary = unknown + ", but few conditions: trying inputs at random"
		}
	}
	p.Prediction = search.Predict(scanner, scanner.LikelyParts)
	p.Search = task.Completed(scanner.Search)
	return p
}
