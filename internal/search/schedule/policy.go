package schedule

import (
	"math"
	"time"

	"transalg/internal/base/human"
)

// A Purpose says what a run is for, and so how a SAT solver and the predicted methods share it. Times are in seconds.
type Purpose struct {
	// quick is the prediction for one core up to which a method runs before any solver starts.
	quick float64
	// slowest, unless it is 0, is the prediction for one core beyond which a method is passed over.
	slowest float64
	// A solver first has the machine to itself for a share of the next method's time, but no longer than longestLead.
	lead, longestLead float64
	// races lets the solver go on after that. Otherwise it is stopped.
	races bool
	// isUnbounded admits a method that is beyond reach.
	isUnbounded bool
}

// The purposes.
var (
	// Solving wants one solution.
	Solving = Purpose{quick: 0.25, lead: 0.1, longestLead: 5, races: true}
	// Listing wants them all. The solver leads in case they are few and easy.
	Listing = Purpose{quick: 2, lead: 0.1, longestLead: math.Inf(1)}
	// Optimizing leaves all but the smallest problems to the solver, whose first solutions are good.
	Optimizing = Purpose{quick: 4, slowest: 4}
	// Planting has no solver, and gives up soon.
	Planting = Purpose{quick: 10, slowest: 10}
	// Dividing tries a whole problem before it becomes a family, since small tasks would hide that it is easy.
	Dividing = Purpose{quick: 10, lead: 0.05, longestLead: 60}
	// Foreseeing looks for structure before a problem becomes a family, whose workers see only gates. It has no solver.
	Foreseeing = Purpose{quick: 0.25, slowest: 600}
	// Working decides one task of a family on one core. No solver can even start in less than its quick time.
	Working = Purpose{quick: 0.01, lead: 0.5, longestLead: math.Inf(1)}
	// Named runs the one method that the user has named, however long that takes.
	Named = Purpose{quick: 0.25, isUnbounded: true}
)

const (
	// reach is the longest that a predicted method is worth running, on the cores at hand.
	reach = 7 * 86400
	// In a race, the solver keeps a core to itself for this share of the other method's time.
	ownCoreShare = 0.25
	// A method that expects an early solution is given this many times as long, and a little more.
	patienceFactor, leastPatience = 8, 0.1
	// The search for structure may take this share of the time of the next method, or of the time that a solver has run.
	// A step of it usually takes about leastExplored.
	explorationShare, leastExplored = 0.1, 0.05
	// On a core of its own, it slows a solver by this share of its time, through the memory and the garbage collector.
	contention = 0.25
	// gloomDelay is how long a run lasts before the user is told that it may never end.
	gloomDelay = 3 * time.Second
)

// These are the waits of a solver that joins others. The brief one leaves a small problem to the first, so that its answer is always
// the same. The long one is for a solver that is unlikely to help.
const (
	BriefWait = 100 * time.Millisecond
	LongWait  = 3 * time.Second
)

// IsWithinReach reports whether a prediction for one core is short enough to be acted on with so many.
func IsWithinReach(seconds float64, cores int) bool { return seconds/float64(cores) <= reach }

// IsQuick reports whether a method with this prediction for one core runs before any solver.
func (p Purpose) IsQuick(seconds float64) bool { return seconds <= p.quick }

// Before passes over any method that would take longer than so many seconds on one core.
func (p Purpose) Before(seconds float64) Purpose {
	p.slowest = min(p.slowest, seconds)
	return p
}

func (p Purpose) admits(seconds float64, cores int) bool {
	return p.isUnbounded || IsWithinReach(seconds, cores) && (p.slowest == 0 || seconds <= p.slowest)
}

func (p Purpose) leadTime(seconds float64, cores int) time.Duration {
	return human.Duration(min(p.lead*seconds/float64(cores), p.longestLead))
}

// IsWorthExploring reports whether a problem that takes so long on one core deserves a look at its structure.
func IsWorthExploring(seconds float64) bool { return seconds > leastExplored }

func explorationTime(seconds float64, cores int) time.Duration {
	// A solution comes after half of the worst case, on average.
	return human.Duration(explorationShare * seconds / 2 / float64(cores))
}

// pauseTime is how long a solver must have run before the search for structure goes on.
func pauseTime(explored time.Duration, hasOwnCore bool) time.Duration {
	cost := explored.Seconds() + leastExplored
	if hasOwnCore {
		cost *= contention
	}
	return human.Duration(cost / explorationShare)
}

// Patience is how long a method may try its luck, given the time in which a solution is likely.
func Patience(likely float64) time.Duration {
	return human.Duration(leastPatience + patienceFactor*likely)
}

// A Backoff spares a worker the solver's lead while that is of no use. Each time the lead is not
// enough, the solver sits out four times as many tasks as the time before. The zero value is ready to use.
type Backoff struct{ pause, waiting int }

// allows reports whether the solver leads now. A nil Backoff always lets it.
func (b *Backoff) allows() bool {
	if b == nil || b.waiting == 0 {
		return true
	}
	b.waiting--
	return false
}

func (b *Backoff) note(hasAnswered bool) {
	switch {
	case b == nil:
	case hasAnswered:
		b.pause /= 2
	default:
		b.pause = 4*b.pause + 3
		b.waiting = b.pause
	}
}
