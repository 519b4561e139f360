package cluster

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"time"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/family/split"
	"transalg/internal/problem"
	"transalg/internal/source"
)

// A Candidate is a solution that has been checked against the problem.
type Candidate struct {
	// Cost is nil for a problem without an objective.
	Cost *big.Int
	// Adopt is called if the solution becomes the record.
	Adopt func()
}

// A State is all that a run needs to go on from where another stopped.
type State struct {
	// Every task before Next is settled, but for those in Open.
	Next   uint64
	Open   []Block
	Record Record
}

// Done counts the settled tasks.
func (s State) Done() uint64 {
	done := s.Next
	for _, b := range s.Open {
		done -= b.Size()
	}
	return done
}

// A Coordinator runs one family on one pool. Its callbacks, but for Screen, come from the goroutine that calls Run.
type Coordinator struct {
	Pool    Pool
	Formula *cnf.Formula
	Family  split.Family
	// Verify checks a model of the formula against the problem.
	Verify func(cnf.Model) (*Candidate, error)
	// Screen, if set, narrows a task before a worker sees it, and may come across a solution.
	Screen func(context.Context, problem.Task) (problem.Task, *Candidate)
	// Leap, if set, says how far below its ceiling to aim in a task that has just given so many solutions in
	// a row, the last of them better by gain. At most half of the task's range is used.
	Leap func(streak int, gain *big.Int) *big.Int
	// Exhaustive keeps a problem without an objective running after its first solution.
	Exhaustive bool
	// InBlocks gives out quick tasks in blocks. The family must be of bits, and there must be no objective.
	InBlocks bool
	// Divide, if set, splits the cube of a task that takes far longer than the others.
	Divide func(cube []cnf.Lit) [][]cnf.Lit

	// Report is called a few times a second, and with last set at the end.
	Report func(state State, last bool)
	// Warn is told of a failed attempt, and Settled, if set, of how long a task took in all.
	Warn    func(error)
	Settled func(index uint64, seconds float64)

	record    Record
	next      uint64
	open      map[uint64]Block
	orders    map[uint64]*openTask
	lastOrder uint64
	found     bool
	pace      pace
	// waiting holds the parts of divided tasks, until the pool has room for them.
	waiting []*openTask
}

// An openBlock is tasks that are not settled yet.
type openBlock struct {
	Block
	// parts counts its open tasks, of which there are several once it has been divided.
	parts   int
	seconds float64
}

// An openTask is a block, or a part of one.
type openTask struct {
	block *openBlock
	problem.Task
	free []cnf.Lit
	// limit is that of its latest order, and mustFinish says that it cannot be divided.
	limit      float64
	mustFinish bool
	// aim is the ceiling of its latest order.
	aim      *big.Int
	streak   int
	failures failures
}

var one = big.NewInt(1)

// Run works on the family from the given state. The status is Satisfiable if a problem without an objective has
// a solution, Unsatisfiable if every task is known to hold none within the record, and otherwise Unknown.
func (c *Coordinator) Run(ctx context.Context, from State) (dimacs.Status, error) {
	c.record = from.Record
	c.next = from.Next
	c.open = map[uint64]Block{}
	c.orders = map[uint64]*openTask{}
	for _, b := range from.Open {
		c.open[b.First] = b
	}
	defer func() { c.Report(c.state(), true) }()
	return c.loop(ctx, newSupply(c.Family, c.Screen, from))
}

func (c *Coordinator) loop(ctx context.Context, supply *supply) (dimacs.Status, error) {
	tasks, stop := supply.start(ctx)
	defer stop()
	ticker := time.NewTicker(200 * time.Millisecond)
	defer ticker.Stop()
	var err error
	for {
		switch {
		case err != nil:
			return "", err
		case c.found && !c.Exhaustive:
			return dimacs.Satisfiable, nil
		case c.within(problem.Task{}).Empty(), tasks == nil && len(c.open) == 0:
			return dimacs.Unsatisfiable, nil
		case tasks == nil && len(c.orders) == 0 && len(c.waiting) == 0:
			return dimacs.Unknown, nil
		}
		supply.record.Store(new(c.record))
		c.pace.window = c.Pool.Window()
		if c.InBlocks {
			supply.pace.Store(new(c.pace))
		}
		wanted := tasks
		if len(c.orders) >= c.pace.window {
			wanted = nil
		} else if len(c.waiting) > 0 {
			c.issue(c.waiting[0], nil)
			c.waiting = c.waiting[1:]
			continue
		}
		select {
		case <-ctx.Done():
			return dimacs.Unknown, nil
		case <-ticker.C:
			c.Report(c.state(), false)
			err = c.checkWorkersLeft()
		case result := <-c.Pool.Results():
			err = c.receive(result)
		case fresh, more := <-wanted:
			if !more {
				tasks = nil
				continue
			}
			c.open[fresh.block.First] = fresh.block.Block
			c.next = max(c.next, fresh.block.First+fresh.block.Size())
			c.adopt(fresh.candidate)
			c.issue(fresh.openTask, nil)
		}
	}
}

func (c *Coordinator) state() State {
	ascending := func(x, y Block) int { return cmp.Compare(x.First, y.First) }
	return State{Next: c.next, Open: slices.SortedFunc(maps.Values(c.open), ascending), Record: c.record}
}

