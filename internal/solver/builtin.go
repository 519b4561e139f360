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

	solver *cdcl.Solver
	proof  *os.File
	// pending has the clauses that a stopped call did not get to, each ending in 0.
	pending []cnf.Lit
}

func (s *builtin) start() (err error) {
	if s.proofPath == "" {
		s.solver = cdcl.New(nil)
		return nil
	}
	s.proof, err = os.Create(s.proofPath)
	if err == nil {
		s.solver = cdcl.New(s.proof)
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
	if s.solver == nil {
		if err := s.start(); err != nil {
			return "", nil, fmt.Errorf("solver %s was not started: %w", Builtin, err)
		}
	}
	s.solver.Grow(s.formula.NumVariables())
	for s.pending = append(s.pending, s.newClauses()...); len(s.pending) > 0; {
		if ctx.Err() != nil {
			return dimacs.Unknown, nil, nil //nolint:nilerr // being stopped is not an error
		}
		end := slices.Index(s.pending, 0)
		s.solver.Add(s.pending[:end]...)
		s.pending = s.pending[end+1:]
	}
	s.pending = nil
	status := s.solver.Solve(ctx, cdcl.NoBudget, assumptions...)
	if status == dimacs.Satisfiable {
		return s.checked(Builtin, s.solver.Model(), assumptions)
	}
	if err := s.solver.FinishProof(); err != nil {
		return "", nil, fmt.Errorf("solver %s could not write its proof: %w", Builtin, err)
	}
	return status, nil, nil
}
