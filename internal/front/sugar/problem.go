// Package sugar is the front end for constraint problems in Sugar's language. Package fd reads and encodes
// them, and package reals writes them as mixed-integer programs. Start reading at problem.go.
package sugar

import (
	"math/big"
	"math/bits"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/front/sugar/fd"
	"transalg/internal/pb"
	"transalg/internal/problem"
	"transalg/internal/source"
)

// A Problem is a constraint problem. Its ports are its integers and then its Booleans, as Sugar prints them.
type Problem struct {
	*fd.Model
	// shown lists the variables in the order of the ports.
	shown  []int
	within []fd.Confinement
}

// Read is the reader of a [problem.Kind].
func Read(p *problem.Problem, file *source.File, options problem.ReadOptions) error {
	m, err := fd.Read(file, options.Limits)
	if err != nil {
		return err
	}
	c := &Problem{Model: m}
	for i := range m.Variables {
		c.shown = append(c.shown, i)
	}
	rank := map[fd.Sort]int{fd.Boolean: 1}
	slices.SortStableFunc(c.shown, func(i, j int) int { return rank[m.Variables[i].Sort] - rank[m.Variables[j].Sort] })
	p.Front = c
	return nil
}

// Ports implements [problem.FrontEnd].
func (c *Problem) Ports() (ports []assign.Port) {
	for _, i := range c.shown {
		v := c.Variables[i]
		if v.Sort == fd.Real {
			ports = append(ports, assign.Port{Name: v.Name, Shape: []int{0}, Offset: new(big.Int), Real: true})
			continue
		}
		width := bits.Len64(uint64(v.Domain.Max() - v.Domain.Min()))
		ports = append(ports, assign.Port{Name: v.Name, Shape: []int{width}, Offset: big.NewInt(v.Domain.Min())})
	}
	return ports
}

// HasVariable implements [problem.FrontEnd].
func (*Problem) HasVariable(int, int) bool { return true }

// confinements returns the bounds and the fixed values. An integer is always fixed in all its bits.
func (c *Problem) confinements(fixed []problem.FixedBit) []fd.Confinement {
	all := slices.Clone(c.within)
	for i, bit := range fixed {
		if i == 0 || bit.Port != fixed[i-1].Port {
			variable := c.shown[bit.Port]
			least := c.Variables[variable].Domain.Min()
			all = append(all, fd.Confinement{Variable: variable, Range: fd.Range{least, least}})
		}
		if bit.Value {
			value := &all[len(all)-1].Range
			value[0] += 1 << bit.Index
			value[1] += 1 << bit.Index
		}
	}
	return all
}

// Encode implements [problem.FrontEnd].
func (c *Problem) Encode(f *cnf.Formula, fixed []problem.FixedBit, e problem.Encoding) (*problem.CostSum, error) {
	if v := c.FirstReal(); v != nil {
		return nil, v.Pos.Errorf("%s is a real variable, so the model has no CNF; write it with -f ampl or, "+
			"if it is linear, with -f lp, or run solve with CBC or GLPK installed", source.Quote(v.Name))
	}
	if e.Ceiling != nil {
		c = c.Bounded(e.Ceiling).(*Problem)
	}
	sum, encoder, err := c.Model.Encode(f, fd.Request{
		Encoding:   e.Options.IntEncoding,
		PBEncoding: e.Options.PBEncoding,
		Within:     c.confinements(fixed),
		WithCost:   e.WithCost,
		InAddends:  e.InAddends,
	})
	if err != nil {
		return nil, err
	}
	declared := slices.Clone(f.Symbols)
	for port, i := range c.shown {
		f.Symbols[port] = declared[i]
	}
	if !e.WithCost {
		return nil, nil
	}
	return &problem.CostSum{Sum: sum, Encoder: encoder}, nil
}

// Projection implements [problem.FrontEnd]. It makes the multivalued encoding take one value at a time,
// so that each solution is one model.
func (*Problem) Projection(f *cnf.Formula) []cnf.Lit {
	for _, s := range f.Symbols {
		if s.Coding == cnf.Direct {
			pb.AtMostOne(f, s.Lits)
		}
	}
	return problem.InputVariables(f)
}

// Check implements [problem.FrontEnd].
func (c *Problem) Check(f *cnf.Formula, model cnf.Model, fixed []problem.FixedBit) (*problem.Solution, error) {
	s := &problem.Solution{Values: problem.ValuesIn(f.Symbols, model)}
	numbers := make([]int64, len(c.Variables))
	for port, i := range c.shown {
		numbers[i] = s.Values[port].Numbers[0].Int64()
	}
	for _, within := range c.confinements(fixed) {
		if value := numbers[within.Variable]; value < within.Range[0] || value > within.Range[1] {
			return nil, problem.ErrFixedBit
		}
	}
	c.setObjectives(s, func(variable int) *big.Rat { return big.NewRat(numbers[variable], 1) })
	return s, c.Model.Check(numbers)
}

func (c *Problem) setObjectives(s *problem.Solution, valueOf func(variable int) *big.Rat) {
	if len(c.Objectives) == 0 {
		return
	}
	s.Objective = valueOf(c.Objectives[0])
	if s.Objective.IsInt() {
		s.Cost = new(big.Int).Mul(s.Objective.Num(), c.CostUnit().Num())
	}
	if len(c.Objectives) > 1 {
		for _, i := range c.Objectives {
			s.Objectives = append(s.Objectives, valueOf(i))
		}
	}
}

// Swapped implements [problem.TwoCriteria].
func (c *Problem) Swapped() problem.FrontEnd {
	if len(c.Objectives) != 2 {
		return nil
	}
	twin := *c.Model
	twin.Objectives = []int{c.Objectives[1], c.Objectives[0]}
	return &Problem{&twin, c.shown, c.within}
}

// CostUnit implements [problem.Optimizer].
func (c *Problem) CostUnit() *big.Rat {
	switch {
	case len(c.Objectives) == 0:
		return nil
	case c.Maximize:
		return big.NewRat(-1, 1)
	}
	return big.NewRat(1, 1)
}

// Bounded implements [problem.Optimizer].
func (c *Problem) Bounded(ceiling *big.Int) problem.FrontEnd {
	const beyond = fd.Largest + 1
	most := problem.Least(ceiling, big.NewInt(beyond))
	if most.Cmp(big.NewInt(-beyond)) < 0 {
		most = big.NewInt(-beyond)
	}
	allowed := fd.Range{-beyond, most.Int64()}
	if c.Maximize {
		allowed = fd.Range{-most.Int64(), beyond}
	}
	twin := *c
	twin.within = append(slices.Clip(c.within), fd.Confinement{Variable: c.Objectives[0], Range: allowed})
	return &twin
}

// NarrowsUnderBound implements [problem.Narrower].
func (*Problem) NarrowsUnderBound() {}
