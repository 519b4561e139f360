package enumerate_test

import (
	"fmt"
	"testing"

	"transalg"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

func TestCountingAgreesWithBruteForce(t *testing.T) {
	checked := uint64(0)
	for seed := uint64(0); checked < cnftest.Rounds(5, 30); seed++ {
		p := generate.NewProgram(seed)
		problem, err := transalg.Compile("random.ta", []byte(p.Text), transalg.Options{})
		if err != nil || p.InputBits > 7 {
			continue
		}
		checked++
		want := int64(0)
		for input := range uint64(1) << p.InputBits {
			want += int64(cnftest.OneIf(p.Run(input) != nil))
		}
		for _, solver := range []string{"auto", "gophersat"} {
			distinct := map[string]bool{}
			options := transalg.SolveOptions{Solver: solver}
			collect := func(s *transalg.Solution) bool {
				distinct[fmt.Sprint(s.Values)] = true
				return true
			}
			listed := cnftest.Must(problem.Enumerate(t.Context(), options, collect))
			counted := cnftest.Must(problem.Enumerate(t.Context(), options, nil))
			if !listed.Complete || listed.Count.Int64() != want || int64(len(distinct)) != want ||
				counted.Count.Int64() != want {
				t.Errorf("seed %d, %s: listed %v, %d distinct, counted %v, want %d",
					seed, solver, listed.Count, len(distinct), counted.Count, want)
			}
		}
	}
}
