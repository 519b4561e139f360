package interp_test

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

// prelude comes before each case that does not declare inputs itself. It keeps to one line.
const prelude = "__in bit a[8], b[8]; __out bit y[16] = 0; "

// expectation matches the comments that say what a case must do:
//
//	// error: TEXT      this line has an error that mentions TEXT
//	// warning: TEXT    this line has such a warning; no other line may have one
//	// 0x201 -> 0x3     these inputs give these outputs, or are "excluded"
var expectation = regexp.MustCompile(`// (error:|warning:|0x[0-9a-f]+ ->) (.*)`)

type languageCase struct{ name, text string }

func languageCases(t testing.TB) (cases []languageCase) {
	paths, err := filepath.Glob("testdata/language/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			text := string(file.Data)
			if !strings.Contains(text, "_in ") {
				text = prelude + text
			}
			cases = append(cases, languageCase{file.Name, text})
		}
	}
	return cases
}

func TestLanguage(t *testing.T) {
	for _, c := range languageCases(t) {
		t.Run(c.name, func(t *testing.T) { checkLanguageCase(t, c.text) })
	}
}

func TestTheLibraryAndTheExamplesDrawNoWarning(t *testing.T) {
	library, _ := filepath.Glob("../programs/*.ta")
	examples, _ := filepath.Glob("../examples/*.ta")
	if len(library) == 0 || len(examples) == 0 {
		t.Fatal("no programs")
	}
	for _, path := range append(library, examples...) {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		problem, err := transalg.Compile(path, text, transalg.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, warning := range problem.Warnings() {
			t.Error(warning)
		}
	}
}

func checkLanguageCase(t *testing.T, text string) {
	if !expectation.MatchString(text) {
		t.Fatal("the case expects nothing")
	}
	problem, err := transalg.Compile("case.ta", []byte(text), transalg.Options{Limits: apitest.SmallLimits})
	reported := map[int]*transalg.Diagnostic{}
	if d, ok := errors.AsType[*transalg.Diagnostic](err); ok && strings.Contains(text, "// error:") {
		reported[d.Line] = d
	} else if err != nil || strings.Contains(text, "// error:") {
		t.Fatalf("error: %v", err)
	} else {
		for _, d := range problem.Warnings() {
			if reported[d.Line] != nil {
				t.Errorf("a second warning on one line: %v", d)
			}
			reported[d.Line] = d
		}
	}
	for i, line := range strings.Split(text, "\n") {
		match := expectation.FindStringSubmatch(line)
		if match == nil {
			continue
		}
		if input, isVector := strings.CutSuffix(match[1], " ->"); isVector {
			for _, encoding := range apitest.Encodings {
				got := cnftest.EvaluateHex(t, apitest.Encode(t, problem, encoding), input)
				if got != strings.TrimPrefix(match[2], "excluded") {
					t.Errorf("%v: input %s gives %q, want %s", encoding, input, got, match[2])
				}
			}
		} else if d := reported[i+1]; d == nil || !strings.Contains(d.Message, match[2]) {
			t.Errorf("line %d: want %s %s", i+1, match[1], match[2])
		} else {
			delete(reported, i+1)
		}
	}
	for _, d := range reported {
		t.Errorf("unexpected: %v", d)
	}
}
