package interp_test

import (
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

var randomPrograms = flag.Uint64("programs", cnftest.Rounds(100, 400), "how many random programs to check")

func TestRandomProgramsAgreeWithConcreteEvaluation(t *testing.T) {
	var refused, admitted, excluded uint64
	for seed := range *randomPrograms {
		p := generate.NewProgram(seed)
		problem, err := transalg.Compile("random.ta", []byte(p.Text), transalg.Options{})
		if err != nil {
			// An index or a divisor may happen to be a constant, and then a bad one is an error.
			if !strings.Contains(err.Error(), "is out of range") && !strings.Contains(err.Error(), "division by zero") {
				t.Fatalf("seed %d: %v\n%s", seed, err, p.Text)
			}
			refused++
			continue
		}
		for _, encoding := range apitest.Encodings {
			propagator := cnftest.New(apitest.Encode(t, problem, encoding))
			random := rand.New(rand.NewPCG(seed, uint64(encoding)))
			for range 16 {
				input := random.Uint64N(1 << p.InputBits)
				want := p.Run(input)
				got, admissible, err := propagator.Evaluate(cnftest.Bits(input, p.InputBits))
				if err != nil || admissible != (want != nil) || !slices.Equal(got, want) {
					t.Fatalf("seed %d, %v, input %#x: got %v (%v), want %v\n%s",
						seed, encoding, input, got, err, want, p.Text)
				}
				if admissible {
					admitted++
				} else {
					excluded++
				}
			}
		}
	}
	t.Logf("%d programs refused; %d inputs admitted, %d excluded", refused, admitted, excluded)
	if refused > *randomPrograms/4 || excluded == 0 || admitted < excluded {
		t.Error("the generator no longer gives a useful mix of programs")
	}
}
