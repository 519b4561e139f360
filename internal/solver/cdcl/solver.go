// Package cdcl is a SAT solver that learns clauses from conflicts. It takes assumptions, and more clauses between calls,
// and can write a DRAT proof. It reads no clock, so outside a team the same calls give the same results.
//
// Start reading at solver.go, and then search.go. Each other file is one technique, and names its paper.
package cdcl

import (
	"context"
	"io"
	"math"
	"slices"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

// A Solver serves one goroutine. Create one with New.
type Solver struct {
	arena
	trail
	// watches has, for each literal, the clauses to look at when it becomes false.
	watches [][]watch
	states  []state

	analysis
	order
	phases
	schedule
	eliminated
	member
	census census
	proof  proof

	// isRefuted says that the clauses alone have no model.
	isRefuted   bool
	assumptions []lit
	failed      []cnf.Lit
	model       cnf.Model
	// conflicts counts them. ticks counts the likely cache misses of propagation, which stand in for time.
	conflicts, ticks int64
}

// A state says what may happen to a variable.
type state uint8

const (
	active state = iota
	frozen
	isEliminated
)

// New returns a solver without clauses. If proof is not nil, it takes DRAT as text.
func New(proof io.Writer) *Solver {
	return &Solver{arena: newArena(), order: newOrder(), phases: phases{initialPhase: isTrue}, schedule: newSchedule(), proof: newProof(proof)}
}

// Grow makes sure that there are so many variables. Those that a clause or an assumption names come by themselves.
func (s *Solver) Grow(variables int) {
	for v := variable(len(s.states)); int(v) < variables; v++ {
		s.states = append(s.states, active)
		s.values = append(s.values, unset, unset)
		s.origins = append(s.origins, origin{})
		s.watches = append(s.watches, nil, nil)
		s.marks = append(s.marks, 0)
		s.saved = append(s.saved, s.initialPhase)
		s.target = append(s.target, unset)
		s.best = append(s.best, unset)
		s.enqueue(v)
	}
}

// Freeze keeps a variable from being eliminated. That only saves time: one that is named again is brought back, and frozen.
func (s *Solver) Freeze(v cnf.Lit) {
	inner := s.use(v).variable()
	s.states[inner] = frozen
}

func (s *Solver) use(l cnf.Lit) lit {
	s.Grow(int(l.Var()))
	inner := litOf(l)
	s.restore(inner.variable())
	return inner
}

// Add adds a clause.
func (s *Solver) Add(literals ...cnf.Lit) {
	s.backtrack(0)
	lits := make([]lit, len(literals))
	for i, l := range literals {
		lits[i] = s.use(l)
	}
	s.addGiven(lits)
}

// addGiven takes a clause that the proof has already, and may reorder it.
func (s *Solver) addGiven(lits []lit) {
	slices.Sort(lits)
	lits = slices.Compact(lits)
	for i, l := range lits {
		if s.values[l] == isTrue || i > 0 && lits[i-1] == l.not() {
			return
		}
	}
	length := len(lits)
	lits = slices.DeleteFunc(lits, func(l lit) bool { return s.values[l] == isFalse })
	if len(lits) < length {
		s.proof.add(lits)
	}
	s.addAtRoot(lits)
}

// addAtRoot takes unassigned literals.
func (s *Solver) addAtRoot(lits []lit) {
	switch len(lits) {
	case 0:
		s.isRefuted = true
	case 1:
		s.assign(lits[0])
	default:
		s.watch(s.allocate(lits, 0))
	}
}

// NoBudget lets a call take any number of conflicts.
const NoBudget = math.MaxInt64

// Solve gives Unknown if ctx ends, or after so many more conflicts.
func (s *Solver) Solve(ctx context.Context, budget int64, assumptions ...cnf.Lit) dimacs.Status {
	// What follows from the first assumptions stays assigned, as far as they are those of the last call.
	kept := 0
	for kept < min(len(assumptions), len(s.assumptions)) && litOf(assumptions[kept]) == s.assumptions[kept] {
		kept++
	}
	s.backtrack(kept)
	s.assumptions = s.assumptions[:0]
	for _, l := range assumptions {
		s.Freeze(l.Var())
		s.assumptions = append(s.assumptions, litOf(l))
	}
	s.beginCensus()
	s.failed = nil
	s.model = nil
	status := s.search(ctx, s.conflicts+min(budget, NoBudget-s.conflicts))
	if status == dimacs.Satisfiable {
		s.model = s.extendedModel()
	}
	return status
}

// Model returns that of the latest call, if it was Satisfiable.
func (s *Solver) Model() cnf.Model { return s.model }

// Failed returns, after Unsatisfiable, some of the assumptions that have no model together. There are none if the clauses alone have none.
func (s *Solver) Failed() []cnf.Lit { return s.failed }

// Conflicts counts those of all calls.
func (s *Solver) Conflicts() int64 { return s.conflicts }

// Ticks measures the work of all calls, in a way that does not depend on the machine or its load.
func (s *Solver) Ticks() int64 { return s.ticks }

// FinishProof writes what is left of the proof, and returns the first error in writing any of it.
func (s *Solver) FinishProof() error { return s.proof.finish(s.isRefuted) }
