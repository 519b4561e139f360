package parts_test

import (
	"encoding/binary"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"transalg/internal/apitest/generate"
	"transalg/internal/apitest/methods"
	"transalg/internal/core/cnftest"
	"transalg/internal/search/direct"
	"transalg/internal/search/schedule"
)

var request = direct.Request{Method: "parts"}

func TestPartsAgreeWithBruteForce(t *testing.T) {
	methods.CheckComplete(t, request, generate.Chained)
}

func TestLowBitsComeFirstAndARemainderGivesSome(t *testing.T) {
	const secret = 0x9e3779b97f
	var draws []string
	for state := uint64(secret); len(draws) < 24; {
		state = (state*0x5deece66d + 11) % (1 << 40)
		draws = append(draws, fmt.Sprint(state>>16%200))
	}
	source := methods.Source(`#include <stdint.h>
		__in uint64_t seed; __out uint8_t draw[24];
		int main(void) {
			uint64_t s = seed;
			__assume(s < 1ULL << 40);
			for (int i = 0; i < 24; i++) { s = (s * 0x5deece66d + 11) & 0xffffffffff; draw[i] = (s >> 16) % 200; }
		}`, "draw=words:"+strings.Join(draws, ","))
	summary, solution := methods.Solve(t, request, source)
	if got := binary.LittleEndian.Uint64(solution); got != secret {
		t.Errorf("%s: found %#x", summary, got)
	}
}

func TestIndependentChecksAreCountedWithoutBeingListed(t *testing.T) {
	source := methods.Source(`#include <stdint.h>
		__in uint8_t key[40];
		int main(void) { for (int i = 0; i < 40; i += 2) __assume((key[i] * 256 + key[i + 1]) % 1009 == 5); }`)
	whole := request
	whole.Whole = true
	_, count := cnftest.Must(methods.Plan(t, whole, source)).Count(t.Context(), schedule.Crew{Cores: 1})
	// 5 + 1009 k is below 2^16 for 65 values of k.
	if want := new(big.Int).Exp(big.NewInt(65), big.NewInt(20), nil); count.Cmp(want) != 0 {
		t.Errorf("counted %d, not %d", count, want)
	}
}
