package c_test

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

// FuzzC checks that any text gives a plain, placed error, or formulas that
// agree with one another and are decided by unit propagation.
func FuzzC(f *testing.F) {
	// A splice or ## could spell "include" too.
	readsFiles := regexp.MustCompile(`include|embed|\\\s*\n|##|%:`)
	builtInHeader := regexp.MustCompile(`(?m)^#include <\w+\.h>$`)
	// A short run leaves most of the cases to TestCLanguage.
	for cases := range slices.Chunk(cCases(f), int(cnftest.Rounds(10, 1))) {
		f.Add(builtInHeader.ReplaceAllString(cases[0].text, ""), uint64(0x1234))
	}
	options := transalg.Options{Limits: transalg.Limits{Steps: 1e5, Gates: 1e4, Bits: 1e4, Nesting: 50, CallDepth: 50, Tokens: 1e4}}
	f.Fuzz(func(t *testing.T, text string, input uint64) {
		if readsFiles.MatchString(strings.ReplaceAll(text, "\x00", "")) {
			t.Skip("might read files that the test did not make")
		}
		problem, err := transalg.Compile("fuzz.c", []byte(text), options)
		if err != nil {
			checkCError(t, text, err)
			return
		}
		apitest.CheckEncodingsAgree(t, problem, input)
	})
}

func checkCError(t *testing.T, text string, err error) {
	d, ok := errors.AsType[*transalg.Diagnostic](err)
	if !ok || d.Line < 1 || d.Column < 1 {
		t.Fatalf("an error without a place: %v", err)
	}
	for _, jargon := range []string{"TODO", "*cc.", ".go:", "runtime error", "%!"} {
		if strings.Contains(d.Message, jargon) && !strings.Contains(text, jargon) {
			t.Fatalf("an error that is not plain: %v", err)
		}
	}
}
