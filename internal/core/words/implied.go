package words

import (
	"math/big"
	"math/bits"

	"transalg/circuit"
)

// Known holds the literals that are true in every solution.
type Known map[circuit.Lit]bool

// NewKnown takes such literals.
func NewKnown(facts []circuit.Lit) Known {
	known := Known{circuit.True: true}
	for _, l := range facts {
		known[l] = true
	}
	return known
}

// Has reports whether a literal is known to be true or known to be false.
func (k Known) Has(l circuit.Lit) bool { return k[l] || k[l.Not()] }

// Bounds returns the least and the greatest value that the known bits of a word leave it.
func (k Known) Bounds(w circuit.Word) (least, greatest *big.Int) {
	least, greatest = new(big.Int), new(big.Int)
	for i, l := range w {
		if k[l] {
			least.SetBit(least, i, 1)
		}
		if !k[l.Not()] {
			greatest.SetBit(greatest, i, 1)
		}
	}
	return least, greatest
}

// A Range says that a word is one of Least, Least + Step and so on, up to Greatest. It is empty if Greatest is less than Least.
type Range struct {
	Word                  circuit.Word
	Least, Greatest, Step *big.Int
}

var one = big.NewInt(1)

// Ranges returns what the known bits of each result say of its operand, where the other operand is constant.
func (r *Record) Ranges(k Known) (ranges []Range) {
	for i := range r.Operations {
		if found, ok := r.Operations[i].operandRange(k); ok {
			ranges = append(ranges, found)
		}
	}
	return ranges
}

func (o *Operation) operandRange(k Known) (r Range, ok bool) {
	x, y := o.X.Trim(), o.Y.Trim()
	isMirrored := x.IsConst() && (o.Kind == Product || o.Kind == Less)
	if isMirrored {
		x, y = y, x
	}
	top := o.Result.Trim()
	if o.Kind != Product && o.Kind != Quotient && o.Kind != Remainder && o.Kind != Less || o.Signed || !y.IsConst() || !k.Has(top[len(top)-1]) {
		return r, false
	}
	constant, _ := k.Bounds(y)
	least, greatest := k.Bounds(o.Result)
	r = Range{Word: x, Least: new(big.Int), Step: one}
	r.Greatest = new(big.Int).Sub(new(big.Int).Lsh(one, uint(len(x))), one)
	switch {
	case o.Kind == Less:
		r.compare(constant, isMirrored, least.Sign() != 0)
	case constant.Sign() == 0:
		return r, false
	case o.Kind == Product && new(big.Int).Mul(r.Greatest, constant).BitLen() <= len(o.Result):
		r.Least.Div(least.Add(least, constant).Sub(least, one), constant)
		r.atMost(greatest.Div(greatest, constant))
	case o.Kind == Quotient:
		r.Least.Mul(least, constant)
		r.atMost(greatest.Add(greatest, one).Mul(greatest, constant).Sub(greatest, one))
	case o.Kind == Remainder && least.Cmp(greatest) == 0:
		r.Least = least
		r.Step = constant
	default:
		return r, false
	}
	return r, true
}

func (r *Range) atMost(bound *big.Int) {
	if bound.Cmp(r.Greatest) < 0 {
		r.Greatest = bound
	}
}

// compare narrows the range by the outcome of word < constant, or of constant < word if it is mirrored.
func (r *Range) compare(constant *big.Int, isMirrored, holds bool) {
	// The word is below this bound, or else it is not.
	bound := constant
	if isMirrored {
		bound.Add(bound, one)
	}
	if holds != isMirrored {
		r.atMost(bound.Sub(bound, one))
	} else {
		r.Least = bound
	}
}

// leadingBits returns the literals that hold because both ends of a range begin alike.
func (r *Range) leadingBits() (facts []circuit.Lit) {
	if r.Least.Cmp(r.Greatest) > 0 {
		return []circuit.Lit{circuit.False}
	}
	for i := len(r.Word) - 1; i >= 0 && r.Least.Bit(i) == r.Greatest.Bit(i); i-- {
		facts = append(facts, r.Word[i].NotIf(r.Least.Bit(i) == 0))
	}
	return facts
}

// lowBits returns the literals that hold because a remainder by a multiple of 2^k has the low k bits of its dividend.
func (o *Operation) lowBits(k Known) (facts []circuit.Lit) {
	divisor, isConstant := o.Y.Uint64()
	if o.Kind != Remainder || !isConstant || divisor == 0 {
		return nil
	}
	for i, l := range o.Result[:min(bits.TrailingZeros64(divisor), len(o.Result))] {
		if k.Has(l) {
			facts = append(facts, o.X.Bit(i).NotIf(!k[l]))
		}
	}
	return facts
}

// Implied returns further literals that follow from the known ones, though no single gate shows it.
// A known x % 100 gives two low bits of x, and a known x / 1000 some high ones.
func (r *Record) Implied(k Known) (facts []circuit.Lit) {
	isListed := map[circuit.Lit]bool{}
	list := func(found []circuit.Lit) {
		for _, l := range found {
			if !k[l] && !isListed[l] {
				isListed[l] = true
				facts = append(facts, l)
			}
		}
	}
	for i := range r.Operations {
		list(r.Operations[i].lowBits(k))
	}
	for _, found := range r.Ranges(k) {
		list(found.leadingBits())
	}
	return facts
}
