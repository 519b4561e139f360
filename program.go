package transalg

import (
	"context"
	"math/big"

	"transalg/internal/program"
	"transalg/internal/search/equiv"
	"transalg/internal/search/forbidden"
)

// An Evaluation is a run of a program on one input.
type Evaluation struct {
	// Values holds the inputs, the outputs and the steps of watched variables.
	Values []Value
	// Objective is nil unless the program has one.
	Objective *big.Rat
	// Unfixed names the inputs that were not wholly fixed. Their other bits were zero.
	Unfixed []string
	// Failure is the first assert that failed, as a *[Diagnostic], or a fixed output that came out otherwise.
	Failure error
}

// Run evaluates a program on its fixed inputs.
func (p *Problem) Run() (*Evaluation, error) {
	run, unfixed, err := program.Run(p.inner)
	if err != nil {
		return nil, err
	}
	return &Evaluation{Values: publicValues(run.Values), Objective: run.Objective, Unfixed: unfixed, Failure: run.Failure}, nil
}

// A Miter is a problem whose solutions are the inputs on which two programs differ: one admits
// the input and the other does not, or both do and an output differs. Its inputs are the first program's.
type Miter struct {
	*Problem
	inner *program.Miter
}

// NewMiter joins two programs. Inputs are paired by name if both have the same names
// and sizes, and otherwise bit by bit in order; so are outputs.
func NewMiter(a, b *Problem) (*Miter, error) {
	m, err := program.NewMiter(a.inner, b.inner)
	if err != nil {
		return nil, err
	}
	return &Miter{Problem: &Problem{m.Problem}, inner: m}, nil
}

// A Comparison is the outcome of comparing two programs.
type Comparison struct {
	// Status is Unsatisfiable if they are equal, and Satisfiable if they differ.
	Status Status
	// Solver is the solver that decided, or "simulation" or "merging".
	Solver string
	// Runs shows each program on an input where they differ.
	Runs [2]*Evaluation
}

// Compare proves the programs equal or finds an input on which they differ. It simulates before it starts a solver.
func (m *Miter) Compare(ctx context.Context, options SolveOptions) (*Comparison, error) {
	verdict, err := equiv.Compare(ctx, m.Problem.inner, options.onOneMachine(), options.asFamily().Solve)
	if err != nil {
		return nil, err
	}
	c := &Comparison{Status: verdict.Status, Solver: verdict.Solver}
	if c.Status == Satisfiable {
		for i, run := range m.inner.Runs(verdict.Inputs) {
			c.Runs[i] = &Evaluation{Values: publicValues(run.Values), Failure: run.Failure}
		}
	}
	return c, nil
}

// Forbidden takes a program with one output bit as a filter that slides along a sequence, with its first input bit
// the oldest. It returns an output word that no sequence gives, or nil if there is none. With shortest set
// it is the least of the shortest such words, which is within reach only up to about nine inputs.
func (p *Problem) Forbidden(shortest bool) ([]bool, error) {
	return forbidden.InProgram(p.inner, shortest)
}
