package reverse_test

import (
	"encoding/binary"
	"fmt"
	"testing"

	"transalg/internal/apitest/generate"
	"transalg/internal/apitest/methods"
	"transalg/internal/search/direct"
)

var request = direct.Request{Method: "reversal"}

func TestAReversalAgreesWithBruteForce(t *testing.T) {
	methods.CheckComplete(t, request, generate.Reversible)
}

func TestTheBitsThatAnOutputHasLostAreGuessed(t *testing.T) {
	const secret, multiplier = 0x0123456789abcdef, 0x2545f4914f6cdd1d
	var fixes []string
	for x := uint64(secret); len(fixes) < 2; {
		x ^= x >> 12
		x ^= x << 25
		x ^= x >> 27
		fixes = append(fixes, fmt.Sprintf("draw[%d]=%d", len(fixes), x*multiplier>>16))
	}
	source := methods.Source(`#include <stdint.h>
		__in uint64_t state; __out uint64_t draw[2];
		int main(void) {
			uint64_t x = state;
			for (int i = 0; i < 2; i++) { x ^= x >> 12; x ^= x << 25; x ^= x >> 27; draw[i] = x * 0x2545f4914f6cdd1d >> 16; }
		}`, fixes...)
	summary, solution := methods.Solve(t, request, source)
	if binary.LittleEndian.Uint64(solution) != secret || summary != "64 unknown bits: guessing 16, and running the rest backwards" {
		t.Errorf("%s: found %x", summary, solution)
	}
}
