package program

import (
	"maps"
	"math/big"
	"slices"

	"transalg/circuit"
)

// A cost that adders have summed is taken apart again, since a search by cores needs its addends and not its digits.
// Each step is the identity of one adder, x + y + z = sum + 2·carry, so the value never changes.

// A linearForm is a constant plus a multiple of some nodes.
type linearForm struct {
	constant *big.Int
	// weights has no zero.
	weights map[int]*big.Int
}

func (s linearForm) add(l circuit.Lit, weight *big.Int) {
	if l.Negated() {
		s.constant.Add(s.constant, weight)
		weight = new(big.Int).Neg(weight)
	}
	if l.IsConst() {
		return
	}
	total := new(big.Int).Add(s.weightOf(l.Positive()), weight)
	s.weights[l.Node()] = total
	if total.Sign() == 0 {
		delete(s.weights, l.Node())
	}
}

func (s linearForm) weightOf(l circuit.Lit) *big.Int {
	weight := s.weights[l.Node()]
	switch {
	case weight == nil:
		return new(big.Int)
	case l.Negated():
		return new(big.Int).Neg(weight)
	}
	return weight
}

// positive negates the nodes that have a negative weight.
func (s linearForm) positive() weightedSum {
	sum := weightedSum{constant: new(big.Int).Set(s.constant)}
	for _, node := range slices.Sorted(maps.Keys(s.weights)) {
		weight := s.weights[node]
		if weight.Sign() < 0 {
			sum.constant.Add(sum.constant, weight)
		}
		sum.signals = append(sum.signals, circuit.NodeLit(node).NotIf(weight.Sign() < 0))
		sum.weights = append(sum.weights, new(big.Int).Abs(weight))
	}
	return sum
}

// HasAddends implements [problem.Additive].
func (p *Program) HasAddends() bool {
	return len(p.costInAddends().signals) > len(p.costInDigits().signals)
}

func (p *Program) costInAddends() weightedSum {
	digits := p.costInDigits()
	s := linearForm{constant: digits.constant, weights: map[int]*big.Int{}}
	for i, l := range digits.signals {
		s.add(l, digits.weights[i])
	}
	// Looking for a gate makes it.
	scratch := p.Circuit.Clone()
	for node := p.Circuit.Len() - 1; node > 0; node-- {
		if s.weights[node] != nil {
			s.undoAdder(scratch, node)
		}
	}
	return s.positive()
}

// undoAdder replaces a carry and its sum by their operands, if the node is a carry with twice the weight of its sum.
func (s linearForm) undoAdder(c *circuit.Circuit, node int) {
	operands := slices.Clone(c.Operands(node))
	var spellings []circuit.Lit
	switch c.Op(node) {
	case circuit.OpAnd:
		spellings = append(spellings, c.Xor(operands[0], operands[1]))
	case circuit.OpMajority:
		for i, last := range operands {
			spellings = append(spellings, c.Xor(c.Xor(operands[(i+1)%3], operands[(i+2)%3]), last))
		}
	default:
	}
	for _, sum := range spellings {
		weight := s.weightOf(sum)
		if new(big.Int).Lsh(weight, 1).Cmp(s.weights[node]) != 0 {
			continue
		}
		delete(s.weights, node)
		s.add(sum, new(big.Int).Neg(weight))
		for _, l := range operands {
			s.add(l, weight)
		}
		return
	}
}
