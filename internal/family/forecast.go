package family

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"time"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/family/split"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

// A forecast predicts the time of the automatic split, a slice of time at a time. It solves a few random cubes that are
// deeper than the tasks would be, and weighs each by the number of its kind (Knuth, "Estimating the efficiency of backtrack programs").
type forecast struct {
	*run
	random *rand.Rand
	// session is nil before the first step. bits is nil if the split is by lookahead.
	session *search.Session
	bits    split.Bits
	// cube is the one under way, if hasCube is set.
	cube    []cnf.Lit
	hasCube bool
	// refuted counts the cubes, and weighted is the sum of their seconds, each times its weight.
	refuted  int
	weighted float64
	spent    time.Duration
}

// The sample takes about forecastCubes / 2^forecastDepth of the time of one task.
const forecastCubes, forecastDepth = 12, 5

func newForecast(r *run) *forecast { return &forecast{run: r, random: rand.New(rand.NewPCG(1, 1))} }

// step is a [search.Explore].
func (f *forecast) step(ctx context.Context, _ float64) (offers []search.Offer, isDone bool, err error) {
	const leastSlice = 50 * time.Millisecond
	result, err := f.sample(ctx, max(leastSlice, f.spent/4))
	switch {
	case errors.Is(err, search.ErrStopped):
		return nil, true, nil
	case err != nil:
		return nil, true, err
	case result.Status == dimacs.Satisfiable:
		return []search.Offer{offerFound(result.Solution)}, true, nil
	case f.refuted < forecastCubes:
		return nil, false, nil
	}
	f.session.Close()
	// The sample has had to share the cores with the team.
	cores := float64(f.teamCores())
	return []search.Offer{f.offerSplit(f.weighted / forecastCubes * cores / (cores + 1))}, true, nil
}

// sample ends early with a solution, or with the last cube.
func (f *forecast) sample(ctx context.Context, slice time.Duration) (result search.Result, err error) {
	deadline := time.Now().Add(slice)
	for f.refuted < forecastCubes && time.Now().Before(deadline) {
		if !f.hasCube {
			if f.cube, err = search.UnlessStopped(ctx, f.draw); err != nil {
				return result, err
			}
			f.hasCube = true
		}
		result, err = f.solveUntil(ctx, deadline)
		if result.Status != dimacs.Unsatisfiable {
			return result, err
		}
		f.hasCube = false
		f.refuted++
	}
	return result, nil
}

func (f *forecast) solveUntil(ctx context.Context, deadline time.Time) (search.Result, error) {
	ctx, stop := context.WithDeadline(ctx, deadline)
	defer stop()
	start := time.Now()
	result, err := f.session.Next(ctx, f.cube...)
	f.spent += time.Since(start)
	f.weighted += math.Ldexp(time.Since(start).Seconds(), len(f.cube))
	return result, err
}

func (f *forecast) draw() (cube []cnf.Lit, err error) {
	if f.session == nil {
		err = f.begin()
	}
	if err != nil {
		return nil, err
	}
	if f.bits == nil {
		return f.job.lookahead().RandomCube(f.depth()+forecastDepth, f.random), nil
	}
	for _, l := range f.bits {
		cube = append(cube, problem.Having(l, f.random.IntN(2) == 0))
	}
	return cube, nil
}

func (f *forecast) begin() error {
	if f.job.automaticSplit(f.depth(), true).Cubes == 0 {
		family, err := f.job.familyOf(f.job.automaticSplit(f.depth()+forecastDepth, false))
		if err != nil {
			return err
		}
		f.bits = family.(split.Bits)
	}
	f.session = search.SessionWith(solver.Team(1), f.Problem, f.solving.Quiet())
	f.session.Use(f.job.formula.Clone())
	return nil
}

func offerFound(solution *problem.Solution) search.Offer {
	run := func(context.Context, schedule.Crew) (dimacs.Status, *search.Answer, error) {
		return dimacs.Satisfiable, &search.Answer{Solver: solver.Builtin, Solution: solution}, nil
	}
	return search.Offer{Name: solver.Builtin, Prediction: new(schedule.Prediction), Run: run}
}

func (r *run) offerSplit(seconds float64) search.Offer {
	run := func(ctx context.Context, _ schedule.Crew) (dimacs.Status, *search.Answer, error) {
		status, err := r.solveTasks(ctx)
		return status, r.Answer(status, r.solver()), err
	}
	const plan = "a split into tasks will follow unless the solvers answer first"
	return search.Offer{Name: r.solver(), Plan: plan, Prediction: &schedule.Prediction{Worst: seconds}, Proves: true, Run: run}
}
