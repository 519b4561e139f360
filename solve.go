package transalg

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/solve"
	"transalg/tseitin"
)

// A Status is what is known of a problem.
type Status = dimacs.Status

// The statuses.
const (
	Unknown       = dimacs.Unknown
	Satisfiable   = dimacs.Satisfiable
	Unsatisfiable = dimacs.Unsatisfiable
)

// SolveOptions adjust solving. The zero value is ready to use.
type SolveOptions struct {
	EncodeOptions
	// Solver is "gophersat", which is built in, or "kissat", "cadical", "cryptominisat", "minisat", or the
	// path of a program. Empty or "auto" means the first of those four that is installed, or else gophersat.
	Solver string
	// Started, if set, is told which solver is about to run.
	Started func(solver string)
}

// A Solution has been checked against the problem that it solves.
type Solution struct {
	Values []Value
	// Model is set for DIMACS without a symbol map.
	Model cnf.Model
}

// An Answer is the outcome of solving.
type Answer struct {
	Status Status
	// Solver is the solver that ran, or "simulation".
	Solver string
	// Solution is set by Solve and Decode when the status is Satisfiable.
	Solution *Solution
	// Count is how many solutions Enumerate found, and Complete says that there are no more.
	Count    *big.Int
	Complete bool
}

const bySimulation = "simulation"

// A search is a problem's formula in the hands of a solver.
type search struct {
	solve.Solver
	problem *Problem
	formula *cnf.Formula
	name    string
}

func (p *Problem) startSearch(options SolveOptions) (*search, error) {
	choice, err := solve.Choose(options.Solver)
	if err != nil {
		return nil, err
	}
	_, isFormula := p.front.(*formula)
	f := p.encode(tseitin.Options{Encoding: options.Encoding, NativeXor: isFormula}, false).Formula
	if options.Started != nil {
		options.Started(choice.Name)
	}
	return &search{choice.Start(f), p, f, choice.Name}, nil
}

func (s *search) next(ctx context.Context) (Status, cnf.Model, *Solution, error) {
	status, model, err := s.Solve(ctx)
	if err != nil || status != Satisfiable {
		return status, nil, nil, err
	}
	solution, err := s.problem.front.solution(s.formula, model, s.problem.fixed)
	if err != nil {
		return "", nil, nil, fmt.Errorf("internal error: a model of the formula does not solve %s: %w", s.problem.name, err)
	}
	return status, model, solution, nil
}

// Solve looks for one solution. If ctx ends first, the status is Unknown.
// The solver runs in a process of its own; for gophersat that is this program, started again.
func (p *Problem) Solve(ctx context.Context, options SolveOptions) (*Answer, error) {
	s, err := p.startSearch(options)
	if err != nil {
		return nil, err
	}
	defer func() { _ = s.Close() }()
	status, _, solution, err := s.next(ctx)
	if err != nil {
		return nil, err
	}
	return &Answer{Status: status, Solver: s.name, Solution: solution}, nil
}

// Enumerate calls found with each solution, until it returns false or ctx ends. If found is nil it only counts.
// Solutions differ in their inputs; in DIMACS without inputs, in the projected variables or else in any.
// When no solver is named and a program's free inputs are few, it tries them all by simulation.
func (p *Problem) Enumerate(ctx context.Context, options SolveOptions, found func(*Solution) bool) (*Answer, error) {
	answer := &Answer{Status: Unknown, Count: new(big.Int)}
	var err error
	if front, ok := p.front.(*program); ok && (options.Solver == "" || options.Solver == solve.Auto) && front.sweep(p.fixed).canExhaust() {
		if answer.Solver = bySimulation; options.Started != nil {
			options.Started(answer.Solver)
		}
		answer.Complete = front.enumerate(ctx, p.fixed, answer.Count, found)
	} else if err = p.enumerateByBlocking(ctx, options, answer, found); err != nil {
		return nil, err
	}
	if answer.Count.Sign() > 0 {
		answer.Status = Satisfiable
	} else if answer.Complete {
		answer.Status = Unsatisfiable
	}
	return answer, nil
}

func (p *program) enumerate(ctx context.Context, fixed []fixedBit, count *big.Int, found func(*Solution) bool) (complete bool) {
	total := int64(0)
	defer func() { count.SetInt64(total) }()
	for run, lanes := range p.sweep(fixed).exhaust() {
		if ctx.Err() != nil {
			return false
		}
		for ; lanes != 0; lanes &= lanes - 1 {
			if total++; found != nil && !found(&Solution{Values: p.values(run, bits.TrailingZeros64(lanes))}) {
				return false
			}
		}
	}
	return true
}

// enumerateByBlocking rules out each solution in turn with a clause.
func (p *Problem) enumerateByBlocking(ctx context.Context, options SolveOptions, answer *Answer, found func(*Solution) bool) error {
	s, err := p.startSearch(options)
	if err != nil {
		return err
	}
	defer func() { _ = s.Close() }()
	answer.Solver = s.name
	variables, each := p.front.projection(s.formula), big.NewInt(1)
	if found == nil {
		// A variable that no clause mentions just doubles the count.
		all := len(variables)
		variables = mentioned(s.formula, variables)
		each.Lsh(each, uint(all-len(variables)))
	}
	for {
		status, model, solution, err := s.next(ctx)
		if answer.Complete = status == Unsatisfiable; status != Satisfiable {
			return err
		}
		if answer.Count.Add(answer.Count, each); found != nil && !found(solution) {
			return nil
		}
		differs := slices.Clone(variables)
		for i, v := range variables {
			if model[v] {
				differs[i] = -v
			}
		}
		s.formula.Add(differs...)
	}
}

func mentioned(f *cnf.Formula, variables []cnf.Lit) []cnf.Lit {
	occurs := make([]bool, f.NumVariables()+1)
	for _, clause := range slices.AppendSeq(slices.Clone(f.Xors()), f.Clauses()) {
		for _, l := range clause {
			occurs[l.Var()] = true
		}
	}
	return slices.DeleteFunc(variables, func(v cnf.Lit) bool { return !occurs[v] })
}
