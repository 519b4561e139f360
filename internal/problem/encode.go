package problem

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"transalg/cnf"
	"transalg/internal/core/derive"
	"transalg/internal/csp"
	"transalg/internal/limits"
	"transalg/internal/pb"
	"transalg/tseitin"
)

// EncodeOptions has the fields of transalg.EncodeOptions, which documents them.
type EncodeOptions struct {
	Encoding    tseitin.Encoding
	PBEncoding  pb.Encoding
	IntEncoding csp.Encoding
	Tolerance   float64
	NoDerive    bool
	Order       tseitin.Order
}

// An Encoding says how a problem is to become clauses: the user's options, and what the formula is for.
type Encoding struct {
	Options EncodeOptions
	// NativeXor, Narrow and Defined are as in [tseitin.Options].
	NativeXor, Narrow bool
	Defined           func(cnf.Lit)
	// ForFile is set when the user gets the formula, whose form then matters as well as its meaning.
	ForFile bool
	// WithCost asks for the cost as a sum.
	WithCost bool
	// InAddends prefers many small terms to the digits of a number. Their sum may then be less than the cost.
	InAddends bool
	// Ceiling, if set, allows leaving out the solutions that cost more.
	Ceiling *big.Int
	// Reduction, if set, is what derivation has already made of a program's System.
	Reduction *derive.Reduction
	// Limits is filled in from the problem.
	Limits limits.Limits
}

// NewEncoder returns the encoder of pseudo-Boolean constraints that the options ask for.
func (e Encoding) NewEncoder(f *cnf.Formula) *pb.Encoder {
	return pb.NewEncoder(f, e.Options.PBEncoding, e.Limits)
}

// A CostSum is a problem's cost over the variables of its formula, with the encoder that can bound it.
type CostSum struct {
	pb.Sum
	Encoder *pb.Encoder
}

// Encode adds the problem's clauses to an empty formula.
func (p *Problem) Encode(f *cnf.Formula, e Encoding) (*CostSum, error) {
	e.Limits = p.Limits
	cost, err := p.Front.Encode(f, p.Fixed, e)
	f.Comments = append(f.Comments, p.PlantedComments()...)
	return cost, err
}

// HasXors reports whether the problem may come with XOR clauses, which a solver should get as they are.
func (p *Problem) HasXors() bool {
	_, ok := p.Front.(Clausal)
	return ok
}

// LinearForm returns the problem as a mixed-integer program.
func (p *Problem) LinearForm(front Linear, options EncodeOptions) (*LinearForm, error) {
	const defaultTolerance = 1e-4
	tolerance := options.Tolerance
	if tolerance == 0 {
		tolerance = defaultTolerance
	}
	if !(tolerance >= 1e-12 && tolerance <= 1) {
		return nil, fmt.Errorf("the tolerance must be from 1e-12 to 1, not %g", tolerance)
	}
	// Going through text gives the decimal that was meant.
	gap, _ := new(big.Rat).SetString(strconv.FormatFloat(tolerance, 'f', -1, 64))
	return front.LinearForm(p.Fixed, gap, p.Limits)
}

// InputVariables returns the variables of a formula's input symbols.
func InputVariables(f *cnf.Formula) (variables []cnf.Lit) {
	for _, symbol := range f.Symbols {
		for _, l := range symbol.Lits {
			if symbol.Role == cnf.Input && l != 0 {
				variables = append(variables, l.Var())
			}
		}
	}
	return variables
}

// Fixable leaves out the steps of watched variables.
func Fixable(symbols []cnf.Symbol) []cnf.Symbol {
	return slices.DeleteFunc(slices.Clone(symbols), func(s cnf.Symbol) bool { return s.Role == cnf.Watch })
}
