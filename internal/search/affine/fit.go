package affine

import (
	"context"
	"math/big"
	"slices"
	"sync"

	"transalg/internal/core/coset"
)

// An equation says that a sum of multiples of features, less the target's gaps, is congruent to a number.
type equation struct {
	*target
	coefficients map[*feature]*big.Int
	sum          *big.Int
}

// A probing is how the targets change when one unit alone leaves its base value.
type probing struct {
	unit *unit
	base uint16
	// values begins with the base with each bit flipped, whether that is admitted or not. The rest are admitted.
	values  []uint16
	targets []*target
	// changes has a row for each target, and in it a column for each value.
	changes []coset.Vector
}

// A fitting is some features of a unit, with their coefficients in each target. Those are nil where they do not fit.
type fitting struct {
	features     []*feature
	coefficients []coset.Vector
}

// fit chooses the features of each unit, and returns the equations of the targets that are affine in them.
func (b *bench) fit(ctx context.Context, targets []*target) []*equation {
	if len(targets) == 0 {
		return nil
	}
	base := b.randomSetting()
	var equations []*equation
	for _, t := range targets {
		equations = append(equations, &equation{target: t, coefficients: map[*feature]*big.Int{}})
	}
	recorded := sync.OnceValue(b.recordedFeatures)
	for i, u := range b.units {
		if ctx.Err() != nil {
			return nil
		}
		best := b.probe(base, i, targets).bestFitting(func() []*feature { return recorded()[i] })
		u.features = best.features
		for row, coefficients := range best.coefficients {
			for j := range coefficients {
				if coefficients[j].Sign() != 0 {
					equations[row].coefficients[best.features[j]] = &coefficients[j]
				}
			}
		}
	}
	return b.confirmed(equations)
}

func (b *bench) probe(base setting, i int, targets []*target) *probing {
	const others = 20
	u := b.units[i]
	p := &probing{unit: u, base: base[i], targets: targets}
	for bit := range u.inputs {
		p.values = append(p.values, base[i]^1<<bit)
	}
	p.values = append(p.values, u.values[0], u.values[len(u.values)-1])
	for _, j := range b.random.Perm(len(u.values))[:min(len(u.values), others)] {
		p.values = append(p.values, u.values[j])
	}
	settings := []setting{base}
	for _, value := range p.values {
		next := slices.Clone(base)
		next[i] = value
		settings = append(settings, next)
	}
	runs := b.try(settings)
	for _, t := range targets {
		numbers := runs.numbers(t.word, t.isSigned)
		changes := numbers[1:len(settings)]
		for j := range changes {
			changes[j].Sub(&changes[j], &numbers[0])
		}
		p.changes = append(p.changes, changes)
	}
	return p
}

// bestFitting prefers the unit's number to a recorded word, and that to its bits, unless those explain clearly more.
func (p *probing) bestFitting(recorded func() []*feature) fitting {
	const clearlyMore = 1.1
	best := p.fitOne(p.unit.number())
	if !slices.ContainsFunc(best.coefficients, func(c coset.Vector) bool { return c == nil }) {
		return best
	}
	var others []fitting
	for _, f := range recorded() {
		others = append(others, p.fitOne(f))
	}
	for _, other := range append(others, p.fitBits()) {
		if p.information(other) > clearlyMore*p.information(best) {
			best = other
		}
	}
	return best
}

// information is that of the targets which depend on the unit, and which a fitting explains.
func (p *probing) information(f fitting) (bits float64) {
	for row, t := range p.targets {
		if slices.ContainsFunc(f.coefficients[row], func(c big.Int) bool { return c.Sign() != 0 }) {
			bits += t.information()
		}
	}
	return bits
}

// fitOne measures the coefficient on a combination of the probes in which the feature, which may be nil, changes by 1.
func (p *probing) fitOne(f *feature) fitting {
	if f == nil {
		return p.fitting(nil, nil)
	}
	combination := make(coset.Vector, len(p.values))
	divisor := new(big.Int)
	for j := len(p.unit.inputs); j < len(p.values); j++ {
		var scale big.Int
		divisor.GCD(&scale, &combination[j], divisor, p.change(f, j))
		for earlier := range j {
			combination[earlier].Mul(&combination[earlier], &scale)
		}
	}
	return p.fitting([]*feature{f}, []coset.Vector{combination})
}

func (p *probing) fitBits() fitting {
	var features []*feature
	var combinations []coset.Vector
	for bit := range p.unit.inputs {
		if f := p.unit.bit(bit); f != nil {
			combination := make(coset.Vector, len(p.values))
			combination[bit].SetInt64(1 - 2*int64(p.base>>bit&1))
			features = append(features, f)
			combinations = append(combinations, combination)
		}
	}
	return p.fitting(features, combinations)
}

func (p *probing) change(f *feature, probe int) *big.Int {
	change := new(big.Int).SetUint64(f.at[p.values[probe]])
	return change.Sub(change, new(big.Int).SetUint64(f.at[p.base]))
}

// fitting takes, for each feature, the combination of probes that measures it. It holds the result against all admitted probes.
func (p *probing) fitting(features []*feature, combinations []coset.Vector) fitting {
	moves := make([]coset.Vector, len(p.values))
	for j := range moves {
		for _, f := range features {
			moves[j] = append(moves[j], *p.change(f, j))
		}
	}
	result := fitting{features: features}
	for row, t := range p.targets {
		coefficients := make(coset.Vector, len(features))
		for i, combination := range combinations {
			coefficients[i].Mod(p.changes[row].Dot(combination), t.modulus)
		}
		for j := len(p.unit.inputs); j < len(p.values) && coefficients != nil; j++ {
			if !areCongruent(coefficients.Dot(moves[j]), &p.changes[row][j], t.modulus) {
				coefficients = nil
			}
		}
		result.coefficients = append(result.coefficients, coefficients)
	}
	return result
}

func areCongruent(x, y, modulus *big.Int) bool {
	difference := new(big.Int).Sub(x, y)
	return difference.Mod(difference, modulus).Sign() == 0
}

// confirmed keeps the equations whose constant term is the same on some random settings, and gives them their sums.
func (b *bench) confirmed(equations []*equation) []*equation {
	const count = 24
	var settings []setting
	for range count {
		settings = append(settings, b.randomSetting())
	}
	runs := b.try(settings)
	return slices.DeleteFunc(equations, func(e *equation) bool {
		// A flag that random inputs always set looks like a constant.
		if len(e.coefficients) == 0 {
			return true
		}
		constants := runs.numbers(e.word, e.isSigned)[:count]
		for i, s := range settings {
			constants[i].Sub(&constants[i], b.sumOf(e, s))
			if !areCongruent(&constants[i], &constants[0], e.modulus) {
				return true
			}
		}
		e.sum = new(big.Int).Sub(e.known, &constants[0])
		return false
	})
}

func (b *bench) sumOf(e *equation, s setting) *big.Int {
	sum := new(big.Int)
	var term big.Int
	for i, u := range b.units {
		for _, f := range u.features {
			if coefficient := e.coefficients[f]; coefficient != nil {
				sum.Add(sum, term.Mul(term.SetUint64(f.at[s[i]]), coefficient))
			}
		}
	}
	return sum
}
