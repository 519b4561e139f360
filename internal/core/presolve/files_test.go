package presolve_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

func TestEliminationEqualsBruteForce(t *testing.T) {
	t.Parallel()
	seeds := cnftest.Rounds(40, 400)
	eliminated := uint64(0)
	for seed := range seeds {
		m := generate.NewMILP(rand.New(rand.NewPCG(seed, 41)))
		p := apitest.Read("f.lp", m.Text)
		if _, err := p.Encode(transalg.EncodeOptions{}); err != nil {
			if !strings.Contains(err.Error(), "--solver cbc") {
				t.Fatalf("seed %d: %v", seed, err)
			}
			continue
		}
		eliminated++
		count, best := m.BruteForce()
		want := "UNSATISFIABLE"
		if best != nil {
			want = "OPTIMUM FOUND " + best.RatString()
		}
		got, solution := apitest.Optimum(t, p, transalg.SolveOptions{})
		if got != want || solution != nil && len(solution.Values) != generate.MILPColumns {
			t.Fatalf("seed %d: got %s with %v, want %s for\n%s", seed, got, solution, want, m.Text)
		}
		if seed%4 != 0 {
			continue
		}
		all := cnftest.Must(p.Enumerate(t.Context(), transalg.SolveOptions{Solver: "gophersat"}, nil))
		if all.Count.Int64() != count {
			t.Fatalf("seed %d: counted %d, want %d for\n%s", seed, all.Count, count, m.Text)
		}
	}
	if eliminated < seeds/2 {
		t.Errorf("only %d of %d programs were reduced", eliminated, seeds)
	}
}

func TestHelperColumnsOfModellingTools(t *testing.T) {
	const binaries = "\nbinary\n a b\nend\n"
	for name, c := range map[string]struct{ text, want string }{
		"constant fixed by a row": {
			"max\no: +3 a +2 b +7 ONE_VAR_CONSTANT\ns.t.\nc: a + b <= 1\n" +
				"c_e_ONE_VAR_CONSTANT:\nONE_VAR_CONSTANT = 1.0" + binaries,
			"OPTIMUM FOUND 10 [a = 1 b = 0 ONE_VAR_CONSTANT = 1]",
		},
		"slack of a range": {
			"min\no: 3 a + 2 b\nst\nr: a + b - ~r_1 = 0.5\nbounds\n0 <= ~r_1 <= 1" + binaries,
			"OPTIMUM FOUND 2 [a = 0 b = 1 ~r_1 = 0.5]",
		},
		"chain of objective variables": {
			"min\no: z\nst\nz - y >= 1\n3 y - a - 2 b = 0\na + b >= 1\nbounds\nz free" + binaries,
			"OPTIMUM FOUND 4/3 [a = 1 b = 0 z = 1.33333333333333333 y = 0.33333333333333333]",
		},
		"objective variable stopped by its own bound": {
			"min\no: z\nst\nz + 2 a - b >= 0.5\na + b = 1" + binaries,
			"OPTIMUM FOUND 0 [a = 1 b = 0 z = 0]",
		},
		"greatest of two sums": {
			"min\no: z\nst\nz - 2.5 a >= 0\nz - 1.5 b >= 0\na + b >= 1" + binaries,
			"OPTIMUM FOUND 3/2 [a = 0 b = 1 z = 1.5]",
		},
		"whole objective variable": {
			"min\no: z\nst\n2 z - 5 a - 3 b >= 0\na + b >= 1\ngeneral\n z" + binaries,
			"OPTIMUM FOUND 2 [a = 0 b = 1 z = 2]",
		},
		"chain of bounds": {
			"max\no: x + y\nst\nx - 2 y <= 1\ny - a - b <= 1\ngeneral\n x y" + binaries,
			"OPTIMUM FOUND 10 [x = 7 y = 3 a = 1 b = 1]",
		},
	} {
		status, solution := apitest.Optimum(t, apitest.Read("f.lp", c.text), transalg.SolveOptions{})
		if got := fmt.Sprint(status, " ", solution.Values); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}
