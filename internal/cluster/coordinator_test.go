package cluster

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/dimacs"
	"transalg/internal/family/split"
)

// A scriptedPool answers each order at once, with any number of results.
type scriptedPool struct {
	answer  func(Order) []Result
	results chan Result
}

func (p scriptedPool) Submit(order Order) {
	for _, result := range p.answer(order) {
		result.Order = order.Number
		p.results <- result
	}
}
func (scriptedPool) Announce(Record)          {}
func (p scriptedPool) Results() <-chan Result { return p.results }
func (scriptedPool) Window() int              { return 5 }
func (scriptedPool) HasNoWorkers() bool       { return false }
func (scriptedPool) Close() error             { return nil }

const variables = 8

func modelOf(x int) cnf.Model {
	model := make(cnf.Model, variables+1)
	for v := range variables {
		model[v+1] = x>>v&1 != 0
	}
	return model
}

// table returns a coordinator for the problem in which assignment x costs costs[x] and variable 8 must be false.
func table(costs []int, family split.Family, answer func(Order) []Result) (c *Coordinator, best *int, last *State) {
	best = new(-1)
	last = new(State)
	c = &Coordinator{
		Pool: scriptedPool{answer, make(chan Result, 1<<12)}, Formula: new(cnf.Formula), Family: family,
		Report: func(state State, _ bool) { *last = state }, Warn: func(error) {},
		Leap: func(_ int, gain *big.Int) *big.Int { return gain },
		Verify: func(model cnf.Model) (*Candidate, error) {
			cost := costs[assign.Number(model[1:]).Int64()]
			return &Candidate{big.NewInt(int64(cost)), func() { *best = cost }}, nil
		},
	}
	for range variables {
		c.Formula.NewVar()
	}
	c.Formula.Add(-variables)
	return c, best, last
}

func honest(costs []int, order Order) Result {
	for x, cost := range costs[:len(costs)/2] {
		model := modelOf(x)
		fails := func(l cnf.Lit) bool { return !model.Holds(l) }
		if int64(cost) <= order.Ceiling.Int64() && !slices.ContainsFunc(order.Cube, fails) {
			return Result{Outcome: Found, Model: assign.Pack(model)}
		}
	}
	return Result{Outcome: Refuted, Ceiling: order.Ceiling}
}

var wholeRange = Record{big.NewInt(0), big.NewInt(1 << variables)}

func TestFaultyWorkersAndStopsDoNotChangeTheOptimum(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 1))
		costs := random.Perm(1 << variables)
		families := []split.Family{
			split.Bits{2, 5, 7, 1},
			split.Bits{},
			split.NewIntervals(wholeRange.Floor, wholeRange.Ceiling, 16),
		}
		family := families[seed%3]
		state := State{Record: wholeRange}
		least := -1
		status := dimacs.Unknown
		for status == dimacs.Unknown {
			ctx, stop := context.WithCancel(t.Context())
			faults := 0
			c, best, last := table(costs, family, func(order Order) []Result {
				truth := honest(costs, order)
				faulty := []Result{
					{Outcome: Found, Model: assign.Pack(modelOf(255))}, {Outcome: Found, Model: []byte{0}},
					{Outcome: Refuted},
					{Outcome: Refuted, Ceiling: big.NewInt(1000)}, {Outcome: Dropped}, {Outcome: GaveUp},
					Failure(0, errors.New("crashed")), {},
				}
				switch pick := random.IntN(4 * len(faulty)); {
				case pick < len(faulty) && faults < MostFailures-1:
					faults++
					return faulty[pick : pick+1]
				case pick%8 == 0:
					stop()
				}
				return []Result{truth, truth}
			})
			var err error
			status, err = c.Run(ctx, state)
			if err != nil {
				t.Fatal(err)
			}
			stop()
			if *best >= 0 {
				least = *best
			}
			state = *last
		}
		if want := slices.Min(costs[:len(costs)/2]); least != want {
			t.Fatalf("seed %d: got %d, want %d", seed, least, want)
		}
	}
}

func TestATaskThatIsNotAnsweredLeavesTheRunUnfinished(t *testing.T) {
	costs := slices.Repeat([]int{999}, 1<<variables)
	run := func(odd Result) (dimacs.Status, []Block, error) {
		c, _, last := table(costs, split.Bits{1, 2, 3}, func(order Order) []Result {
			if slices.Equal(order.Cube, []cnf.Lit{1, -2, 3}) {
				return []Result{odd}
			}
			return []Result{honest(costs, order)}
		})
		status, err := c.Run(t.Context(), State{Record: wholeRange})
		return status, last.Open, err
	}
	if status, open, err := run(Result{Outcome: GaveUp}); status != dimacs.Unknown || !slices.Equal(open, []Block{{First: 5}}) ||
		err != nil {
		t.Errorf("a solver gives up: %s, open %v, %v", status, open, err)
	}
	lie := Result{Outcome: Found, Model: assign.Pack(modelOf(255))}
	_, open, err := run(lie)
	if err == nil || !strings.Contains(err.Error(), "false model") || !slices.Contains(open, Block{First: 5}) {
		t.Errorf("a worker lies: open %v, %v", open, err)
	}
}
