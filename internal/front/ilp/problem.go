// Package ilp is the front end for 0-1 and integer linear programs and for MaxSAT: OPB, WBO, WCNF, MPS and LP files.
// Package read parses them, and package pb encodes them. Start reading at problem.go.
package ilp

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/core/lp"
	"transalg/internal/front/ilp/read"
	"transalg/internal/limits"
	"transalg/internal/pb"
	"transalg/internal/problem"
	"transalg/internal/source"
)

// A Problem is a program over bits and bounded integers. Its ports are its variables.
type Problem struct{ *pb.Model }

// The readers of a [problem.Kind]. ReadOPB reads WBO too.
var (
	ReadOPB  = readerOf(read.OPB)
	ReadWCNF = readerOf(read.WCNF)
	ReadMPS  = readerOf(read.MPS)
	ReadLP   = readerOf(read.LP)
)

func readerOf(parse func(*source.File, read.Options) (*pb.Model, error)) problem.Reader {
	return func(p *problem.Problem, file *source.File, options problem.ReadOptions) error {
		m, err := parse(file, read.Options{
			Limits:   options.Limits,
			Exact:    options.Exact,
			Note:     p.Warn,
			Restored: func() { p.Origin = append(p.Origin, "fractions restored") },
		})
		if err != nil {
			return err
		}
		p.Front = &Problem{m}
		if m.Original != nil && m.Original.Refusal != nil {
			p.Front = &Mixed{m.Original}
		}
		return nil
	}
}

// PseudoBoolean implements [problem.PseudoBoolean].
func (m *Problem) PseudoBoolean(fixed []problem.FixedBit) problem.Rows {
	return problem.Rows{Bits: m.Bits, Constraints: m.linear(fixed), Objective: m.Objective, Symbols: m.symbols()}
}

func (m *Problem) symbols() []cnf.Symbol {
	symbols := make([]cnf.Symbol, len(m.Variables))
	for i, v := range m.Variables {
		symbols[i] = cnf.Symbol{
			Role:   cnf.Input,
			Name:   v.Name,
			Shape:  []int{len(v.Bits)},
			Offset: new(big.Int).Set(v.Offset),
			Lits:   slices.Clone(v.Bits),
		}
	}
	return symbols
}

// Ports implements [problem.FrontEnd].
func (m *Problem) Ports() []assign.Port { return problem.PortsOf(m.symbols()) }

// HasVariable implements [problem.FrontEnd].
func (*Problem) HasVariable(int, int) bool { return true }

// Projection implements [problem.FrontEnd].
func (*Problem) Projection(f *cnf.Formula) []cnf.Lit { return problem.InputVariables(f) }

// CostUnit implements [problem.Optimizer].
func (m *Problem) CostUnit() *big.Rat {
	if m.Objective == nil {
		return nil
	}
	return m.Objective.Unit
}

// Bounded implements [problem.Optimizer].
func (m *Problem) Bounded(ceiling *big.Int) problem.FrontEnd {
	twin := *m.Model
	bound := pb.Constraint{Terms: m.Objective.Terms, Upper: new(big.Int).Sub(ceiling, m.Objective.Constant)}
	twin.Constraints = append(slices.Clip(m.Constraints), bound)
	return &Problem{&twin}
}

func (m *Problem) fixedLit(bit problem.FixedBit) cnf.Lit {
	return bit.Of(m.Variables[bit.Port].Bits[bit.Index])
}

// linear returns all constraints, those of the fixed bits first.
func (m *Problem) linear(fixed []problem.FixedBit) (all []pb.Constraint) {
	for _, bit := range fixed {
		all = append(all, pb.Clause([]cnf.Lit{m.fixedLit(bit)}, source.Pos{}))
	}
	return append(all, m.Linear()...)
}

// Encode implements [problem.FrontEnd].
func (m *Problem) Encode(f *cnf.Formula, fixed []problem.FixedBit, e problem.Encoding) (*problem.CostSum, error) {
	for range m.Bits {
		f.NewVar()
	}
	f.Symbols = m.symbols()
	encoder := e.NewEncoder(f)
	if err := encoder.Encode(m.linear(fixed)); err != nil || !e.WithCost {
		return nil, err
	}
	return &problem.CostSum{Sum: encoder.Sum(m.Objective), Encoder: encoder}, nil
}

