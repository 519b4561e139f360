package family_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

func TestEverySplitOfAModelGivesTheOptimum(t *testing.T) {
	t.Parallel()
	for seed := range cnftest.Rounds(6, 36) {
		text, least, feasible := generate.OPB(rand.New(rand.NewPCG(seed, 11)), seed%5 == 0)
		want := apitest.Verdict(least, feasible)
		p := cnftest.Must(transalg.Compile("f.opb", []byte(text), transalg.Options{}))
		symbols := cnftest.Must(p.Encode(transalg.EncodeOptions{})).Symbols
		for i, names := range [][]string{nil, {"objective"}, {symbols[0].Name, symbols[1].Name}} {
			options := apitest.InParallel(1+int(seed%2), names...)
			options.Strategy = transalg.Strategy((int(seed) + i) % 3)
			options.PBEncoding = transalg.PBEncoding(seed / 3 % 6)
			options.Solver = []string{"gophersat", "auto"}[seed/18]
			options.Load = 3
			if got, _ := apitest.Optimum(t, p, options); got != want {
				t.Fatalf("seed %d, split %v: got %s, want %s for\n%s", seed, names, got, want, text)
			}
		}
	}
}

func TestEverySplitOfAQAPGivesTheSequentialAnswer(t *testing.T) {
	t.Parallel()
	for seed := range cnftest.Rounds(3, 12) {
		random := rand.New(rand.NewPCG(seed, 12))
		n := 2 + int(seed%4)
		text := fmt.Sprintln(n)
		for range 2 * n * n {
			text += fmt.Sprintln(random.IntN(20) - 4)
		}
		p := cnftest.Must(transalg.Compile("f.dat", []byte(text), transalg.Options{}))
		switch seed % 3 {
		case 1:
			p = cnftest.Must(p.Fix("permutation[1][0]=1", "permutation[0][1]=0"))
		case 2:
			p = cnftest.Must(p.Bound(big.NewRat(int64(22*n*n), 1)))
		}
		want, _ := apitest.Optimum(t, p, transalg.SolveOptions{})
		splits := [][]string{nil, {"objective"}, {"permutation[1]", "permutation[0]"},
			{"permutation[1][1]", "permutation[0][0]"}}
		for i, names := range splits {
			options := apitest.InParallel(2, names...)
			options.Strategy = transalg.Strategy((int(seed/4) + i) % 3)
			if got, _ := apitest.Optimum(t, p, options); got != want {
				t.Fatalf("seed %d, split %v: got %s, want %s", seed, names, got, want)
			}
		}
	}
}

func TestEverySplitOfAProgramFindsTheFactorsThatExist(t *testing.T) {
	t.Parallel()
	p := apitest.Compile(t, apitest.Factors, transalg.Options{Watch: []string{"half"}})
	// Even the short run has a product, 2000, and a number that is none, 2001.
	for n := uint64(2000); n < cnftest.Rounds(2002, 2008); n++ {
		want := transalg.Unsatisfiable
		for a := uint64(2); a < 64; a++ {
			if n%a == 0 && n/a < 64 {
				want = transalg.Satisfiable
			}
		}
		q := cnftest.Must(p.Fix(fmt.Sprint("n=", n)))
		written := apitest.Translate(t, q, transalg.TranslateOptions{Format: transalg.XCNF})
		file := cnftest.Must(transalg.Compile("f.xcnf", []byte(written), transalg.Options{}))
		for i, names := range [][]string{nil, {"a[3:6]", "b[5]"}, {"half@1[1:4]"}, {"4-6", "12"}, {"lookahead"}, nil} {
			if got, _ := apitest.Optimum(t, []*transalg.Problem{q, q, q, file, q, file}[i], apitest.InParallel(2, names...)); got != string(want) {
				t.Errorf("n = %d, split %v: got %s, want %s", n, names, got, want)
			}
		}
	}
}

func TestCaDiCaLReadsAFamily(t *testing.T) {
	cnftest.NeedTool(t, "cadical")
	decide := func(p *transalg.Problem, names []string, first, end int64) int {
		family := cnftest.Must(p.Split(t.Context(), transalg.EncodeOptions{}, transalg.SplitOptions{Split: names, Jobs: 1 << 9}))
		var text strings.Builder
		if err := family.WriteICNF(&text, big.NewInt(first), big.NewInt(end)); err != nil {
			t.Fatal(err)
		}
		solver := exec.Command("cadical", "-q")
		solver.Stdin = strings.NewReader(text.String())
		_ = solver.Run() // the status is the answer
		return solver.ProcessState.ExitCode()
	}
	// 2009 is only 41 · 49. The other problem has 4,096 intervals of one value each, from 4095 down.
	product := cnftest.Must(apitest.Compile(t, apitest.Factors, transalg.Options{}).Fix("n=2009"))
	largest := apitest.Compile(t, largestProduct, transalg.Options{})
	got := []int{
		decide(product, []string{"a"}, 0, 41), decide(product, []string{"a"}, 41, 42),
		decide(product, []string{"a"}, 42, 49),
		decide(largest, []string{"objective"}, 4095-757, 4095-756),
		decide(largest, []string{"objective"}, 4095-756, 4095-755),
	}
	if want := []int{20, 10, 20, 20, 10}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
