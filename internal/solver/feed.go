package solver

import (
	"fmt"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

// A feed hands a growing formula to an incremental solver.
type feed struct {
	formula *cnf.Formula
	sent    int
}

// newClauses returns the clauses added since the last call, each ending in 0.
func (f *feed) newClauses() (lits []cnf.Lit) {
	if f.sent == f.formula.NumClauses() {
		return nil
	}
	seen := 0
	for clause := range f.formula.Clauses() {
		seen++
		if seen > f.sent {
			lits = append(append(lits, clause...), 0)
		}
	}
	f.sent = seen
	return lits
}

// checked is the result of a call that found a model.
func (f *feed) checked(solver string, model cnf.Model, assumptions []cnf.Lit) (dimacs.Status, cnf.Model, error) {
	if err := dimacs.Check(f.formula, model); err != nil {
		return "", nil, fmt.Errorf("solver %s returned a false model: %w", solver, err)
	}
	for _, l := range assumptions {
		if !model.Holds(l) {
			return "", nil, fmt.Errorf("solver %s returned a false model: it does not satisfy the assumption %d", solver, l)
		}
	}
	return dimacs.Satisfiable, model, nil
}