// Check implements [problem.FrontEnd].
func (m *Problem) Check(_ *cnf.Formula, x cnf.Model, fixed []problem.FixedBit) (*problem.Solution, error) {
	costs, err := m.Evaluate(x)
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(fixed, func(bit problem.FixedBit) bool { return !x.Holds(m.fixedLit(bit)) }) {
		return nil, problem.ErrFixedBit
	}
	s := &problem.Solution{Values: problem.ValuesIn(m.symbols(), x)}
	if len(costs) > 0 {
		s.Cost = costs[0]
	}
	for i, o := range []*pb.Objective{m.Objective, m.Second} {
		if m.Second != nil {
			s.Objectives = append(s.Objectives, new(big.Rat).Mul(new(big.Rat).SetInt(costs[i]), o.Unit))
		}
	}
	if m.Original != nil {
		return s, m.restore(s, x)
	}
	return s, nil
}

// restore adds the eliminated columns to a solution, as outputs, and gives it the cost that it has with them.
func (m *Problem) restore(s *problem.Solution, x cnf.Model) error {
	values, err := m.Restore(x)
	if err != nil {
		return err
	}
	original := m.Original
	kept := original.Reduction.Sources[:original.Reduction.Kept]
	for i, name := range original.Names {
		if _, isKept := slices.BinarySearch(kept, i); !isKept {
			s.Values = append(s.Values, columnValue(cnf.Output, name, original.Program.Columns[i], values[i]))
		}
	}
	if m.Objective == nil {
		return nil
	}
	cost := new(big.Rat).Quo(lp.Sum(original.Program.Objective, values), m.Objective.Unit)
	if !cost.IsInt() || cost.Num().Cmp(s.Cost) > 0 {
		return errors.New("the eliminated columns give another objective")
	}
	s.Cost = cost.Num()
	return nil
}

// HasCNF implements [problem.Linear].
func (*Problem) HasCNF() bool { return true }

// Fit implements [problem.Linear]. It is good if most variables have a cost, or a fair share of the terms is in rows that are not clauses.
func (m *Problem) Fit() problem.Fit {
	const mostTerms, fairShare = 5_000_000, 0.1
	all, arithmetic := 0, 0
	for _, c := range m.Linear() {
		all += len(c.Terms)
		if !c.IsClause() {
			arithmetic += len(c.Terms)
		}
	}
	switch {
	case all > mostTerms:
		return problem.NoFit
	case float64(arithmetic) > fairShare*float64(all), m.Objective != nil && 2*len(m.Objective.Terms) > m.Bits:
		return problem.GoodFit
	}
	return problem.PoorFit
}

// LinearForm implements [problem.Linear]. It minimises the cost, which is whole, whatever the scale of the objective.
func (m *Problem) LinearForm(fixed []problem.FixedBit, _ *big.Rat, _ limits.Limits) (*problem.LinearForm, error) {
	var cost *pb.Objective
	if m.Objective != nil {
		cost = &pb.Objective{Terms: m.Objective.Terms, Constant: new(big.Int), Unit: big.NewRat(1, 1)}
	}
	program := pb.Program(m.Bits, m.linear(fixed), cost, nil)
	scatter := program.Gather(m.digitColumns())
	solution := func(values []*big.Rat) (*problem.Solution, error) {
		x := make(cnf.Model, m.Bits+1)
		for i, value := range scatter(values)[:m.Bits] {
			x[i+1] = value.Sign() != 0
		}
		s, err := m.Check(nil, x, fixed)
		if err == nil && s.Cost != nil {
			s.Objective = new(big.Rat).Mul(new(big.Rat).SetInt(s.Cost), m.Objective.Unit)
		}
		return s, err
	}
	return &problem.LinearForm{Program: program, Check: solution}, nil
}

// digitColumns lists the columns that pb.Program gives each integer of several bits.
func (m *Problem) digitColumns() (numbers [][]int) {
	for _, v := range slices.Concat(m.Variables, m.Hidden) {
		var digits []int
		for _, bit := range v.Bits {
			digits = append(digits, int(bit)-1)
		}
		if len(digits) > 1 {
			numbers = append(numbers, digits)
		}
	}
	return numbers
}

// Swapped implements [problem.TwoCriteria].
func (m *Problem) Swapped() problem.FrontEnd {
	if m.Second == nil {
		return nil
	}
	twin := *m.Model
	twin.Objective, twin.Second = m.Second, m.Objective
	return &Problem{&twin}
}

// Guess implements [problem.Guesser].
func (m *Problem) Guess(ctx context.Context, fixed []problem.FixedBit) problem.Guess {
	x := pb.Guess(ctx, m.Bits, m.linear(fixed), m.Objective)
	solution, err := m.Check(nil, x, fixed)
	if err != nil {
		return problem.Guess{Nearest: problem.ValuesIn(m.symbols(), x)}
	}
	return problem.Guess{Solution: solution}
}

// HasAddends implements [problem.Additive].
func (*Problem) HasAddends() bool { return true }
