package ilp

import (
	"fmt"
	"math/big"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/core/lp"
	"transalg/internal/limits"
	"transalg/internal/pb"
	"transalg/internal/problem"
)

// Mixed is the front end for an LP or MPS file that really is mixed or unbounded. It has no CNF. Its ports
// are its columns, of which only bounded integers have bits.
type Mixed struct{ *pb.Original }

// Ports implements [problem.FrontEnd].
func (m *Mixed) Ports() []assign.Port {
	ports := make([]assign.Port, len(m.Names))
	for i, name := range m.Names {
		ports[i] = assign.Port{Name: name, Shape: []int{0}, Offset: new(big.Int), Real: true}
		if c := m.Program.Columns[i]; c.Whole && c.Low != nil && c.High != nil {
			span := new(big.Int).Sub(c.High.Num(), c.Low.Num())
			ports[i] = assign.Port{Name: name, Shape: []int{max(span.BitLen(), 1)}, Offset: c.Low.Num()}
		}
	}
	return ports
}

// HasVariable implements [problem.FrontEnd].
func (*Mixed) HasVariable(int, int) bool { return true }

// HasCNF implements [problem.Linear].
func (*Mixed) HasCNF() bool { return false }

// Fit implements [problem.Linear].
func (*Mixed) Fit() problem.Fit { return problem.GoodFit }

// Refusal implements [problem.Refuser].
func (m *Mixed) Refusal() error { return m.Original.Refusal }

// CheckWholeObjectives implements [problem.Continuous].
func (*Mixed) CheckWholeObjectives(name string) error {
	return fmt.Errorf("%s is mixed or unbounded, so only a row in the model can bound its objective", name)
}

// Encode implements [problem.FrontEnd].
func (m *Mixed) Encode(*cnf.Formula, []problem.FixedBit, problem.Encoding) (*problem.CostSum, error) {
	return nil, m.Refusal()
}

// Check implements [problem.FrontEnd].
func (m *Mixed) Check(*cnf.Formula, cnf.Model, []problem.FixedBit) (*problem.Solution, error) {
	return nil, m.Refusal()
}

// Projection implements [problem.FrontEnd].
func (*Mixed) Projection(*cnf.Formula) []cnf.Lit { return nil }

// CostUnit implements [problem.Optimizer].
func (m *Mixed) CostUnit() *big.Rat {
	switch {
	case !m.HasObjective:
		return nil
	case m.Program.Maximize:
		return big.NewRat(-1, 1)
	}
	return big.NewRat(1, 1)
}

// Bounded implements [problem.Optimizer].
func (m *Mixed) Bounded(ceiling *big.Int) problem.FrontEnd {
	row := lp.Row{Terms: m.Program.Objective, Relation: "<=", Bound: new(big.Rat).SetInt(ceiling)}
	if m.Program.Maximize {
		row.Relation = ">="
		row.Bound.Neg(row.Bound)
	}
	twin := *m.Original
	twin.Program = m.Program.With(row)
	return &Mixed{&twin}
}

// fixings returns an equation for each fixed column. An integer is always fixed in all its bits.
func (m *Mixed) fixings(fixed []problem.FixedBit) (rows []lp.Row) {
	for i, bit := range fixed {
		if i == 0 || bit.Port != fixed[i-1].Port {
			terms := []lp.Term{{Factor: big.NewRat(1, 1), Column: bit.Port}}
			rows = append(rows, lp.Row{Terms: terms, Relation: "=", Bound: m.Program.Columns[bit.Port].Low})
		}
		if bit.Value {
			row := &rows[len(rows)-1]
			weight := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(bit.Index)))
			row.Bound = weight.Add(weight, row.Bound)
		}
	}
	return rows
}

// LinearForm implements [problem.Linear]. It allows rows with reals to be missed by a hundredth of the gap, as constraint problems do.
func (m *Mixed) LinearForm(fixed []problem.FixedBit, gap *big.Rat, _ limits.Limits) (*problem.LinearForm, error) {
	program := m.Program.With(m.fixings(fixed)...)
	slack := new(big.Rat).Quo(gap, big.NewRat(100, 1))
	solution := func(values []*big.Rat) (*problem.Solution, error) {
		return m.solutionAt(values), program.Check(values, slack)
	}
	return &problem.LinearForm{Program: program, Check: solution}, nil
}

func (m *Mixed) solutionAt(values []*big.Rat) *problem.Solution {
	s := new(problem.Solution)
	for i, port := range m.Ports() {
		v := columnValue(cnf.Input, port.Name, m.Program.Columns[i], values[i])
		if !port.Real {
			v.Bits = assign.BitsOf(new(big.Int).Sub(values[i].Num(), port.Offset), port.Size())
		}
		s.Values = append(s.Values, v)
	}
	if m.HasObjective {
		s.Objective = lp.Sum(m.Program.Objective, values)
	}
	return s
}

// columnValue names the value of a column of a linear program. It has no bits.
func columnValue(role cnf.Role, name string, column lp.Column, value *big.Rat) problem.Value {
	if column.Whole {
		return problem.Value{Role: role, Name: name, Numbers: []*big.Int{new(big.Int).Set(value.Num())}}
	}
	return problem.Value{Role: role, Name: name, Real: new(big.Rat).Set(value), Spelling: lp.Decimal(value)}
}
