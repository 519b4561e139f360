package lattice_test

import (
	"encoding/binary"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"strings"
	"testing"

	"transalg/internal/apitest/methods"
	"transalg/internal/core/cnftest"
	"transalg/internal/search/direct"
)

var request = direct.Request{Method: "lattice"}

func TestTheSeedOfACongruentialGeneratorIsFound(t *testing.T) {
	const secret, multiplier, prime = 0x1badb002c0ffee, 0x5851f42d4c957f2d, 1<<61 - 1
	binaryStep := func(s uint64) uint64 { return s*multiplier + 1 }
	for name, c := range map[string]struct {
		step, draw string
		next, show func(uint64) uint64
		want       string
	}{
		"top bits":    {"s * A + 1", "s >> 54", binaryStep, func(s uint64) uint64 { return s >> 54 }, "modulo 2^64 in 1 unknown"},
		"a remainder": {"s * A + 1", "(s >> 32) % 999", binaryStep, func(s uint64) uint64 { return s >> 32 % 999 }, "in 1 unknown"},
		"a scaling":   {"s * A + 1", "(s >> 11) * 1000 >> 53", binaryStep, func(s uint64) uint64 { return s >> 11 * 1000 >> 53 }, "in 1 unknown"},
		"modulo a prime": {
			"(unsigned __int128)s * A % ((1ULL << 61) - 1)", "s >> 51",
			func(s uint64) uint64 {
				high, low := bits.Mul64(s, multiplier)
				return bits.Rem64(high, low, prime)
			},
			func(s uint64) uint64 { return s >> 51 }, "in 1 unknown",
		},
	} {
		t.Run(name, func(t *testing.T) {
			var fixes []string
			for s := c.next(secret); len(fixes) < 9; s = c.next(s) {
				fixes = append(fixes, fmt.Sprintf("draw[%d]=%d", len(fixes), c.show(s)))
			}
			text := fmt.Sprintf(`#include <stdint.h>
				const uint64_t A = %d; __in uint64_t seed; __out uint16_t draw[9];
				int main(void) { uint64_t s = seed; __assume(s >> 60 == 0); for (int i = 0; i < 9; i++) { s = %s; draw[i] = %s; } }`,
				multiplier, c.step, c.draw)
			summary, solution := methods.Solve(t, request, methods.Source(text, fixes...))
			if binary.LittleEndian.Uint64(solution) != secret || !strings.Contains(summary, c.want) {
				t.Errorf("%s: found %x", summary, solution)
			}
		})
	}
}

func TestAKnapsackIsUnpacked(t *testing.T) {
	for seed := range cnftest.Rounds(2, 10) {
		random := rand.New(rand.NewPCG(seed, 1))
		secret, total := random.Uint64N(1<<40), uint64(0)
		var steps strings.Builder
		for i := range 40 {
			weight := random.Uint64N(1 << 50)
			total += secret >> i & 1 * weight
			fmt.Fprintf(&steps, "if (pick[%d]) total = sum(total, %#x, 56);\n", i, weight)
		}
		source := methods.Source("__in bit pick[40]; __out bit total[56]; void main() {"+steps.String()+"}", fmt.Sprint("total=", total))
		if summary, solution := methods.Solve(t, request, source); binary.LittleEndian.Uint64(append(solution, 0, 0, 0)) != secret {
			t.Errorf("seed %d, %s: found %x", seed, summary, solution)
		}
	}
}

func TestAPolynomialHashOfLettersIsInverted(t *testing.T) {
	const secret = "closevector"
	hash := uint64(0)
	for _, letter := range []byte(secret) {
		hash = hash*1000003 + uint64(letter)
	}
	source := methods.Source(`#include <stdint.h>
		__in char s[11]; __out uint64_t h;
		int main(void) { for (int i = 0; i < 11; i++) { __assume(s[i] >= 'a' && s[i] <= 'z'); h = h * 1000003 + s[i]; } }`, fmt.Sprint("h=", hash))
	if summary, solution := methods.Solve(t, request, source); string(solution) != secret {
		t.Errorf("%s: found %q", summary, solution)
	}
}
