package cdcl

import (
	"slices"

	"transalg/cnf"
)

// The clauses of an eliminated variable are kept, to give it a value in a model, and to bring it back if the caller names
// it again (Fazekas, Biere and Scholl, "Incremental inprocessing in SAT solving").
type eliminated struct {
	// retired lists the variables in the order of their elimination.
	retired []variable
	removed map[variable][][]lit
	// growth is how many clauses an elimination may add.
	growth int
}

func (s *Solver) retire(v variable, clauses []ref) {
	if s.removed == nil {
		s.removed = map[variable][][]lit{}
	}
	s.states[v] = isEliminated
	s.retired = append(s.retired, v)
	for _, r := range clauses {
		s.removed[v] = append(s.removed[v], slices.Clone(s.lits(r)))
		// The collection will delete it from the proof, which must keep a copy.
		s.proof.add(s.lits(r))
	}
}

// restore freezes a variable if it was eliminated, and likewise those in its clauses.
func (s *Solver) restore(first variable) {
	if s.states[first] != isEliminated {
		return
	}
	s.backtrack(0)
	s.states[first] = frozen
	var clauses [][]lit
	for pending := []variable{first}; len(pending) > 0; pending = pending[1:] {
		v := pending[0]
		s.release(v)
		clauses = append(clauses, s.removed[v]...)
		for _, l := range slices.Concat(s.removed[v]...) {
			if s.states[l.variable()] == isEliminated {
				s.states[l.variable()] = frozen
				pending = append(pending, l.variable())
			}
		}
		delete(s.removed, v)
	}
	for _, lits := range clauses {
		s.addGiven(lits)
	}
}

// extendedModel makes an eliminated variable true only if one of its clauses needs that.
func (s *Solver) extendedModel() cnf.Model {
	model := make(cnf.Model, len(s.states)+1)
	for _, l := range s.assigned {
		model[l.variable()+1] = !l.isNegated()
	}
	holds := func(l lit) bool { return model[l.variable()+1] != l.isNegated() }
	for _, v := range slices.Backward(s.retired) {
		for _, lits := range s.removed[v] {
			if !slices.ContainsFunc(lits, holds) {
				model[v+1] = true
			}
		}
	}
	return model
}
