package solver

import (
	"context"
	"iter"
	"slices"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

// A lead saves starting a program for quick calls. The built-in solver answers them, on a credit of conflicts to which each
// call adds an allowance. Once that is spent, the program takes over for good, so little is lost on a hard problem.
type lead struct {
	// quick is nil once the credit is spent.
	quick             *builtin
	allowance, credit int64
	program           Solver
}

const (
	// A conflict costs more in a formula of more literals than smallFormula.
	smallFormula = 200_000
	// These are the allowances of a call, and of a task of a family. Tasks gain more, since they share what is learnt.
	callAllowance, taskAllowance = 100, 10_000
	// The credit starts at so many allowances, and never passes that.
	mostAllowances = 10
)

// withLead returns the program itself if the built-in solver is unlikely to save time.
func (c Choice) withLead(f *cnf.Formula, program Solver) Solver {
	size := max(int64(f.NumLiterals()), smallFormula)
	if !c.mayLead || c.path == "" || len(f.Xors()) > 0 || !c.Carry && size > smallFormula {
		return program
	}
	allowance := int64(callAllowance)
	if c.Carry {
		allowance = 1 + taskAllowance*smallFormula/size
	}
	return &lead{quick: &builtin{feed: feed{formula: f}}, allowance: allowance, credit: mostAllowances * allowance, program: program}
}

func (s *lead) Close() error { return s.program.Close() }

func (s *lead) Solve(ctx context.Context, assumptions ...cnf.Lit) (dimacs.Status, cnf.Model, error) {
	if s.quick != nil {
		status, model, err := s.try(ctx, assumptions)
		if s.quick != nil {
			return status, model, err
		}
	}
	return s.program.Solve(ctx, assumptions...)
}

// try ends the lead if the credit runs out.
func (s *lead) try(ctx context.Context, assumptions []cnf.Lit) (dimacs.Status, cnf.Model, error) {
	s.credit = min(s.credit+s.allowance, mostAllowances*s.allowance)
	before := s.quick.effort()
	status, model, err := s.quick.solveWithin(ctx, s.credit, assumptions)
	s.credit -= s.quick.effort().since(before).Conflicts
	if status == dimacs.Unknown && ctx.Err() == nil {
		s.quick = nil
	}
	return status, model, err
}

func (s *lead) takeCubes(ctx context.Context, common []cnf.Lit, cubes iter.Seq[[]cnf.Lit]) (dimacs.Status, cnf.Model, error) {
	if s.quick == nil {
		return SolveCubes(ctx, s.program, common, cubes)
	}
	refuted := 0
	for cube := range cubes {
		status, model, err := s.try(ctx, slices.Concat(common, cube))
		if s.quick == nil {
			break
		}
		if status != dimacs.Unsatisfiable {
			return status, model, err
		}
		refuted++
	}
	if s.quick != nil {
		return dimacs.Unsatisfiable, nil, nil
	}
	return SolveCubes(ctx, s.program, common, after(refuted, cubes))
}

// after leaves out so many of the first cubes.
func after(count int, cubes iter.Seq[[]cnf.Lit]) iter.Seq[[]cnf.Lit] {
	return func(yield func([]cnf.Lit) bool) {
		place := 0
		for cube := range cubes {
			place++
			if place > count && !yield(cube) {
				return
			}
		}
	}
}

// IsLeading reports whether the built-in solver has taken all calls so far, in place of the one that was chosen.
func IsLeading(s Solver) bool {
	l, ok := s.(*lead)
	return ok && l.quick != nil
}
