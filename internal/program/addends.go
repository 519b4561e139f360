package program

import (
	"maps"
	"math/big"
	"slices"

	"transalg/circuit"
)

// A cost that adders have summed is taken apart again, since a search by cores needs its addends and not its digits. Each step is the
// identity of one adder, x + y + z = sum + 2·carry. A word loses its top carries, so the steps hold modulo a power of two.
// The result is exact if the addends cannot overflow the word.

// A congruence is a constant plus a multiple of some nodes, modulo a power of two.
type congruence struct {
	constant, modulus *big.Int
	// weights are from 1 to below the modulus.
	weights map[int]*big.Int
}

// HasAddends implements [problem.Additive].
func (p *Program) HasAddends() bool {
	return len(p.costInAddends().signals) > len(p.costInDigits().signals)
}

// costInAddends gives the digits if the cost may overflow.
func (p *Program) costInAddends() weightedSum {
	word, constant := p.cost()
	s := congruence{constant: new(big.Int), modulus: powerOfTwo(len(word)), weights: map[int]*big.Int{}}
	for i, l := range word {
		s.add(l, powerOfTwo(i))
	}
	// Looking for a gate makes it.
	scratch := p.Circuit.Clone()
	for node := p.Circuit.Len() - 1; node > 0; node-- {
		if s.weights[node] != nil {
			s.undoAdder(scratch, node)
		}
	}
	sum, isExact := s.leastValues()
	if !isExact {
		return p.costInDigits()
	}
	sum.constant.Add(sum.constant, constant)
	return sum
}

func (s congruence) add(l circuit.Lit, weight *big.Int) {
	if l.Negated() {
		s.constant.Add(s.constant, weight)
		weight = new(big.Int).Neg(weight)
	}
	if l.IsConst() {
		return
	}
	total := new(big.Int).Add(s.weightOf(l.Positive()), weight)
	s.weights[l.Node()] = total.Mod(total, s.modulus)
	if total.Sign() == 0 {
		delete(s.weights, l.Node())
	}
}

func (s congruence) weightOf(l circuit.Lit) *big.Int {
	weight := s.weights[l.Node()]
	switch {
	case weight == nil:
		return new(big.Int)
	case l.Negated():
		return new(big.Int).Sub(s.modulus, weight)
	}
	return weight
}

func (s congruence) twice(weight *big.Int) *big.Int {
	double := new(big.Int).Lsh(weight, 1)
	return double.Mod(double, s.modulus)
}

// undoAdder replaces an adder by its operands, if the node is a carry with twice the weight of its sum, or a sum whose carry is lost.
func (s congruence) undoAdder(c *circuit.Circuit, node int) {
	operands := slices.Clone(c.Operands(node))
	own := s.weights[node]
	if c.Op(node) == circuit.OpXor && s.twice(own).Sign() == 0 {
		s.replace(circuit.NodeLit(node), operands)
		return
	}
	for _, sum := range sumsBeside(c, node, operands) {
		if s.twice(s.weightOf(sum)).Cmp(own) == 0 {
			delete(s.weights, node)
			s.replace(sum, operands)
			return
		}
	}
}

// replace gives the weight of a sum to each of its operands.
func (s congruence) replace(sum circuit.Lit, operands []circuit.Lit) {
	weight := s.weightOf(sum)
	s.add(sum, new(big.Int).Neg(weight))
	for _, l := range operands {
		s.add(l, weight)
	}
}

// sumsBeside returns each way to write the sum of the adder that has a gate as its carry.
func sumsBeside(c *circuit.Circuit, carry int, operands []circuit.Lit) (sums []circuit.Lit) {
	switch c.Op(carry) {
	case circuit.OpAnd:
		sums = append(sums, c.Xor(operands[0], operands[1]))
	case circuit.OpMajority:
		for i, last := range operands {
			sums = append(sums, c.Xor(c.Xor(operands[(i+1)%3], operands[(i+2)%3]), last))
		}
	default:
	}
	return sums
}

// leastValues takes for each node the literal with the smaller weight. It reports whether the sum then stays below the modulus.
func (s congruence) leastValues() (sum weightedSum, isExact bool) {
	sum.constant = new(big.Int).Set(s.constant)
	most := new(big.Int)
	for _, node := range slices.Sorted(maps.Keys(s.weights)) {
		l := circuit.NodeLit(node)
		if s.weightOf(l.Not()).Cmp(s.weights[node]) < 0 {
			l = l.Not()
			sum.constant.Add(sum.constant, s.weights[node])
		}
		sum.signals = append(sum.signals, l)
		sum.weights = append(sum.weights, s.weightOf(l))
		most.Add(most, s.weightOf(l))
	}
	sum.constant.Mod(sum.constant, s.modulus)
	return sum, most.Add(most, sum.constant).Cmp(s.modulus) < 0
}
