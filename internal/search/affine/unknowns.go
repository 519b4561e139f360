package affine

import (
	"math/big"
	"slices"

	"transalg/internal/core/coset"
)

// An unknown is an integer that is at least 0 and less than its size. It has a coefficient in each equation.
type unknown struct {
	size   *big.Int
	column coset.Vector
	// digits are features, the least significant first. A gap has none.
	digits []digit
}

type digit struct {
	*feature
	unit int
	// isMirrored says that it counts down from the feature's greatest value.
	isMirrored bool
}

// unknownsOf leaves each unit only the features that are in some equation. The smallest unknowns come first.
func unknownsOf(units []*unit, equations []*equation) (unknowns []*unknown) {
	for i, u := range units {
		u.features = slices.DeleteFunc(u.features, func(f *feature) bool {
			return !slices.ContainsFunc(equations, func(e *equation) bool { return e.coefficients[f] != nil })
		})
		for _, f := range u.features {
			next := &unknown{size: f.size, column: make(coset.Vector, len(equations)), digits: []digit{{feature: f, unit: i}}}
			for row, e := range equations {
				if coefficient := e.coefficients[f]; coefficient != nil {
					next.column[row].Set(coefficient)
				}
			}
			unknowns = append(unknowns, next)
		}
	}
	unknowns = joined(unknowns, equations)
	for row, e := range equations {
		for _, g := range e.gaps {
			next := &unknown{size: g.size, column: make(coset.Vector, len(equations))}
			next.column[row].Neg(g.step)
			unknowns = append(unknowns, next)
		}
	}
	slices.SortStableFunc(unknowns, func(x, y *unknown) int { return x.size.Cmp(y.size) })
	return unknowns
}

// joined makes one unknown of those that are the digits of a number, such as the bytes of a seed.
func joined(unknowns []*unknown, equations []*equation) []*unknown {
	for _, low := range slices.Clone(unknowns) {
		for slices.Contains(unknowns, low) && low.size.BitLen() < mostBits-64 {
			i := slices.IndexFunc(unknowns, func(high *unknown) bool { return high != low && low.absorb(high, equations) })
			if i < 0 {
				break
			}
			unknowns = slices.Delete(unknowns, i, i+1)
		}
	}
	return unknowns
}

// absorb takes another unknown as its higher digits, if each of that one's coefficients is its own times its size, up to one sign.
func (u *unknown) absorb(high *unknown, equations []*equation) bool {
	isMultiple := func(factor *big.Int) bool {
		var product big.Int
		for row, e := range equations {
			if !areCongruent(product.Mul(&u.column[row], factor), &high.column[row], e.modulus) {
				return false
			}
		}
		return true
	}
	if !isMultiple(u.size) {
		if !isMultiple(new(big.Int).Neg(u.size)) {
			return false
		}
		high.mirror(equations)
	}
	u.size = new(big.Int).Mul(u.size, high.size)
	u.digits = append(u.digits, high.digits...)
	return true
}

// mirror makes an unknown count down from its greatest value.
func (u *unknown) mirror(equations []*equation) {
	greatest := new(big.Int).Sub(u.size, big.NewInt(1))
	for row, e := range equations {
		e.sum.Sub(e.sum, new(big.Int).Mul(&u.column[row], greatest))
		u.column[row].Neg(&u.column[row])
	}
	for i := range u.digits {
		u.digits[i].isMirrored = !u.digits[i].isMirrored
	}
}
