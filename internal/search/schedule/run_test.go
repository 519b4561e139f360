package schedule

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"transalg/internal/base/human"
	"transalg/internal/dimacs"
)

// These tests run on a fake clock, on which a method is a sleep.

const never = 1e9

// A stage records what happens, and when.
type stage struct {
	mu      sync.Mutex
	start   time.Time
	events  []string
	explore Explore[string]
}

func (s *stage) note(format string, args ...any) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.events = append(s.events, fmt.Sprintf("%.4g ", time.Since(s.start).Seconds())+fmt.Sprintf(format, args...))
}

// A part is a method that ends after so many seconds in all, with a status or, if that is empty, an error.
type part struct {
	name       string
	prediction *Prediction
	isFinder   bool
	seconds    float64
	status     dimacs.Status
}

func (s *stage) offer(p part) Offer[string] {
	left := human.Duration(p.seconds)
	run := func(ctx context.Context, _ Crew) (dimacs.Status, string, error) {
		s.note("%s", p.name)
		start := time.Now()
		select {
		case <-ctx.Done():
			left -= time.Since(start)
			return dimacs.Unknown, p.name, nil
		case <-time.After(left):
		}
		if p.status == "" {
			return "", "", errors.New(p.name + " crashed")
		}
		return p.status, p.name, nil
	}
	return Offer[string]{Name: p.name, Prediction: p.prediction, Proves: !p.isFinder, Run: run}
}

func (s *stage) play(ctx context.Context, schedule Schedule, parts ...part) {
	schedule.Gloom = "gloom"
	schedule.Planned = func(plan string) { s.note("%s", plan) }
	schedule.Failed = func(err error, next string) { s.note("%v before %s", err, next) }
	var offers []Offer[string]
	for _, p := range parts {
		offers = append(offers, s.offer(p))
	}
	result, err := Run(ctx, schedule, s.explore, offers...)
	if err != nil {
		s.note("error: %v", err)
	} else {
		s.note("%s by %s", result.Status, result.Value)
	}
}

func TestWhoRunsWhenAndWhoWins(t *testing.T) {
	const sat, unsat = dimacs.Satisfiable, dimacs.Unsatisfiable
	solver := func(seconds float64, status dimacs.Status) part { return part{"solver", nil, false, seconds, status} }
	sweep := func(seconds float64, status dimacs.Status) part {
		return part{"sweep", &Prediction{Worst: seconds}, false, seconds, status}
	}
	finder := func(seconds float64, status dimacs.Status) part {
		return part{"finder", &Prediction{Worst: seconds}, true, seconds, status}
	}
	lucky := func(worst, seconds float64) part {
		return part{"lucky", &Prediction{Worst: worst, Likely: 0.1}, math.IsInf(worst, 1), seconds, sat}
	}
	for name, c := range map[string]struct {
		purpose Purpose
		parts   []part
		want    string
	}{
		"a quick method runs alone":  {Solving, []part{solver(0, sat), sweep(0.2, unsat)}, "0 sweep, 0.2 UNSATISFIABLE by sweep"},
		"the solver leads":           {Solving, []part{solver(1, sat), sweep(60, sat)}, "0 solver, 1 SATISFIABLE by solver"},
		"and goes on in a race":      {Solving, []part{solver(9, unsat), sweep(60, sat)}, "0 solver, 3 sweep, 9 UNSATISFIABLE by solver"},
		"but not in a list":          {Listing, []part{solver(9, unsat), sweep(60, sat)}, "0 solver, 3 sweep, 63 SATISFIABLE by sweep"},
		"gloom is held back":         {Solving, []part{solver(2, sat), sweep(never, sat)}, "0 solver, 2 SATISFIABLE by solver"},
		"until the run has lasted":   {Solving, []part{solver(5, sat), sweep(never, sat)}, "0 solver, 3 gloom, 5 SATISFIABLE by solver"},
		"a finder proves nothing":    {Solving, []part{finder(0.1, unsat), solver(1, sat)}, "0 finder, 0.1 solver, 1.1 SATISFIABLE by solver"},
		"even if it is alone":        {Named, []part{finder(0.1, unsat)}, "0 finder, 0.1 UNKNOWN by finder"},
		"the quickest goes first":    {Named, []part{sweep(2, unsat), finder(1, unsat)}, "0 finder, 1 sweep, 3 UNSATISFIABLE by sweep"},
		"luck has a limit":           {Listing, []part{lucky(never, 5), solver(1, sat)}, "0 lucky, 0.9 solver, 1.9 SATISFIABLE by solver"},
		"and goes on where it ended": {Solving, []part{lucky(math.Inf(1), 5), solver(never, sat)}, "0 lucky, 0.9 solver, 5.9 lucky, 10 SATISFIABLE by lucky"},
		"a slow optimum is left":     {Optimizing, []part{sweep(5, sat), solver(1, sat)}, "0 solver, 1 SATISFIABLE by solver"},
		"a failure ends no other": {
			Solving, []part{solver(1, ""), sweep(60, unsat)}, "0 solver, 1 solver crashed before sweep, 1 sweep, 61 UNSATISFIABLE by sweep",
		},
		"the last failure is an error": {Solving, []part{solver(1, "")}, "0 solver, 1 error: solver crashed"},
	} {
		synctest.Test(t, func(t *testing.T) {
			s := &stage{start: time.Now()}
			s.play(t.Context(), Schedule{Purpose: c.purpose, Cores: 2}, c.parts...)
			if got := strings.Join(s.events, ", "); got != c.want {
				t.Errorf("%s:\ngot  %s\nwant %s", name, got, c.want)
			}
		})
	}
}

