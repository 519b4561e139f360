package parse_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

// valueOfC returns the output for the input 0, or else the error.
func valueOfC(t *testing.T, name, text string, options transalg.Options) string {
	problem, err := transalg.Compile(name, []byte(text), options)
	if err != nil {
		return err.Error()
	}
	return cnftest.EvaluateHex(t, apitest.Encode(t, problem, transalg.Mapped), "0")
}

func TestCFindsIncludesAsACompilerDoes(t *testing.T) {
	folder := apitest.WriteFiles(t, map[string]string{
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
		text := "#include " + name + "\n" + apitest.CMain("y = SCALE(N);")
		problem, err := transalg.Compile(filepath.Join(folder, "src/main.c"), []byte(text), options)
		got := fmt.Sprint(err)
		if err == nil {
			got = cnftest.EvaluateHex(t, apitest.Encode(t, problem, transalg.Mapped), "0")
		}
		if !strings.Contains(got, want) {
			t.Errorf("#include %s gives %s, want %s", name, got, want)
		}
	}
}

func TestCFindsTheHeadersBesideAnIncludedFile(t *testing.T) {
	folder := apitest.WriteFiles(t, map[string]string{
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
		text := "#include " + strings.ReplaceAll(name, "ROOT", root) + "\n" + apitest.CMain("y = A + B + C;")
		if got := valueOfC(t, "src/main.c", text, options); got != "0x7" {
			t.Errorf("#include %s gives %s", name, got)
		}
	}
}

func TestAnErrorBehindAnAbsolutePathHasItsPlace(t *testing.T) {
	folder := apitest.WriteFiles(t, map[string]string{"lib.c": `#include "lib.h"`, "lib.h": "#pragma once\nint x = nope;"})
	text := fmt.Sprintf("#include \"%s/lib.c\"\n%s", filepath.ToSlash(folder), apitest.CMain(""))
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
		folder := apitest.WriteFiles(t, map[string]string{
			"tool.c":      "struct { int main; } s = {3};\nint twice(int main) { return 2 * main; }\n" + program,
			"prototype.h": "int main(int, char **);",
			"other.c":     "void main(void) {}",
		})
		const include, body = "#include \"tool.c\"\n", "y = twice(s.main);"
		for _, text := range []string{include + apitest.CMain(body), "int main(void);\n" + include + apitest.CMain(body), apitest.CMain("y = 6;") + include} {
			if got := valueOfC(t, filepath.Join(folder, "main.c"), text, transalg.Options{}); got != "0x6" {
				t.Errorf("%s\ngives %s", program, got)
			}
		}
	}
}
