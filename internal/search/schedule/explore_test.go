package schedule

import (
	"context"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"transalg/internal/base/human"
	"transalg/internal/dimacs"
)

// exploring takes steps of so many seconds each, and finds a method in the last.
func (s *stage) exploring(steps int, seconds float64, found part) Explore[string] {
	return func(ctx context.Context, _ float64) ([]Offer[string], bool, error) {
		s.note("step")
		select {
		case <-ctx.Done():
			return nil, true, nil
		case <-time.After(human.Duration(seconds)):
		}
		if steps--; steps > 0 {
			return nil, false, nil
		}
		return []Offer[string]{s.offer(found)}, true, nil
	}
}

func TestLookingForStructureCostsLittle(t *testing.T) {
	const sat = dimacs.Satisfiable
	solver := func(seconds float64) part { return part{"solver", nil, false, seconds, sat} }
	sweep := func(seconds float64) part { return part{"sweep", &Prediction{Worst: seconds}, false, seconds, sat} }
	lattice := part{"lattice", &Prediction{Worst: 0.1}, true, 0.1, sat}
	for name, c := range map[string]struct {
		cores int
		parts []part
		want  string
	}{
		"not before a quick method": {2, []part{solver(never), sweep(0.2)}, "0 sweep, 0.2 SATISFIABLE by sweep"},
		"nor before a quick solver": {2, []part{solver(0.1)}, "0 solver, 0.1 SATISFIABLE by solver"},
		"soon on a spare core": {
			2, []part{solver(never)}, "0 solver, 0.125 step, 0.625 step, 0.825 lattice, 0.925 SATISFIABLE by lattice",
		},
		"a tenth of the only core": {
			1, []part{solver(never)}, "0 solver, 0.5 step, 2.5 step, 2.7 lattice, 2.8 SATISFIABLE by lattice",
		},
		"it gives way to a sure method": {1, []part{sweep(2)}, "0 step, 0.1 sweep, 2.1 SATISFIABLE by sweep"},
	} {
		synctest.Test(t, func(t *testing.T) {
			s := &stage{start: time.Now()}
			s.explore = s.exploring(2, 0.2, lattice)
			s.play(t.Context(), Schedule{Purpose: Solving, Cores: c.cores}, c.parts...)
			if got := strings.Join(s.events, ", "); got != c.want {
				t.Errorf("%s:\ngot  %s\nwant %s", name, got, c.want)
			}
		})
	}
}
