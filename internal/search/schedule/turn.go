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

// turnsOf orders the predicted offers. Nothing comes after one that must end with an answer.
func turnsOf[R any](s Schedule, offers []Offer[R]) (turns []turn[R]) {
	for i := range offers {
		o := &offers[i]
		if o.Prediction == nil {
			continue
		}
		if o.Soonest() < o.Worst {
			turns = append(turns, turn[R]{Offer: o, seconds: o.Likely, limit: patience(o.Likely)})
		}
		turns = append(turns, turn[R]{Offer: o, seconds: o.Worst})
	}
	slices.SortStableFunc(turns, func(x, y turn[R]) int { return cmp.Compare(x.seconds, y.seconds) })
	turns = slices.DeleteFunc(turns, func(t turn[R]) bool { return !s.Purpose.admits(t.seconds, s.Cores) })
	if last := slices.IndexFunc(turns, turn[R].isDecisive); last >= 0 {
		return turns[:last+1]
	}
	// Luck may still come late, and in a race there are cores to spare for it.
	if lucky := slices.IndexFunc(turns, func(t turn[R]) bool { return t.limit > 0 }); lucky >= 0 && s.Purpose.races {
		turns = append(turns, turn[R]{Offer: turns[lucky].Offer, seconds: math.Inf(1)})
	}
	return turns
}

func (t turn[R]) isDecisive() bool { return t.Proves && t.limit == 0 }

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
