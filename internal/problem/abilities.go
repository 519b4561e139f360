package problem

import (
	"context"
	"fmt"
	"io"
	"math/big"

	"transalg/circuit"
	"transalg/cnf"
	"transalg/internal/core/derive"
	"transalg/internal/core/lp"
	"transalg/internal/dimacs"
	"transalg/internal/limits"
	"transalg/internal/mixed"
	"transalg/internal/pb"
	"transalg/internal/source"
	"transalg/interp"
	"transalg/tseitin"
)

// This file lists what a front end may offer beyond clauses.

// A Program is a front end that is a circuit. Its ports are its inputs and then its outputs.
type Program interface {
	FrontEnd
	// Compiled returns the circuit with its ports and asserts. The caller must not change it.
	Compiled() *interp.Result
	// Defines names the constants that the user may override.
	Defines() []string
	// Task says what a solution must meet: its Fixed are the fixed inputs, and its Asserts all else.
	Task(fixed []FixedBit) tseitin.Task
	// Netlist is like Task, for the formats that hold a circuit.
	Netlist(fixed []FixedBit) tseitin.Task
	// Evaluate runs the program on one input.
	Evaluate(inputs []bool, fixed []FixedBit) *Evaluation
	// System is the task as goals alone.
	System(fixed []FixedBit) derive.System
	// CostBits returns an unsigned word that differs from the cost by a constant. There must be an objective.
	CostBits() circuit.Word
	// Asking adds a condition or an objective, and returns the warnings about its expression.
	Asking(q Question, bounds limits.Limits) (Program, []*source.Diagnostic, error)
	// Repeated gives each port a first dimension for the runs, but for the inputs that are shared.
	Repeated(runs int, isShared []bool, bounds limits.Limits) (Program, error)
	// Reaching returns a program on the same inputs that has no outputs, and asserts only one literal of the circuit.
	Reaching(l circuit.Lit) Program
	// Merged returns the same program with its equal gates made one, as far as that is quick to prove.
	Merged(ctx context.Context) Program
	// Miter joins two programs, of which the first has this front end.
	Miter(own, other *Problem) (*Miter, error)
}

// AsProgram is for what only a program can do. The purpose goes into the error.
func (p *Problem) AsProgram(purpose string) (Program, error) {
	if front, ok := p.Front.(Program); ok {
		return front, nil
	}
	return nil, fmt.Errorf("%s needs a program in TA or C, and %s is not one", purpose, p.Name)
}

// A Miter is a problem whose solutions are the inputs on which two programs differ.
type Miter struct {
	*Problem
	// Runs evaluates both programs on an input of the miter.
	Runs func(inputs []bool) [2]*Evaluation
}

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
	// Guess returns a good solution if one is quick to find, or nil.
	Guess(ctx context.Context, fixed []FixedBit) *Solution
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
}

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
