package transalg_test

import (
	"context"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestAContextThatHasEndedGivesUnknown(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	options := transalg.SolveOptions{Solver: "gophersat"}
	for _, body := range []string{"assert(a * b == 0x3fffff0001);", "maximize(a * b);"} {
		p := apitest.Compile(t, "__in bit a[20], b[20]; void main() { "+body+" }", transalg.Options{})
		solved := cnftest.Must(p.Solve(ctx, options))
		counted := cnftest.Must(p.Enumerate(ctx, options, nil))
		if solved.Status != transalg.Unknown || counted.Complete {
			t.Errorf("%s: got %+v and %+v", body, solved, counted)
		}
	}
}