func TestARunThatIsStoppedHasNoAnswerAndNoError(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, stop := context.WithTimeout(t.Context(), 10*time.Second)
		defer stop()
		s := &stage{start: time.Now()}
		s.play(ctx, Schedule{Purpose: Solving, Cores: 2}, part{name: "solver"}, part{"sweep", &Prediction{Worst: 60}, false, 60, dimacs.Satisfiable})
		if got := s.events[len(s.events)-1]; got != "10 UNKNOWN by sweep" {
			t.Error(got)
		}
	})
}

func TestTheLastCoreIsTheSolversForAWhileOrUntilItFails(t *testing.T) {
	for solverSeconds, want := range map[float64]time.Duration{never: 17500 * time.Millisecond, 8: 8 * time.Second} {
		synctest.Test(t, func(t *testing.T) {
			s := &stage{start: time.Now()}
			sweep := Offer[string]{Name: "sweep", Prediction: &Prediction{Worst: 100}, Proves: true}
			sweep.Run = func(ctx context.Context, crew Crew) (dimacs.Status, string, error) {
				crew.Await(ctx, 1)
				return dimacs.Satisfiable, "", nil
			}
			_, err := Run(t.Context(), Schedule{Purpose: Solving, Cores: 2}, nil, sweep, s.offer(part{name: "solver", seconds: solverSeconds}))
			if got := time.Since(s.start); err != nil || got != want {
				t.Errorf("the core came after %v, with %v", got, err)
			}
		})
	}
}

func TestASolverThatIsTooSlowSitsOutMoreAndMoreTasks(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		schedule := Schedule{Purpose: Working, Cores: 1, Backoff: new(Backoff)}
		var led []int
		for task := range 24 {
			s := &stage{start: time.Now()}
			s.play(t.Context(), schedule, part{"solver", nil, false, never, ""}, part{"sweep", &Prediction{Worst: 4}, false, 4, dimacs.Unsatisfiable})
			if s.events[0] == "0 solver" {
				led = append(led, task)
			}
		}
		if !slices.Equal(led, []int{0, 4, 20}) {
			t.Errorf("it led in the tasks %v", led)
		}
	})
}
