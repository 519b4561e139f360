package family

import (
	"context"
	"math/big"

	"transalg/cnf"
	"transalg/internal/cluster"
	"transalg/internal/core/assign"
	"transalg/internal/family/checkpoint"
	"transalg/internal/family/split"
	"transalg/internal/pb"
	"transalg/internal/problem"
	"transalg/internal/search"
)

// A job is a problem made ready for workers: one formula, and a family of tasks on it.
type job struct {
	problem *problem.Problem
	formula *cnf.Formula
	ports   []assign.Port
	// counter bounds the cost, and record is the range of costs that are sought. They are unset if the cost is not wanted.
	counter *pb.Counter
	record  cluster.Record
	split   checkpoint.Split
	family  split.Family
	// divider is made by lookahead, when that is first called.
	divider *split.Lookahead
}

// newJob encodes the problem. Until divide is called it has no family.
func newJob(ctx context.Context, p *problem.Problem, e problem.Encoding) (*job, error) {
	return search.UnlessStopped(ctx, func() (*job, error) {
		j := &job{problem: p, formula: new(cnf.Formula)}
		cost, err := p.Encode(j.formula, e)
		if err != nil {
			return nil, err
		}
		j.ports = splitPorts(p, j.formula)
		if !e.WithCost {
			return j, nil
		}
		dearest := new(big.Int).Add(cost.Constant, cost.Most())
		j.record = cluster.Record{Floor: cost.Constant, Ceiling: problem.Least(e.Ceiling, dearest)}
		j.counter, err = cost.Encoder.NewCounter(cost.Sum, j.record.Ceiling)
		return j, err
	})
}

// divide settles the family.
func (j *job) divide(s checkpoint.Split) (err error) {
	j.split = s
	j.family, err = j.familyOf(j.split)
	return err
}

// goesInBlocks reports whether neighbouring tasks can be given out together.
func (j *job) goesInBlocks() bool {
	_, isOfBits := j.family.(split.Bits)
	return isOfBits && j.counter == nil
}

// fits reports whether a stored state can be one of this family.
func (j *job) fits(state cluster.State) bool {
	for _, b := range state.Open {
		isBlock := b.Bits == 0 || b.Bits > 0 && b.Bits <= cluster.MostBlockBits && j.goesInBlocks() && b.First%b.Size() == 0
		if !isBlock || b.First >= state.Next || b.Size() > state.Next-b.First {
			return false
		}
	}
	return new(big.Int).SetUint64(state.Next).Cmp(j.family.Size()) <= 0
}

// coordinator has everything but its pool and its reports. improve is given each new incumbent.
func (j *job) coordinator(strategy search.Strategy, improve func(*problem.Solution)) *cluster.Coordinator {
	candidate := func(s *problem.Solution) *cluster.Candidate {
		if s == nil {
			return nil
		}
		return &cluster.Candidate{Cost: s.Cost, Adopt: func() { improve(s) }}
	}
	c := &cluster.Coordinator{Formula: j.formula, Family: j.family}
	c.Verify = func(model cnf.Model) (*cluster.Candidate, error) {
		solution, err := j.problem.Check(j.formula, model)
		return candidate(solution), err
	}
	c.Leap = func(streak int, gain *big.Int) *big.Int {
		switch {
		case strategy == search.Bisection:
			return new(big.Int).Sub(j.record.Ceiling, j.record.Floor)
		case strategy == search.Adaptive && streak > 1:
			return gain.Lsh(gain, 1)
		}
		return nil
	}
	if front, ok := j.problem.Front.(problem.Screener); ok && j.split.Rows != nil {
		screen := front.Screen(j.problem.Fixed)
		c.Screen = func(ctx context.Context, task problem.Task) (problem.Task, *cluster.Candidate) {
			task, solution := screen(ctx, task)
			return task, candidate(solution)
		}
	}
	return c
}
