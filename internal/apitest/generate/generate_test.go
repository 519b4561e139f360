package generate_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/internal/apitest/generate"
)

// A failing test names only its seed, so that must be enough to make the problem again.
func TestASeedAlwaysGivesTheSameProblem(t *testing.T) {
	problems := func(seed uint64) string {
		random := rand.New(rand.NewPCG(seed, 0))
		return fmt.Sprint(generate.NewProgram(seed).Text, generate.NewMILP(random).Text) +
			fmt.Sprint(generate.CSP(seed, map[string]bool{})) +
			fmt.Sprint(generate.OPB(random, seed%2 == 0)) + fmt.Sprint(generate.WCNF(random))
	}
	seen := map[string]bool{}
	for seed := range uint64(20) {
		text := problems(seed)
		if seen[text] || problems(seed) != text {
			t.Errorf("seed %d repeats another, or does not repeat itself", seed)
		}
		seen[text] = true
	}
}

func TestARunOfAProgramLeavesNothingForTheNext(t *testing.T) {
	for seed := range uint64(100) {
		used := generate.NewProgram(seed)
		for input := range uint64(8) {
			if got, want := used.Run(input), generate.NewProgram(seed).Run(input); !slices.Equal(got, want) {
				t.Fatalf("seed %d, input %d: got %v, but %v in a first run", seed, input, got, want)
			}
		}
	}
}
