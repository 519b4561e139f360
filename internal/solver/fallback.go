package solver

import (
	"context"
	"errors"
	"iter"
	"sync"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

// This file replaces a solver that fails, if the choice was ours. One that the user has named has no spares.

// A Failure is one that a run outlasts.
type Failure struct {
	// Solver is the one that was given up, or empty if there was no other SAT solver to turn to.
	Solver string
	// Cause is the text of the error, and Next names the solver or method that goes on.
	Cause, Next string
}

// Failures remembers the failures of one run, from any goroutine. A nil *Failures remembers nothing.
type Failures struct {
	warn func(error)

	mu     sync.Mutex
	failed map[string]bool
}

// NewFailures takes the function, which may be nil, that is told of each solver's first failure.
func NewFailures(warn func(error)) *Failures {
	return &Failures{warn: warn, failed: map[string]bool{}}
}

// Add notes a failure.
func (f *Failures) Add(failure Failure) {
	if f == nil {
		return
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	if !f.failed[failure.Solver] && f.warn != nil {
		f.warn(errors.New(failure.Cause + "; going on with " + failure.Next))
	}
	f.failed[failure.Solver] = true
}

// Avoid returns a choice that passes over the solvers that have failed so far, and adds its own failures to f.
func (f *Failures) Avoid(c Choice) Choice {
	if f == nil {
		return c
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	for f.failed[c.Name] && len(c.spares) > 0 {
		c = c.next()
	}
	c.Failed = f.Add
	return c
}

// next returns the choice of the first spare.
func (c Choice) next() Choice {
	c.program = c.spares[0]
	c.spares = c.spares[1:]
	return c
}

// A fallback repeats a call that fails with the next solver, and then stays with that one.
type fallback struct {
	choice  Choice
	formula *cnf.Formula
	current Solver
}

func (s *fallback) Close() error { return s.current.Close() }

func (s *fallback) Solve(ctx context.Context, assumptions ...cnf.Lit) (dimacs.Status, cnf.Model, error) {
	for {
		status, model, err := s.current.Solve(ctx, assumptions...)
		if !s.replace(err) {
			return status, model, err
		}
	}
}

func (s *fallback) takeCubes(ctx context.Context, common []cnf.Lit, cubes iter.Seq[[]cnf.Lit]) (dimacs.Status, cnf.Model, error) {
	for {
		status, model, err := SolveCubes(ctx, s.current, common, cubes)
		if !s.replace(err) {
			return status, model, err
		}
	}
}

// replace starts the next solver after an error, and reports whether it did.
func (s *fallback) replace(err error) bool {
	if err == nil || len(s.choice.spares) == 0 {
		return false
	}
	_ = s.current.Close() // it has failed already
	failed := s.choice.Name
	s.choice = s.choice.next()
	s.current = s.choice.startAlone(s.formula)
	if s.choice.Failed != nil {
		s.choice.Failed(Failure{Solver: failed, Cause: err.Error(), Next: s.choice.Name})
	}
	return true
}
