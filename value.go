package transalg

import (
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search"
)

// A Value is what a named array of bits holds.
type Value struct {
	Role cnf.Role
	Name string
	// Step and Line say when a watched variable had this value.
	Step, Line int
	// Bits has element 0, the least significant, first.
	Bits []bool
	// Shape gives the lengths of an array of bits, the first dimension first.
	Shape []int
	// Numbers is what the bits mean if they are an integer, or a permutation of 1..n.
	Numbers []*big.Int
	// Real is set for a real variable, which has no bits.
	Real *big.Rat

	// text, if set, is what Text returns.
	text string
}

// Label returns the name, with the step and line of a watched variable. A name that is not one visible word is quoted.
func (v Value) Label() string { return v.inner().Label() }

// Text returns the numbers in decimal, true or false for a Boolean of a constraint problem,
// or else the bits as one hexadecimal number.
func (v Value) Text() string { return v.inner().Text() }

// String returns "name = 0x1f".
func (v Value) String() string { return v.inner().String() }

func (v Value) inner() problem.Value {
	return problem.Value{
		Role: v.Role, Name: v.Name, Step: v.Step, Line: v.Line,
		Bits: v.Bits, Numbers: v.Numbers, Real: v.Real, Spelling: v.text,
	}
}

func publicValues(inner []problem.Value) (values []Value) {
	for _, v := range inner {
		values = append(values, Value{
			Role: v.Role, Name: v.Name, Step: v.Step, Line: v.Line,
			Bits: v.Bits, Numbers: v.Numbers, Shape: slices.Clone(v.Shape), Real: v.Real, text: v.Spelling,
		})
	}
	return values
}

// A Solution has been checked against the problem that it solves.
type Solution struct {
	Values []Value
	// Model is set for DIMACS without a symbol map.
	Model cnf.Model
	// Objective is in the problem's own sense and scale, and is nil if it has none.
	Objective *big.Rat
	// Objectives is set if the problem lists several, of which Objective is the first.
	Objectives []*big.Rat
}

func publicSolution(s *problem.Solution) *Solution {
	if s == nil {
		return nil
	}
	return &Solution{Values: publicValues(s.Values), Model: s.Model, Objective: s.Objective, Objectives: s.Objectives}
}

// A Status is what is known of a problem.
type Status = dimacs.Status

// The statuses.
const (
	Unknown       = dimacs.Unknown
	Satisfiable   = dimacs.Satisfiable
	Unsatisfiable = dimacs.Unsatisfiable
	Optimal       = dimacs.Optimal
)

// An Answer is the outcome of solving.
type Answer struct {
	Status Status
	// Solver is the solver that ran, or a direct method such as "simulation", or "cluster".
	Solver string
	// Solution is set by Solve and Decode when the status is Satisfiable or Optimal.
	Solution *Solution
	// TooLarge is the limit that kept a solver from improving on a solution found by local search,
	// or the reason why CBC or GLPK is not precise enough to call its solution optimal.
	TooLarge error
	// Count is how many solutions Enumerate found, and Complete says that there are no more.
	Count    *big.Int
	Complete bool
	// Classes is how many fractional L-classes Solve visited, if its solver was lce and it had no workers.
	Classes *big.Int
}

func publicAnswer(a *search.Answer, err error) (*Answer, error) {
	if err != nil {
		return nil, err
	}
	return &Answer{
		Status: a.Status, Solver: a.Solver, Solution: publicSolution(a.Solution), TooLarge: a.TooLarge,
		Count: a.Count, Complete: a.Complete, Classes: a.Classes,
	}, nil
}
