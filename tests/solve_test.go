package tests

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"transalg"
)

func TestCountingAgreesWithBruteForce(t *testing.T) {
	checked := 0
	for seed := uint64(0); checked < 30; seed++ {
		p := newRandomProgram(seed)
		problem, err := transalg.Compile("random.ta", []byte(p.text), transalg.Options{})
		if err != nil || p.inputBits > 7 {
			continue
		}
		checked++
		want := int64(0)
		for input := range uint64(1) << p.inputBits {
			want += int64(number(p.run(input) != nil))
		}
		for _, solver := range []string{"auto", "gophersat"} {
			distinct := map[string]bool{}
			options := transalg.SolveOptions{Solver: solver}
			collect := func(s *transalg.Solution) bool {
				distinct[fmt.Sprint(s.Values)] = true
				return true
			}
			listed := must(problem.Enumerate(t.Context(), options, collect))
			counted := must(problem.Enumerate(t.Context(), options, nil))
			if !listed.Complete || listed.Count.Int64() != want || int64(len(distinct)) != want ||
				counted.Count.Int64() != want {
				t.Errorf("seed %d, %s: listed %v, %d distinct, counted %v, want %d",
					seed, solver, listed.Count, len(distinct), counted.Count, want)
			}
		}
	}
}

func TestAContextThatHasEndedGivesUnknown(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	options := transalg.SolveOptions{Solver: "gophersat"}
	for _, body := range []string{"assert(a * b == 0x3fffff0001);", "maximize(a * b);"} {
		p := compile(t, "__in bit a[20], b[20]; void main() { "+body+" }", transalg.Options{})
		solved := must(p.Solve(ctx, options))
		counted := must(p.Enumerate(ctx, options, nil))
		if solved.Status != transalg.Unknown || counted.Complete {
			t.Errorf("%s: got %+v and %+v", body, solved, counted)
		}
	}
}

func TestCompare(t *testing.T) {
	program := func(inputs, body string) *transalg.Problem {
		return compile(t, "__in bit "+inputs+"; __out bit y[20]; void main() { "+body+" }", transalg.Options{})
	}
	const wide = "a[20], b[20]"
	for _, c := range []struct {
		left, right *transalg.Problem
		want        string
	}{
		{program(wide, "y = a + b;"), program(wide, "y = (a ^ b) + (a & b) * 2;"), "UNSATISFIABLE merging"},
		{program(wide, "y = a - b;"), program("b[20], a[20]", "y = a + ~b + 1;"), "UNSATISFIABLE merging"},
		{program(wide, "y = a - b;"), program("p[40]", "y = p[0:20] - p[20:40];"), "UNSATISFIABLE merging"},
		{program(wide, "y = a == b;"), program(wide, "y = a <= b & b <= a;"), "UNSATISFIABLE gophersat"},
		{program(wide, "y = a + b;"), program(wide, "y = a | b;"), "SATISFIABLE simulation"},
		{
			program(wide, "y = a;"),
			program("b[20], a[20]", "y = a ^ (a == 0x5a3c1 && b == 0x96e07);"),
			"SATISFIABLE gophersat [a = 0x5a3c1 b = 0x96e07 y = 0x5a3c1] [b = 0x96e07 a = 0x5a3c1 y = 0x5a3c0]",
		},
		{program(wide, "y = a;"), program(wide, "assert(a + b * 0x100000 != 0x5a3c196e07); y = a;"), "this assert fails"},
		{program(wide, "assert(a < 9); y = a;"), program(wide, "assert(a <= 8); y = a & 0xf | b & 0x0 ^ y;"),
			"UNSATISFIABLE"},
	} {
		comparison := must(must(transalg.NewMiter(c.left, c.right)).Compare(t.Context(),
			transalg.SolveOptions{Solver: "gophersat"}))
		got := fmt.Sprint(" ", comparison.Status, " ", comparison.Solver)
		if runs := comparison.Runs; runs[0] != nil {
			got += fmt.Sprint(" ", runs[0].Values, runs[1].Values, " ", runs[1].Failure)
		}
		if !strings.Contains(got, " "+c.want) {
			t.Errorf("got%s, want %s", got, c.want)
		}
	}
	if _, err := transalg.NewMiter(program(wide, "y = a;"), program("a[20]", "y = a;")); err == nil {
		t.Error("compared programs with different numbers of inputs")
	}
}
