package invert_test

import (
	"context"
	"testing"

	"transalg"
	"transalg/internal/search/direct"
	"transalg/internal/solver"
)

// scrambled takes a sweep of some seconds, and derivation does not help.
const scrambled = `__in bit key[30];
void main() {
    bit x[30] = key;
    for (int i = 0; i < 40; i = i + 1) x = sum(x, x <<< 7, 30) ^ (x <<< 3) & (x <<< 11) ^ key;
    assert(x == 12345);
}`

func TestASweepOutlastsTheLastSolver(t *testing.T) {
	p, err := transalg.Compile("scrambled.ta", []byte(scrambled), transalg.Options{})
	if err != nil {
		t.Fatal(err)
	}
	// Only the built-in solver is left, and its process crashes as it starts.
	t.Setenv("PATH", "")
	t.Setenv("GOMEMLIMIT", "malformed")
	if choice, _ := solver.Choose(solver.Auto); choice.Name != solver.Embedded {
		t.Skip("this build has a linked solver")
	}
	count := func(ctx context.Context, o transalg.SolveOptions) (*transalg.Answer, error) {
		return p.Enumerate(ctx, o, nil)
	}
	for name, method := range map[string]func(context.Context, transalg.SolveOptions) (*transalg.Answer, error){
		"solve": p.Solve, "count": count,
	} {
		t.Run(name, func(t *testing.T) {
			ctx, stop := context.WithCancel(t.Context())
			defer stop()
			warnings := make(chan error, 8)
			var options transalg.SolveOptions
			options.Warn = func(err error) { warnings <- err }
			options.Advanced = func(float64) {
				if len(warnings) > 0 {
					stop()
				}
			}
			answer, err := method(ctx, options)
			if err != nil || answer.Solver != direct.BySimulation || len(warnings) != 1 {
				t.Errorf("got %+v and %v, after %d warnings", answer, err, len(warnings))
			}
		})
	}
}
