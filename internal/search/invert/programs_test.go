package invert_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/cnf"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/assign"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/unit"
)

// fixedRandomly fixes some output bits of a random program to those of one input, or now and then to the opposite.
// It returns the inputs that are then solutions.
func fixedRandomly(p generate.Program, problem *transalg.Problem, random *rand.Rand) (*transalg.Problem, []uint64) {
	target := p.Run(random.Uint64N(1 << p.InputBits))
	var names []string
	for _, symbol := range cnftest.Must(problem.Encode(transalg.EncodeOptions{})).Symbols {
		for bit := 0; symbol.Role == cnf.Output && bit < len(symbol.Lits); bit++ {
			names = append(names, assign.Port{Name: symbol.Name, Shape: symbol.Shape}.BitName(bit))
		}
	}
	wanted := map[int]bool{}
	for i := range target {
		if random.IntN(3) > 0 {
			wanted[i] = target[i] != (random.IntN(25) == 0)
			problem = cnftest.Must(problem.Fix(fmt.Sprint(names[i], "=", cnftest.OneIf(wanted[i]))))
		}
	}
	var solutions []uint64
	for input := range uint64(1) << p.InputBits {
		outputs := p.Run(input)
		fits := outputs != nil
		for i, value := range wanted {
			fits = fits && outputs[i] == value
		}
		if fits {
			solutions = append(solutions, input)
		}
	}
	return problem, solutions
}

func TestInversionOfRandomProgramsAgreesWithBruteForce(t *testing.T) {
	unsatisfiable := 0
	for seed := range cnftest.Rounds(40, 200) {
		p := generate.NewProgram(seed)
		problem, err := transalg.Compile("random.ta", []byte(p.Text), transalg.Options{})
		if err != nil || p.InputBits > 11 {
			continue
		}
		problem, want := fixedRandomly(p, problem, rand.New(rand.NewPCG(seed, 2)))
		unsatisfiable += cnftest.OneIf(want == nil)
		for _, solver := range []string{"auto", "simulation", "linear"} {
			options := transalg.SolveOptions{Solver: solver}
			answer := cnftest.Must(problem.Solve(t.Context(), options))
			count := cnftest.Must(problem.Enumerate(t.Context(), options, nil)).Count
			if (answer.Status == transalg.Unsatisfiable) != (want == nil) || count.Int64() != int64(len(want)) {
				t.Fatalf("seed %d, %s: %s and %d solutions, want %d\n%s", seed, solver, answer.Status, count, len(want), p.Text)
			}
		}
		// With what was derived, the inputs still set every variable, and only the solutions pass.
		propagator := cnftest.New(apitest.Encode(t, problem, transalg.Mapped))
		for input := range uint64(1) << p.InputBits {
			_, admissible, err := propagator.Evaluate(cnftest.Bits(input, p.InputBits))
			if err != nil || admissible != slices.Contains(want, input) {
				t.Fatalf("seed %d, input %#x: admitted is %v, or %v\n%s", seed, input, admissible, err, p.Text)
			}
		}
	}
	if unsatisfiable == 0 {
		t.Error("every program has a solution")
	}
}

// library is the folder of the built-in programs.
const library = "../../../programs/"

func planted(path string, reveal ...string) *transalg.Problem {
	return cnftest.Must(cnftest.Must(transalg.Load(path, transalg.Options{})).Plant(1, reveal...))
}

func TestEachKindOfInversionGetsItsMethod(t *testing.T) {
	for _, c := range []struct {
		path, reveal, plan string
	}{
		{"testdata/xorshift128.ta", "", "derivation leaves nothing"},
		{"testdata/twister.ta", "", "derivation leaves nothing"},
		{library + "aes128.ta", "key", "derivation leaves nothing"},
		{library + "present.ta", "key", "derivation leaves nothing"},
		{library + "speck.ta", "key", "derivation leaves nothing"},
		{"testdata/geffe_dense.ta", "", "guessing 18 and"},
		{"testdata/alternating.ta", "", "guessing 14 and"},
		{"testdata/siphash.ta", "", "25 unknown bits: trying all"},
		{library + "md5.ta", "M[1:16],M[0][16:32]", "16 unknown bits: trying all"},
	} {
		t.Run(filepath.Base(c.path), func(t *testing.T) {
			p := planted(c.path, strings.FieldsFunc(c.reveal, func(r rune) bool { return r == ',' })...)
			var plan string
			answer := cnftest.Must(p.Solve(t.Context(), transalg.SolveOptions{Planned: func(said string) { plan = said }}))
			if answer.Status != transalg.Satisfiable || !strings.Contains(plan, c.plan) {
				t.Errorf("%s after %q, want %q", answer.Status, plan, c.plan)
			}
		})
	}
}

