package cdcl

// After a conflict the search need not jump back as far as the learnt clause allows (Nadel and Ryvchin, "Chronological
// backtracking"; Möhle and Biere, "Backing backtracking"). A literal's level is then that of its reason, and may be below those
// of earlier literals of the trail. Backtracking keeps such a literal and propagates it again, which mends its watches.

// retreatLevel keeps the levels before that of the variable which would be decided first, since they would soon be made again.
func (s *Solver) retreatLevel(asserting int) int {
	if asserting < len(s.assumptions) {
		return asserting
	}
	best, bestPlace := -1.0, 0
	for place := s.starts[asserting]; place < len(s.assigned); place++ {
		if priority := s.priority(s.assigned[place].variable()); priority > best {
			best = priority
			bestPlace = place
		}
	}
	level := asserting
	for level < s.level()-1 && s.starts[level] <= bestPlace {
		level++
	}
	return level
}

// impliedLevel is the highest among the other literals of a reason.
func (s *Solver) impliedLevel(implied lit, reason ref) (level int32) {
	for _, l := range s.lits(reason) {
		if l != implied {
			level = max(level, s.levelOf(l))
		}
	}
	return level
}

// conflictLevel returns the highest level in a false clause, and how many of its literals have that.
func (s *Solver) conflictLevel(conflict ref) (level, count int) {
	for _, l := range s.lits(conflict) {
		switch own := int(s.levelOf(l)); {
		case own > level:
			level = own
			count = 1
		case own == level:
			count++
		}
	}
	return level, count
}
