package solver

import (
	"context"
	"errors"
	"math"
	"regexp"
	"strconv"
	"time"
)

// CBC and GLPK write their best solution only when they end by themselves. So they are told of a time limit, and get a moment beyond it.

// withGrace returns a context that ends with ctx, but a little later if that is by its deadline.
func withGrace(ctx context.Context) (context.Context, context.CancelFunc) {
	const grace = 2 * time.Second
	longer, cancel := context.WithCancel(context.WithoutCancel(ctx))
	forget := context.AfterFunc(ctx, func() {
		if errors.Is(ctx.Err(), context.DeadlineExceeded) {
			time.AfterFunc(grace, cancel)
		} else {
			cancel()
		}
	})
	return longer, func() {
		forget()
		cancel()
	}
}

// limitArguments tell the solver of the deadline, if there is one.
func (m MILP) limitArguments(ctx context.Context) []string {
	// GLPK counts milliseconds in 32 bits.
	const longest = 20 * 24 * time.Hour
	deadline, isSet := ctx.Deadline()
	left := max(time.Until(deadline), time.Millisecond)
	switch {
	case !isSet || left > longest:
		return nil
	case m.Name == "cbc":
		return []string{"-timeMode", "elapsed", "-seconds", strconv.FormatFloat(left.Seconds(), 'f', 3, 64)}
	}
	return []string{"--tmlim", strconv.Itoa(int(math.Ceil(left.Seconds())))}
}

// A tail keeps the end of what is written to it.
type tail struct{ text []byte }

func (t *tail) Write(p []byte) (int, error) {
	const kept = 1 << 12
	t.text = append(t.text, p...)
	t.text = t.text[max(len(t.text)-kept, 0):]
	return len(p), nil
}

// slackOfCBC reads from the end of its log how much better than its own solution another may be. That is infinite if it does not say.
func slackOfCBC(log []byte, objective float64) float64 {
	// The bound has three decimals.
	const absoluteMargin, relativeMargin = 1e-3, 1e-6
	match := regexp.MustCompile(`(?m)^(?:Lower|Upper) bound: +(-?[0-9.]+)\s*$`).FindSubmatch(log)
	if match == nil {
		return math.Inf(1)
	}
	bound, err := strconv.ParseFloat(string(match[1]), 64)
	if err != nil {
		return math.Inf(1)
	}
	return math.Abs(objective-bound) + absoluteMargin + relativeMargin*math.Abs(objective)
}
