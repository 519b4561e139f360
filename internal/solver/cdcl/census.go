package cdcl

import "transalg/cnf"

// A census counts what a member of a team has learnt in its latest call, so that the team can divide its work.
type census struct {
	// occurrences counts each literal where the assumptions did not decide it. It is empty for a solver on its own.
	occurrences []int64
	// clauses counts the learnt ones, and assumedLevels the levels of assumptions in them.
	clauses, assumedLevels int64
}

func (s *Solver) beginCensus() {
	if s.inbox != nil {
		s.census = census{occurrences: make([]int64, len(s.values))}
	}
}

// enrol takes a learnt clause that is still false.
func (s *Solver) enrol(lits []lit, assumedLevels int) {
	if s.inbox == nil {
		return
	}
	s.census.clauses++
	s.census.assumedLevels += int64(assumedLevels)
	for _, l := range lits {
		if int(s.levelOf(l)) > len(s.assumptions) {
			s.census.occurrences[l]++
		}
	}
}

// Busiest returns the variable that a member's latest call has had in most learnt clauses with both signs, in the phase
// that it would be given. It is 0 if there is none.
func (s *Solver) Busiest() (busiest cnf.Lit) {
	most := int64(1)
	for v := range variable(len(s.census.occurrences) / 2) {
		score := (1 + s.census.occurrences[v.lit()]) * (1 + s.census.occurrences[v.lit().not()])
		isFixed := s.values[v.lit()] != unset && s.origins[v].level == 0
		if score > most && !isFixed && s.states[v] != isEliminated {
			most = score
			busiest = s.phaseOf(v).outer()
		}
	}
	return busiest
}

// Dependence returns how many clauses a member's latest call has learnt, and the mean share of its assumptions that one rests on.
func (s *Solver) Dependence() (clauses int64, share float64) {
	c := s.census
	return c.clauses, float64(c.assumedLevels) / float64(max(c.clauses*int64(len(s.assumptions)), 1))
}
