package cdcl

import (
	"cmp"
	"math"
	"slices"
)

// Learnt clauses are kept in tiers by their glue (Audemard and Simon, "Predicting learnt clauses quality in modern SAT
// solvers"). The better the tier, the longer a clause outlives its last use. Only binary clauses stay for good.
const bestGlue, middleGlue = 2, 6

// refresh is called for each clause that an analysis resolves.
func (s *Solver) refresh(r ref) {
	glue := s.glue(r)
	if glue == 0 {
		return
	}
	if glue > bestGlue {
		_, free := s.countLevels(s.lits(r))
		glue = min(glue, max(free-1, 1))
		s.setGlue(r, glue)
	}
	s.noteUse(r, glue)
}

func (s *Solver) noteUse(r ref, glue int) {
	const bestLife, middleLife = 10, 2
	switch {
	case glue <= bestGlue:
		s.setLife(r, bestLife)
	case glue <= middleGlue:
		s.setLife(r, middleLife)
	default:
		s.setLife(r, 1)
	}
}

// addLearntAtRoot takes unassigned literals. It returns none if they are fewer than two.
func (s *Solver) addLearntAtRoot(lits []lit, glue int) ref {
	if len(lits) < 2 {
		s.addAtRoot(lits)
		return none
	}
	r := s.allocate(lits, min(glue, len(lits)-1))
	s.watch(r)
	s.noteUse(r, s.glue(r))
	return r
}

// reduce drops the worse three quarters of the learnt clauses whose life is over.
func (s *Solver) reduce() {
	var idle []ref
	for r := range s.clauses() {
		switch {
		case !s.isLearnt(r) || s.length(r) == 2:
		case s.life(r) > 0:
			s.setLife(r, s.life(r)-1)
		default:
			idle = append(idle, r)
		}
	}
	slices.SortFunc(idle, func(x, y ref) int {
		return cmp.Or(s.glue(x)-s.glue(y), s.length(x)-s.length(y), cmp.Compare(y, x))
	})
	for _, r := range idle[len(idle)/4:] {
		s.set(r, garbageFlag)
	}
	s.backtrack(0)
	s.collect()
}

// Forget drops the learnt clauses but for units, and keeps the search stable and plain from now on. So short calls can be compared.
func (s *Solver) Forget() {
	s.backtrack(0)
	for r := range s.clauses() {
		if s.isLearnt(r) {
			s.set(r, garbageFlag)
		}
	}
	s.collect()
	if !s.isStable {
		s.switchMode()
	}
	s.nextSwitch = math.MaxInt64
	s.nextVivification = math.MaxInt64
}

// collect is called at level 0. It removes garbage, true clauses and false literals, and makes the watches anew.
func (s *Solver) collect() {
	if s.isRefuted || s.propagate() != none {
		s.isRefuted = true
		return
	}
	s.proof.addUnits(s.assigned)
	old := s.arena
	s.words = s.words[:1]
	var open []lit
	for r := ref(1); int(r) < len(old.words); {
		lits, flags := old.lits(r), old.words[r]
		r += ref(headerWords + len(lits))
		if flags&garbageFlag != 0 || s.isSatisfied(lits) {
			s.proof.delete(lits)
			continue
		}
		open = s.unassigned(open[:0], lits)
		if len(open) < len(lits) {
			s.proof.add(open)
			s.proof.delete(lits)
		}
		moved := s.allocate(open, 0)
		s.words[moved] = flags
		s.setGlue(moved, min(s.glue(moved), len(open)-1))
	}
	s.rewatch()
}

func (t *trail) isSatisfied(lits []lit) bool {
	return slices.ContainsFunc(lits, func(l lit) bool { return t.values[l] == isTrue })
}

func (t *trail) unassigned(list, lits []lit) []lit {
	for _, l := range lits {
		if t.values[l] == unset {
			list = append(list, l)
		}
	}
	return list
}

// rewatch puts the binary clauses first in each list.
func (s *Solver) rewatch() {
	for l := range s.watches {
		s.watches[l] = s.watches[l][:0]
	}
	for _, wantsBinary := range []bool{true, false} {
		for r := range s.clauses() {
			if wantsBinary == (s.length(r) == 2) {
				s.watch(r)
			}
		}
	}
}
