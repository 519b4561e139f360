// Package words remembers what gates forget: that some of them are a product, a remainder or a table.
// A machine can keep such a record beside its circuit, and it changes no gate. implied.go draws conclusions from it.
package words

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/source"
)

// A Kind is an operation on words.
type Kind uint8

// The kinds.
const (
	Sum Kind = iota
	Difference
	Product
	Quotient
	Remainder
	// And, Or and Xor work bit by bit.
	And
	Or
	Xor
	// Less and Equal have a result of one bit.
	Less
	Equal
	// The shifts and rotations move X by a count Y that is not constant.
	ShiftLeft
	ShiftRight
	RotateLeft
	RotateRight
	// Lookup gives the row of a constant table at the position X.
	Lookup
	// Call has all its arguments in X, one after another.
	Call
	// Output is an element of one of the program's outputs, which is both X and Result.
	Output
)

// An Operation says that Result is X op Y, cut to its width. The operands are unsigned, and may have any widths.
type Operation struct {
	Kind         Kind
	X, Y, Result circuit.Word
	// Signed marks a shift to the right that keeps the sign, and a remainder of two's complements, which has the sign of X.
	Signed bool
	// Rows are those of a Lookup, and Name is the function of a Call or the port of an Output.
	Rows []circuit.Word
	Name string
	Pos  source.Pos
}

// Words returns the operands and the result.
func (o *Operation) Words() [3]circuit.Word { return [3]circuit.Word{o.X, o.Y, o.Result} }

// A Record lists the operations whose results are not constant, in the order of the run.
type Record struct{ Operations []Operation }

// Add keeps a copy of an operation. A nil record keeps nothing.
func (r *Record) Add(o Operation) {
	if r == nil || o.Result.IsConst() {
		return
	}
	o.X = slices.Clone(o.X)
	o.Y = slices.Clone(o.Y)
	o.Result = slices.Clone(o.Result)
	r.Operations = append(r.Operations, o)
}

// Signals lists the literals of all operations.
func (r *Record) Signals() (signals circuit.Word) {
	for _, o := range r.Operations {
		signals = append(signals, slices.Concat(o.X, o.Y, o.Result)...)
	}
	return signals
}

// Include adds the operations of another circuit's record, through an image of its signals.
func (r *Record) Include(other *Record, image circuit.Image) {
	for _, o := range other.Operations {
		o.X = image.Of(o.X)
		o.Y = image.Of(o.Y)
		o.Result = image.Of(o.Result)
		r.Add(o)
	}
}
