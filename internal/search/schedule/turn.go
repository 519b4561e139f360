package schedule

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"transalg/internal/base/human"
)

// A turn is a stretch of time for a predicted method.
type turn[R any] struct {
	*Offer[R]
	// seconds is what the turn should take on one core.
	seconds float64
	// limit is 0 unless the turn only tries its luck.
	limit time.Duration
}

// nextTurn returns the shortest turn that is worth taking, or nil.
func (r *run[R]) nextTurn() *turn[R] {
	var turns []turn[R]
	var unlucky *Offer[R]
	for _, o := range r.predicted {
		switch {
		case o.Soonest() == o.Worst:
		case !r.hasTriedLuck[o]:
			turns = append(turns, turn[R]{Offer: o, seconds: o.Likely, limit: Patience(o.Likely)})
		case unlucky == nil || o.Likely < unlucky.Likely:
			unlucky = o
		}
		turns = append(turns, turn[R]{Offer: o, seconds: o.Worst})
	}
	turns = slices.DeleteFunc(turns, func(t turn[R]) bool { return !r.Purpose.admits(t.seconds, r.Cores) })
	slices.SortStableFunc(turns, func(x, y turn[R]) int { return cmp.Compare(x.seconds, y.seconds) })
	if sure := slices.IndexFunc(turns, func(t turn[R]) bool { return t.isDecisive() }); sure > 0 && turns[0].limit > 0 {
		// Luck is not worth more time than certainty.
		turns[0].limit = min(turns[0].limit, human.Duration(leastPatience+turns[sure].seconds/float64(r.Cores)))
	}
	if len(turns) > 0 {
		return &turns[0]
	}
	// Luck may still come late, and in a race there are cores to spare for it.
	if unlucky != nil && r.Purpose.races {
		return &turn[R]{Offer: unlucky, seconds: math.Inf(1)}
	}
	return nil
}

// isDecisive reports whether a turn must end with an answer.
func (t *turn[R]) isDecisive() bool { return t.Proves && t.limit == 0 }

// Describe adds to a plan what its prediction means on so many cores.
func Describe(plan string, p Prediction, cores int) string {
	time := human.About(p.Soonest() / float64(cores))
	switch {
	case plan == "" || p.Soonest()/float64(cores) < 1:
		return plan
	case p.Soonest() < p.Worst:
		return fmt.Sprintf("%s; this method alone is likely to take %s", plan, time)
	}
	return fmt.Sprintf("%s; this method alone takes %s in the worst case", plan, time)
}
