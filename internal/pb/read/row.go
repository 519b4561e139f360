package read

import (
	"math/big"

	"transalg/cnf"
	"transalg/internal/pb"
	"transalg/internal/source"
)

// A row is a constraint or an objective whose numbers may still have fractions.
type row struct {
	terms        []decimalTerm
	constant     decimal
	lower, upper *decimal
	pos          source.Pos
}

type decimalTerm struct {
	weight decimal
	lit    cnf.Lit
}

func newRow(pos source.Pos) *row { return &row{constant: nothing, pos: pos} }

// bound applies a relation, which is "<=", ">=" or "=".
func (r *row) bound(relation string, value decimal) {
	if relation != "<=" {
		r.lower = &value
	}
	if relation != ">=" {
		r.upper = &value
	}
}

// integers scales the terms and the constant by the least power of ten that makes them whole.
func (r *row) integers() (terms []pb.Term, constant *big.Int, places int) {
	places = r.constant.places
	for _, t := range r.terms {
		places = max(places, t.weight.places)
	}
	terms = make([]pb.Term, len(r.terms))
	for i, t := range r.terms {
		terms[i] = pb.Term{Weight: t.weight.scaled(places), Lit: t.lit}
	}
	return terms, r.constant.scaled(places), places
}

// constraint rounds the bounds inwards, which changes nothing for a sum of whole numbers.
func (r *row) constraint() pb.Constraint {
	terms, _, places := r.integers()
	c := pb.Constraint{Terms: terms, Pos: r.pos}
	scaled := func(bound *decimal) decimal { return bound.plus(r.constant.negated()).times(powerOfTen(places)) }
	if r.lower != nil {
		c.Lower = scaled(r.lower).ceiling()
	}
	if r.upper != nil {
		c.Upper = scaled(r.upper).floor()
	}
	return c
}

// objective returns nil for an empty one: the problem is then only to satisfy the constraints.
func (r *row) objective(maximize bool) *pb.Objective {
	if len(r.terms) == 0 && r.constant.mantissa.Sign() == 0 {
		return nil
	}
	terms, constant, places := r.integers()
	o := &pb.Objective{Terms: terms, Constant: constant, Unit: new(big.Rat).SetFrac(unit.mantissa, powerOfTen(places))}
	if maximize {
		o.Constant, o.Unit = new(big.Int).Neg(constant), o.Unit.Neg(o.Unit)
		for i, t := range terms {
			terms[i].Weight = new(big.Int).Neg(t.Weight)
		}
	}
	return o
}
