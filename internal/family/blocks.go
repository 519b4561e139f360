package family

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"transalg/cnf"
	"transalg/internal/cluster"
	"transalg/internal/core/unit"
	"transalg/internal/dimacs"
	"transalg/internal/family/choose"
	"transalg/internal/family/split"
)

// This file times random blocks of tasks, for an estimate.

// newTimer opens a pool, which the caller must close.
func (r *run) newTimer(ctx context.Context) (*cluster.Timer, error) {
	pool, err := r.openPool(ctx)
	found := func(model cnf.Model) error {
		if err := dimacs.Check(r.job.formula, model); err != nil {
			return err
		}
		solution, err := r.Problem.Check(r.job.formula, model)
		r.Improve(solution)
		return err
	}
	return &cluster.Timer{Pool: pool, Found: found, Variables: r.job.formula.NumVariables(), Warn: r.Warn}, err
}

// sampleBlocks times random blocks for about a budget of seconds on one core. They are as large as those of Solve if the
// budget allows, since a solver learns much from one task for the next. Outside a search, they hold as many tasks as were asked for.
func (r *run) sampleBlocks(ctx context.Context, timer *cluster.Timer, sampling Sampling, budget float64) (*Estimate, error) {
	const wantedBlocks, fewest = 24, 4
	bits, err := r.blockBits(ctx, timer, sampling.Seed, budget/wantedBlocks)
	if err != nil {
		return nil, err
	}
	needed := fewest
	if sampling.Search == 0 {
		needed = max(needed, (sampling.Samples-1)>>bits+1)
	}
	orders, weights := r.randomBlocks(bits, sampling.Samples, sampling.Seed, 0)
	results, err := timer.TimeWithin(ctx, orders, needed, budget)
	if err != nil {
		return nil, err
	}
	seconds := secondsOf(results)
	for i := range seconds {
		seconds[i] = weights[i]*seconds[i] + (1-weights[i])*emptyBlockSeconds
	}
	e := r.predict(seconds, bits, ctx.Err() == nil)
	e.Sampled = min(len(results)<<bits, sampling.Samples)
	return e, nil
}

// leastBlockSeconds returns a time in which a solver's start counts for little.
func (r *run) leastBlockSeconds(ctx context.Context, timer *cluster.Timer) (float64, error) {
	const starts, mostVariables = 6, 4096
	// Random values of so many variables are refuted at once.
	sample := &cluster.Sample{Count: 1}
	for v := range min(r.job.formula.NumVariables(), mostVariables) {
		sample.Variables = append(sample.Variables, cnf.Lit(v+1))
	}
	idle := cluster.Order{Sample: sample, Limit: cluster.BlockSeconds / starts}
	results, err := timer.Time(ctx, []cluster.Order{idle, idle})
	if len(results) == 0 {
		return 0, err
	}
	return starts * slices.Min(secondsOf(results)), nil
}

// blockBits tries ever larger blocks, until they take about the aim in seconds. Blocks can differ greatly, so it
// takes several of each size, and goes back to the size before when one of them takes far too long.
func (r *run) blockBits(ctx context.Context, timer *cluster.Timer, seed uint64, aim float64) (size int, err error) {
	const tries, growth, farTooLong = 8, 3, 4
	// Solve keeps enough blocks for all workers.
	most := min(cluster.MostBlockBits, len(r.job.family.(split.Bits))-bits.Len(uint(2*r.Jobs)))
	if most <= 0 {
		return 0, nil
	}
	least, err := r.leastBlockSeconds(ctx, timer)
	if err != nil {
		return 0, err
	}
	aim = min(max(aim, least), cluster.BlockSeconds)
	isStopped := func(result cluster.Result) bool { return result.Outcome == cluster.GaveUp }
	next := 0
	for {
		orders, _ := r.randomBlocks(next, tries, ^seed-uint64(next), farTooLong*aim)
		results, err := timer.TimeWithin(ctx, orders, 1, farTooLong*aim)
		if err != nil || ctx.Err() != nil || slices.ContainsFunc(results, isStopped) {
			return size, err
		}
		size = next
		room := aim / choose.Mean(secondsOf(results))
		next += int(min(math.Log2(max(room, 1)), growth, float64(most-size)))
		if next == size {
			return size, nil
		}
	}
}

// emptyBlockSeconds is about what it costs to hand out a block that unit propagation refutes.
const emptyBlockSeconds = 1e-4

// randomBlocks returns orders for so many blocks, each with a limit in seconds unless that is 0. In a large family a few
// blocks may have all the work, so it takes only those that unit propagation does not refute. Their weights allow for the others.
func (r *run) randomBlocks(bits, count int, seed uint64, limit float64) (orders []cluster.Order, weights []float64) {
	const spareDraws = 4096
	family := r.job.family.(split.Bits)
	indexes := split.NewSample(family[bits:], count+spareDraws, seed).Indexes()
	var stack *unit.Stack
	if len(indexes) == count+spareDraws {
		stack = unit.New(r.job.formula).NewStack()
	}
	draws := 0
	for ; draws < len(indexes) && len(orders) < count; draws++ {
		order := cluster.OrderOf(family, new(big.Int).Lsh(indexes[draws], uint(bits)), bits)
		order.Limit = limit
		forced, survives := 0, true
		if stack != nil {
			forced, survives = stack.Mend(order.Cube)
		}
		if survives || draws == len(indexes)-1 && orders == nil {
			orders = append(orders, order)
			weights = append(weights, math.Ldexp(1, -forced))
		}
	}
	for i := range weights {
		weights[i] *= float64(len(orders)) / float64(draws)
	}
	return orders, weights
}

func secondsOf(results []cluster.Result) (seconds []float64) {
	for _, result := range results {
		seconds = append(seconds, result.Seconds)
	}
	return seconds
}
