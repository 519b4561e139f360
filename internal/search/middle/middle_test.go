package middle_test

import (
	"context"
	"fmt"
	"hash/fnv"
	"strings"
	"testing"

	"transalg/internal/apitest/generate"
	"transalg/internal/apitest/methods"
	"transalg/internal/core/cnftest"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/schedule"
)

func TestAMeetingAgreesWithBruteForce(t *testing.T) {
	methods.CheckComplete(t, direct.Request{Method: "middle"}, generate.Reversible)
}

const fnv1a = `#include <stdint.h>
	__in uint8_t text[8]; __out uint64_t hash;
	int main(void) {
		hash = 0xcbf29ce484222325;
		for (int i = 0; i < 8; i++) { __assume(text[i] >= 'a' && text[i] <= 'z'); hash = (hash ^ text[i]) * 0x100000001b3; }
	}`

func TestASmallTableIsFilledSeveralTimes(t *testing.T) {
	const secret = "halfways"
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(secret))
	source := methods.Source(fnv1a, fmt.Sprint("hash=", hash.Sum64()))
	for bytes, hasPasses := range map[int64]bool{0: false, 2 << 20: true} {
		request := direct.Request{Method: "middle", TableBytes: bytes, Whole: true}
		summary, solution := methods.Solve(t, request, source)
		_, count := cnftest.Must(methods.Plan(t, request, source)).Count(t.Context(), schedule.Crew{Cores: 2})
		if string(solution) != secret || count.Int64() != 1 || strings.HasSuffix(summary, "passes") != hasPasses {
			t.Errorf("%d bytes, %s: found %q, and counted %d", bytes, summary, solution, count)
		}
	}
}

func TestASearchThatIsStoppedAtItsLastSolutionIsNotExhausted(t *testing.T) {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte("lastword"))
	plan := cnftest.Must(methods.Plan(t, direct.Request{Method: "middle"}, methods.Source(fnv1a, fmt.Sprint("hash=", hash.Sum64()), "text[0:4]=bytes:6c617374")))
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	if plan.Search(ctx, schedule.Crew{Cores: 1}, search.Sink{Found: func([]bool) bool { stop(); return true }}) {
		t.Error("it claims to have tried everything")
	}
}
