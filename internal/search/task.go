package search

import (
	"context"

	"transalg/internal/core/derive"
)

// A DirectMethod solves a circuit without a SAT solver. It proposes nothing for a task that it does not suit,
// and may then give an error that says why.
type DirectMethod func(ctx context.Context, task *Task) (*Proposal, error)

// A Task is what derivation has left of a program.
type Task struct {
	// System has no tables.
	derive.System
	// Inputs are the positions of those that it reads.
	Inputs []int
	// Whole says that the search will not stop at its first solution.
	Whole bool
	// Seed may vary the order of a search.
	Seed uint64
	// IsNamed says that the user has asked for the method, which should then stretch its limits.
	IsNamed bool
	// ToBeat is the soonest that an earlier method expects an answer, in seconds on one core.
	ToBeat float64
}

// A Proposal is a space to search.
type Proposal struct {
	Space
	// Summary says in a line what the method has found, and will do.
	Summary string
	// IsComplete says that the space holds each solution exactly once. Otherwise the method can only find some.
	IsComplete bool
	// LikelyParts, unless it is 0, is after how many parts a solution is expected.
	LikelyParts float64
	// Outermost lists the inputs on which a family should split the work, best first.
	Outermost []int
	// NewOptimizer is nil unless the method can minimise the kept signals.
	NewOptimizer func() Optimizer
}
