package search_test

import (
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/internal/core/cnftest"
	"transalg/internal/search"
)

func TestAStrideReachesEachPartOnce(t *testing.T) {
	for parts := uint64(1); parts < 300; parts++ {
		stride := search.Stride(parts)
		reached := map[uint64]bool{}
		for steps := range parts {
			reached[search.Scatter(steps, stride, parts)] = true
		}
		if uint64(len(reached)) != parts || slices.Max(slices.Collect(maps.Keys(reached))) >= parts {
			t.Fatalf("a stride of %d reaches %d of %d parts", stride, len(reached), parts)
		}
	}
}

func TestScatterDoesNotOverflow(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		parts := random.Uint64() | 1<<63
		steps := random.Uint64N(parts)
		stride := search.Stride(parts)
		want := new(big.Int).Mul(new(big.Int).SetUint64(steps), new(big.Int).SetUint64(stride))
		want.Mod(want, new(big.Int).SetUint64(parts))
		if got := search.Scatter(steps, stride, parts); got != want.Uint64() {
			t.Fatalf("%d steps among %d parts lead to %d, want %d", steps, parts, got, want)
		}
	}
}

func TestAllValuesAscend(t *testing.T) {
	for width := range 6 {
		next := uint64(0)
		for value := range search.AllValues(width) {
			if !slices.Equal(value, cnftest.Bits(next, width)) {
				t.Fatalf("got %v, want %d", value, next)
			}
			next++
		}
		if next != 1<<width {
			t.Errorf("%d bits have %d values", width, next)
		}
	}
}
