package family

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"time"

	"transalg/cnf"
	"transalg/internal/cluster"
	"transalg/internal/core/assign"
	"transalg/internal/dimacs"
	"transalg/internal/family/checkpoint"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/solver"
)

// A journal keeps a run's checkpoint. Without a path it does nothing.
type journal struct {
	problem    *problem.Problem
	path, hash string
	// saved is what the file holds, or nil.
	saved *checkpoint.Checkpoint
	due   time.Time
}

var errOtherSplit = errors.New("the checkpoint was made with another --split; leave the flag out to keep the checkpoint's")

func openJournal(p *problem.Problem, path string) (*journal, error) {
	if path == "" {
		return &journal{problem: p}, nil
	}
	hash := p.Hash()
	saved, err := checkpoint.Read(path, hash, p.Limits)
	return &journal{problem: p, path: path, hash: hash, saved: saved}, err
}

// best returns the checkpoint's incumbent, or nil. It is worked out again from its inputs, and so checked like any other.
func (j *journal) best(ctx context.Context, options problem.EncodeOptions) (*problem.Solution, error) {
	if j.saved == nil || j.saved.Best == nil {
		return nil, nil
	}
	foreign := fmt.Errorf("the solution in the checkpoint %s does not solve the problem", j.path)
	fixed, ok := withInputs(j.problem, j.saved.Best)
	if !ok {
		return nil, foreign
	}
	answer, err := search.Decide(ctx, fixed, search.Options{EncodeOptions: options, Solver: solver.Builtin})
	switch {
	case err != nil:
		return nil, err
	case answer.Status == dimacs.Unknown:
		return nil, search.ErrStopped
	case answer.Status == dimacs.Unsatisfiable:
		return nil, foreign
	}
	return answer.Solution, nil
}

// withInputs fixes the first ports to the given numbers.
func withInputs(p *problem.Problem, numbers []string) (fixed *problem.Problem, ok bool) {
	ports := p.Front.Ports()
	if len(numbers) > len(ports) {
		return nil, false
	}
	fixed = p.Clone()
	for port, text := range numbers {
		number, ok := new(big.Int).SetString(text, 0)
		if !ok {
			return nil, false
		}
		for i, bit := range assign.BitsOf(number, ports[port].Size()) {
			fixed.Fixed = append(fixed.Fixed, problem.FixedBit{Port: port, Index: i, Value: bit})
		}
	}
	fixed.SortFixed()
	return fixed, true
}

// begin returns the state to start from. It writes the file at once, so that a bad path is found before any work is done.
func (j *journal) begin(work *job, best *problem.Solution) (cluster.State, error) {
	state := cluster.State{Record: work.record}
	if c := j.saved; c != nil {
		state.Next = c.Next
		for _, index := range c.Open {
			state.Open = append(state.Open, cluster.Block{First: index})
		}
		for _, b := range c.Blocks {
			state.Open = append(state.Open, cluster.Block(b))
		}
		if !work.fits(state) {
			return state, errForeignSplit
		}
		if c.Bound != nil && work.counter != nil && j.problem.Cost(c.Bound).Cmp(work.record.Floor) > 0 {
			state.Record.Floor = j.problem.Cost(c.Bound)
		}
	}
	return state, j.save(work, state, best, true)
}

// save writes what has changed, at most once a second unless it is urgent. After a failure it waits for a minute.
func (j *journal) save(work *job, state cluster.State, best *problem.Solution, urgent bool) error {
	if j.path == "" || !urgent && time.Now().Before(j.due) {
		return nil
	}
	c := &checkpoint.Checkpoint{
		Problem: j.hash,
		Split:   work.split,
		Next:    state.Next,
		Bound:   j.problem.Objective(state.Record.Floor),
	}
	for _, b := range state.Open {
		if b.Bits == 0 {
			c.Open = append(c.Open, b.First)
		} else {
			c.Blocks = append(c.Blocks, checkpoint.Block(b))
		}
	}
	if best != nil && best.Cost != nil {
		c.Best = []string{}
		for _, v := range best.Values {
			if v.Role == cnf.Input {
				c.Best = append(c.Best, assign.Hex(v.Bits))
			}
		}
	}
	j.due = time.Now().Add(time.Second)
	if reflect.DeepEqual(c, j.saved) {
		return nil
	}
	if err := c.Write(j.path); err != nil {
		j.due = time.Now().Add(time.Minute)
		return err
	}
	j.saved = c
	return nil
}
