package fd_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/crillab/gophersat/solver"

	"transalg"
	"transalg/cnf"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/unit"
	"transalg/internal/front/sugar/fd"
	"transalg/internal/source"
)

var cspCount = flag.Uint64("problems", cnftest.Rounds(80, 400), "how many random constraint problems to try")

// literalsFor gives a symbol a value, by the symbol map's description. ok is false if it cannot have it.
func literalsFor(s cnf.Symbol, value int) (lits []cnf.Lit, ok bool) {
	var values []int
	for _, r := range s.Values {
		for v := r[0]; v <= r[1]; v++ {
			values = append(values, int(v))
		}
	}
	distance := value - int(s.Offset.Int64())
	for i, l := range s.Lits {
		holds := distance>>i&1 == 1
		if s.Coding != cnf.Binary {
			holds = value == values[i] || s.Coding == cnf.Order && value < values[i]
		}
		lits = append(lits, l*cnf.Lit(2*cnftest.OneIf(holds)-1))
	}
	return lits, slices.Contains(values, value) || s.Coding == cnf.Binary && distance>>len(s.Lits) == 0
}

// admits decides in this process, which is quick, whether a formula has a model at a point.
// Only one test may call it at a time.
func admits(f *cnf.Formula, units *unit.Propagator, point []int) bool {
	var given []cnf.Lit
	for i, s := range f.Symbols {
		lits, ok := literalsFor(s, point[i])
		given = append(given, lits...)
		if !ok {
			return false
		}
	}
	known, ok := units.Propagate(given)
	if !ok {
		return false
	}
	var rest [][]int
	for clause := range f.Clauses() {
		if slices.ContainsFunc(clause, func(l cnf.Lit) bool {
			return known.Assigned[l.Var()] && known.Model.Holds(l) || slices.Contains(clause, -l)
		}) {
			continue
		}
		var open []int
		for _, l := range clause {
			if !known.Assigned[l.Var()] && !slices.Contains(open, int(l)) {
				open = append(open, int(l))
			}
		}
		rest = append(rest, open)
	}
	return rest == nil || solver.New(solver.ParseSlice(rest)).Solve() == solver.Sat
}

func TestEveryIntegerEncodingEqualsBruteForce(t *testing.T) {
	used := map[string]bool{}
	mixed := uint64(0)
	squeezed := uint64(0)
	var ballast strings.Builder
	for i := range 200 {
		fmt.Fprintf(&ballast, "(int w%d 0 63)", i)
	}
	for seed := range *cspCount {
		text, points, solutions := generate.CSP(seed, used)
		if len(solutions) > 0 && len(solutions) < len(points) {
			mixed++
		}
		check := func(p *transalg.Problem, f *cnf.Formula, how string) {
			units := unit.New(f)
			random := rand.New(rand.NewPCG(seed, 0))
			for _, point := range points {
				if f.NumClauses() > 1000 && random.IntN(f.NumClauses()) > 1000 {
					continue
				}
				if want := generate.HasPoint(solutions, point); admits(f, units, point) != want {
					t.Fatalf("seed %d, %s, %s: at %v the formula should say %t\n%s", seed, p.Kind(), how, point, want, text)
				}
			}
		}
		parsed := cnftest.Must(fd.Read(source.NewFile("f.csp", []byte(text)), transalg.Limits{}))
		for _, point := range points {
			values := []int64{int64(point[0]), int64(point[1]), int64(point[2]), int64(point[3]), int64(point[4])}
			if want := generate.HasPoint(solutions, point); want != (parsed.Check(values) == nil) {
				t.Fatalf("seed %d: at %v the check should say %t\n%s", seed, point, want, text)
			}
		}
		p := apitest.ReadCSP(t, text, transalg.Limits{Gates: 100_000})
		for encoding := range transalg.IntLogSupport + 1 {
			f, err := p.Encode(transalg.EncodeOptions{IntEncoding: encoding})
			if err == nil {
				check(p, f, encoding.String())
			} else if encoding == transalg.IntAuto || !strings.Contains(err.Error(), "--int-encoding") {
				t.Fatalf("seed %d, %v: %v", seed, encoding, err)
			}
		}
		// With ballast that only fits as binary digits, auto has no room for anything else either.
		p = apitest.ReadCSP(t, text+ballast.String(), transalg.Limits{Gates: 1900})
		if f, err := p.Encode(transalg.EncodeOptions{}); err == nil && f.Symbols[generate.CSPIntegers].Coding == cnf.Binary {
			f.Symbols = slices.Delete(f.Symbols, generate.CSPIntegers, len(f.Symbols)-generate.CSPBooleans)
			squeezed++
			check(p, f, "auto with little room")
		}
	}
	const operators = `neg abs + sub * div mod pow min max if not and or imp xor iff predicate supports conflicts
		alldifferent weightedsum element nvalue count lex_less lex_lesseq global_cardinality
		global_cardinality_with_costs disjunctive cumulative`
	for operator := range strings.FieldsSeq(operators) {
		if !used[operator] {
			t.Errorf("no problem has %s", operator)
		}
	}
	if min(mixed, squeezed) < *cspCount/3 {
		t.Errorf("only %d problems have both solutions and other points, and %d were short of room", mixed, squeezed)
	}
}

func TestTheExamplesOfTheSlides(t *testing.T) {
	encode := func(text string, encoding transalg.IntEncoding) *cnf.Formula {
		return cnftest.Must(apitest.ReadCSP(t, text, transalg.Limits{}).Encode(transalg.EncodeOptions{IntEncoding: encoding}))
	}
	f := encode("(int x 2 6)", transalg.IntOrder)
	if f.NumVariables() != 4 || fmt.Sprint(slices.Collect(f.Clauses())) != "[[-1 2] [-2 3] [-3 4]]" {
		t.Errorf("x alone is %v", slices.Collect(f.Clauses()))
	}
	const both = "(int x 2 6) (int y 2 6)"
	constrained := encode(both+"(<= (+ x y) 7)", transalg.IntDirect)
	conflicts := constrained.NumClauses() - encode(both, transalg.IntDirect).NumClauses()
	if conflicts != 15 {
		t.Errorf("x + y <= 7 takes %d clauses, want 15", conflicts)
	}
}
