// Package apitest lets the external tests of any package reach it through the public API. Start reading at apitest.go;
// answers.go solves, and files.go runs archives of cases.
package apitest

import (
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/cnf"
	"transalg/internal/core/cnftest"
)

// Encodings are those of a program.
var Encodings = []transalg.Encoding{transalg.Mapped, transalg.Stepwise, transalg.Tseitin}

// SmallLimits stop a runaway program quickly.
var SmallLimits = transalg.Limits{Steps: 2e6, Gates: 1e5, Bits: 1e5}

// Factors is a program whose solutions are the proper factors of its output.
const Factors = `__in bit a[6], b[6]; __out bit n[12]; bit half[6];
	void main() { half = a ^ b; n = a * b; assert(a > 1); assert(b > 1); }`

// Compile reads a program in TA.
func Compile(t testing.TB, text string, options transalg.Options) *transalg.Problem {
	t.Helper()
	return cnftest.Must(transalg.Compile("test.ta", []byte(text), options))
}

// Read reads a problem of the kind that a name gives.
func Read(name, text string) *transalg.Problem {
	return cnftest.Must(transalg.Compile(name, []byte(text), transalg.Options{}))
}

// ReadCSP reads a constraint problem.
func ReadCSP(t testing.TB, text string, bounds transalg.Limits) *transalg.Problem {
	t.Helper()
	p, err := transalg.Compile("f.csp", []byte(text), transalg.Options{Limits: bounds})
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return p
}

// Encode returns the formula of a program.
func Encode(t testing.TB, p *transalg.Problem, encoding transalg.Encoding) *cnf.Formula {
	t.Helper()
	f, err := p.Encode(transalg.EncodeOptions{Encoding: encoding})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// Translate returns the text of a file.
func Translate(t testing.TB, p *transalg.Problem, options transalg.TranslateOptions) string {
	t.Helper()
	var text strings.Builder
	if err := cnftest.Must(p.Translate(options)).Write(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// CheckEncodingsAgree evaluates a program in each encoding, by unit propagation.
func CheckEncodingsAgree(t *testing.T, problem *transalg.Problem, input uint64) {
	var first []bool
	for i, encoding := range Encodings {
		formula := Encode(t, problem, encoding)
		outputs, admissible, err := cnftest.New(formula).Evaluate(cnftest.Bits(input, formula.NumBits(cnf.Input)))
		outputs = append(outputs, admissible)
		if i == 0 {
			first = outputs
		}
		if err != nil || !slices.Equal(outputs, first) {
			t.Fatalf("%v gives %v (%v), but %v gives %v", encoding, outputs, err, Encodings[0], first)
		}
	}
}
