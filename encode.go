package transalg

import (
	"transalg/cnf"
	"transalg/internal/format"
	"transalg/tseitin"
)

// An Encoding chooses which gates get variables.
type Encoding = tseitin.Encoding

// The encodings.
const (
	// Mapped covers the circuit with the small cuts whose clauses cost least. It is the default.
	Mapped = tseitin.Mapped
	// Stepwise gives a variable to each new value of a global or __mem bit.
	Stepwise = tseitin.Stepwise
	// Tseitin gives a variable to each gate.
	Tseitin = tseitin.Gatewise
)

// EncodeOptions adjust how a problem becomes clauses. The zero value is ready to use.
type EncodeOptions struct {
	Encoding Encoding
}

// Encode returns the problem's formula. For a program, inputs are its first variables and
// outputs its last, and fixing the inputs lets unit propagation set every other
// variable, or reach a conflict if an assert fails.
func (p *Problem) Encode(options EncodeOptions) (*cnf.Formula, error) {
	return p.encode(tseitin.Options{Encoding: options.Encoding}, false).Formula, nil
}

// encode keeps track of which clauses define which variable only if that is wanted.
func (p *Problem) encode(options tseitin.Options, withEquations bool) *format.System {
	s := &format.System{Formula: new(cnf.Formula)}
	if withEquations {
		options.Defined = s.EndEquation
	}
	p.front.encode(s.Formula, p.fixed, options)
	s.Formula.Comments = append(s.Formula.Comments, p.plantedComments()...)
	return s
}
