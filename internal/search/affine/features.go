package affine

import (
	"maps"
	"math/big"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/words"
)

// A feature is a function of one unit, such as its number, one of its bits, or what an S-box makes of it.
type feature struct {
	// at gives it for each admitted value of the unit. The least is 0, and they have no common divisor.
	at   map[uint16]uint64
	size *big.Int
	// multiplier tells it from the unit's other features in a key.
	multiplier uint64
}

// newFeature takes a number for each of the unit's values. It returns nil if they are all the same, or too far apart.
func (u *unit) newFeature(numbers []big.Int) *feature {
	least := &numbers[0]
	for i := range numbers {
		if numbers[i].Cmp(least) < 0 {
			least = &numbers[i]
		}
	}
	distances := make([]big.Int, len(numbers))
	divisor := new(big.Int)
	for i := range numbers {
		divisor.GCD(nil, nil, divisor, distances[i].Sub(&numbers[i], least))
	}
	if divisor.Sign() == 0 {
		return nil
	}
	f := &feature{at: map[uint16]uint64{}}
	greatest := uint64(0)
	for i, value := range u.values {
		if !distances[i].Div(&distances[i], divisor).IsUint64() {
			return nil
		}
		f.at[value] = distances[i].Uint64()
		greatest = max(greatest, f.at[value])
	}
	f.size = new(big.Int).SetUint64(greatest)
	f.size.Add(f.size, big.NewInt(1))
	return f
}

func (u *unit) featureOf(function func(value uint16) int64) *feature {
	numbers := make([]big.Int, len(u.values))
	for i, value := range u.values {
		numbers[i].SetInt64(function(value))
	}
	return u.newFeature(numbers)
}

// number is the feature that reads the unit's bits in their places.
func (u *unit) number() *feature {
	return u.featureOf(func(value uint16) (number int64) {
		for i, place := range u.places {
			number |= int64(value>>i&1) << place
		}
		return number
	})
}

func (u *unit) bit(i int) *feature {
	return u.featureOf(func(value uint16) int64 { return int64(value >> i & 1) })
}

// recordedFeatures returns, for each unit, the few recorded words of smallest range that depend on it alone.
func (b *bench) recordedFeatures() [][]*feature {
	const mostKept = 8
	longest := len(slices.MaxFunc(b.units, func(x, y *unit) int { return len(x.values) - len(y.values) }).values)
	settings := make([]setting, longest)
	for i := range settings {
		for _, u := range b.units {
			settings[i] = append(settings[i], u.values[i%len(u.values)])
		}
	}
	runs := b.try(settings)
	features := make([][]*feature, len(b.units))
	for i, own := range b.wordsOfOneUnit() {
		u := b.units[i]
		for _, w := range own {
			for _, isSigned := range []bool{false, true} {
				f := u.newFeature(runs.numbers(w, isSigned)[:len(u.values)])
				if f != nil && !slices.ContainsFunc(features[i], func(other *feature) bool { return maps.Equal(f.at, other.at) }) {
					features[i] = append(features[i], f)
				}
			}
		}
		slices.SortStableFunc(features[i], func(x, y *feature) int { return x.size.Cmp(y.size) })
		features[i] = features[i][:min(len(features[i]), mostKept)]
	}
	return features
}

// wordsOfOneUnit returns, for each unit, the first operands that depend on it alone and are then mixed with others or multiplied.
func (b *bench) wordsOfOneUnit() [][]circuit.Word {
	const mostWords = 6
	found := make([][]circuit.Word, len(b.units))
	for _, o := range b.Words.Operations {
		if o.Kind != words.Product && b.ownerOf(o.Result) != several {
			continue
		}
		for _, w := range []circuit.Word{o.X, o.Y} {
			i := b.ownerOf(w) - 1
			if i >= 0 && len(found[i]) < mostWords && !slices.ContainsFunc(found[i], func(other circuit.Word) bool { return slices.Equal(w, other) }) {
				found[i] = append(found[i], w)
			}
		}
	}
	return found
}