func (c *Coordinator) within(t problem.Task) problem.Task {
	return t.Within(c.record.Floor, c.record.Ceiling)
}

// issue submits an order for a task, or settles the task if its range of costs is empty.
// If leap is set, the order's ceiling is that much lower than the task's, but by at most half the range.
func (c *Coordinator) issue(a *openTask, leap *big.Int) {
	task := c.within(a.Task)
	if task.Empty() {
		c.settle(a)
		return
	}
	if leap != nil {
		half := new(big.Int).Sub(task.Ceiling, task.Floor)
		half.Rsh(half, 1)
		if leap.Cmp(half) > 0 {
			leap = half
		}
		task.Ceiling = new(big.Int).Sub(task.Ceiling, leap)
	}
	c.lastOrder++
	a.aim = task.Ceiling
	c.orders[c.lastOrder] = a
	a.limit = 0
	if c.Divide != nil && !a.mustFinish {
		left, _ := new(big.Int).Sub(c.Family.Size(), new(big.Int).SetUint64(c.next)).Float64()
		a.limit = c.pace.limit(left) * float64(a.block.Size())
	}
	c.Pool.Submit(Order{Number: c.lastOrder, Task: task, Record: c.record, Free: a.free, Limit: a.limit})
}

func (c *Coordinator) settle(a *openTask) {
	a.block.parts--
	if a.block.parts > 0 {
		return
	}
	delete(c.open, a.block.First)
	c.pace.add(a.block.Block, a.block.seconds)
	if c.Settled != nil {
		c.Settled(a.block.First, a.block.seconds)
	}
}

// divide replaces a task that has reached its limit by its parts. A checkpoint knows only that the whole is open.
func (c *Coordinator) divide(a *openTask) {
	cubes := c.Divide(a.Cube)
	a.block.parts += len(cubes) - 1
	for _, cube := range cubes {
		part := &openTask{block: a.block, Task: a.Task, mustFinish: len(cubes) == 1}
		part.Cube = cube
		c.waiting = append(c.waiting, part)
	}
}

func (c *Coordinator) adopt(candidate *Candidate) {
	switch {
	case candidate == nil:
	case candidate.Cost == nil:
		c.found = true
		candidate.Adopt()
	case candidate.Cost.Cmp(c.record.Ceiling) <= 0:
		c.record.Ceiling = new(big.Int).Sub(candidate.Cost, one)
		candidate.Adopt()
		c.Pool.Announce(c.record)
	}
}

func (c *Coordinator) receive(r Result) error {
	a := c.orders[r.Order]
	if a == nil {
		return nil // it has been answered before
	}
	delete(c.orders, r.Order)
	a.block.seconds += r.Seconds
	var err error
	switch r.Outcome {
	case Found:
		err = c.takeModel(a, r.Model)
	case Refuted:
		err = c.takeRefutation(a, r.Ceiling)
	case Dropped:
		c.issue(a, nil)
	case GaveUp:
		if a.limit > 0 && r.Seconds >= a.limit {
			c.divide(a)
		} else {
			c.Warn(fmt.Errorf("task %d stays open: its solver gave up", a.block.First))
		}
	case WorkersDied:
		return fmt.Errorf("task %d failed %d times: each time its worker died", a.block.First, MostFailures)
	default:
		err = errors.New(source.Printable(r.Error))
	}
	if err == nil {
		return nil
	}
	return c.retry(a, r.Machine, err)
}

func (c *Coordinator) takeModel(a *openTask, packed []byte) error {
	model, err := unpackModel(packed, c.Formula.NumVariables())
	if err == nil {
		err = dimacs.Check(c.Formula, model)
	}
	if err != nil {
		return fmt.Errorf("a worker returned a false model: %w", err)
	}
	candidate, err := c.Verify(model)
	if err != nil {
		return err
	}
	if candidate.Cost == nil {
		// Otherwise the task stays open, so that a resumed run finds its solution again.
		c.adopt(candidate)
		if c.Exhaustive {
			c.settle(a)
		}
		return nil
	}
	if candidate.Cost.Cmp(a.aim) > 0 {
		return errors.New("a worker returned a model beyond its bound")
	}
	gain := new(big.Int).Sub(c.record.Ceiling, candidate.Cost)
	c.adopt(candidate)
	var leap *big.Int
	a.streak++
	if c.Leap != nil && gain.Sign() >= 0 {
		leap = c.Leap(a.streak, gain.Add(gain, one))
	}
	c.issue(a, leap)
	return nil
}

func (c *Coordinator) takeRefutation(a *openTask, ceiling *big.Int) error {
	switch {
	case a.aim == nil:
		c.settle(a)
		return nil
	case ceiling == nil || ceiling.Cmp(a.aim) > 0:
		return errors.New("a worker refuted a bound that it was not given")
	}
	floor := new(big.Int).Add(ceiling, one)
	if len(a.Cube) == 0 && floor.Cmp(c.record.Floor) > 0 {
		c.record.Floor = floor
		c.Pool.Announce(c.record)
	}
	a.Task = a.Within(floor, nil)
	a.streak = 0
	c.issue(a, nil)
	return nil
}
