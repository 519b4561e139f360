package sugar

import (
	"io"
	"math/big"
	"strconv"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/core/lp"
	"transalg/internal/front/sugar/fd"
	"transalg/internal/front/sugar/reals"
	"transalg/internal/limits"
	"transalg/internal/mixed"
	"transalg/internal/problem"
	"transalg/internal/source"
)

// This file offers a constraint problem as a mixed-integer program, which is the only way for one with real variables.

// CheckWholeObjectives implements [problem.Continuous].
func (c *Problem) CheckWholeObjectives(string) error {
	for _, i := range c.Objectives {
		if v := c.Variables[i]; v.Sort == fd.Real {
			return v.Pos.Errorf("the objective %s is real, so only a constraint in the model can bound it", source.Quote(v.Name))
		}
	}
	return nil
}

// AMPL implements [problem.Polynomial].
func (c *Problem) AMPL(fixed []problem.FixedBit, transform mixed.Transform, whole bool) (int, func(io.Writer) error, error) {
	m, err := reals.New(c.Model, c.confinements(fixed))
	write := func(w io.Writer) error { return m.WriteAMPL(w, transform, whole) }
	return len(c.Statements), write, err
}

// HasCNF implements [problem.Linear].
func (c *Problem) HasCNF() bool { return c.FirstReal() == nil }

// Fit implements [problem.Linear].
func (c *Problem) Fit() problem.Fit {
	switch isLinear, hasChoices := c.Linearity(); {
	case !isLinear:
		return problem.NoFit
	case hasChoices:
		return problem.PoorFit
	}
	return problem.GoodFit
}

// LinearForm implements [problem.Linear].
func (c *Problem) LinearForm(fixed []problem.FixedBit, gap *big.Rat, bounds limits.Limits) (*problem.LinearForm, error) {
	m, err := reals.New(c.Model, c.confinements(fixed))
	if err != nil {
		return nil, err
	}
	program, err := m.Linear(gap, bounds)
	solution := func(values []*big.Rat) (*problem.Solution, error) { return c.solutionAt(values), m.Check(values, gap) }
	return &problem.LinearForm{Program: program, Check: solution}, err
}

// solutionAt takes a value for each variable.
func (c *Problem) solutionAt(numbers []*big.Rat) *problem.Solution {
	s := new(problem.Solution)
	for port, described := range c.Ports() {
		number, sort := numbers[c.shown[port]], c.Variables[c.shown[port]].Sort
		v := problem.Value{Role: cnf.Input, Name: described.Name, Real: number, Spelling: lp.Decimal(number)}
		if sort != fd.Real {
			v.Real = nil
			v.Numbers = []*big.Int{number.Num()}
			v.Bits = assign.BitsOf(new(big.Int).Sub(number.Num(), described.Offset), described.Size())
		}
		if sort == fd.Boolean {
			v.Spelling = strconv.FormatBool(number.Sign() > 0)
		}
		s.Values = append(s.Values, v)
	}
	c.setObjectives(s, func(variable int) *big.Rat { return numbers[variable] })
	return s
}
