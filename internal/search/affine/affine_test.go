package affine_test

import (
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest/methods"
	"transalg/internal/core/cnftest"
	"transalg/internal/search"
	"transalg/internal/search/direct"
)

// A puzzle shows weighted sums of something made of each byte. The same is written in C and in Go.
type puzzle struct {
	term, result string
	ofByte       func(b byte, i int) int32
	ofSum        func(sum int32) int32
	want         string
}

func TestSumsAreFoundHoweverTheyAreWritten(t *testing.T) {
	const secret = "Affine, \xe9h?!"
	plain := func(b byte, _ int) int32 { return int32(b) }
	whole := func(sum int32) int32 { return sum }
	for name, p := range map[string]puzzle{
		"over the integers": {"b", "s", plain, whole, "in 12 unknowns"},
		"signed bytes":      {"(int8_t)b", "s", func(b byte, _ int) int32 { return int32(int8(b)) }, whole, "in 12 unknowns"},
		"modulo 256":        {"b", "s & 255", plain, func(sum int32) int32 { return sum & 255 }, "in 12 unknowns"},
		"modulo a prime":    {"b", "s % 65521", plain, func(sum int32) int32 { return sum % 65521 }, "modulo 65521"},
		"behind an xor":     {"(b ^ 17 * j)", "s", func(b byte, i int) int32 { return int32(b) ^ int32(17*i) }, whole, "in 12 unknowns"},
		"behind a square": {
			"(uint8_t)(b * (2 * b + 1))", "s", func(b byte, _ int) int32 { return int32(b * (2*b + 1)) }, whole, "in 12 unknowns",
		},
	} {
		t.Run(name, func(t *testing.T) {
			summary, solution := methods.Solve(t, direct.Request{Method: "equations", NoDerive: true}, p.source(secret))
			if string(solution) != secret || !strings.Contains(summary, p.want) {
				t.Errorf("%s: found %q", summary, solution)
			}
		})
	}
}

func (p puzzle) source(secret string) search.Source {
	random := rand.New(rand.NewPCG(1, 1))
	var checks strings.Builder
	for range len(secret) + 4 {
		sum := int32(0)
		checks.WriteString("s = 0;")
		for i, b := range []byte(secret) {
			weight := random.Int32N(2001) - 1000
			sum += weight * p.ofByte(b, i)
			fmt.Fprintf(&checks, "j = %d; b = key[j]; s += %d * %s;", i, weight, p.term)
		}
		fmt.Fprintf(&checks, "__assume((%s) == %d);\n", p.result, p.ofSum(sum))
	}
	return methods.Source(fmt.Sprintf("#include <stdint.h>\n__in uint8_t key[%d];\nint main(void) { int s, j, b;\n%s}", len(secret), &checks))
}

func TestTwoSidesThatAreBothUnknownMakeAnEquation(t *testing.T) {
	source := methods.Source(`#include <stdint.h>
		__in uint32_t x, y;
		int main(void) { __assume(x * 1234567 == y * 7654321 + 5); __assume(x * 1000 + 9 == y * 333333); }`)
	_, solution := methods.Solve(t, direct.Request{Method: "equations", NoDerive: true}, source)
	x, y := binary.LittleEndian.Uint32(solution), binary.LittleEndian.Uint32(solution[4:])
	if x*1234567 != y*7654321+5 || x*1000+9 != y*333333 {
		t.Errorf("found %d and %d", x, y)
	}
}

func TestWhatTheEquationsLeaveIsPassedOn(t *testing.T) {
	source := methods.Source(`#include <stdint.h>
		__in uint8_t k[4];
		int main(void) {
			__assume(1001 * k[0] + 17 * k[1] == 1001 * 'l' + 17 * 'e');
			__assume((k[2] * k[2] * 259 ^ k[0] * k[3] * k[3]) == ('f' * 'f' * 259 ^ 'l' * 't' * 't'));
		}`)
	if summary, solution := methods.Solve(t, direct.Request{Method: "equations", NoDerive: true}, source); string(solution) != "left" {
		t.Errorf("%s: found %q", summary, solution)
	}
}

func TestAFinderNeitherCountsNorProves(t *testing.T) {
	p := cnftest.Must(transalg.Compile("f.c", []byte(`__in unsigned char a, b, c;
		int main(void) { __assume((a * 1009 + b * 2003 + c * 3001) % 1000000007 == 1000); __assume(a * 7 + b * 11 + c * 13 != 9); }`), transalg.Options{}))
	for _, method := range []string{"equations", "lattice"} {
		options := transalg.SolveOptions{Solver: method}
		options.NoDerive = true
		if answer, err := p.Solve(t.Context(), options); err != nil || answer.Status != transalg.Unknown {
			t.Errorf("%s: got %v and %v", method, answer, err)
		}
		if _, err := p.Enumerate(t.Context(), options, nil); err == nil || !strings.Contains(err.Error(), "cannot find them all") {
			t.Errorf("%s: counting gives %v", method, err)
		}
	}
}

func TestAProgramWithoutEquationsIsRefused(t *testing.T) {
	source := methods.Source("__in bit x[20], y[20]; void main() { assert((x * y >> 9) == 12345); }")
	if _, err := methods.Plan(t, direct.Request{Method: "equations"}, source); err == nil || !strings.Contains(err.Error(), "no known word is affine") {
		t.Error(err)
	}
}

func TestChecksAreFoundHoweverTheyAreGathered(t *testing.T) {
	const secret = "gather"
	for _, c := range []struct{ step, verdict string }{{"n |= %s ^ %d;", "n == 0"}, {"if (%s == %d) n++;", "n == 8"}} {
		random := rand.New(rand.NewPCG(1, 1))
		var steps strings.Builder
		for range 8 {
			sum, terms := 0, []string{}
			for i, b := range []byte(secret) {
				weight := random.IntN(1000)
				sum += weight * int(b)
				terms = append(terms, fmt.Sprintf("%d * key[%d]", weight, i))
			}
			fmt.Fprintf(&steps, c.step, "("+strings.Join(terms, " + ")+") % 1009", sum%1009)
		}
		text := fmt.Sprintf("#include <stdint.h>\n__in uint8_t key[6]; int main(void) { int n = 0; %s __assume(%s); }", &steps, c.verdict)
		if summary, solution := methods.Solve(t, direct.Request{Method: "equations"}, methods.Source(text)); string(solution) != secret {
			t.Errorf("%s, %s: found %q", c.verdict, summary, solution)
		}
	}
}
