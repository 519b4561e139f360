package cdcl

import "slices"

// An analysis is the working memory for learning a clause.
type analysis struct {
	marks []mark
	// seen lists the variables that resolution has met, and judged those that minimising has marked besides.
	seen, judged []variable
	learnt       []lit
	// levelStamps has the latest count in which each level was met.
	levelStamps []int64
	stamp       int64
}

type mark uint8

const (
	isSeen mark = 1 << iota
	isRedundant
	isNeeded
)

// learn resolves a conflict up to the first unique implication point, jumps back, and asserts the new clause
// (Marques-Silva and Sakallah, "GRASP: a search algorithm for propositional satisfiability").
func (s *Solver) learn(conflict ref) {
	s.resolve(conflict)
	assumed, free := s.countLevels(s.learnt[1:])
	glue := max(free, 1)
	s.noteGlue(glue)
	s.minimize()
	s.seeReasons()
	s.bump(s.seen)
	s.clearMarks()
	s.proof.add(s.learnt)
	s.send(s.learnt, assumed+free)
	s.enrol(s.learnt, assumed)
	if len(s.learnt) == 1 {
		s.backtrack(0)
		s.assign(s.learnt[0])
		return
	}
	for i := 2; i < len(s.learnt); i++ {
		if s.levelOf(s.learnt[i]) > s.levelOf(s.learnt[1]) {
			s.learnt[1], s.learnt[i] = s.learnt[i], s.learnt[1]
		}
	}
	asserting := s.levelOf(s.learnt[1])
	s.backtrack(s.retreatLevel(int(asserting)))
	r := s.allocate(s.learnt, glue)
	s.watch(r)
	s.noteUse(r, glue)
	s.assignAt(asserting, s.learnt[0], r)
}

// see marks a variable, and reports whether that is new. Those of level 0 are never seen.
func (s *Solver) see(v variable) bool {
	if *at(s.marks, v) != 0 || at(s.origins, v).level == 0 {
		return false
	}
	*at(s.marks, v) = isSeen
	s.seen = append(s.seen, v)
	return true
}

func (s *Solver) clearMarks() {
	for _, v := range s.seen {
		s.marks[v] = 0
	}
	for _, v := range s.judged {
		s.marks[v] = 0
	}
	s.seen = s.seen[:0]
	s.judged = s.judged[:0]
}

// resolve puts the one literal of the current level first.
func (s *Solver) resolve(reason ref) {
	s.learnt = append(s.learnt[:0], 0)
	level := int32(s.level())
	for open, place := 0, len(s.assigned)-1; ; place-- {
		s.refresh(reason)
		for _, l := range s.lits(reason) {
			switch {
			case !s.see(l.variable()):
			case s.levelOf(l) == level:
				open++
			default:
				s.learnt = append(s.learnt, l)
			}
		}
		for s.marks[s.assigned[place].variable()] == 0 || s.levelOf(s.assigned[place]) != level {
			place--
		}
		open--
		if open == 0 {
			s.learnt[0] = s.assigned[place].not()
			return
		}
		reason = s.origins[s.assigned[place].variable()].reason
	}
}

// countLevels stamps the levels of some literals. Those of assumptions are counted apart, since they say nothing of a clause's
// worth (Audemard, Lagniez and Simon, "Improving Glucose for incremental SAT solving with assumptions").
func (s *Solver) countLevels(lits []lit) (assumed, free int) {
	for len(s.levelStamps) <= s.level() {
		s.levelStamps = append(s.levelStamps, 0)
	}
	s.stamp++
	for _, l := range lits {
		level := int(s.levelOf(l))
		stamp := at(s.levelStamps, level)
		switch {
		case *stamp == s.stamp:
		case level <= len(s.assumptions):
			assumed++
		default:
			free++
		}
		*stamp = s.stamp
	}
	return assumed, free
}

// minimize drops the literals that the others imply (Sörensson and Biere, "Minimizing learned clauses"). Their levels must be stamped.
func (s *Solver) minimize() {
	kept := s.learnt[:1]
	for _, l := range s.learnt[1:] {
		if !s.isImplied(l.variable(), 0) {
			kept = append(kept, l)
		}
	}
	s.learnt = kept
}

// isImplied reports whether a variable's value follows from those of other variables of the learnt clause.
func (s *Solver) isImplied(v variable, depth int) bool {
	const deepest = 1000
	o := s.origins[v]
	if o.reason == none || depth > deepest || s.levelStamps[o.level] != s.stamp {
		return false
	}
	verdict := isRedundant
	for _, l := range s.lits(o.reason) {
		other := l.variable()
		m := *at(s.marks, other)
		if other == v || m&(isSeen|isRedundant) != 0 || at(s.origins, other).level == 0 {
			continue
		}
		if m == isNeeded || !s.isImplied(other, depth+1) {
			verdict = isNeeded
			break
		}
	}
	if depth > 0 {
		s.marks[v] = verdict
		s.judged = append(s.judged, v)
	}
	return verdict == isRedundant
}

// seeReasons adds the variables that imply the learnt clause's to those that will be bumped (Liang, Ganesh, Poupart
// and Czarnecki, "Learning rate based branching heuristic for SAT solvers").
func (s *Solver) seeReasons() {
	const stableDepth = 2
	for _, v := range s.judged {
		s.marks[v] = 0
	}
	depth := 1
	if s.isStable {
		depth = stableDepth
	}
	for _, l := range s.learnt[1:] {
		s.seeReason(l.variable(), depth)
	}
}

func (s *Solver) seeReason(v variable, depth int) {
	reason := s.origins[v].reason
	if reason == none {
		return
	}
	for _, l := range s.lits(reason) {
		if s.see(l.variable()) && depth > 1 {
			s.seeReason(l.variable(), depth-1)
		}
	}
}

func (t *trail) trueLit(v variable) lit {
	if t.values[v.lit()] == isFalse {
		return v.lit().not()
	}
	return v.lit()
}

// clauseAgainst returns the negations of the decisions from which the values of some literals follow. It is valid until the next analysis.
func (s *Solver) clauseAgainst(lits ...lit) []lit {
	s.learnt = s.learnt[:0]
	for _, l := range lits {
		s.see(l.variable())
	}
	for next := 0; next != len(s.seen); next++ { // the list grows meanwhile
		v := s.seen[next]
		if s.origins[v].reason == none {
			s.learnt = append(s.learnt, s.trueLit(v).not())
		}
		s.seeReason(v, 1)
	}
	s.clearMarks()
	return s.learnt
}

// fail explains an assumption that is false, by the decisions that it follows from. All of those are assumptions.
func (s *Solver) fail(assumption lit) {
	clause := s.clauseAgainst(assumption)
	isTautology := slices.Contains(clause, assumption)
	clause = append(clause, assumption.not())
	for _, l := range clause {
		s.failed = append(s.failed, l.not().outer())
	}
	slices.Sort(s.failed)
	if !isTautology {
		s.send(clause, 1)
	}
}
