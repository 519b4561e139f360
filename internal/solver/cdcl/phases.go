package cdcl

// The phases are the values that decisions take. A stable search aims at the longest assignment that had no conflict,
// and now and then starts from another (Biere and Fleury, "Chasing target phases").
type phases struct {
	saved, target, best []value
	// targetLength and bestLength are those of the two assignments. The second is forgotten less often.
	targetLength, bestLength int
	rephasings               int64
	// walkedAt is the ticks at the last walk.
	walkedAt     int64
	initialPhase value
}

func (s *Solver) phaseOf(v variable) lit {
	phase := s.saved[v]
	if s.isStable && s.target[v] != unset {
		phase = s.target[v]
	}
	if phase == isFalse {
		return v.lit().not()
	}
	return v.lit()
}

// notePhases is called at a conflict.
func (s *Solver) notePhases() {
	consistent := s.assigned[:s.starts[s.level()-1]]
	note := func(phases []value, length *int) {
		if len(consistent) <= *length {
			return
		}
		*length = len(consistent)
		for _, l := range consistent {
			phases[l.variable()] = s.values[l.variable().lit()]
		}
	}
	note(s.target, &s.targetLength)
	note(s.best, &s.bestLength)
}

// rephase takes in turn the best phases as a walk improves them, the inverted ones, the best again and the initial ones.
func (s *Solver) rephase() {
	s.backtrack(0)
	for v := range s.saved {
		switch {
		case s.rephasings%4 == 1:
			s.saved[v] = -s.initialPhase
		case s.rephasings%4 == 3:
			s.saved[v] = s.initialPhase
		case s.best[v] != unset:
			s.saved[v] = s.best[v]
		}
	}
	if s.rephasings%2 == 0 {
		s.bestLength = 0
	}
	if s.rephasings%4 == 0 {
		s.walk()
	}
	clear(s.target)
	s.targetLength = 0
	s.rephasings++
}
