package cores_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
	"transalg/internal/search/cores"
)

var byCores = transalg.SolveOptions{Strategy: transalg.Cores, Solver: "auto"}

func TestPseudoBooleanOptimaEqualBruteForce(t *testing.T) {
	for seed := range cnftest.Rounds(100, 1000) {
		text, least, feasible := generate.OPB(rand.New(rand.NewPCG(seed, 19)), seed%4 == 0)
		options := byCores
		options.PBEncoding = transalg.PBEncoding(seed % 6)
		if got, _ := apitest.Optimum(t, apitest.Read("f.opb", text), options); got != apitest.Verdict(least, feasible) {
			t.Fatalf("seed %d: got %s, want %s for\n%s", seed, got, apitest.Verdict(least, feasible), text)
		}
	}
}

func TestSumsInConstraintProblemsEqualBruteForce(t *testing.T) {
	definitions := []string{
		"(= cost (+ (* 3 x0) (* -2 x1) x2))",
		"(int part -99 99) (= (+ part (* 2 x1)) x2) (= cost (+ part (* 3 x0)))",
		"(RELATION cost (+ (* 3 x0) (* -2 x1) x2))",
	}
	for seed := range cnftest.Rounds(42, 252) {
		text, _, solutions := generate.CSP(seed+2000, map[string]bool{})
		goal, relation, sign := "minimize", ">=", 1
		if seed%2 == 1 {
			goal, relation, sign = "maximize", "<=", -1
		}
		text += fmt.Sprintf("(int cost -200 200) (objective %s cost) %s", goal, strings.Replace(definitions[seed%3], "RELATION", relation, 1))
		cost := func(x []int) int { return 3*x[0] - 2*x[1] + x[2] }
		want := "UNSATISFIABLE"
		if len(solutions) > 0 {
			best := slices.MinFunc(solutions, func(x, y []int) int { return sign * (cost(x) - cost(y)) })
			want = fmt.Sprint("OPTIMUM FOUND ", cost(best))
		}
		options := byCores
		options.IntEncoding = transalg.IntEncoding(seed % 7)
		if got, _ := apitest.Optimum(t, apitest.ReadCSP(t, text, transalg.Limits{}), options); got != want {
			t.Fatalf("seed %d: got %s, want %s for\n%s", seed, got, want, text)
		}
	}
}

func TestSumsAreSeenThrough(t *testing.T) {
	const pairs = 40
	var constraints, addends strings.Builder
	for i := range pairs {
		fmt.Fprintf(&constraints, "(int a%d 0 1) (int b%d 0 1) (>= (+ a%[1]d b%[1]d) 1)", i, i)
		fmt.Fprintf(&addends, " (* 3 a%d) (* 5 b%[1]d)", i)
	}
	csp := fmt.Sprintf("%s (int cost 0 9999) (objective minimize cost) (= cost (+%s))", &constraints, &addends)
	program := fmt.Sprintf(`__in bit a[%d], b[%[1]d];
		void main() {
			int cost = 0;
			for (int i = 0; i < %[1]d; i++) { assert(a[i] | b[i]); cost += 3 * a[i] + 5 * b[i]; }
			minimize(cost);
		}`, pairs)
	problems := []*transalg.Problem{apitest.ReadCSP(t, csp, transalg.Limits{}), apitest.Compile(t, program, transalg.Options{})}
	for _, p := range problems {
		var hasCores atomic.Bool
		options := transalg.SolveOptions{Solver: "builtin"}
		options.Started = func(method string) { hasCores.CompareAndSwap(false, method == cores.Name) }
		got, _ := apitest.Optimum(t, p, options)
		if got != apitest.Verdict(3*pairs, true) || !hasCores.Load() {
			t.Errorf("%s: got %s; cores have run: %t", p.Kind(), got, hasCores.Load())
		}
	}
}

// The optimum of a random assignment problem is known by dynamic programming, at a size that needs totalizers of totalizers.
func TestAssignmentsEqualDynamicProgramming(t *testing.T) {
	const size = 9
	for seed := range cnftest.Rounds(10, 60) {
		random := rand.New(rand.NewPCG(seed, 20))
		var objective string
		lines := make([]string, 2*size)
		costs := make([]int, size*size)
		for i := range costs {
			costs[i] = random.IntN([]int{4, 100}[seed%2])
			objective += fmt.Sprintf(" +%d x%d", costs[i], i+1)
			lines[i/size] += fmt.Sprintf("+1 x%d ", i+1)
			lines[size+i%size] += fmt.Sprintf("+1 x%d ", i+1)
		}
		least := map[int]int{0: 0}
		for row := range size {
			next := map[int]int{}
			for taken, cost := range least {
				for column := range size {
					known, isKnown := next[taken|1<<column]
					if total := cost + costs[row*size+column]; taken>>column&1 == 0 && (!isKnown || total < known) {
						next[taken|1<<column] = total
					}
				}
			}
			least = next
		}
		want := least[1<<size-1]
		options := byCores
		options.Bounded = func(bound *big.Rat) {
			if bound.Cmp(big.NewRat(int64(want), 1)) > 0 {
				t.Errorf("seed %d: the bound %v is above the optimum %d", seed, bound, want)
			}
		}
		text := fmt.Sprintf("min:%s;\n%s= 1;\n", objective, strings.Join(lines, "= 1;\n"))
		if got, _ := apitest.Optimum(t, apitest.Read("f.opb", text), options); got != apitest.Verdict(want, true) {
			t.Errorf("seed %d: got %s, want %d", seed, got, want)
		}
	}
}
