// Package search holds what the methods that solve one problem on one machine have in common: their options, their
// answer, the incumbent and a session with a SAT solver.
//
// Each method is a package below this one, and makes offers to package schedule. Start reading at package plan, which gathers them.
package search

import (
	"context"
	"errors"
	"math/big"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

// A Method solves a problem. If ctx ends first, the status is Unknown, or Satisfiable with the best so far.
type Method func(ctx context.Context, p *problem.Problem, options Options) (*Answer, error)

// Options say how to solve on one machine, and whom to tell.
type Options struct {
	problem.EncodeOptions
	schedule.Reporter
	// Solver names a SAT solver, a MIP solver or a direct method, or leaves the choice to us.
	Solver   string
	Strategy Strategy
	// TableBytes is the most memory that a direct method's table may take, or 0.
	TableBytes int64
	// Improved, if set, is told of each better solution, and Bounded of a value that the objective cannot beat.
	Improved func(*problem.Solution)
	Bounded  func(*big.Rat)
	// Failures is shared by all parts of a run, so that a solver that has failed is reported once and not tried again.
	Failures *solver.Failures
}

// Quiet keeps what shapes a formula and chooses its solver, for a step that the caller is not told of.
func (o Options) Quiet() Options {
	return Options{EncodeOptions: o.EncodeOptions, Solver: o.Solver, TableBytes: o.TableBytes, Failures: o.Failures}
}

// IsAuto reports whether the user has left the choice of solver to us.
func (o Options) IsAuto() bool { return o.Solver == "" || o.Solver == solver.Auto }

// SolverName names the solver that would run.
func (o Options) SolverName() string {
	if choice, err := solver.Choose(o.Solver); err == nil {
		return o.Failures.Avoid(choice).Name
	}
	return o.Solver
}

// Stopped is the answer of a run that was stopped before anything could start.
func Stopped(options Options) *Answer {
	return &Answer{Status: dimacs.Unknown, Solver: options.SolverName()}
}

// A Strategy is a way to reach an optimum.
type Strategy uint8

// The strategies, which transalg.Strategy documents.
const (
	Adaptive Strategy = iota
	Linear
	Bisection
	Lexicographic
	Cores
)

// An Answer is the outcome of solving. Count and Complete are those of a list, and TooLarge says why a solution may not be optimal.
type Answer struct {
	Status   dimacs.Status
	Solver   string
	Solution *problem.Solution
	TooLarge error
	Count    *big.Int
	Complete bool
	Classes  *big.Int
}

// ErrStopped says that the context ended before a solver could be asked.
var ErrStopped = errors.New("stopped")

// UnlessStopped waits for work that cannot be interrupted, such as encoding. If ctx ends first, it
// returns ErrStopped, and the work is left to finish unseen.
func UnlessStopped[T any](ctx context.Context, work func() (T, error)) (T, error) {
	type result struct {
		value T
		err   error
	}
	done := make(chan result, 1)
	go func() {
		value, err := work()
		done <- result{value, err}
	}()
	select {
	case r := <-done:
		return r.value, r.err
	case <-ctx.Done():
		var none T
		return none, ErrStopped
	}
}
