package interp

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
	"transalg/internal/source"
)

// A machine is the state of one run.
type machine struct {
	*symbolic.Machine
	// words holds the bits of the ints in memory that depend on inputs.
	words []*[intBits]circuit.Lit

	globals []object
	frame   frame
	// hasSignedPorts is set only for a question about a C program.
	hasSignedPorts bool

	result            Result
	tentativeWarnings tentativeWarnings
	doubts            doubts
	core              coreBits
	watched           map[*ast.Variable]*symbolic.History
}

func newMachine(program *ast.Program, options Options) *machine {
	m := &machine{
		globals:           make([]object, len(program.Globals)),
		tentativeWarnings: tentativeWarnings{stands: map[source.Pos]bool{}},
		doubts:            doubts{list: make([]doubt, 1), ids: map[doubt]doubtID{}},
	}
	m.hasSignedPorts = slices.ContainsFunc(program.Globals, func(v *ast.Variable) bool { return v.Is(ast.Signed) })
	m.Machine = symbolic.New(m.merge, symbolic.Options{Adder: options.Adder, Multiplier: options.Multiplier, Limits: options.Limits, Words: program.Words})
	return m
}

// branch runs then where cond holds and otherwise elsewhere, and merges their effects and results.
func (m *machine) branch(cond circuit.Lit, then, otherwise func() value) value {
	var x, y value
	m.Branch(cond, func() { x = then() }, func() { y = otherwise() })
	return m.choose(cond, x, y)
}
