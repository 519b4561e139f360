package cdcl

// The search alternates between two modes (Oh, "Between SAT and UNSAT: the fundamental difference in CDCL SAT"). Focused,
// it restarts whenever the glue rises (Biere and Fröhlich, "Evaluating CDCL restart schemes"). Stable, it does so
// rarely, by the sequence of Luby, Sinclair and Zuckerman.
type restarts struct {
	// recent and usual are moving averages of the glue.
	recent, usual average
	nextRestart   int64
	// run and runs walk through that sequence, as in Knuth's reluctant doubling.
	run, runs int64
	// modeTicks is the length of the first mode, switches counts the ends of modes, and nextSwitch is in ticks.
	modeTicks, switches, nextSwitch int64
	favoursFocus                    bool
}

// An average is exponential, and has no bias towards its start.
type average struct{ sum, weight float64 }

func (a *average) add(x, rate float64) {
	a.sum += rate * (x - a.sum)
	a.weight += rate * (1 - a.weight)
}

func (a *average) mean() float64 { return a.sum / a.weight }

func (s *Solver) noteGlue(glue int) {
	const recentRate, usualRate = 1.0 / 33, 1e-5
	if !s.isStable {
		s.recent.add(float64(glue), recentRate)
		s.usual.add(float64(glue), usualRate)
	}
}

func (s *Solver) shouldRestart() bool {
	const margin = 1.1
	return s.conflicts >= s.nextRestart && (s.isStable || s.recent.mean() > margin*s.usual.mean())
}

func (s *Solver) restart() {
	const focusedPause, stableUnit, longestRun = 2, 128, 8192
	s.backtrack(s.reusableLevel())
	s.nextRestart = s.conflicts + focusedPause
	if !s.isStable {
		return
	}
	if s.runs&-s.runs == s.run || s.run >= longestRun {
		s.runs++
		s.run = 1
	} else {
		s.run *= 2
	}
	s.nextRestart = s.conflicts + stableUnit*s.run
}

// reusableLevel keeps the decisions that would be made again (van der Tak, Ramos and Heule, "Reusing the assignment trail in CDCL solvers").
func (s *Solver) reusableLevel() int {
	level := min(len(s.assumptions), s.level())
	next := s.nextVariable()
	for next != nobody && level < s.level() && s.priority(s.assigned[s.starts[level]].variable()) > s.priority(next) {
		level++
	}
	return level
}

func (s *Solver) shouldSwitch() bool {
	const firstMode = 1000
	if s.switches == 0 {
		return s.conflicts >= firstMode
	}
	return s.ticks >= s.nextSwitch
}

// switchMode gives the modes stretches of time that grow. The stable one has proved better on most circuits, with or without
// a model, so it is favoured but for half of a team.
func (s *Solver) switchMode() {
	const favour = 2
	s.backtrack(0)
	if s.switches == 0 {
		s.modeTicks = s.ticks
	}
	s.switches++
	round := s.switches/2 + 1
	stretch := s.modeTicks * round * round
	s.isStable = !s.isStable
	if s.isStable != s.favoursFocus {
		stretch *= favour
	}
	s.nextSwitch = s.ticks + stretch
	for v := range variable(len(s.states)) {
		s.release(v)
	}
	s.run = 1
	s.runs = 1
	s.nextRestart = s.conflicts
}
