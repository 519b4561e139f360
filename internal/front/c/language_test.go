package c_test

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"transalg"
	"transalg/cnf"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

// A languageCase gets the prelude, unless it is a harness or begins with its own ports.
type languageCase struct{ name, text string }

// cExpectation matches the comments that say what a case must do:
//
//	// error: TEXT           this line has an error that mentions TEXT
//	// warning: TEXT         this line has such a warning; no other line may have one
//	// 0x201 -> 0x3          these inputs give these outputs, or are "excluded"
//	// inputs: NAME...       a harness has these inputs
//	// solutions: 0x1...     these are all the inputs that satisfy its formula, or there are "none"
//	// count: N              its formula has so many solutions
var cExpectation = regexp.MustCompile(`// (error:|warning:|inputs:|solutions:|count:|0x[0-9a-f]+ ->) (.*)`)

func cCases(t testing.TB) (cases []languageCase) {
	paths, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, path := range paths {
		for _, file := range cnftest.Must(txtar.ParseFile(path)).Files {
			text := string(file.Data)
			if !strings.HasPrefix(filepath.Base(path), "harness") && !strings.HasPrefix(text, "__in ") {
				text = apitest.CPrelude + text
			}
			cases = append(cases, languageCase{file.Name, text})
		}
	}
	return cases
}

func TestCLanguage(t *testing.T) {
	for _, c := range cCases(t) {
		t.Run(c.name, func(t *testing.T) { checkCCase(t, c.text) })
	}
}

func checkCCase(t *testing.T, text string) {
	if !cExpectation.MatchString(text) {
		t.Fatal("the case expects nothing")
	}
	problem, reported := compileCCase(t, text)
	for i, line := range strings.Split(text, "\n") {
		match := cExpectation.FindStringSubmatch(line)
		switch {
		case match == nil:
		case match[1] == "error:" || match[1] == "warning:":
			if d := reported[i+1]; d != nil && strings.Contains(d.Message, match[2]) {
				delete(reported, i+1)
			} else {
				t.Errorf("line %d: want %s %s", i+1, match[1], match[2])
			}
		case match[1] == "count:":
			got := cnftest.Must(problem.Enumerate(t.Context(), transalg.SolveOptions{Solver: "gophersat"}, nil))
			if got.Count.String() != match[2] {
				t.Errorf("%v solutions, want %s", got.Count, match[2])
			}
		default:
			for _, encoding := range apitest.Encodings {
				if got := answerOf(t, apitest.Encode(t, problem, encoding), match[1]); got != match[2] {
					t.Errorf("%v: %s %s, want %s", encoding, match[1], got, match[2])
				}
			}
		}
	}
	for _, d := range reported {
		t.Errorf("unexpected: %v", d)
	}
}

// compileCCase returns the error or the warnings by their lines.
func compileCCase(t *testing.T, text string) (*transalg.Problem, map[int]*transalg.Diagnostic) {
	problem, err := transalg.Compile("case.c", []byte(text), transalg.Options{Limits: apitest.SmallLimits})
	wantsError := strings.Contains(text, "// error:")
	if d, ok := errors.AsType[*transalg.Diagnostic](err); ok && wantsError {
		return nil, map[int]*transalg.Diagnostic{d.Line: d}
	}
	if err != nil || wantsError {
		t.Fatalf("error: %v", err)
	}
	reported := map[int]*transalg.Diagnostic{}
	for _, d := range problem.Warnings() {
		if reported[d.Line] != nil {
			t.Errorf("a second warning on one line: %v", d)
		}
		reported[d.Line] = d
	}
	return problem, reported
}

// answerOf returns the rest of a comment that begins with a question.
func answerOf(t *testing.T, f *cnf.Formula, question string) string {
	switch question {
	case "inputs:":
		var names []string
		for _, symbol := range f.Symbols {
			if symbol.Role == cnf.Input {
				names = append(names, symbol.Name)
			}
		}
		return strings.Join(names, " ")
	case "solutions:":
		return admissibleInputs(t, f)
	}
	if outputs := cnftest.EvaluateHex(t, f, strings.TrimSuffix(question, " ->")); outputs != "" {
		return outputs
	}
	return "excluded"
}

func admissibleInputs(t *testing.T, f *cnf.Formula) string {
	var found []string
	width := f.NumBits(cnf.Input)
	if width > 16 {
		t.Fatalf("%d input bits are too many to try", width)
	}
	propagator := cnftest.New(f)
	for input := range uint64(1) << width {
		_, admissible, err := propagator.Evaluate(cnftest.Bits(input, width))
		if err != nil {
			t.Fatal(err)
		}
		if admissible {
			found = append(found, fmt.Sprintf("%#x", input))
		}
	}
	if found == nil {
		return "none"
	}
	return strings.Join(found, " ")
}

func TestTheValuesOfTheCCasesAreThoseOfGCC(t *testing.T) {
	const judge = `#define main tested
%s
#undef main
int main(void) { int input = %s; a = input; b = input >> 8; tested(); __builtin_printf("0x%%lx", y); }
`
	cnftest.OnlyLong(t)
	needJudge(t)
	for _, name := range []string{"values.txtar", "memory.txtar"} {
		for _, file := range cnftest.Must(txtar.ParseFile("testdata/" + name)).Files {
			for _, match := range cExpectation.FindAllStringSubmatch(string(file.Data), -1) {
				input, isVector := strings.CutSuffix(match[1], " ->")
				if !isVector {
					continue
				}
				if got := runWithGCC(t, fmt.Sprintf(judge, apitest.CPrelude+string(file.Data), input)); got != match[2] {
					t.Errorf("%s: gcc gives %s for %s, not %s", file.Name, got, input, match[2])
				}
			}
		}
	}
}
