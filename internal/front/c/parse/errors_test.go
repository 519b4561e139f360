package parse_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestAnUnknownTypeIsNamed(t *testing.T) {
	// The mark @ stands where the error is.
	for _, line := range []string{
		"@T f(int v) { return v; }", "static @T f(void);", "@T *f(void);", "static inline const @T **f(void);", "@T x;", "@T t[2] = {0};",
		"extern @T *p;", "@T (*f)(int);", "@T const *p;", "@T int f(void);", "typedef @T U;", "typedef @T *P;", "typedef @T (*F)(void);",
		"void f(@T x);", "void f(int n, @T x) {}", "void f(@T *p) {}", "void f(const @T *p);", "void f(int, @T);", "void f(@T, int);",
		"void f(@T *);", "void f(int n, @T t[]);", "int f(n) @T n; { return 0; }", "void f(T); void g(@T x);",
		"struct s { @T m; };", "struct s { int n; @T *m; };", "union u { const @T m : 3; };", "struct T { int n; }; @T x;",
		"void f(void) { @T x; }", "void f(void) { @T x = 1; }", "void f(void) { @T *p; }", "void f(void) { @T *p = 0; }",
		"void f(void) { @T **p, q; }", "void f(void) { static @T x; }", "void f(void) { @T (*p)[2]; }", "void f(void) { for (@T i = 0;;); }",
		"void f(void) { y = (@T)a; }", "void f(void) { y = (@T)1; }", "void f(void) { y = *(@T *)&a; }", "void f(void) { y = (const @T)a; }",
		"void f(void) { y = (@T){1}; }", "void f(void) { y = sizeof(@T *); }", "unsigned @T x;", "__in @T x;", "void f(void) { @DECLARE(x); }",
	} {
		column := strings.Index(line, "@") + 1
		text := apitest.CPrelude + "#define DECLARE(name) T name\n" + strings.ReplaceAll(line, "@", "") + "\nint main(void) {}\n"
		_, err := transalg.Compile("t.c", []byte(text), transalg.Options{})
		d, ok := errors.AsType[*transalg.Diagnostic](err)
		isAtName := ok && d.Line == 3 && (d.Column == column || strings.Contains(line, "DECLARE"))
		if !isAtName || !strings.HasPrefix(d.Message, `unknown type name "T"`) {
			t.Errorf("%s\ngives %v", line, err)
		}
	}
}

func TestOtherErrorsBlameNoType(t *testing.T) {
	for _, body := range []string{"int n m;", "y = a b;", "a b;", "y = nope * a;", "f(nope, 1);", "return y y;", "size: y = ;", "int n y = 1;"} {
		if got := valueOfC(t, "t.c", apitest.CMain(body), transalg.Options{}); strings.Contains(got, "unknown type") {
			t.Errorf("%s\ngives %s", body, got)
		}
	}
}

func TestADefineThatReplacesAnOptionDrawsAWarning(t *testing.T) {
	options := transalg.Options{Defines: map[string]string{"N": "2"}}
	problem := cnftest.Must(transalg.Compile("n.c", []byte("#define N 1\n"+apitest.CMain("y = N;")), options))
	if warnings := fmt.Sprint(problem.Warnings()); !strings.Contains(warnings, "replaces -D N") {
		t.Errorf("warnings: %s", warnings)
	}
}

func TestLongFlatCIsNotTakenForNesting(t *testing.T) {
	var text strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&text, "void f%d(void) {}\n", i)
	}
	text.WriteString(apitest.CMain(strings.Repeat("if (a) {} ", 1000) + "int t[] = {" + strings.Repeat("a ? 1 : 2, ", 1000) + "};"))
	options := transalg.Options{Limits: transalg.Limits{Nesting: 20}}
	if _, err := transalg.Compile("flat.c", []byte(text.String()), options); err != nil {
		t.Error(err)
	}
}

func TestCThatIsCutShortIsAnError(t *testing.T) {
	const text = `static struct s { const int *const p, n : 2; enum { A = 1 } e; } *f(int (*g)(char *), ...) {
  for (int i = 0; i < sizeof(int *[2]); i++) switch (i) { case A: do g("x"); while (i ? 0 : (int){1}); }
}`
	const whole = apitest.CPrelude + "int main(void) {}\n"
	for length := 1; length < len(text); length += int(cnftest.Rounds(7, 1)) {
		_, err := transalg.Compile("short.c", []byte(whole+text[:length]), transalg.Options{})
		if d, ok := errors.AsType[*transalg.Diagnostic](err); !ok || d.File != "short.c" || d.Line < 3 {
			t.Errorf("%s: %v", text[:length], err)
		}
	}
}
