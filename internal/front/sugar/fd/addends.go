package fd

import (
	"math/big"
	"slices"

	"transalg/internal/pb"
)

// An objective is one variable, and often stands for a sum. A search by cores needs the addends of that sum.

// HasAddends reports whether the first objective stands for a sum of several variables.
func (m *Model) HasAddends() bool { return m.flat != nil && len(m.addends().terms) > 1 }

func (m *Model) cost() linear { return single(m.Objectives[0]).scaled(1 - 2*bit(m.Maximize)) }

// addends returns a sum that the cost is never below. Each variable that is defined as a sum is replaced by that.
func (m *Model) addends() linear {
	const largestWeight, mostReplaced = 1 << 60, 1000
	mentions := m.flat.mentions()
	isUsed := map[*constraint]bool{}
	sum := m.cost()
	for pending := sum.terms; len(pending) > 0 && len(isUsed) < mostReplaced; pending = pending[1:] {
		variable := pending[0].variable
		factor := sum.factorOf(variable)
		for _, c := range mentions[variable] {
			if isUsed[c] || !m.flat.defines(c, multiple{factor, variable}, len(mentions[variable]) == 1) {
				continue
			}
			a := c.atoms[0]
			value := single(variable).minus(a.scaled(a.factorOf(variable)))
			if m.flat.weight(sum)+m.flat.weight(value)*float64(max(factor, -factor)) > largestWeight {
				continue
			}
			isUsed[c] = true
			sum = sumOf(sum, value.minus(single(variable)).scaled(factor))
			pending = slices.Concat(pending, value.terms)
			break
		}
	}
	return sum
}

func (l linear) factorOf(variable int) int64 {
	place, isThere := slices.BinarySearchFunc(l.terms, variable, func(t multiple, v int) int { return t.variable - v })
	if !isThere {
		return 0
	}
	return l.terms[place].factor
}

// mentions lists the constraints in whose atoms each variable occurs.
func (f *flat) mentions() [][]*constraint {
	mentions := make([][]*constraint, len(f.domains))
	for i := range f.constraints {
		for _, a := range f.constraints[i].atoms {
			for _, t := range a.terms {
				mentions[t.variable] = append(mentions[t.variable], &f.constraints[i])
			}
		}
	}
	return mentions
}

// defines reports whether a constraint gives the value of the variable in a term of the cost. An equation does if its other
// variables have smaller domains. So does the variable's only constraint, if that is what keeps the cost from falling.
func (f *flat) defines(c *constraint, t multiple, isOnly bool) bool {
	if len(c.atoms) != 1 || c.variables != nil || c.distinct != nil || t.factor == 0 {
		return false
	}
	a := c.atoms[0]
	own := a.factorOf(t.variable)
	isRival := func(other multiple) bool {
		return other.variable != t.variable && f.domains[other.variable].size() >= f.domains[t.variable].size()
	}
	switch {
	case own != 1 && own != -1 || len(a.terms) == 1:
		return false
	case a.comparison == same:
		return isOnly || !slices.ContainsFunc(a.terms, isRival)
	}
	return a.comparison == less|same && isOnly && own*t.factor < 0
}

// weighted writes a linear over the literals of its variables.
func (e *encoder) weighted(l linear) pb.Sum {
	sum := pb.Sum{Constant: big.NewInt(l.constant)}
	for _, t := range l.terms {
		part := e.cost(e.integers[t.variable], t.factor < 0)
		scale := big.NewInt(max(t.factor, -t.factor))
		sum.Constant.Add(sum.Constant, part.Constant.Mul(part.Constant, scale))
		for _, group := range part.Groups {
			for _, term := range group {
				term.Weight.Mul(term.Weight, scale)
			}
		}
		sum.Groups = append(sum.Groups, part.Groups...)
	}
	return sum
}
