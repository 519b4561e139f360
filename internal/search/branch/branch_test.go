package branch_test

import (
	"encoding/binary"
	"fmt"
	"math/bits"
	"strings"
	"testing"

	"transalg/internal/apitest/generate"
	"transalg/internal/apitest/methods"
	"transalg/internal/core/cnftest"
	"transalg/internal/search/direct"
	"transalg/internal/search/schedule"
)

var request = direct.Request{Method: "branching"}

func TestBranchingAgreesWithBruteForce(t *testing.T) {
	methods.CheckComplete(t, request, generate.Steered)
}

func TestTheCountOfARotationIsGuessed(t *testing.T) {
	const secret = 0xc0ffee123456
	var fixes []string
	for s := uint64(secret); len(fixes) < 3; s = (s*0x5851f42d4c95 + 1) % (1 << 48) {
		draw := bits.RotateLeft32(uint32((s^s>>14)>>11), -int(s>>43))
		fixes = append(fixes, fmt.Sprintf("draw[%d]=%d", len(fixes), draw))
	}
	source := methods.Source(`__in bit state[48]; __out bit draw[3][32];
		void main() {
			bit s[48] = state;
			for (int i = 0; i < 3; i = i + 1) {
				bit x[32] = (s ^ (s >> 14)) >> 11;
				draw[i] = x >>> (s >> 43);
				s = sum(mul(s, 0x5851f42d4c95, 48), 1, 48);
			}
		}`, fixes...)
	summary, solution := methods.Solve(t, request, source)
	if binary.LittleEndian.Uint64(append(solution, 0, 0)) != secret || summary != "48 unknown bits: guessing 5 lets derivation leave 11" {
		t.Errorf("%s: found %x", summary, solution)
	}
}

// stringHash takes the most letters, and what to show of their hash.
const stringHash = `#include <stdint.h>
	__in char text[%[1]d]; __out uint64_t hash;
	int main(void) {
		uint64_t h = 0;
		for (int i = 0; i < %[1]d; i++) __assume(text[i] == 0 || text[i] >= 'a' && text[i] <= 'z');
		for (int i = 0; i < %[1]d && text[i]; i++) h = h * 1099511628211 + text[i];
		hash = %[2]s;
	}`

func hashOf(text string) (hash uint64) {
	for _, letter := range []byte(text) {
		hash = hash*1099511628211 + uint64(letter)
	}
	return hash
}

func TestEachLengthOfAStringIsACase(t *testing.T) {
	for _, secret := range []string{"fulllength", "shortish"} {
		source := methods.Source(fmt.Sprintf(stringHash, 10, "h"), fmt.Sprint("hash=", hashOf(secret)))
		summary, solution := methods.Solve(t, request, source)
		if text, _, _ := strings.Cut(string(solution), "\x00"); text != secret {
			t.Errorf("%s: found %q", summary, solution)
		}
	}
}

func TestTheCasesHaveEachSolutionOnce(t *testing.T) {
	const alphabet = "\x00abcdefghijklmnopqrstuvwxyz"
	want := int64(0)
	for number := range 27 * 27 * 27 * 27 {
		all := []byte{alphabet[number%27], alphabet[number/27%27], alphabet[number/27/27%27], alphabet[number/27/27/27]}
		if text, _, _ := strings.Cut(string(all), "\x00"); hashOf(text)%101 == 0 {
			want++
		}
	}
	whole := request
	whole.Whole = true
	plan := cnftest.Must(methods.Plan(t, whole, methods.Source(fmt.Sprintf(stringHash, 4, "h % 101"), "hash=0")))
	if _, count := plan.Count(t.Context(), schedule.Crew{Cores: 2}); count.Int64() != want || !strings.Contains(plan.Summary, "cases") {
		t.Errorf("%s: counted %d, not %d", plan.Summary, count, want)
	}
}
