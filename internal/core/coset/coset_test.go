package coset

import (
	"errors"
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/internal/core/cnftest"
)

func vectorOf(numbers ...int64) Vector {
	v := make(Vector, len(numbers))
	for i, number := range numbers {
		v[i].SetInt64(number)
	}
	return v
}

func textOf(v Vector) (text string) {
	for i := range v {
		text += v[i].String() + " "
	}
	return text
}

// randomSystem returns some small congruences, with their solutions by brute force, in order.
func randomSystem(random *rand.Rand) (sizes Vector, congruences []Congruence, solutions []string) {
	points := [][]int64{nil}
	for range 1 + random.IntN(5) {
		size := 2 + random.Int64N(7)
		sizes = append(sizes, *big.NewInt(size))
		var longer [][]int64
		for _, point := range points {
			for value := range size {
				longer = append(longer, append(slices.Clone(point), value))
			}
		}
		points = longer
	}
	for range random.IntN(4) {
		modulus := 2 + random.Int64N(24)
		sum := random.Int64N(100) - 50
		var coefficients []int64
		for range sizes {
			coefficients = append(coefficients, random.Int64N(60)-30)
		}
		congruences = append(congruences, Congruence{vectorOf(coefficients...), big.NewInt(sum), big.NewInt(modulus)})
		points = slices.DeleteFunc(points, func(point []int64) bool {
			total := -sum
			for i, value := range point {
				total += value * coefficients[i]
			}
			return total%modulus != 0
		})
	}
	for _, point := range points {
		solutions = append(solutions, textOf(vectorOf(point...)))
	}
	return sizes, congruences, solutions
}

func TestBothSearchesFindWhatBruteForceDoes(t *testing.T) {
	for seed := range cnftest.Rounds(200, 2000) {
		sizes, congruences, want := randomSystem(rand.New(rand.NewPCG(seed, 1)))
		c, err := Solve(t.Context(), sizes, congruences)
		if errors.Is(err, ErrContradiction) && want == nil {
			continue
		}
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		var walked []string
		for point := range c.Walk(t.Context()) {
			walked = append(walked, textOf(point))
		}
		near := map[string]bool{}
		for point := range c.Near(t.Context()) {
			near[textOf(point)] = true
		}
		if !slices.Equal(walked, want) || !slices.Equal(slices.Sorted(maps.Keys(near)), want) {
			t.Fatalf("seed %d: the walk gives %d points and the lattice %d, not %d", seed, len(walked), len(near), len(want))
		}
	}
}

func TestHugeNumbersDoNotDefeatFloatingPoint(t *testing.T) {
	const unknowns, bits = 24, 400
	random := rand.New(rand.NewPCG(1, 1))
	secret, sizes, coefficients := make(Vector, unknowns), make(Vector, unknowns), make(Vector, unknowns)
	for i := range secret {
		sizes[i].SetInt64(2 << i)
		secret[i].SetInt64(random.Int64N(2 << i))
		for coefficients[i].BitLen() < bits {
			coefficients[i].Add(coefficients[i].Lsh(&coefficients[i], 32), big.NewInt(int64(random.Uint32())))
		}
	}
	congruence := Congruence{coefficients, coefficients.Dot(secret), new(big.Int).Lsh(one, bits)}
	for point := range cnftest.Must(Solve(t.Context(), sizes, []Congruence{congruence})).Near(t.Context()) {
		if textOf(point) != textOf(secret) {
			t.Errorf("found %s", textOf(point))
		}
		return
	}
	t.Error("found nothing")
}
