package equiv_test

import (
	"fmt"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestCompare(t *testing.T) {
	program := func(inputs, body string) *transalg.Problem {
		return apitest.Compile(t, "__in bit "+inputs+"; __out bit y[20]; void main() { "+body+" }", transalg.Options{})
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
		comparison := cnftest.Must(cnftest.Must(transalg.NewMiter(c.left, c.right)).Compare(t.Context(),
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
