package tests

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/cnf"
	"transalg/internal/core/cnftest"
)

// FuzzTranslate checks that any text gives a placed error, or formulas that
// agree with one another and are decided by unit propagation.
func FuzzTranslate(f *testing.F) {
	for _, c := range conformanceCases(f) {
		f.Add(c.Program, uint64(0x9531))
	}
	for _, c := range languageCases(f) {
		f.Add(c.text, uint64(0x1234))
	}
	options := transalg.Options{Limits: transalg.Limits{Steps: 1e5, Gates: 1e4, Bits: 1e4, Nesting: 100, CallDepth: 100}}
	f.Fuzz(func(t *testing.T, text string, input uint64) {
		if strings.Contains(text, "include") {
			t.Skip("would read files that the test did not make")
		}
		problem, err := transalg.Compile("fuzz.ta", []byte(text), options)
		if err != nil {
			if d, ok := errors.AsType[*transalg.Diagnostic](err); !ok || d.Line < 1 || d.Column < 1 {
				t.Fatalf("an error without a place: %v", err)
			}
			return
		}
		checkEncodingsAgree(t, problem, input)
	})
}

func checkEncodingsAgree(t *testing.T, problem *transalg.Problem, input uint64) {
	var first []bool
	for i, encoding := range encodings {
		formula := encode(t, problem, encoding)
		outputs, admissible, err := cnftest.New(formula).Evaluate(bitsOf(input, formula.NumBits(cnf.Input)))
		outputs = append(outputs, admissible)
		if i == 0 {
			first = outputs
		}
		if err != nil || !slices.Equal(outputs, first) {
			t.Fatalf("%v gives %v (%v), but %v gives %v", encoding, outputs, err, encodings[0], first)
		}
	}
}
