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
	"transalg/internal/search/sweep"
)

// A method has the name that stands in place of a solver's.
type method struct {
	name    string
	propose search.DirectMethod
	reads   form
	// nests lets it plan the smaller problems that other methods leave.
	nests bool
}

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
		{BySimulation, sweep.Propose, gates, true},
		{ByLinearAlgebra, guess.Propose, gates, true},
		{BySimulation, sweep.ProposeOnWords, structure, true},
		{"equations", equations.Propose, structure, false},
		{"parts", parts.Propose, structure, true},
		{"lattice", lattice.Propose, structure, false},
		{"middle", middle.Propose, structure, true},
		{"reversal", reverse.Propose, structure, false},
		{"branching", branch.Propose, structure, false},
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
		return &Plan{Method: m.name, Proposal: proposal}, nil
	case !task.IsNamed:
		return nil, nil
	case proposal != nil:
		return nil, fmt.Errorf("solver %s can find a solution, but cannot find them all", m.name)
	case err != nil:
		return nil, fmt.Errorf("solver %s does not suit this problem: %w", m.name, err)
	}
	return nil, nil
}
