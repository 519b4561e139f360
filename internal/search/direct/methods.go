package direct

import (
	"slices"

	"transalg/internal/search"
	"transalg/internal/search/guess"
	"transalg/internal/search/sweep"
)

// A method has the name that stands in place of a solver's.
type method struct {
	name    string
	propose search.DirectMethod
}

// BySimulation names the sweep, and ByLinearAlgebra names guessing, or derivation where that leaves nothing to search.
const (
	BySimulation    = "simulation"
	ByLinearAlgebra = "linear"
)

// methods lists them in the order in which they look at a task.
var methods = []method{
	{BySimulation, sweep.Propose},
	{ByLinearAlgebra, guess.Propose},
}

// Names lists the methods.
func Names() (names []string) {
	for _, m := range methods {
		names = append(names, m.name)
	}
	return names
}

// IsMethod reports whether a name is that of a direct method.
func IsMethod(name string) bool { return slices.Contains(Names(), name) }
