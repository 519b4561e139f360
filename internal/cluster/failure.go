package cluster

import (
	"fmt"
	"slices"

	"transalg/internal/source"
)

// MostFailures is how many failures of one task end the run.
const MostFailures = 5

// failures are those of one task. A broken machine fails quickly and often, which says
// nothing about the task, so each machine counts once. A failure without a machine always counts.
type failures struct {
	count    int
	machines []string
	last     error
}

func (f *failures) add(machine string, err error) {
	f.last = err
	if slices.Contains(f.machines, machine) {
		return
	}
	f.count++
	if machine != "" {
		f.machines = append(f.machines, machine)
	}
}

// retry gives out a task again, or returns the error that ends the run.
func (c *Coordinator) retry(a *openTask, machine string, err error) error {
	if machine != "" {
		err = fmt.Errorf("on %s: %w", source.Printable(machine), err)
	}
	a.failures.add(machine, err)
	if a.failures.count == MostFailures {
		return fmt.Errorf("task %d failed %d times: %w", a.block.First, MostFailures, err)
	}
	c.Warn(fmt.Errorf("task %d is given out again: %w", a.block.First, err))
	c.issue(a, nil)
	return nil
}

// checkWorkersLeft ends a run in which several machines have failed a task and no worker is left to try it.
// A small cluster would otherwise wait for a fifth machine.
func (c *Coordinator) checkWorkersLeft() error {
	if !c.Pool.HasNoWorkers() {
		return nil
	}
	for _, a := range c.orders {
		if machines := len(a.failures.machines); machines > 1 {
			return fmt.Errorf("task %d failed on %d machines, and no worker is left: %w", a.block.First, machines, a.failures.last)
		}
	}
	return nil
}
