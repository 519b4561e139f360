package problem

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/core/integer"
)

// A Solution is what transalg.Solution documents, with its cost.
type Solution struct {
	Values     []Value
	Model      cnf.Model
	Objective  *big.Rat
	Objectives []*big.Rat
	// Cost is nil for a problem without an objective.
	Cost *big.Int
}

// An Evaluation is a run of a program on one input.
type Evaluation struct {
	Solution
	// Failure is the first assert that failed, or a fixed output that came out otherwise. It is nil for a solution.
	Failure error
}

// A Value is what transalg.Value documents.
type Value struct {
	Role       cnf.Role
	Name       string
	Step, Line int
	Bits       []bool
	Shape      []int
	Numbers    []*big.Int
	Real       *big.Rat
	// Spelling, if set, is what Text returns.
	Spelling string
}

// Label returns the name, with the step and line of a watched variable.
func (v Value) Label() string {
	name := v.Name
	if strings.ContainsFunc(name, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }) {
		name = strconv.Quote(name)
	}
	if v.Role == cnf.Watch {
		return fmt.Sprintf("%s step %d line %d", name, v.Step, v.Line)
	}
	return name
}

// Text returns the numbers in decimal, or else the bits as one hexadecimal number.
func (v Value) Text() string {
	switch {
	case v.Spelling != "":
		return v.Spelling
	case v.Numbers == nil:
		return assign.Hex(v.Bits)
	}
	return strings.Trim(fmt.Sprint(v.Numbers), "[]")
}

func (v Value) String() string { return v.Label() + " = " + v.Text() }

// ValuesIn reads each symbol from a model.
func ValuesIn(symbols []cnf.Symbol, model cnf.Model) []Value {
	values := make([]Value, len(symbols))
	for i, symbol := range symbols {
		values[i] = valueIn(symbol, model)
	}
	return values
}

func valueIn(symbol cnf.Symbol, model cnf.Model) Value {
	v := Value{Role: symbol.Role, Name: symbol.Name, Step: symbol.Step, Line: symbol.Line, Shape: symbol.Shape}
	v.Bits = make([]bool, len(symbol.Lits))
	for i, l := range symbol.Lits {
		v.Bits[i] = model.Holds(l)
	}
	if integer.IsByValue(symbol) {
		v.Bits = assign.BitsOf(integer.Distance(symbol, model), integer.Width(symbol))
	}
	if symbol.Boolean {
		v.Spelling = strconv.FormatBool(slices.Contains(v.Bits, true))
	}
	if symbol.Offset != nil {
		v.Numbers = []*big.Int{new(big.Int).Add(symbol.Offset, assign.Number(v.Bits))}
	} else if symbol.Permutation {
		for row := range slices.Chunk(v.Bits, symbol.Shape[1]) {
			v.Numbers = append(v.Numbers, big.NewInt(int64(slices.Index(row, true)+1)))
		}
	}
	return v
}

// LiteralsOf is the inverse of ValuesIn, for the inputs that have a variable for each bit.
func LiteralsOf(symbols []cnf.Symbol, values []Value) (lits []cnf.Lit) {
	for i, symbol := range symbols[:min(len(symbols), len(values))] {
		if symbol.Role != cnf.Input || integer.IsByValue(symbol) || len(values[i].Bits) != len(symbol.Lits) {
			continue
		}
		for j, l := range symbol.Lits {
			lits = append(lits, Having(l, values[i].Bits[j]))
		}
	}
	return slices.DeleteFunc(lits, func(l cnf.Lit) bool { return l == 0 })
}

// InputBits returns the bits of the inputs, one after another.
func InputBits(values []Value) (bits []bool) {
	for _, v := range values {
		if v.Role == cnf.Input {
			bits = append(bits, v.Bits...)
		}
	}
	return bits
}
