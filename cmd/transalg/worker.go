package main

import (
	"fmt"
	"os"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"transalg/internal/cluster"
	"transalg/internal/cluster/broker"
	"transalg/internal/solver"
)

type workerCommand struct {
	*common
	worker broker.Worker
	solver string
	jobs   int
	idle   timeout
	// announced holds the name of the solver that was last printed.
	announced atomic.Value
}

func newWorkerCommand(c *common) *cobra.Command {
	w := &workerCommand{common: c}
	command := &cobra.Command{
		Use:   "worker nats://HOST",
		Short: "Solve the tasks of any 'solve --cluster' on a NATS server",
		Long: `Worker waits on a NATS server, started as "nats-server -js", and solves the tasks
that coordinators put there. It runs only the solver that its own flags name.
It may be started and stopped at any time, even before the server is up.`,
		Example: "  transalg worker nats://head --solver cadical --jobs 16 --idle 10m",
		Args:    cobra.ExactArgs(1),
		RunE:    w.run,
	}
	command.Flags().IntVarP(&w.jobs, "jobs", "j", 1, "solve `N` tasks at a time")
	command.Flags().Var(&w.idle, "idle", "leave after this `TIME` without a task, or without the server")
	addSolverFlag(command, &w.solver)
	addServerFlags(command, &w.worker.Server)
	return command
}

func (w *workerCommand) run(_ *cobra.Command, args []string) (err error) {
	if w.jobs < 1 || w.jobs > mostJobs {
		return badJobs(w.jobs)
	}
	w.worker.Solver, err = solver.Choose(w.solver)
	if err != nil {
		return err
	}
	w.worker.Machine, err = os.Hostname()
	if err != nil {
		return fmt.Errorf("cannot name this machine: %w", err)
	}
	start := time.Now()
	var tasks atomic.Int64
	w.worker.Server.URL = args[0]
	w.worker.Idle = time.Duration(w.idle)
	w.worker.Warn = printTrouble
	w.worker.Solver.Failed = solver.NewFailures(printTrouble).Add
	w.worker.Joined = w.announce
	w.worker.Finished = func(r cluster.Result) {
		tasks.Add(1)
		w.stage(start, "order %d: %s", r.Order, r.Outcome)
	}
	ctx, stop := interruptible()
	defer stop()
	w.announce(w.worker.Solver.ForCubes().Name)
	workers, ctx := errgroup.WithContext(ctx)
	for range w.jobs {
		workers.Go(func() error { return w.worker.Work(ctx) })
	}
	if err := workers.Wait(); err != nil {
		return err
	}
	return w.conclude(map[string]int64{"tasks": tasks.Load()}, "%d tasks, in %.2f s",
		tasks.Load(), time.Since(start).Seconds())
}

// announce names the solver whenever it changes, as it may from run to run under auto.
func (w *workerCommand) announce(name string) {
	if w.announced.Swap(name) != name {
		fmt.Fprintln(os.Stderr, "working with", name)
	}
}
