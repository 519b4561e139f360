package descend_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

func TestOptimaEqualBruteForce(t *testing.T) {
	for seed := range cnftest.Rounds(12, 54) {
		text, least, feasible := generate.OPB(rand.New(rand.NewPCG(seed, 9)), seed%4 == 0)
		want := apitest.Verdict(least, feasible)
		p := cnftest.Must(transalg.Compile("f.opb", []byte(text), transalg.Options{}))
		options := transalg.SolveOptions{Strategy: transalg.Strategy(seed % 3),
			Solver: []string{"gophersat", "auto"}[seed/18%2]}
		options.PBEncoding = transalg.PBEncoding(seed / 3 % 6)
		if got, _ := apitest.Optimum(t, p, options); got != want {
			t.Fatalf("seed %d: got %s, want %s for\n%s", seed, got, want, text)
		}
		if got, _ := apitest.Optimum(t, p, transalg.SolveOptions{Strategy: transalg.Lexicographic, Solver: "auto"}); got != want {
			t.Fatalf("seed %d: the lexicographic scheme gives %s, want %s for\n%s", seed, got, want, text)
		}
		for _, format := range []transalg.Format{transalg.OPB, transalg.WCNF} {
			written := apitest.Translate(t, p, transalg.TranslateOptions{Format: format})
			got, solution := apitest.Optimum(t, apitest.Read("f."+string(format), written), options)
			if _, note, ok := strings.Cut(written, "objective = 1 * (cost "); ok && solution != nil {
				offset, _, _ := strings.Cut(note, ")")
				got = fmt.Sprint("OPTIMUM FOUND ", solution.Objective.Num().Int64()+cnftest.Must(strconv.ParseInt(offset, 10, 64)))
			}
			if got != want {
				t.Fatalf("seed %d: as %s it gives %s, want %s", seed, format, got, want)
			}
		}
		for below := range int64(2) {
			bounded := apitest.Translate(t, cnftest.Must(p.Bound(big.NewRat(int64(least)-below, 1))), transalg.TranslateOptions{})
			got, _ := apitest.Optimum(t, apitest.Read("f.cnf", bounded), options)
			if (got == "SATISFIABLE") != (feasible && below == 0) {
				t.Fatalf("seed %d: %s at %d below the optimum", seed, got, below)
			}
		}
	}
}

func TestObjectivesInPrograms(t *testing.T) {
	for body, want := range map[string]int64{
		"assert(a + b == 21); maximize(a * b);":             110,
		"assert(a * b > 200); minimize(a + b);":             29,
		"int p = a, q = b; minimize((p - 9) * (q - 2));":    -9 * 29,
		"int p = a, q = b; assert(p > q); maximize(q - p);": -1,
		"minimize(7);":      7,
		"maximize(a == b);": 1,
	} {
		p := apitest.Compile(t, "__in bit a[5], b[5]; void main() { "+body+" }", transalg.Options{})
		for strategy := range transalg.Strategy(cnftest.Rounds(1, uint64(transalg.Lexicographic+1))) {
			got, _ := apitest.Optimum(t, p, transalg.SolveOptions{Strategy: strategy})
			if got != fmt.Sprint("OPTIMUM FOUND ", want) {
				t.Errorf("%s, %v: got %s, want %d", body, strategy, got, want)
			}
		}
		better := want + int64(2*cnftest.OneIf(strings.Contains(body, "maximize"))) - 1
		for bound, status := range map[int64]string{want: "OPTIMUM", better: "UNSAT"} {
			got, _ := apitest.Optimum(t, cnftest.Must(p.Bound(big.NewRat(bound, 1))), transalg.SolveOptions{})
			if !strings.HasPrefix(got, status) {
				t.Errorf("%s, bound %d: %s", body, bound, got)
			}
		}
	}
}

func TestTheLexicographicSchemeEqualsBruteForce(t *testing.T) {
	for seed := range cnftest.Rounds(20, 150) {
		text, leastCost, feasible := generate.WCNF(rand.New(rand.NewPCG(seed, 31)))
		want := apitest.Verdict(leastCost, feasible)
		// Local search alone would nearly always be right.
		// It knows nothing of a program, which therefore tests the scheme from a poor start.
		program := fmt.Sprintf("__in bit a[4], b[3]; void main() { minimize((a * %d + b * %d + %d) %% 61); "+
			"assert(a != b); }", seed, seed/7+1, seed%50)
		least := 61
		for a := range uint64(16 * 8) {
			if a/8 != a%8 {
				least = min(least, int((a/8*seed+a%8*(seed/7+1)+seed%50)%61))
			}
		}
		for p, want := range map[*transalg.Problem]string{
			cnftest.Must(transalg.Compile("f.wcnf", []byte(text), transalg.Options{})): want,
			apitest.Compile(t, program, transalg.Options{}):                            fmt.Sprint("OPTIMUM FOUND ", least),
		} {
			got, _ := apitest.Optimum(t, p, transalg.SolveOptions{Strategy: transalg.Lexicographic, Solver: "auto"})
			if got != want {
				t.Fatalf("seed %d, %s: got %s, want %s", seed, p.Kind(), got, want)
			}
		}
	}
}
