package cluster

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/solver"
)

// A Sample is some random cubes on the same variables, to be timed. A variable's values depend
// only on the seed, so samples of rival sets agree wherever the sets do.
//
// Unit propagation may refute nearly all cubes, and leave all the work to a few that a small sample would miss.
// So only cubes that survive it are counted and solved, and their time is weighed by their share.
type Sample struct {
	Variables []cnf.Lit `json:"variables"`
	Count     int       `json:"count"`
	Seed      uint64    `json:"seed"`
	// Budget, if not 0, asks for a cheap trial: by the built-in solver, and given up after so many conflicts.
	Budget int64 `json:"budget,omitempty"`
}

// A Price is what a sample has shown.
type Price struct {
	// Seconds is the mean over all cubes, and Share the part of them that survives propagation.
	Seconds float64 `json:"seconds"`
	Share   float64 `json:"share"`
	// Effort is that of a cheap trial.
	solver.Effort
}

// survivors returns fewer cubes than the sample's count if they are very hard to find.
func (s *Session) survivors(ctx context.Context, sample *Sample) (cubes [][]cnf.Lit, share float64, draws int) {
	const drawsPerCube = 32
	sources := make([]*rand.PCG, len(sample.Variables))
	for i, v := range sample.Variables {
		sources[i] = rand.NewPCG(sample.Seed, uint64(v))
	}
	count := min(sample.Count, 1<<MostBlockBits)
	for ; len(cubes) < count && draws < drawsPerCube*count && ctx.Err() == nil; draws++ {
		cube := make([]cnf.Lit, len(sources))
		for i, v := range sample.Variables {
			cube[i] = problem.Having(v, sources[i].Uint64()>>63 == 0)
		}
		if forced, survives := s.stack.Mend(cube); survives {
			cubes = append(cubes, cube)
			share += math.Ldexp(1, -forced)
		}
	}
	draws = max(draws, 1)
	return cubes, share / float64(draws), draws
}

// measure sets the session's price.
func (s *Session) measure(ctx context.Context, sample *Sample) (status dimacs.Status, model cnf.Model, err error) {
	start := time.Now()
	cubes, share, draws := s.survivors(ctx, sample)
	drawn := time.Now()
	var effort solver.Effort
	switch {
	case ctx.Err() != nil:
		status = dimacs.Unknown
	case sample.Budget > 0:
		status, model, effort, err = s.trials().Run(ctx, slices.Values(cubes), sample.Budget)
	default:
		// Samples of rival sets have like cubes, so one would gain from what another has learnt.
		fresh := s.choice.Start(s.formula)
		status, model, err = solver.SolveCubes(ctx, fresh, nil, slices.Values(cubes))
		err = errors.Join(err, fresh.Close())
	}
	drawing := drawn.Sub(start).Seconds() / float64(draws)
	solving := time.Since(drawn).Seconds() / float64(max(len(cubes), 1))
	s.price = Price{Seconds: drawing + share*solving, Share: share, Effort: effort}
	return status, model, err
}
