package interp

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/symbolic"
)

// A Step is the value of a watched variable at one time step. A step is a run of
// stores from one source line in which no bit is stored twice, so a loop that shifts
// a register bit by bit is one step. Step 0 is the first declaration.
type Step struct {
	Name         string
	Shape        []int // an int adds a last dimension of 32
	Number, Line int
	// Bits holds the value for every input: where a store was not on the path, the value before it.
	Bits circuit.Word
}

// findWatched gives a history to each variable that a name picks out.
func findWatched(program *ast.Program, names []string) (map[*ast.Variable]*symbolic.History, error) {
	if len(names) == 0 {
		return nil, nil
	}
	var variables []symbolic.Watchable[*ast.Variable]
	for _, f := range program.Functions {
		for _, v := range f.Locals {
			variables = append(variables, symbolic.Watchable[*ast.Variable]{Variable: v, Function: f.Name, Name: v.Name})
		}
	}
	for _, v := range program.Globals {
		if !v.Is(ast.Define) {
			variables = append(variables, symbolic.Watchable[*ast.Variable]{Variable: v, Name: v.Name})
		}
	}
	return symbolic.FindWatched(variables, names)
}

// startTimeline begins a step at the declaration of a watched variable.
func (m *machine) startTimeline(o *object, h *symbolic.History) {
	shape := o.shape
	if o.variable.Type == ast.Int {
		shape = append(slices.Clone(shape), intBits)
	}
	o.timeline = m.StartTimeline(o.variable.Pos, h, o.size, shape)
}

// record notes that some cells of a variable have just been stored to.
func (m *machine) record(o *object, offset, size int) {
	if o.timeline != nil && !m.Rehearsing && size > 0 {
		m.Record(o.timeline, offset, size, m.bitsAt(&place{object: o, size: size}, offset))
	}
}
