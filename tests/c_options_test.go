package tests

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"transalg"
)

// writeCFiles returns a new folder with some files.
func writeCFiles(t *testing.T, files map[string]string) string {
	folder := t.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func cMainOf(body string) string { return cPrelude + "int main(void) {\n" + body + "\n}\n" }

func TestCFindsIncludesAsACompilerDoes(t *testing.T) {
	folder := writeCFiles(t, map[string]string{
		"src/beside.h":      "#define N 1",
		"lib/beside.h":      "#define N 2",
		"lib/outer.h":       `#include "inner/inner.c"`,
		"lib/inner/inner.c": `#include "../beside.h"`,
		"elsewhere/n.h":     "#define N 3",
	})
	absolute := filepath.ToSlash(filepath.Join(folder, "elsewhere/n.h"))
	t.Chdir(filepath.Join(folder, "elsewhere"))
	options := transalg.Options{
		IncludeDirs: []string{filepath.Join(folder, "lib")},
		Defines:     map[string]string{"SCALE(x)": "16 * x", "HEADER": `"beside.h"`},
	}
	for name, want := range map[string]string{
		`"beside.h"`:             "0x10",
		`HEADER`:                 "0x10",
		`<beside.h>`:             "0x20",
		`"outer.h"`:              "0x20",
		`"` + absolute + `"`:     "0x30",
		`<` + absolute + `>`:     "0x30",
		`"` + absolute[1:] + `"`: "not found",
		`"n.h"`:                  "not found",
		`"../n.h"`:               "not found",
	} {
		text := "#include " + name + "\n" + cMainOf("y = SCALE(N);")
		problem, err := transalg.Compile(filepath.Join(folder, "src/main.c"), []byte(text), options)
		got := fmt.Sprint(err)
		if err == nil {
			got = evaluateHex(t, encode(t, problem, transalg.Mapped), "0")
		}
		if !strings.Contains(got, want) {
			t.Errorf("#include %s gives %s, want %s", name, got, want)
		}
	}
}

func TestACFaultHasItsFileAndItsChainOfCalls(t *testing.T) {
	folder := writeCFiles(t, map[string]string{
		"lib.c":  "#define AT(t, i) t[i]\nint at(int *t) { return /* é */ AT(t, 2); }\nint get(int *t) { return at(t); }",
		"main.c": "#include \"lib.c\"\n" + cMainOf("int t[2] = {0}; y = get(t);"),
	})
	_, err := transalg.Load(filepath.Join(folder, "main.c"), transalg.Options{})
	d, ok := errors.AsType[*transalg.Diagnostic](err)
	if !ok {
		t.Fatal(err)
	}
	got := strings.ReplaceAll(fmt.Sprintf("%s:%d:%d %q", d.File, d.Line, d.Column, d.Calls), folder+"/", "")
	const want = `lib.c:2:33 ["in at, called at lib.c:3:26" "in get, called at main.c:4:21"]`
	if filepath.Separator == '/' && got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestADefineThatReplacesAnOptionDrawsAWarning(t *testing.T) {
	options := transalg.Options{Defines: map[string]string{"N": "2"}}
	problem := must(transalg.Compile("n.c", []byte("#define N 1\n"+cMainOf("y = N;")), options))
	if warnings := fmt.Sprint(problem.Warnings()); !strings.Contains(warnings, "replaces -D N") {
		t.Errorf("warnings: %s", warnings)
	}
}

func TestWatchingAVariableOfC(t *testing.T) {
	text := cMainOf("unsigned char n = a;\nfor (int i = 0; i < 2; i++)\nn += b;\ny = n;")
	problem := must(transalg.Compile("watch.c", []byte(text), transalg.Options{Watch: []string{"main.n"}}))
	got := fmt.Sprint(must(must(problem.Fix("a=1", "b=2")).Run()).Values[3:])
	const want = "[main.n step 0 line 3 = 0x1 main.n step 1 line 5 = 0x3 main.n step 2 line 5 = 0x5]"
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestFixingTheVariablesOfAHarness(t *testing.T) {
	const text = "int main(void) { unsigned char key, hash = key * key + 3; __CPROVER_assume(key < 100); assert(0); }"
	problem := must(transalg.Compile("harness.c", []byte(text), transalg.Options{}))
	for _, hash := range []int{3, 4, 5, 28} {
		var want, got []string
		for key := range 100 {
			if (key*key+3)%256 == hash {
				want = append(want, fmt.Sprintf("key = %#x", key))
			}
		}
		fixed := must(problem.Fix(fmt.Sprint("hash=", hash)))
		must(fixed.Enumerate(t.Context(), transalg.SolveOptions{Solver: "gophersat"}, func(s *transalg.Solution) bool {
			got = append(got, fmt.Sprint(s.Values[0]))
			return true
		}))
		slices.Sort(got)
		slices.Sort(want)
		if !slices.Equal(got, want) {
			t.Errorf("hash %d: got %v, want %v", hash, got, want)
		}
	}
}

func TestRunawayCNamesItsLimit(t *testing.T) {
	const many = 20000
	repeat := strings.Repeat
	bomb := func(first string) string {
		text := "#define A0 " + first + "\n"
		for i := range 40 {
			text += fmt.Sprintf("#define A%d A%d A%[2]d\n", i+1, i)
		}
		return text + cMainOf("A40")
	}
	limits := transalg.Limits{Steps: 1e6, Gates: 1e5, Bits: 1e5, Nesting: 100, CallDepth: 100, Tokens: 2e5}
	for name, c := range map[string]struct {
		text, flag string
		line       int
	}{
		"a macro bomb":          {bomb("y++;"), "tokens", 44},
		"a bomb of nothing":     {bomb(""), "tokens", 44},
		"a bomb of long tokens": {bomb(`"` + repeat("x", many) + `";`), "tokens", 0},
		"an include cycle":      {"\n" + repeat("#include \"main.c\"\n", 2), "nesting", 2},
		"brackets":              {cMainOf(repeat("(", many)), "nesting", 3},
		"a chain of calls":      {cMainOf(repeat("f(1, 2) + ", many)), "nesting", 3},
		"a chain of choices":    {cMainOf(repeat("a ? 1, 2 : ", many)), "nesting", 3},
		"a chain of loops":      {cMainOf(repeat("for (;;) ", many)), "nesting", 3},
		"a chain of else":       {cMainOf(repeat("if (a) {} else if (b); else ", many)), "nesting", 3},
		"nested #if":            {repeat("#if 1\n", many), "nesting", 101},
		"brackets in #if":       {"\n#if " + repeat("(", many), "nesting", 2},
		"a huge array":          {cMainOf("int t[1L << 40];"), "bits", 3},
		"a huge late array":     {cMainOf("long n = 1L << 40; char t[n][n];"), "bits", 3},
		"a huge range":          {cMainOf("int t[9999] = {[0 ... 9998] = " + repeat("1 + ", 99) + "1};"), "tokens", 3},
		"endless malloc":        {cMainOf("for (;;) malloc(1000);"), "bits", 3},
		"an endless loop":       {cMainOf("while (a) y++;"), "steps", 3},
		"an endless goto":       {cMainOf("again: goto again;"), "steps", 3},
		"endless recursion":     {cMainOf("main();"), "call-depth", 3},
	} {
		t.Run(name, func(t *testing.T) {
			folder := writeCFiles(t, map[string]string{"main.c": c.text})
			_, err := transalg.Load(filepath.Join(folder, "main.c"), transalg.Options{Limits: limits})
			d, ok := errors.AsType[*transalg.Diagnostic](err)
			if !ok || !strings.Contains(d.Message, "--max-"+c.flag) || c.line != 0 && d.Line != c.line {
				t.Errorf("want --max-%s at line %d, got %.300v", c.flag, c.line, err)
			}
		})
	}
}

func TestLongFlatCIsNotTakenForNesting(t *testing.T) {
	var text strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&text, "void f%d(void) {}\n", i)
	}
	text.WriteString(cMainOf(strings.Repeat("if (a) {} ", 1000) + "int t[] = {" + strings.Repeat("a ? 1 : 2, ", 1000) + "};"))
	options := transalg.Options{Limits: transalg.Limits{Nesting: 20}}
	if _, err := transalg.Compile("flat.c", []byte(text.String()), options); err != nil {
		t.Error(err)
	}
}

func TestCThatIsCutShortIsAnError(t *testing.T) {
	const text = `static struct s { const int *const p, n : 2; enum { A = 1 } e; } *f(int (*g)(char *), ...) {
  for (int i = 0; i < sizeof(int *[2]); i++) switch (i) { case A: do g("x"); while (i ? 0 : (int){1}); }
}`
	const whole = cPrelude + "int main(void) {}\n"
	for length := 1; length < len(text); length++ {
		_, err := transalg.Compile("short.c", []byte(whole+text[:length]), transalg.Options{})
		if d, ok := errors.AsType[*transalg.Diagnostic](err); !ok || d.File != "short.c" || d.Line < 3 {
			t.Errorf("%s: %v", text[:length], err)
		}
	}
}
