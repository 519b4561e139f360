package solver

import (
	"context"
	"fmt"
	"os"
	"slices"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/solver/cdcl"
)

// The built-in solver runs in this process, and keeps what it has learnt from call to call.
type builtin struct {
	feed
	proofPath string

	// solver is nil before the first call.
	solver *loader
	proof  *os.File
	// preferred is for the next call.
	preferred []cnf.Lit
}

// Prefer steers the next call towards some literals, if the built-in solver takes it.
func Prefer(s Solver, lits []cnf.Lit) {
	if IsLeading(s) {
		s = s.(*lead).quick
	}
	if own, ok := s.(*builtin); ok {
		own.preferred = lits
	}
}

func (s *builtin) start() (err error) {
	if s.proofPath == "" {
		s.solver = &loader{Solver: cdcl.New(nil)}
		return nil
	}
	s.proof, err = os.Create(s.proofPath)
	if err == nil {
		s.solver = &loader{Solver: cdcl.New(s.proof)}
	}
	return err
}

func (s *builtin) Close() error {
	s.solver = nil
	if s.proof == nil {
		return nil
	}
	return s.proof.Close()
}

func (s *builtin) Solve(ctx context.Context, assumptions ...cnf.Lit) (dimacs.Status, cnf.Model, error) {
	return s.solveWithin(ctx, cdcl.NoBudget, assumptions)
}

// solveWithin gives Unknown after so many conflicts.
func (s *builtin) solveWithin(ctx context.Context, budget int64, assumptions []cnf.Lit) (dimacs.Status, cnf.Model, error) {
	if s.solver == nil {
		if err := s.start(); err != nil {
			return "", nil, fmt.Errorf("solver %s was not started: %w", Builtin, err)
		}
	}
	if !s.solver.load(ctx, s.formula.NumVariables(), s.newClauses()) {
		return dimacs.Unknown, nil, nil
	}
	if s.preferred != nil {
		s.solver.Prefer(s.preferred)
		s.preferred = nil
	}
	status := s.solver.Solve(ctx, budget, assumptions...)
	if status == dimacs.Satisfiable {
		return s.checked(Builtin, s.solver.Model(), assumptions)
	}
	if err := s.solver.FinishProof(); err != nil {
		return "", nil, fmt.Errorf("solver %s could not write its proof: %w", Builtin, err)
	}
	return status, nil, nil
}

// effort is that of all calls so far.
func (s *builtin) effort() Effort {
	if s.solver == nil {
		return Effort{}
	}
	return Effort{Conflicts: s.solver.Conflicts(), Ticks: s.solver.Ticks()}
}

// A loader is a solver that can be stopped while it is being given a large formula.
type loader struct {
	*cdcl.Solver
	// pending has the clauses that it has yet to be given, each ending in 0.
	pending []cnf.Lit
}

// load reports false if ctx ends first. The next call then goes on.
func (l *loader) load(ctx context.Context, variables int, clauses []cnf.Lit) bool {
	l.Grow(variables)
	l.pending = append(l.pending, clauses...)
	for len(l.pending) > 0 {
		if ctx.Err() != nil {
			return false
		}
		end := slices.Index(l.pending, 0)
		l.Add(l.pending[:end]...)
		l.pending = l.pending[end+1:]
	}
	l.pending = nil
	return true
}
