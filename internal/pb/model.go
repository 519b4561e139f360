// Package pb encodes pseudo-Boolean constraints and objectives as clauses.
//
// Start with model.go, which has the constraints, and then encode.go, which normalises each one and chooses its
// encoding. objective.go bounds a cost, and search.go and multipliers.go find a first solution by local search.
//
// Every coefficient is exact. A *big.Int is never changed once it is in a Term,
// a Constraint or a Sum, so they may be shared.
package pb

import (
	"encoding/binary"
	"errors"
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/lp"
	"transalg/internal/core/presolve"
	"transalg/internal/source"
)

// A Term is Weight where Lit holds, and 0 elsewhere.
type Term struct {
	Weight *big.Int
	Lit    cnf.Lit
}

// A Constraint bounds a sum of terms. A nil bound is absent.
type Constraint struct {
	Terms        []Term
	Lower, Upper *big.Int
	Pos          source.Pos
}

// A Variable is an integer: Offset plus the number that its bits form, least significant first.
type Variable struct {
	Name   string
	Offset *big.Int
	Bits   []cnf.Lit
}

// An Objective is a cost to minimise: Constant plus the terms.
type Objective struct {
	Terms    []Term
	Constant *big.Int
	// Unit turns a cost into the file's own sense and scale. It is negative for a maximum.
	Unit *big.Rat
}

// A Model is a problem over Boolean variables 1..Bits.
type Model struct {
	Bits        int
	Variables   []Variable
	Constraints []Constraint
	// Second is set only beside Objective, for a problem of two criteria.
	Objective, Second *Objective
	// Original is set for a linear program with continuous or unbounded columns. Variables and then Hidden are the
	// columns of its reduction.
	Original *Original
	Hidden   []Variable

	// derived defines the bits that belong to no variable, in an order in which they can be evaluated.
	derived  []derivedBit
	products map[string]cnf.Lit
}

// An Original is a linear program as it was read.
type Original struct {
	Program *lp.Program
	// Names are those of the file. A last column for the objective's constant has none.
	Names        []string
	HasObjective bool
	// Either there is a Reduction, or Refusal says why there is none and the rest of the Model is empty.
	Reduction *presolve.Reduction
	Refusal   error
}

// A derivedBit is the product of some literals, or else true where a soft constraint is violated.
type derivedBit struct {
	bit     cnf.Lit
	factors []cnf.Lit
	soft    *Constraint
}

var (
	zero = new(big.Int)
	one  = big.NewInt(1)
)

func sum(x, y *big.Int) *big.Int        { return new(big.Int).Add(x, y) }
func difference(x, y *big.Int) *big.Int { return new(big.Int).Sub(x, y) }
func negated(x *big.Int) *big.Int       { return new(big.Int).Neg(x) }

// NewBit adds a Boolean variable.
func (m *Model) NewBit() cnf.Lit {
	m.Bits++
	return cnf.Lit(m.Bits)
}

// Clause returns the constraint that one of the literals holds.
func Clause(lits []cnf.Lit, pos source.Pos) Constraint {
	c := Constraint{Terms: make([]Term, len(lits)), Lower: one, Pos: pos}
	for i, l := range lits {
		c.Terms[i] = Term{one, l}
	}
	return c
}

// IsClause reports whether the constraint is written as one: it has weights of 1 and -1, and rules out only the extreme of its sum.
func (c *Constraint) IsClause() bool {
	negative := 0
	for _, t := range c.Terms {
		if t.Weight.CmpAbs(one) != 0 {
			return false
		}
		if t.Weight.Sign() < 0 {
			negative++
		}
	}
	is := func(bound *big.Int, value int) bool {
		return bound != nil && bound.IsInt64() && bound.Int64() == int64(value)
	}
	return c.Upper == nil && is(c.Lower, 1-negative) || c.Lower == nil && is(c.Upper, len(c.Terms)-negative-1)
}

// Product returns a literal that is true where all the factors are.
func (m *Model) Product(factors []cnf.Lit) cnf.Lit {
	if len(factors) == 1 {
		return factors[0]
	}
	factors = slices.Compact(slices.Sorted(slices.Values(factors)))
	key, _ := binary.Append(nil, binary.LittleEndian, factors) // literals have a fixed size
	if m.products == nil {
		m.products = map[string]cnf.Lit{}
	}
	if m.products[string(key)] == 0 {
		m.products[string(key)] = m.NewBit()
		m.derived = append(m.derived, derivedBit{bit: cnf.Lit(m.Bits), factors: factors})
	}
	return m.products[string(key)]
}

// Violation returns a literal that is true where a constraint does not hold.
// In a formula it may be true elsewhere too, so it must only ever add to a cost.
func (m *Model) Violation(c Constraint) cnf.Lit {
	if len(c.Terms) == 1 && c.Upper == nil && c.Lower.Sign() > 0 && c.Terms[0].Weight.Cmp(c.Lower) >= 0 {
		return -c.Terms[0].Lit
	}
	m.derived = append(m.derived, derivedBit{bit: m.NewBit(), soft: &c})
	return cnf.Lit(m.Bits)
}

