package cdcl

import (
	"slices"

	"transalg/cnf"
)

// This file offers unit propagation to the caller, without a search.

// Consequences returns what propagation makes true once a literal is, beyond what holds anyway. A conflict gives nothing.
func (s *Solver) Consequences(l cnf.Lit) (forced []cnf.Lit) {
	inner := s.use(l)
	if !s.propagateAtRoot() {
		return nil
	}
	start := len(s.assigned)
	s.try(inner)
	for _, assigned := range s.assigned[start:] {
		forced = append(forced, assigned.outer())
	}
	s.backtrack(0)
	return forced
}

// Prefer steers the next decisions towards some literals and what follows from them. The earlier ones win where they conflict.
func (s *Solver) Prefer(literals []cnf.Lit) {
	for _, l := range literals {
		s.Grow(int(l.Var()))
	}
	if !s.propagateAtRoot() {
		return
	}
	for _, l := range literals {
		if inner := litOf(l); s.states[inner.variable()] != isEliminated {
			s.try(inner)
		}
	}
	s.backtrack(0)
	s.best = slices.Clone(s.saved)
	clear(s.target)
	s.targetLength = 0
}

// propagateAtRoot reports false if the clauses are refuted.
func (s *Solver) propagateAtRoot() bool {
	s.backtrack(0)
	s.isRefuted = s.isRefuted || s.propagate() != none
	return !s.isRefuted
}

// try decides a literal that has no value, and propagates. If that is a conflict, it takes the decision back.
func (s *Solver) try(l lit) {
	if s.values[l] != unset {
		return
	}
	s.openLevel()
	s.assign(l)
	if s.propagate() != none {
		s.backtrack(s.level() - 1)
	}
}
