package cdcl

import (
	"context"
	"math"

	"transalg/internal/dimacs"
)

// A schedule has the counts of conflicts at which each chore is next due, and how often it has been done.
type schedule struct {
	restarts
	nextReduction, nextRephasing, nextVivification, nextElimination, nextReceipt int64
	reductions, vivifications, eliminations                                      int64
	// vivifiedAt and eliminatedAt are the ticks when those last ended. Each may take a share of the time since.
	vivifiedAt, eliminatedAt int64
}

// These are the first intervals, in conflicts.
const (
	reductionInterval    = 400
	rephasingInterval    = 1000
	vivificationInterval = 2000
	eliminationInterval  = 2000
	receiptInterval      = 200
)

func newSchedule() schedule {
	// Vivifying pays only in a long run.
	const firstVivification = 20_000
	return schedule{
		nextReduction:    reductionInterval,
		nextRephasing:    rephasingInterval,
		nextVivification: firstVivification,
		nextElimination:  eliminationInterval,
	}
}

// search goes on until the count of conflicts reaches a limit.
func (s *Solver) search(ctx context.Context, limit int64) dimacs.Status {
	const ticksPerLook = 1 << 16
	nextLook := s.ticks
	for !s.isRefuted {
		if conflict := s.propagate(); conflict != none {
			s.handle(conflict)
			continue
		}
		if s.ticks >= nextLook {
			nextLook = s.ticks + ticksPerLook
			if ctx.Err() != nil {
				return dimacs.Unknown
			}
		}
		if s.conflicts >= limit {
			return dimacs.Unknown
		}
		if s.doChore(ctx) {
			continue
		}
		if status := s.decide(); status != dimacs.Unknown {
			return status
		}
	}
	return dimacs.Unsatisfiable
}

func (s *Solver) handle(conflict ref) {
	s.conflicts++
	level, count := s.conflictLevel(conflict)
	if level == 0 {
		s.isRefuted = true
		return
	}
	if count == 1 {
		// The clause should have forced that literal at a lower level, and now will.
		s.backtrack(level - 1)
		return
	}
	s.backtrack(level)
	if s.isStable {
		s.notePhases()
	}
	s.learn(conflict)
}

// doChore reports whether one was due.
func (s *Solver) doChore(ctx context.Context) bool {
	switch {
	case s.shouldSwitch():
		s.switchMode()
	case s.shouldRestart():
		s.restart()
	case s.inbox != nil && s.conflicts >= s.nextReceipt:
		s.receive()
		s.nextReceipt = s.conflicts + receiptInterval
	case s.conflicts >= s.nextReduction:
		s.reduce()
		s.reductions++
		s.nextReduction = s.conflicts + int64(reductionInterval*math.Sqrt(float64(s.reductions)))
	case s.isStable && s.conflicts >= s.nextRephasing:
		s.rephase()
		s.nextRephasing = s.conflicts + rephasingInterval*(s.rephasings+1)
	case s.conflicts >= s.nextVivification:
		s.vivify(ctx)
		s.vivifications++
		s.nextVivification = s.conflicts + int64(vivificationInterval*math.Sqrt(float64(s.vivifications)))
	case s.conflicts >= s.nextElimination:
		s.eliminate(ctx)
		s.eliminations++
		s.nextElimination = s.conflicts + eliminationInterval*(s.eliminations+1)
	default:
		return false
	}
	return true
}

// decide gives each assumption a level, and then chooses freely. It gives Unknown if the search goes on.
func (s *Solver) decide() dimacs.Status {
	if s.level() < len(s.assumptions) {
		l := s.assumptions[s.level()]
		if s.values[l] == isFalse {
			s.fail(l)
			return dimacs.Unsatisfiable
		}
		s.openLevel()
		if s.values[l] == unset {
			s.assign(l)
		}
		return dimacs.Unknown
	}
	v := s.nextVariable()
	if v == nobody {
		return dimacs.Satisfiable
	}
	s.openLevel()
	s.assign(s.phaseOf(v))
	return dimacs.Unknown
}
