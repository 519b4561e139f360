// Package search holds what the methods that solve one problem on one machine have in common: their options, their
// answer, the incumbent and a session with a SAT solver.
//
// Each method is a package below this one, and package plan chooses among them. Start reading there.
package search

import (
	"context"
	"errors"
	"math/big"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/solver"
)

// A Method solves a problem. If ctx ends first, the status is Unknown, or Satisfiable with the best so far.
type Method func(ctx context.Context, p *problem.Problem, options Options) (*Answer, error)

// Options has those fields of transalg.SolveOptions that apply on one machine. They are documented there.
type Options struct {
	problem.EncodeOptions
	Solver   string
	Strategy Strategy
	Started  func(solver string)
	Improved func(*problem.Solution)
	Bounded  func(*big.Rat)
	Planned  func(plan string)
	Advanced func(fraction float64)
	// Failures is shared by all parts of a run, so that a solver that has failed is reported once and not tried again.
	Failures *solver.Failures
}

// Quiet keeps what shapes a formula and chooses its solver, for a step that the caller is not told of.
func (o Options) Quiet() Options {
	return Options{EncodeOptions: o.EncodeOptions, Solver: o.Solver, Failures: o.Failures}
}

// GoOnWith reports that the SAT solver has failed, and leaves the problem to a direct method.
func (o Options) GoOnWith(method string, err error) {
	o.Failures.Add(solver.Failure{Cause: err.Error(), Next: method})
}

// Explain tells the caller what will run, and why.
func (o Options) Explain(plan string) {
	if o.Planned != nil {
		o.Planned(plan)
	}
}

// IsAuto reports whether the user has left the choice of solver to us.
func (o Options) IsAuto() bool { return o.Solver == "" || o.Solver == solver.Auto }

// Start tells the caller which solver is about to run.
func (o Options) Start(name string) {
	if o.Started != nil {
		o.Started(name)
	}
}

// The direct methods, which need no SAT solver, have these names in place of one.
const (
	BySimulation    = "simulation"
	ByLinearAlgebra = "linear"
)

// IsDirect reports whether a name is that of a direct method.
func IsDirect(name string) bool { return name == BySimulation || name == ByLinearAlgebra }

// Stopped is the answer of a run that was stopped before anything could start.
func Stopped(options Options) *Answer {
	answer := &Answer{Status: dimacs.Unknown, Solver: options.Solver}
	if choice, err := solver.Choose(options.Solver); err == nil {
		answer.Solver = choice.Name
	}
	return answer
}

// A Strategy chooses the bound for each call of the solver.
type Strategy uint8

// The strategies, which transalg.Strategy documents.
const (
	Adaptive Strategy = iota
	Linear
	Bisection
	Lexicographic
)

// An Answer is what transalg.Answer documents.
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