// Renumber gives the variables' bits the first numbers, in the order of Variables.
func (m *Model) Renumber() {
	image := make([]cnf.Lit, m.Bits+1)
	next := cnf.Lit(0)
	renumber := func(l *cnf.Lit) {
		if image[l.Var()] == 0 {
			next++
			image[l.Var()] = next
		}
		*l = image[l.Var()] * (*l / l.Var())
	}
	lits := func(list []cnf.Lit) {
		for i := range list {
			renumber(&list[i])
		}
	}
	terms := func(list []Term) {
		for i := range list {
			renumber(&list[i].Lit)
		}
	}
	for _, v := range m.Variables {
		lits(v.Bits)
	}
	for i := range m.derived {
		d := &m.derived[i]
		renumber(&d.bit)
		lits(d.factors)
		if d.soft != nil {
			terms(d.soft.Terms)
		}
	}
	for _, c := range m.Constraints {
		terms(c.Terms)
	}
	m.products = nil
	for _, o := range m.objectives() {
		terms(o.Terms)
	}
}

func (m *Model) objectives() []*Objective {
	return slices.DeleteFunc([]*Objective{m.Objective, m.Second}, func(o *Objective) bool { return o == nil })
}

func total(terms []Term, x cnf.Model) *big.Int {
	t := new(big.Int)
	for _, term := range terms {
		if x.Holds(term.Lit) {
			t.Add(t, term.Weight)
		}
	}
	return t
}

// Holds reports whether an assignment keeps to the constraint.
func (c *Constraint) Holds(x cnf.Model) bool {
	t := total(c.Terms, x)
	return (c.Lower == nil || t.Cmp(c.Lower) >= 0) && (c.Upper == nil || t.Cmp(c.Upper) <= 0)
}

// Evaluate checks the variables' values in x against the constraints as they
// were read, and returns their cost by each objective.
func (m *Model) Evaluate(x cnf.Model) (costs []*big.Int, err error) {
	x = slices.Clone(x[:m.Bits+1])
	for _, d := range m.derived {
		if d.soft != nil {
			x[d.bit] = !d.soft.Holds(x)
		} else {
			x[d.bit] = !slices.ContainsFunc(d.factors, func(l cnf.Lit) bool { return !x.Holds(l) })
		}
	}
	for i := range m.Constraints {
		if c := &m.Constraints[i]; !c.Holds(x) {
			return nil, errorAt(c.Pos, "a constraint does not hold")
		}
	}
	for _, o := range m.objectives() {
		costs = append(costs, sum(total(o.Terms, x), o.Constant))
	}
	return costs, nil
}

// Restore returns the value of each column of the original, checked against it, for an assignment that holds.
func (m *Model) Restore(x cnf.Model) ([]*big.Rat, error) {
	var values []*big.Rat
	for _, v := range slices.Concat(m.Variables, m.Hidden) {
		number := new(big.Int)
		for i, bit := range v.Bits {
			if x.Holds(bit) {
				number.SetBit(number, i, 1)
			}
		}
		values = append(values, new(big.Rat).SetInt(number.Add(number, v.Offset)))
	}
	return m.Original.Reduction.Restore(values)
}

// Linear returns the constraints together with those that tie the derived bits to their meaning.
func (m *Model) Linear() []Constraint {
	all := slices.Clone(m.Constraints)
	for _, d := range m.derived {
		if d.soft != nil {
			all = append(all, d.relaxed()...)
			continue
		}
		implied := []cnf.Lit{d.bit}
		for _, l := range d.factors {
			all = append(all, Clause([]cnf.Lit{-d.bit, l}, source.Pos{}))
			implied = append(implied, -l)
		}
		all = append(all, Clause(implied, source.Pos{}))
	}
	return all
}

// relaxed returns the sides of a soft constraint, each with a term for the bit that is heavy enough to satisfy it.
func (d derivedBit) relaxed() (sides []Constraint) {
	least, most := new(big.Int), new(big.Int)
	for _, t := range d.soft.Terms {
		if t.Weight.Sign() < 0 {
			least.Add(least, t.Weight)
		} else {
			most.Add(most, t.Weight)
		}
	}
	with := func(weight *big.Int) []Term { return append(slices.Clone(d.soft.Terms), Term{weight, d.bit}) }
	if lower := d.soft.Lower; lower != nil && lower.Cmp(least) > 0 {
		sides = append(sides, Constraint{Terms: with(difference(lower, least)), Lower: lower, Pos: d.soft.Pos})
	}
	if upper := d.soft.Upper; upper != nil && upper.Cmp(most) < 0 {
		sides = append(sides, Constraint{Terms: with(difference(upper, most)), Upper: upper, Pos: d.soft.Pos})
	}
	return sides
}

// errorAt returns an error at a position, or a plain error for a constraint that comes from no file.
func errorAt(at source.Pos, message string) error {
	if at.File == nil {
		return errors.New(message)
	}
	return at.Errorf("%s", message)
}
