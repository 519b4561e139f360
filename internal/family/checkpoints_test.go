package family_test

import (
	"context"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

// largestProduct is the problem of the checkpoints in testdata. Its optimum is 27 · 28 = 756.
const largestProduct = "__in bit a[6], b[6];\nvoid main() { assert(a + b == 55); maximize(a * b); }\n"

func TestARunResumesFromEachOfItsCheckpoints(t *testing.T) {
	t.Parallel()
	p := apitest.Compile(t, largestProduct, transalg.Options{})
	for _, names := range [][]string{{"a[2:6]"}, {"objective"}} {
		options := apitest.InParallel(1, names...)
		options.Checkpoint = filepath.Join(t.TempDir(), "run.json")
		options.Solver = "gophersat"
		options.Strategy = transalg.Linear
		for runs := 1; ; runs++ {
			// The first solution of a resumed run is the stored one, so each run stops at one that is new.
			ctx, stop := context.WithCancel(t.Context())
			news := min(runs, 2)
			options.Improved = func(*transalg.Solution) {
				news--
				if news == 0 {
					stop()
				}
			}
			answer := cnftest.Must(p.Solve(ctx, options))
			stop()
			if answer.Status != transalg.Optimal {
				options.Jobs = 2
				options.Split = nil
				options.Encoding = transalg.Encoding(runs % 3)
				continue
			}
			if got := answer.Solution.Objective.RatString(); got != "756" || runs == 1 {
				t.Errorf("split %v: %s after %d runs", names, got, runs)
			}
			break
		}
	}
}

func TestStoredCheckpointsOpen(t *testing.T) {
	t.Parallel()
	qap := apitest.Read("f.dat", "4\n0 3 0 2 3 0 0 1 0 0 0 4 2 1 4 0\n0 22 53 53 22 0 40 62 53 40 0 55 53 62 55 0\n")
	for name, c := range map[string]struct {
		*transalg.Problem
		want string
	}{
		"bits":      {apitest.Compile(t, largestProduct, transalg.Options{}), "756"},
		"intervals": {apitest.Compile(t, largestProduct, transalg.Options{}), "756"},
		"rows":      {qap, "790"},
		"integers": {apitest.ReadCSP(t, "(int x 3 40) (int y (2 (5 30))) (bool p) (objective maximize y)\n"+
			"(iff p (> x 9)) (= (* x y) 156)\n", transalg.Limits{}), "26"},
	} {
		text := cnftest.Must(os.ReadFile("testdata/version1-" + name + ".json"))
		resume := func(p *transalg.Problem, text string, names ...string) (*transalg.Answer, error) {
			options := apitest.InParallel(1, names...)
			options.Checkpoint = filepath.Join(t.TempDir(), "run.json")
			options.Solver = "gophersat"
			if err := os.WriteFile(options.Checkpoint, []byte(text), 0o600); err != nil {
				t.Fatal(err)
			}
			answer, err := p.Solve(t.Context(), options)
			if err != nil && string(cnftest.Must(os.ReadFile(options.Checkpoint))) != text {
				t.Errorf("%s: a checkpoint that was refused has been changed", name)
			}
			return answer, err
		}
		answer := cnftest.Must(resume(c.Problem, "\uFEFF"+strings.ReplaceAll(string(text), "\n", "\r\n")))
		if answer.Status != transalg.Optimal || answer.Solution.Objective.RatString() != c.want {
			t.Errorf("%s: got %s %v, want %s", name, answer.Status, answer.Solution.Objective, c.want)
		}
		refused := func(want string) func(*transalg.Answer, error) {
			return func(_ *transalg.Answer, err error) {
				if !strings.Contains(fmt.Sprint(err), want) {
					t.Errorf("%s: got %v, want %q", name, err, want)
				}
			}
		}
		refused("another problem")(resume(cnftest.Must(c.Bound(big.NewRat(7, 1))), string(text)))
		refused("another --split")(resume(c.Problem, string(text),
			cnftest.Must(c.Encode(transalg.EncodeOptions{})).Symbols[0].Name+"[1]"))
		refused("damaged")(resume(c.Problem, strings.Replace(string(text), `"next": `, `"next": 1`, 1)))
		refused("damaged")(resume(c.Problem, string(text[:len(text)/2])))
		refused("newer")(resume(c.Problem, strings.Replace(string(text), `"version": 1`, `"version": 99`, 1)))
	}
}

// withCopy returns options whose checkpoint is a copy of a stored one.
func withCopy(t *testing.T, name string) transalg.SolveOptions {
	t.Helper()
	options := apitest.InParallel(1)
	options.Solver = "gophersat"
	options.Checkpoint = filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(options.Checkpoint, cnftest.Must(os.ReadFile("testdata/"+name)), 0o600); err != nil {
		t.Fatal(err)
	}
	return options
}

func TestAStoredCheckpointResumesItsOpenBlock(t *testing.T) {
	t.Parallel()
	// Of the 64 values of a, only 3 and the block from 48 to 55 are open. 2009 is 41 · 49 and 49 · 41.
	p := cnftest.Must(apitest.Compile(t, apitest.Factors, transalg.Options{}).Fix("n=2009"))
	answer := cnftest.Must(p.Solve(t.Context(), withCopy(t, "version2-blocks.json")))
	if answer.Status != transalg.Satisfiable || !slices.Equal(answer.Solution.Values[0].Bits, cnftest.Bits(49, 6)) {
		t.Errorf("got %s, %v", answer.Status, answer.Solution)
	}
}

func TestAStoredSearchResumesWithItsWeights(t *testing.T) {
	t.Parallel()
	// The search has used up its time, and prefers b to a.
	p := cnftest.Must(apitest.Compile(t, apitest.Factors, transalg.Options{}).Fix("n=2003"))
	options := transalg.EstimateOptions{SolveOptions: withCopy(t, "search-version1.json"), Search: time.Hour}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	options.Searched = func(*transalg.Estimate) { stop() }
	e := cnftest.Must(p.Estimate(ctx, options))
	if got := strings.Join(e.Split, ","); got != "b[2],b[3],b[4]" || !slices.Equal(e.Pattern, []string{"b  ··###·"}) {
		t.Errorf("got %s, %q", got, e.Pattern)
	}
	_, err := cnftest.Must(p.Fix("a[5]=1")).Estimate(t.Context(), options)
	if !strings.Contains(fmt.Sprint(err), "another problem") {
		t.Errorf("got %v", err)
	}
}
