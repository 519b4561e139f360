package sugar_test

import (
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/cnf"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

func TestModelFiles(t *testing.T) { apitest.CheckModels(t, "testdata/models.txtar") }

func TestTheReaderPassesNothingOver(t *testing.T) {
	apitest.CheckReadings(t, "testdata/readings.txtar")
}

func TestConstraintProblemsAreOptimisedCountedAndSplit(t *testing.T) {
	t.Parallel()
	for seed := range cnftest.Rounds(6, 42) {
		text, _, solutions := generate.CSP(seed+1000, map[string]bool{})
		sign := 1 - 2*int(seed%2)
		want := "UNSATISFIABLE"
		goal := []string{"minimize", "maximize"}[seed%2]
		text += fmt.Sprintf("(int cost -99 99) (objective %s cost) "+
			"(= cost (+ (* 3 x0) (* -2 x1) x2)) (<= (+ x0 x0 (- x1) x2) 6)", goal)
		solutions = slices.DeleteFunc(solutions, func(x []int) bool { return 2*x[0]-x[1]+x[2] > 6 })
		cost := func(x []int) int { return 3*x[0] - 2*x[1] + x[2] }
		if len(solutions) > 0 {
			best := slices.MinFunc(solutions, func(x, y []int) int { return sign * (cost(x) - cost(y)) })
			want = fmt.Sprint("OPTIMUM FOUND ", cost(best))
		}
		p := apitest.ReadCSP(t, text, transalg.Limits{})
		names := [][]string{nil, {"x1", "p0"}, {"objective"}}[seed%3]
		for _, options := range []transalg.SolveOptions{{Solver: "auto"}, apitest.InParallel(2, names...)} {
			options.Strategy = transalg.Strategy(seed / 3 % 3)
			options.IntEncoding = transalg.IntEncoding(seed % 7)
			if seed%5 == 0 {
				options.Solver = ""
			}
			if got, _ := apitest.Optimum(t, p, options); got != want {
				t.Fatalf("seed %d: got %s, want %s for\n%s", seed, got, want, text)
			}
		}
		if len(solutions) == 0 || seed > 20 {
			continue
		}
		first := solutions[0]
		count := len(slices.DeleteFunc(solutions, func(x []int) bool { return x[0] != first[0] || x[3] != first[3] }))
		options := transalg.SolveOptions{Solver: "gophersat"}
		options.IntEncoding = transalg.IntEncoding(seed % 7)
		written := apitest.Translate(t, p, transalg.TranslateOptions{EncodeOptions: options.EncodeOptions, Project: true})
		file := cnftest.Must(transalg.Compile("f.cnf", []byte(written), transalg.Options{}))
		for _, q := range []*transalg.Problem{p, file} {
			fixed := cnftest.Must(q.Fix(fmt.Sprint("x0=", first[0]), fmt.Sprint("p0=", first[3] == 1)))
			if got := cnftest.Must(fixed.Enumerate(t.Context(), options, nil)).Count; got.Cmp(big.NewInt(int64(count))) != 0 {
				t.Fatalf("seed %d, as %s: %d solutions, want %d for\n%s", seed, q.Kind(), got, count, text)
			}
		}
	}
}

// FuzzCSP checks that any text gives a placed error or a formula.
func FuzzCSP(f *testing.F) {
	for seed := range uint64(30) {
		text, _, _ := generate.CSP(seed, map[string]bool{})
		f.Add(uint8(seed), []byte(text))
	}
	f.Add(uint8(1), []byte("(real x -1.5 2) (int n 0 3) (objective maximize x) "+
		"(or (< (abs (/ x 3)) (mod n 2)) (alldifferent x n 0.5))"))
	for _, c := range apitest.Cases("testdata/models.txtar") {
		f.Add(uint8(0), c[0].Data)
	}
	f.Fuzz(func(t *testing.T, encoding uint8, text []byte) {
		p, err := transalg.Compile("f.csp", text, transalg.Options{Limits: transalg.Limits{Gates: 1000, Steps: 1_000_000}})
		var formula *cnf.Formula
		if err == nil {
			var translation *transalg.Translation
			format := []transalg.Format{transalg.AMPL, transalg.LP}[encoding%2]
			translation, err = p.Translate(transalg.TranslateOptions{Format: format})
			if err == nil {
				err = translation.Write(io.Discard)
			}
		}
		if err == nil {
			formula, err = p.Encode(transalg.EncodeOptions{IntEncoding: transalg.IntEncoding(encoding % 7)})
		}
		d, ok := errors.AsType[*transalg.Diagnostic](err)
		if err != nil && (!ok || d.Line < 1) && !strings.Contains(err.Error(), "limit exceeded") {
			t.Fatalf("an error without a place: %v", err)
		}
		if err != nil {
			return
		}
		for clause := range formula.Clauses() {
			if slices.ContainsFunc(clause, func(l cnf.Lit) bool { return l == 0 || int(l.Var()) > formula.NumVariables() }) {
				t.Fatalf("the clause %v has a foreign literal", clause)
			}
		}
	})
}
