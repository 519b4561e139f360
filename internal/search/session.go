package search

import (
	"context"
	"errors"
	"math/big"

	"transalg/cnf"
	"transalg/internal/core/derive"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/solver"
)

// A Session is a problem's formula in the hands of a SAT solver. Clauses may be added between calls.
type Session struct {
	Problem *problem.Problem
	// Formula is set by Load or Use.
	Formula *cnf.Formula
	// Classes counts L-classes, and is nil unless the solver is LCE.
	Classes *big.Int

	options Options
	choice  solver.Choice
	solver  solver.Solver
}

// NewSession finds the solver, and says that it is about to run. The session must be closed.
func NewSession(p *problem.Problem, options Options) (*Session, error) {
	choice, err := solver.Choose(options.Solver)
	if err != nil {
		return nil, err
	}
	return SessionWith(choice, p, options), nil
}

// SessionWith is NewSession for a solver that has been found.
func SessionWith(choice solver.Choice, p *problem.Problem, options Options) *Session {
	s := &Session{Problem: p, options: options, choice: choice}
	options.Start(s.Choice().Name)
	if choice.Name == solver.LCE {
		s.Classes = new(big.Int)
	}
	return s
}

// Choice is the solver in use, which changes when one fails.
func (s *Session) Choice() solver.Choice { return s.options.Failures.Avoid(s.choice) }

// Answerer names the solver that has answered the calls so far.
func (s *Session) Answerer() string {
	if solver.IsLeading(s.solver) {
		return solver.Builtin
	}
	return s.Choice().Name
}

// For returns a session of the same kind on another problem. The two share their count of classes.
func (s *Session) For(p *problem.Problem) *Session {
	return &Session{Problem: p, Classes: s.Classes, options: s.options, choice: s.choice}
}

// Load encodes the problem and gives it to the solver. If ctx ends first, the error is ErrStopped.
func (s *Session) Load(ctx context.Context, e problem.Encoding) (*problem.CostSum, error) {
	e.Options = s.options.EncodeOptions
	e.NativeXor = s.Problem.HasXors()
	f := new(cnf.Formula)
	cost, err := UnlessStopped(ctx, func() (*problem.CostSum, error) { return s.Problem.Encode(f, e) })
	if err != nil {
		return nil, err
	}
	s.Use(f)
	return cost, nil
}

// Use is like Load, for a formula of the problem that is at hand. The session may add to it.
func (s *Session) Use(f *cnf.Formula) {
	s.Formula = f
	s.solver = s.Choice().Start(f)
}

// Prefer steers the next call towards some values, where the solver allows that.
func (s *Session) Prefer(values []problem.Value) {
	solver.Prefer(s.solver, problem.LiteralsOf(s.Formula.Symbols, values))
}

// Close ends the solver, if it was started.
func (s *Session) Close() {
	if s.solver != nil {
		_ = s.solver.Close() // an answer is not lost for a temporary file
	}
}

// A Result is the outcome of one call. Model and Solution are set if the status is Satisfiable.
type Result struct {
	Status   dimacs.Status
	Model    cnf.Model
	Solution *problem.Solution
}

// Next asks for a solution under some assumptions, and checks it against the problem.
func (s *Session) Next(ctx context.Context, assumptions ...cnf.Lit) (Result, error) {
	before := solver.Classes(s.solver)
	status, model, err := s.solver.Solve(ctx, assumptions...)
	if s.Classes != nil {
		s.Classes.Add(s.Classes, new(big.Int).SetUint64(solver.Classes(s.solver)-before))
	}
	if err != nil || status != dimacs.Satisfiable {
		return Result{Status: status}, err
	}
	solution, err := s.Problem.Check(s.Formula, model)
	if err != nil {
		return Result{}, err
	}
	return Result{Status: status, Model: model, Solution: solution}, nil
}

// Decide is the [Method] that asks a SAT solver once.
func Decide(ctx context.Context, p *problem.Problem, options Options) (*Answer, error) {
	return DecideReduced(nil)(ctx, p, options)
}

// DecideReduced is like Decide, and saves deriving a program again if its reduction is not nil.
func DecideReduced(reduction *derive.Reduction) Method {
	return func(ctx context.Context, p *problem.Problem, options Options) (*Answer, error) {
		s, err := NewSession(p, options)
		if err != nil {
			return nil, err
		}
		return s.Decide(ctx, reduction)
	}
}

// Decide asks once, and closes the session. The reduction of a program, if it is at hand, saves deriving it again.
func (s *Session) Decide(ctx context.Context, reduction *derive.Reduction) (*Answer, error) {
	defer s.Close()
	_, err := s.Load(ctx, problem.Encoding{Reduction: reduction})
	if errors.Is(err, ErrStopped) {
		return &Answer{Status: dimacs.Unknown, Solver: s.Choice().Name}, nil
	}
	if err != nil {
		return nil, err
	}
	return s.Answer(ctx)
}

// Answer asks once about the formula that is in use.
func (s *Session) Answer(ctx context.Context) (*Answer, error) {
	result, err := s.Next(ctx)
	if err != nil {
		return nil, err
	}
	return &Answer{Status: result.Status, Solver: s.Answerer(), Solution: result.Solution, Classes: s.Classes}, nil
}
