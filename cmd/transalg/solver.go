package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/solver"
)

// solverFlags are the flags of the commands that run a solver.
type solverFlags struct {
	encoding encodingFlags
	solver   string
	timeout  timeout
}

func (s *solverFlags) addFlags(command *cobra.Command) {
	s.encoding.addFlags(command)
	addSolverFlag(command, &s.solver, direct.Names()...)
	command.Flags().Var(&s.timeout, "timeout", "give up after this `TIME`, such as 20s or 1h30m")
}

func addSolverFlag(command *cobra.Command, name *string, methods ...string) {
	names := append(solver.Names(), methods...)
	command.Flags().StringVar(name, "solver", solver.Auto, "the `SOLVER`: "+strings.Join(names, ", ")+" or a path; a program may have options, as 'cadical --sat'")
	complete := cobra.FixedCompletions(names, cobra.ShellCompDirectiveDefault)
	cobra.CheckErr(command.RegisterFlagCompletionFunc("solver", complete))
}

func printSolver(name string) { fmt.Fprintln(os.Stderr, "solving with", name) }

func printPlan(plan string) { fmt.Fprintln(os.Stderr, plan) }

// begin returns a context that ends at the time limit, counted from start, or at a signal.
func (s *solverFlags) begin(start time.Time) (context.Context, context.CancelFunc, transalg.SolveOptions) {
	options := transalg.SolveOptions{
		EncodeOptions: s.encoding.options, Solver: s.solver,
		Started: printSolver, Planned: printPlan,
	}
	options.Warn = printTrouble
	ctx, stop := interruptible()
	if s.timeout == 0 {
		return ctx, stop, options
	}
	ctx, cancel := context.WithDeadline(ctx, start.Add(time.Duration(s.timeout)))
	return ctx, func() {
		cancel()
		stop()
	}, options
}

// unlessStopped waits for work that cannot be interrupted, such as reading a file. If ctx ends
// first, it returns errStopped and leaves the work to the end of the process.
func unlessStopped[T any](ctx context.Context, work func() (*T, error)) (*T, error) {
	value, err := search.UnlessStopped(ctx, work)
	if errors.Is(err, search.ErrStopped) {
		return nil, fmt.Errorf("%s %w", whyStopped(ctx), errStopped)
	}
	return value, err
}

var errStopped = errors.New("while reading the input")

// A timeout is a duration, which may also be given as a number of seconds. Zero means none.
type timeout time.Duration

func (t *timeout) String() string {
	if *t == 0 {
		return ""
	}
	return time.Duration(*t).String()
}

func (*timeout) Type() string { return "duration" }

func (t *timeout) Set(text string) error {
	if strings.Trim(text, "0123456789.") == "" {
		text += "s"
	}
	duration, err := time.ParseDuration(text)
	if err != nil || duration < 0 {
		return errors.New("write a time such as 20s, 5m or 1h30m")
	}
	*t = timeout(duration)
	return nil
}
