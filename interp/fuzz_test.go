package interp_test

import (
	"errors"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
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
		apitest.CheckEncodingsAgree(t, problem, input)
	})
}
