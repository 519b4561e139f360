package program

import (
	"math/big"
	"slices"

	"transalg/circuit"
	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/pb"
	"transalg/internal/problem"
	"transalg/interp"
)

// This file makes a program that calls minimize or maximize an optimizer. Its cost is an unsigned word plus a constant.

// CostUnit implements [problem.Optimizer].
func (p *Program) CostUnit() *big.Rat {
	switch {
	case p.Objective == nil:
		return nil
	case p.Objective.Maximize:
		return big.NewRat(-1, 1)
	}
	return big.NewRat(1, 1)
}

func powerOfTwo(n int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }

func (p *Program) cost() (word circuit.Word, constant *big.Int) {
	word = slices.Clone(p.Objective.Bits)
	constant = new(big.Int)
	if p.Objective.Signed {
		top := len(word) - 1
		word[top] = word[top].Not()
		constant.Neg(powerOfTwo(top))
	}
	if p.Objective.Maximize {
		// -(w + c) is ¬w - (2^n - 1) - c.
		allOnes := problem.Below(powerOfTwo(len(word)))
		word = word.Not()
		constant.Neg(constant.Add(constant, allOnes))
	}
	return word, constant
}

// CostBits returns an unsigned word that differs from the cost by a constant. There must be an objective.
func (p *Program) CostBits() circuit.Word {
	word, _ := p.cost()
	return word
}

// costIn reads the cost from the first lane of a simulation.
func (p *Program) costIn(run circuit.Simulation) *big.Int {
	if p.Objective == nil {
		return nil
	}
	word, constant := p.cost()
	return constant.Add(constant, assign.Number(bitsIn(run, word)))
}

// A weightedSum is a constant plus a positive weight for each signal that is true.
type weightedSum struct {
	constant *big.Int
	signals  []circuit.Lit
	weights  []*big.Int
}

// costFor returns the sum that an encoding asks for, which may be none.
func (p *Program) costFor(e problem.Encoding) weightedSum {
	switch {
	case !e.WithCost:
		return weightedSum{}
	case e.InAddends:
		return p.costInAddends()
	}
	return p.costInDigits()
}

func (p *Program) costInDigits() weightedSum {
	word, constant := p.cost()
	sum := weightedSum{constant: constant}
	for i, l := range word {
		if l == circuit.True {
			constant.Add(constant, powerOfTwo(i))
		} else if l != circuit.False {
			sum.signals = append(sum.signals, l)
			sum.weights = append(sum.weights, powerOfTwo(i))
		}
	}
	return sum
}

// over writes the sum over a formula's literals.
func (s weightedSum) over(literal func(circuit.Lit) cnf.Lit) pb.Sum {
	sum := pb.Sum{Constant: s.constant}
	for i, l := range s.signals {
		sum.Groups = append(sum.Groups, []pb.Term{{Weight: s.weights[i], Lit: literal(l)}})
	}
	return sum
}

// Bounded implements [problem.Optimizer]. The bound is one more assert, so that every format has it.
func (p *Program) Bounded(ceiling *big.Int) problem.FrontEnd {
	result := *p.Result
	result.Circuit = p.Circuit.Clone()
	word, constant := p.cost()
	bound := interp.Constraint{Holds: circuit.False, Pos: p.Objective.Pos, Failure: "the objective is beyond its bound"}
	if most := new(big.Int).Sub(ceiling, constant); most.Sign() >= 0 {
		bound.Holds = result.Circuit.Less(circuit.BigWord(most), word).Not()
	}
	result.Constraints = append(slices.Clip(p.Constraints), bound)
	twin := *p
	twin.Result = &result
	return &twin
}
