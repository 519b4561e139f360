package unit

import (
	"iter"
	"math"

	"transalg/cnf"
)

// A Stack assumes literals one after another, and takes them back in the opposite order.
type Stack struct {
	propagator *Propagator
	// truth is 1, -1 or 0 for each literal, at its number plus the number of variables.
	truth []int8
	trail []cnf.Lit
	// Progress grows with each clause that an assumption makes shorter, and by more the shorter it gets.
	Progress int
	// Conflicts counts the clauses that have become false.
	Conflicts int
}

// A Mark is a state to which a stack can go back.
type Mark struct{ assigned, progress, conflicts int }

// NewStack starts with what follows from the formula's unit clauses.
func (p *Propagator) NewStack() *Stack {
	s := &Stack{propagator: p, truth: make([]int8, 2*p.variables+1)}
	for _, clause := range p.clauses {
		switch len(clause) {
		case 0:
			s.Conflicts++
		case 1:
			s.Push(clause[0])
		}
	}
	return s
}

func (s *Stack) truthOf(l cnf.Lit) int8 { return s.truth[s.propagator.variables+int(l)] }

// IsAssigned reports whether a literal is true or false.
func (s *Stack) IsAssigned(l cnf.Lit) bool { return s.truthOf(l) != 0 }

// Mark returns the present state.
func (s *Stack) Mark() Mark { return Mark{len(s.trail), s.Progress, s.Conflicts} }

// Undo goes back to an earlier state.
func (s *Stack) Undo(to Mark) {
	for _, l := range s.trail[to.assigned:] {
		s.set(l, 0)
	}
	s.trail = s.trail[:to.assigned]
	s.Progress = to.progress
	s.Conflicts = to.conflicts
}

func (s *Stack) set(l cnf.Lit, truth int8) {
	s.truth[s.propagator.variables+int(l)] = truth
	s.truth[s.propagator.variables-int(l)] = -truth
}

// Push assumes a literal, and reports whether there is still no conflict. It stops at the first.
func (s *Stack) Push(l cnf.Lit) bool {
	s.assume(l, 1)
	return s.Conflicts == 0
}

// Force assumes a literal unless it is false, and propagates past any conflicts.
func (s *Stack) Force(l cnf.Lit) { s.assume(l, math.MaxInt) }

func (s *Stack) assume(l cnf.Lit, mostConflicts int) {
	if s.truthOf(l) < 0 {
		s.Conflicts++
	}
	if s.IsAssigned(l) {
		return
	}
	p := s.propagator
	next := len(s.trail)
	s.assign(l)
	for ; next < len(s.trail) && s.Conflicts < mostConflicts; next++ {
		falsified := p.variables - int(s.trail[next])
		for _, i := range p.holding[p.start[falsified]:p.start[falsified+1]] {
			s.visit(p.clauses[i])
		}
	}
}

func (s *Stack) assign(l cnf.Lit) {
	s.set(l, 1)
	s.trail = append(s.trail, l)
}

func (s *Stack) visit(clause []cnf.Lit) {
	var last cnf.Lit
	open := 0
	for _, l := range clause {
		truth := s.truthOf(l)
		switch {
		case truth > 0:
			return
		case truth == 0 && l != last:
			last = l
			open++
		}
	}
	s.Progress += 256 >> (2 * open)
	switch open {
	case 0:
		s.Conflicts++
	case 1:
		s.assign(last)
	}
}

// Survivors yields the cubes on some variables that propagation does not refute, through one reused slice.
// The last variable changes most slowly, and comes first in a cube.
func (s *Stack) Survivors(variables []cnf.Lit) iter.Seq[[]cnf.Lit] {
	return func(yield func([]cnf.Lit) bool) { s.descend(variables, nil, yield) }
}

func (s *Stack) descend(variables, cube []cnf.Lit, yield func([]cnf.Lit) bool) bool {
	if len(variables) == 0 {
		return yield(cube)
	}
	last := len(variables) - 1
	mark := s.Mark()
	for _, l := range []cnf.Lit{-variables[last], variables[last]} {
		more := !s.Push(l) || s.descend(variables[:last], append(cube, l), yield)
		s.Undo(mark)
		if !more {
			return false
		}
	}
	return true
}

// Mend goes through a cube, and turns each literal that the earlier ones contradict. It counts those that were forced either way.
// Of random cubes, the mean of 2^-forced for one that survives, and 0 for any other, is the share that propagation does not refute.
func (s *Stack) Mend(cube []cnf.Lit) (forced int, survives bool) {
	defer s.Undo(s.Mark())
	for i, l := range cube {
		if s.IsAssigned(l) {
			forced++
			cube[i] = l * cnf.Lit(s.truthOf(l))
		}
		if !s.Push(cube[i]) {
			return forced, false
		}
	}
	return forced, true
}
