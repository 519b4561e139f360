package tests

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"transalg"
)

// valueOfC returns the output for the input 0, or else the error.
func valueOfC(t *testing.T, name, text string, options transalg.Options) string {
	problem, err := transalg.Compile(name, []byte(text), options)
	if err != nil {
		return err.Error()
	}
	return evaluateHex(t, encode(t, problem, transalg.Mapped), "0")
}

func TestCFindsTheHeadersBesideAnIncludedFile(t *testing.T) {
	folder := writeCFiles(t, map[string]string{
		"real/lib/lib.c":         "#include \"beside.h\"\n#include \"../above.h\"\n#include \"inner/inner.h\"\n#include <stdint.h>",
		"real/lib/beside.h":      "#pragma once\nenum { A = 1 };",
		"real/lib/inner/inner.h": "#include \"../beside.h\"\nenum { C = 4 };",
		"real/above.h":           "#pragma once // again\nenum { B = 2 };",
		"above.h":                "#error a link has misled",
		"src/beside.h":           "#error this is beside the wrong file",
	})
	if err := os.Symlink(filepath.Join(folder, "real/lib"), filepath.Join(folder, "link")); err != nil {
		t.Skip(err)
	}
	t.Chdir(folder)
	root := filepath.ToSlash(folder)
	options := transalg.Options{IncludeDirs: []string{"link"}, Defines: map[string]string{"LIB": `"` + root + `/link/lib.c"`}}
	for _, name := range []string{
		`"ROOT/real/lib/lib.c"`, `<ROOT/real/lib/lib.c>`, `"ROOT/src/../real//lib/./lib.c"`, `"ROOT/link/lib.c"`, `"ROOT/link/../lib/lib.c"`,
		`"../link/lib.c"`, `"../link/../lib/lib.c"`, `<lib.c>`, `<../lib/lib.c>`, `LIB`,
		"\"../real/above.h\"\n#include \"ROOT/link/lib.c\"",
	} {
		text := "#include " + strings.ReplaceAll(name, "ROOT", root) + "\n" + cMainOf("y = A + B + C;")
		if got := valueOfC(t, "src/main.c", text, options); got != "0x7" {
			t.Errorf("#include %s gives %s", name, got)
		}
	}
}

func TestAnErrorBehindAnAbsolutePathHasItsPlace(t *testing.T) {
	folder := writeCFiles(t, map[string]string{"lib.c": `#include "lib.h"`, "lib.h": "#pragma once\nint x = nope;"})
	text := fmt.Sprintf("#include \"%s/lib.c\"\n%s", filepath.ToSlash(folder), cMainOf(""))
	if got := valueOfC(t, "main.c", text, transalg.Options{}); !strings.Contains(got, "lib.h:2:9: ") || !strings.Contains(got, "int x") {
		t.Error(got)
	}
}

func TestAnIncludedMainOfAnyTypeGivesWay(t *testing.T) {
	for _, program := range []string{
		"int main(int argc, char **argv) { return argc; }",
		"int main(int argc, const char *argv[], char **environment) { return 0; }",
		"void main() {}",
		"static long main(void) { return 0; }",
		"main(argc, argv) int argc; char **argv; { return 0; }",
		"int main(int, char **);\nint again(void) { return main(0, 0); }\nint main(int argc, char **argv) { return again(); }",
		"#include \"prototype.h\"\nint main(int argc, char **argv) { return 0; }",
		"#define ENTRY int main(int argc, char **argv)\nENTRY { return 0; }",
		"#include \"other.c\"\nint main(int argc, char **argv) { return 0; }",
	} {
		folder := writeCFiles(t, map[string]string{
			"tool.c":      "struct { int main; } s = {3};\nint twice(int main) { return 2 * main; }\n" + program,
			"prototype.h": "int main(int, char **);",
			"other.c":     "void main(void) {}",
		})
		const include, body = "#include \"tool.c\"\n", "y = twice(s.main);"
		for _, text := range []string{include + cMainOf(body), "int main(void);\n" + include + cMainOf(body), cMainOf("y = 6;") + include} {
			if got := valueOfC(t, filepath.Join(folder, "main.c"), text, transalg.Options{}); got != "0x6" {
				t.Errorf("%s\ngives %s", program, got)
			}
		}
	}
}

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
		text := cPrelude + "#define DECLARE(name) T name\n" + strings.ReplaceAll(line, "@", "") + "\nint main(void) {}\n"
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
		if got := valueOfC(t, "t.c", cMainOf(body), transalg.Options{}); strings.Contains(got, "unknown type") {
			t.Errorf("%s\ngives %s", body, got)
		}
	}
}
