// Package human writes times and large numbers as people say them.
package human

import (
	"fmt"
	"math"
	"time"
)

// Seconds writes a time to three digits, in the largest unit of which it has two.
func Seconds(seconds float64) string {
	amount, unit := inUnits(seconds)
	return fmt.Sprintf("%.3g %s", amount, unit)
}

// About writes a predicted time, with no more digits than a prediction deserves.
func About(seconds float64) string {
	amount, unit := inUnits(seconds)
	switch {
	case seconds < 1:
		return "under a second"
	case amount < 1000:
		return fmt.Sprintf("about %.0f %s", amount, unit)
	}
	return fmt.Sprintf("about %.1g %s", amount, unit)
}

func inUnits(seconds float64) (float64, string) {
	units := []struct {
		name    string
		seconds float64
	}{{"years", 365.25 * 86400}, {"days", 86400}, {"h", 3600}, {"min", 60}}
	for _, unit := range units {
		if seconds >= 2*unit.seconds {
			return seconds / unit.seconds, unit.name
		}
	}
	return seconds, "s"
}

// Power writes a number as the nearest power of two.
func Power(number float64) string { return fmt.Sprintf("2^%.0f", math.Log2(max(number, 1))) }

// Count writes a number with its noun.
func Count(number int, noun string) string {
	if number == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", number, noun)
}

// Duration converts seconds, which may be a prediction far beyond what a time.Duration holds.
func Duration(seconds float64) time.Duration {
	const decades = 1e9
	return time.Duration(min(seconds, decades) * float64(time.Second))
}
