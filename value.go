package transalg

import (
	"fmt"

	"transalg/cnf"
	"transalg/internal/assign"
)

// A Value is what a named array of bits holds.
type Value struct {
	Role cnf.Role
	Name string
	// Step and Line say when a watched variable had this value.
	Step, Line int
	// Bits has element 0, the least significant, first.
	Bits []bool
}

// Label returns the name, with the step and line of a watched variable.
func (v Value) Label() string {
	if v.Role == cnf.Watch {
		return fmt.Sprintf("%s step %d line %d", v.Name, v.Step, v.Line)
	}
	return v.Name
}

// String returns "name = 0x1f".
func (v Value) String() string { return v.Label() + " = " + assign.Hex(v.Bits) }

func valuesIn(f *cnf.Formula, model cnf.Model) (values []Value) {
	for _, symbol := range f.Symbols {
		v := Value{symbol.Role, symbol.Name, symbol.Step, symbol.Line, make([]bool, len(symbol.Lits))}
		for i, l := range symbol.Lits {
			v.Bits[i] = model.Holds(l)
		}
		values = append(values, v)
	}
	return values
}
