package direct

import (
	"context"
	"fmt"
	"slices"

	"transalg/internal/search"
	"transalg/internal/search/branch"
	"transalg/internal/search/equations"
	"transalg/internal/search/guess"
	"transalg/internal/search/lattice"
	"transalg/internal/search/middle"
	"transalg/internal/search/parts"
	"transalg/internal/search/reverse"
	"transalg/internal/search/schedule"
	"transalg/internal/search/sweep"
)

// A method has the name that stands in place of a solver's.
type method struct {
	name    string
	propose search.DirectMethod
	reads   form
	// depth says which of the smaller problems that other methods leave it may plan.
	depth depth
}

type depth uint8

const (
	// A method that passes problems on to any other plans none of them.
	outermost depth = iota
	// ofCases plans the few cases of a branching.
	ofCases
	// anywhere also plans each of the many problems that a search may leave.
	anywhere
)

// A form is what a method looks at.
type form uint8

const (
	// gates are what derivation has left. They are always looked at, also by a family's workers.
	gates form = iota
	// structure is the program as it was written, with its record of words. It is looked at only if the gates take long.
	structure
)

// BySimulation names the sweep, and ByLinearAlgebra names guessing, or derivation where that leaves nothing to search.
const (
	BySimulation    = "simulation"
	ByLinearAlgebra = "linear"
)

// methods lists them in the order in which they look at a task.
func methods() []method {
	return []method{
		{BySimulation, sweep.Propose, gates, anywhere},
		{ByLinearAlgebra, guess.Propose, gates, anywhere},
		{BySimulation, sweep.ProposeOnWords, structure, anywhere},
		{"equations", equations.Propose, structure, ofCases},
		{"parts", parts.Propose, structure, anywhere},
		{"lattice", lattice.Propose, structure, ofCases},
		{"middle", middle.Propose, structure, anywhere},
		{"reversal", reverse.Propose, structure, ofCases},
		{"branching", branch.Propose, structure, outermost},
	}
}

// Names lists the methods.
func Names() (names []string) {
	for _, m := range methods() {
		if !slices.Contains(names, m.name) {
			names = append(names, m.name)
		}
	}
	return names
}

// IsMethod reports whether a name is that of a direct method.
func IsMethod(name string) bool { return slices.Contains(Names(), name) }

// ServesWorkers reports whether a direct method can run as a family of tasks.
func ServesWorkers(name string) bool { return len(Request{Method: name}.methodsThatRead(gates)) > 0 }

func (r Request) methodsThatRead(f form) []method {
	isNamed := IsMethod(r.Method)
	return slices.DeleteFunc(methods(), func(m method) bool { return m.reads != f || isNamed && m.name != r.Method })
}

// plan returns nil if the method does not suit. That is an error if it is named.
func (m method) plan(ctx context.Context, task *search.Task) (*Plan, error) {
	proposal, err := m.propose(ctx, task)
	switch {
	case proposal != nil && (proposal.IsComplete || !task.Whole):
		proposal.Search = unlessCutShort(proposal.Search)
		return &Plan{Method: m.name, Proposal: proposal, MayGiveUp: m.reads == structure}, nil
	case !task.IsNamed:
		return nil, nil
	case proposal != nil:
		return nil, fmt.Errorf("solver %s can find a solution, but cannot find them all", m.name)
	case err != nil:
		return nil, fmt.Errorf("solver %s does not suit this problem: %w", m.name, err)
	}
	return nil, nil
}

// unlessCutShort never lets a search that was stopped pass for exhausted, wherever the stop has caught it.
func unlessCutShort(inner search.Search) search.Search {
	return func(ctx context.Context, crew schedule.Crew, sink search.Sink) bool {
		return inner(ctx, crew, sink) && ctx.Err() == nil
	}
}
