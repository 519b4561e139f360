package problem

import (
	"context"
	"io"
	"math/big"

	"transalg/cnf"
	"transalg/internal/core/lp"
	"transalg/internal/dimacs"
	"transalg/internal/limits"
	"transalg/internal/mixed"
	"transalg/internal/pb"
	"transalg/internal/source"
)

// This file lists what a front end may offer beyond clauses.

// An Optimizer is a front end that can have an objective. Inside the library, an objective is a
// whole number to minimise, called the cost.
type Optimizer interface {
	// CostUnit turns a cost into the objective's own sense and scale. It is nil if there is no objective.
	CostUnit() *big.Rat
	// Bounded returns the problem without the solutions that cost more than the ceiling.
	Bounded(ceiling *big.Int) FrontEnd
}

// A Guesser is an optimizer with a local search of its own.
type Guesser interface {
	Guess(ctx context.Context, fixed []FixedBit) Guess
}

// A Guess is what a local search has found in a short time.
type Guess struct {
	// Solution is a good one, or nil.
	Solution *Solution
	// Nearest, if there is none, may have the values that came nearest to being one.
	Nearest []Value
}

// An Additive is an optimizer that can give its cost in addends.
type Additive interface {
	// HasAddends reports whether those are more than the digits or values of one number.
	HasAddends() bool
}

// A TwoCriteria is an optimizer that can have a second objective.
type TwoCriteria interface {
	// Swapped returns the problem with its objectives exchanged, or nil unless it has exactly two.
	Swapped() FrontEnd
}

// A Narrower is an optimizer whose formula shrinks under a bound, so that it pays to encode it afresh for each.
type Narrower interface {
	NarrowsUnderBound()
}

// A Screener is an optimizer with a lower bound of its own.
type Screener interface {
	Screen(fixed []FixedBit) Screen
}

// A Screen narrows a task by a lower bound, down to nothing if it can. It may come across a solution.
type Screen func(context.Context, Task) (Task, *Solution)

// A Placer is a front end whose one port is a permutation matrix. It is split by placing whole rows.
type Placer interface {
	// Rows returns the variables of the matrix.
	Rows() [][]cnf.Lit
}

// A Clausal front end is a file of clauses, whose variables the user knows by number.
type Clausal interface {
	Clauses() *dimacs.File
}

// A Decoder is a front end whose file can be given to an outside solver as it is.
type Decoder interface {
	// Decode reads what the solver said, and checks its model.
	Decode(p *Problem, said *source.File) (dimacs.Status, *Solution, error)
}

// A PseudoBoolean front end consists of linear rows over bits, and can be written without being encoded.
type PseudoBoolean interface {
	PseudoBoolean(fixed []FixedBit) Rows
}

// Rows are constraints and an objective, which may be nil, over the variables 1 to Bits.
type Rows struct {
	Bits        int
	Constraints []pb.Constraint
	Objective   *pb.Objective
	Symbols     []cnf.Symbol
}

// A Linear front end can be given to a solver of mixed-integer programs.
type Linear interface {
	// LinearForm takes the least difference between two reals that counts.
	LinearForm(fixed []FixedBit, gap *big.Rat, bounds limits.Limits) (*LinearForm, error)
	// HasCNF is false if only such a solver can solve it.
	HasCNF() bool
	Fit() Fit
}

// A Fit says how well a problem that has a CNF seems to suit a solver of mixed-integer programs.
type Fit uint8

// The fits.
const (
	// NoFit is for a problem that is far from linear, or too large.
	NoFit Fit = iota
	// PoorFit is for one that is mostly logic, whose linear relaxation says little.
	PoorFit
	GoodFit
)

// A LinearForm is a problem as a mixed-integer program.
type LinearForm struct {
	Program *lp.Program
	// Check holds a value for each column against the problem itself, and names the values.
	Check func(values []*big.Rat) (*Solution, error)
}

// A Refuser is a linear front end that is solved only if the user names a solver of mixed-integer programs.
type Refuser interface {
	// Refusal says why there is no CNF, and what to do.
	Refusal() error
}

// A Continuous front end may have an objective that takes fractional values.
type Continuous interface {
	// CheckWholeObjectives returns an error unless a search can step from one value of each objective to the next.
	CheckWholeObjectives(name string) error
}

// A Polynomial front end can be written as polynomial constraints.
type Polynomial interface {
	// AMPL returns the number of constraints, and a function that writes them.
	AMPL(fixed []FixedBit, transform mixed.Transform, onePolynomial bool) (int, func(io.Writer) error, error)
}
