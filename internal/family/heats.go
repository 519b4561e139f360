package family

import (
	"context"
	"time"

	"golang.org/x/sync/errgroup"

	"transalg/cnf"
	"transalg/internal/base/human"
	"transalg/internal/dimacs"
	"transalg/internal/family/split"
	"transalg/internal/family/tune"
	"transalg/internal/problem"
	"transalg/internal/solver"
)

// This file makes the random tasks of a tuning race, and times the entrants on them.

// time is that of a [tune.Race].
func (t *tuner) time(ctx context.Context, entrants []int, tasks, depth int, limit float64) ([][]tune.Run, error) {
	runs := make([][]tune.Run, tasks)
	var group errgroup.Group
	group.SetLimit(t.Jobs)
	for task := range runs {
		p := t.drawPart(depth)
		runs[task] = make([]tune.Run, len(entrants))
		for i, e := range entrants {
			group.Go(func() (err error) {
				runs[task][i], err = t.attempt(ctx, t.entrants[e], p, limit)
				return err
			})
		}
	}
	if err := group.Wait(); err != nil || ctx.Err() != nil {
		return nil, err
	}
	return runs, nil
}

// A part is a random task, in terms that suit every formula: the places of the bits that it fixes, and their values.
type part struct {
	places []int
	values []bool
}

func (p part) cube(bits split.Bits) []cnf.Lit {
	cube := make([]cnf.Lit, len(p.places))
	for i, place := range p.places {
		cube[i] = problem.Having(bits[place], p.values[i])
	}
	return cube
}

// drawPlaces gives a block of a named split, as solve would make it. Otherwise it draws from the best bits, so that even shallow tasks differ.
func (t *tuner) drawPlaces(depth int) (places []int) {
	const spareBits = 8
	size := len(t.entrants[0].bits)
	if len(t.Split) == 0 {
		return t.random.Perm(min(depth+spareBits, size))[:depth]
	}
	for place := size - depth; place < size; place++ {
		places = append(places, place)
	}
	return places
}

// drawPart prefers one that unit propagation does not refute.
func (t *tuner) drawPart(depth int) part {
	const tries = 64
	first := t.entrants[0]
	stack := first.units.NewStack()
	p := part{places: t.drawPlaces(depth), values: make([]bool, depth)}
	for range tries {
		for i := range p.values {
			p.values[i] = t.random.IntN(2) == 0
		}
		cube := p.cube(first.bits)
		_, survives := stack.Mend(cube)
		for i, place := range p.places {
			p.values[i] = cube[i] == first.bits[place]
		}
		if survives {
			break
		}
	}
	return p
}

// attempt counts a solver that fails as the slowest, unless it is the default's.
func (t *tuner) attempt(ctx context.Context, e entrant, p part, limit float64) (tune.Run, error) {
	ctx, stop := context.WithTimeout(ctx, human.Duration(limit))
	defer stop()
	f := e.formula.Clone()
	start := time.Now()
	status, model, err := t.solvePart(ctx, e, f, p.cube(e.bits))
	run := tune.Run{Seconds: time.Since(start).Seconds(), IsSolution: status == dimacs.Satisfiable}
	switch {
	case err != nil && e.flag == t.entrants[0].flag:
		return run, err
	case err != nil:
		t.solving.Failures.Add(solver.Failure{Solver: e.choice.Name, Cause: err.Error(), Next: "the other solvers"})
		return tune.Run{Seconds: limit, Stopped: true}, nil
	case status == dimacs.Unknown:
		return tune.Run{Seconds: limit, Stopped: true}, nil
	case run.IsSolution:
		t.found.Lock()
		defer t.found.Unlock()
		solution, err := t.Problem.Check(f, model)
		t.Improve(solution)
		return run, err
	}
	return run, nil
}

// solvePart takes a copy of the entrant's formula. The cube becomes unit clauses, as --fix would make it, unless it is that of a block.
func (t *tuner) solvePart(ctx context.Context, e entrant, f *cnf.Formula, cube []cnf.Lit) (dimacs.Status, cnf.Model, error) {
	s := e.choice.Start(f)
	defer func() { _ = s.Close() }() // a time is not lost for a temporary file
	if len(t.Split) == 0 {
		for _, l := range cube {
			f.Add(l)
		}
		return s.Solve(ctx)
	}
	stack := e.units.NewStack()
	for _, l := range cube {
		stack.Push(l)
	}
	return solver.SolveCubes(ctx, s, cube, stack.Survivors(e.bits[:len(e.bits)-len(cube)]))
}
