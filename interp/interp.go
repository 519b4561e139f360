// Package interp runs a TA program on unknown inputs and returns the circuit that it computes.
//
// The program is first resolved, which binds names to slots and checks types,
// and then executed. Whatever does not depend on inputs is simply computed;
// whatever does becomes gates. docs/language.md is the contract.
//
// Start reading at Run in interp.go, then statement.go and expression.go. Branches that depend on inputs are the
// work of internal/core/symbolic; doubt.go and the habit files only give warnings.
package interp

import (
	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/limits"
	"transalg/internal/source"
)

// A Result is a program as a circuit.
type Result struct {
	Circuit *circuit.Circuit
	// Inputs and Outputs are in declaration order.
	Inputs, Outputs []Port
	// Constraints must all hold for an input to be admissible. They are in the order of the run, and may repeat.
	Constraints []Constraint
	// Core holds the bits given to core_var, except those that a Port marks.
	Core []circuit.Lit
	// Stored holds each value that a global or __mem bit has had.
	Stored []circuit.Lit
	// Steps holds the values of the watched variables.
	Steps []Step
	// Objective is nil unless the program called minimize or maximize.
	Objective *Objective
	Warnings  []*source.Diagnostic
}

// A Port is an input, or the last value of an output.
type Port struct {
	Name  string
	Shape []int
	Bits  circuit.Word
	// Written marks the bits of an output that the program stored to, and Core those it gave to core_var.
	Written, Core []bool
	// Signed is set if its words are two's complements, as those of a C program may be.
	Signed bool
}

// A Constraint is a bit of an assert, or the condition that an index or a divisor is valid.
type Constraint struct {
	Holds circuit.Lit
	Pos   source.Pos
	// Failure says what is wrong when it does not hold.
	Failure string
}

// An Objective is the argument of minimize or maximize. That of an int is signed.
type Objective struct {
	Bits             circuit.Word
	Signed, Maximize bool
	Pos              source.Pos
}

// Options adjust a run.
type Options struct {
	// Watch names the variables whose steps are kept.
	Watch      []string
	Adder      circuit.Adder
	Multiplier circuit.Multiplier
	Limits     limits.Limits
}

// Run resolves and executes a program. It stops at the first fault, which is a *source.Diagnostic.
func Run(program *ast.Program, options Options) (result *Result, err error) {
	m := newMachine(program, options)
	defer m.Catch(&err)
	main := resolve(program, &m.Warnings)
	warnOfNoEffect(program, &m.Warnings)
	m.watched, err = findWatched(program, options.Watch)
	if err != nil {
		return nil, err
	}
	for _, v := range program.Globals {
		m.declare(v)
	}
	m.invoke(main, nil, nil)
	m.finish(program)
	return &m.result, nil
}
