package branch_test

import (
	"encoding/binary"
	"fmt"
	"math/bits"
	"testing"

	"transalg/internal/apitest/generate"
	"transalg/internal/apitest/methods"
	"transalg/internal/search/direct"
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