// An S-box of gates, a table of 32-bit words, a table-driven CRC and a product with an odd constant.
func TestDerivationUndoesCommonParts(t *testing.T) {
	const ports = "__in bit x[40]; __out bit y[40];"
	for name, body := range map[string]string{
		"chi": `void main() { y = x; for (int r = 0; r < 6; r++) { bit t[40] = y ^ (y <<< 3) ^ (y <<< 14);
			for (int i = 0; i < 40; i++) y[i] = t[i] ^ (~t[i / 5 * 5 + (i + 1) % 5] & t[i / 5 * 5 + (i + 2) % 5]); } }`,
		"layers": `void main() { bit a[8] = x[0:8], b[8] = x[8:16], c[8] = x[16:24], d[8] = x[24:32], e[8] = x[32:40];
			for (int r = 0; r < 4; r++) { a ^= e; e ^= d; c ^= b;
			y = (a ^ ~b & c) || (b ^ ~c & d) || (c ^ ~d & e) || (d ^ ~e & a) || (e ^ ~a & b);
			a = y[0:8]; b = y[8:16] ^ a; c = ~y[16:24]; d = y[24:32] ^ y[16:24]; e = y[32:40]; a ^= e;
			a ^= (a <<< 1) ^ (a <<< 3); b ^= (b <<< 2) ^ (b <<< 5); c ^= (c <<< 1) ^ (c <<< 6);
			d ^= (d <<< 3) ^ (d <<< 4); e ^= (e <<< 2) ^ (e <<< 7); } y = a || b || c || d || e; }`,
		"words": `bit S[16][4] = {12, 5, 6, 11, 9, 0, 10, 13, 3, 14, 15, 8, 4, 7, 1, 2}; bit T[16][40];
			void main() { for (int i = 0; i < 16; i++) { bit s[40] = S[i]; T[i] = s ^ (s << 9) ^ (s << 22); }
			y = x; for (int r = 0; r < 6; r++) { bit t[40];
			for (int i = 0; i < 40; i += 4) t ^= T[y[i:i + 4]] <<< i; y = t; } }`,
		"crc": `bit T[256][40]; void main() { for (int i = 0; i < 256; i++) { bit c[40] = i;
			for (int k = 0; k < 8; k++) c = c[0] ? (c >> 1) ^ 0x9000412000 : c >> 1; T[i] = c; }
			y = 0; for (int i = 0; i < 40; i += 8) y = T[y[0:8] ^ x[i:i + 8]] ^ (y >> 8); }`,
		"product": `void main() { y = x; for (int r = 0; r < 3; r++) { y = y * 0x9e3779b97f + 5; y ^= y >> 17; } }`,
	} {
		p := cnftest.Must(apitest.Compile(t, ports+body, transalg.Options{}).Plant(3))
		var plan string
		answer := cnftest.Must(p.Solve(t.Context(), transalg.SolveOptions{Planned: func(said string) { plan = said }, Solver: "linear"}))
		if !strings.Contains(plan, "leaves nothing") || answer.Solution.Values[0].Text() != p.Planted()[0].Text() {
			t.Errorf("%s: %s, after %q", name, answer.Status, plan)
		}
	}
}

// Each assert holds for half of all inputs, so random tries look promising.
func TestConditionsThatDependOnEachOtherReachTheSATSolver(t *testing.T) {
	for _, width := range []int{24, 64}[:cnftest.Rounds(1, 2)] {
		text := fmt.Sprintf("__in bit a[%[1]d], b[%[1]d]; void main() { assert(a < b); assert(b < a); }", width)
		p := apitest.Compile(t, text, transalg.Options{})
		for _, options := range []transalg.SolveOptions{{}, apitest.InParallel(1), apitest.InParallel(1, "a[0]")} {
			options.Solver = "auto"
			if answer := cnftest.Must(p.Solve(t.Context(), options)); answer.Status != transalg.Unsatisfiable {
				t.Errorf("%d bits, %d jobs: %s", width, options.Jobs, answer.Status)
			}
		}
		if _, err := p.Plant(1); err == nil {
			t.Errorf("%d bits: a secret was planted", width)
		}
	}
}

func TestTheFormulaHoldsWhatWasDerived(t *testing.T) {
	for _, p := range []*transalg.Problem{planted("testdata/xorshift128.ta"), planted(library+"aes128.ta", "key")} {
		for _, noDerive := range []bool{false, true} {
			f := cnftest.Must(p.Encode(transalg.EncodeOptions{NoDerive: noDerive}))
			known, ok := unit.New(f).Propagate(nil)
			if isSolved := len(known.Trail) == f.NumVariables(); !ok || isSolved == noDerive {
				t.Errorf("with NoDerive %v, propagation sets %d of %d variables", noDerive, len(known.Trail), f.NumVariables())
			}
		}
	}
}

func TestDirectMethodsRunAsFamilies(t *testing.T) {
	cnftest.OnlyLong(t)
	md5 := planted(library+"md5.ta", "M[1:16]", "M[0][18:32]")
	none := cnftest.Must(cnftest.Must(transalg.Load(library+"md5.ta", transalg.Options{})).Fix("M[1:16]=0", "M[0][18:32]=0", "hash=1"))
	for _, c := range []struct {
		problem *transalg.Problem
		solver  string
		want    transalg.Status
	}{
		{md5, "auto", transalg.Satisfiable},
		{md5, "simulation", transalg.Satisfiable},
		{none, "simulation", transalg.Unsatisfiable},
		{planted("testdata/alternating.ta", "control[0:3]"), "linear", transalg.Satisfiable},
	} {
		options := apitest.InParallel(2)
		options.Solver = c.solver
		options.Load = 2
		options.Checkpoint = filepath.Join(t.TempDir(), "run.json")
		// The second run resumes.
		for range 2 {
			if answer := cnftest.Must(c.problem.Solve(t.Context(), options)); answer.Status != c.want {
				t.Errorf("%s: %s, want %s", c.solver, answer.Status, c.want)
			}
		}
	}
	options := transalg.EstimateOptions{SolveOptions: apitest.InParallel(1, "M[0][0:3]"), Samples: 4}
	options.Solver = "simulation"
	if e := cnftest.Must(none.Estimate(t.Context(), options)); !e.Complete || e.Tasks.Cmp(big.NewInt(8)) != 0 || e.Seconds <= 0 {
		t.Errorf("the estimate is %+v", e)
	}
}
