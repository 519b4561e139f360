package qap

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/limits"
	"transalg/internal/problem"
	"transalg/internal/source"
)

// A Problem is the front end for QAP. Its one port is the placement matrix.
type Problem struct {
	*Instance
	ceiling *big.Int // nil without a bound
}

// ReadProblem is the reader of a [problem.Kind].
func ReadProblem(p *problem.Problem, file *source.File, options problem.ReadOptions) error {
	instance, err := Read(file, options.Limits)
	p.Front = &Problem{Instance: instance}
	return err
}

func (a *Problem) symbols() []cnf.Symbol {
	s := cnf.Symbol{Role: cnf.Input, Name: "permutation", Shape: []int{a.N, a.N}, Permutation: true}
	for v := range a.N * a.N {
		s.Lits = append(s.Lits, cnf.Lit(v+1))
	}
	return []cnf.Symbol{s}
}

// Ports implements [problem.FrontEnd].
func (a *Problem) Ports() []assign.Port { return problem.PortsOf(a.symbols()) }

// HasVariable implements [problem.FrontEnd].
func (*Problem) HasVariable(int, int) bool { return true }

// Projection implements [problem.FrontEnd].
func (*Problem) Projection(f *cnf.Formula) []cnf.Lit { return problem.InputVariables(f) }

// CostUnit implements [problem.Optimizer].
func (*Problem) CostUnit() *big.Rat { return big.NewRat(1, 1) }

// Bounded implements [problem.Optimizer].
func (a *Problem) Bounded(ceiling *big.Int) problem.FrontEnd {
	return &Problem{a.Instance, problem.Least(ceiling, a.ceiling)}
}

// Encode implements [problem.FrontEnd].
func (a *Problem) Encode(f *cnf.Formula, fixed []problem.FixedBit, e problem.Encoding) (*problem.CostSum, error) {
	const gatesPerProduct = 8 // where all products differ, each has digits of its own to add
	needsCost := e.WithCost || a.ceiling != nil
	if needsCost && gatesPerProduct*a.Size() > limits.Gates.In(e.Limits) {
		return nil, fmt.Errorf("the objective has %d products: %s", a.Size(), limits.Gates.Exceeded(e.Limits))
	}
	for range a.N * a.N {
		f.NewVar()
	}
	for _, bit := range fixed {
		f.Add(bit.Of(cnf.Lit(bit.Index + 1)))
	}
	f.Symbols = a.symbols()
	encoder := e.NewEncoder(f)
	if err := encoder.Encode(a.Model().Constraints); err != nil || !needsCost {
		return nil, err
	}
	cost := &problem.CostSum{Sum: a.Sum(f, problem.Least(a.ceiling, e.Ceiling)), Encoder: encoder}
	if a.ceiling == nil {
		return cost, nil
	}
	if e.Ceiling != nil {
		return cost, nil // the caller bounds it lower still
	}
	counter, err := encoder.NewCounter(cost.Sum, a.ceiling)
	if err == nil {
		counter.AtMost(a.ceiling, 0)
	}
	return cost, err
}

// Check implements [problem.FrontEnd].
func (a *Problem) Check(_ *cnf.Formula, x cnf.Model, fixed []problem.FixedBit) (*problem.Solution, error) {
	p, ok := a.Permutation(x)
	if !ok {
		return nil, errors.New("the placement is not a permutation")
	}
	if slices.ContainsFunc(fixed, func(bit problem.FixedBit) bool { return x[bit.Index+1] != bit.Value }) {
		return nil, problem.ErrFixedBit
	}
	cost := big.NewInt(a.Cost(p))
	if problem.Least(cost, a.ceiling) != cost {
		return nil, errors.New("the cost is beyond the bound")
	}
	return &problem.Solution{Values: problem.ValuesIn(a.symbols(), x), Cost: cost}, nil
}

// Guess implements [problem.Guesser].
func (a *Problem) Guess(ctx context.Context, fixed []problem.FixedBit) problem.Guess {
	return problem.Guess{Solution: a.solutionOf(a.Instance.Guess(ctx), fixed)} // the search knows nothing of fixed bits and bounds
}
