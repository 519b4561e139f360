package c_test

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
)

func TestRunawayCNamesItsLimit(t *testing.T) {
	const many = 20000
	repeat := strings.Repeat
	bomb := func(first string) string {
		text := "#define A0 " + first + "\n"
		for i := range 40 {
			text += fmt.Sprintf("#define A%d A%d A%[2]d\n", i+1, i)
		}
		return text + apitest.CMain("A40")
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
		"brackets":              {apitest.CMain(repeat("(", many)), "nesting", 3},
		"a chain of calls":      {apitest.CMain(repeat("f(1, 2) + ", many)), "nesting", 3},
		"a chain of choices":    {apitest.CMain(repeat("a ? 1, 2 : ", many)), "nesting", 3},
		"a chain of loops":      {apitest.CMain(repeat("for (;;) ", many)), "nesting", 3},
		"a chain of else":       {apitest.CMain(repeat("if (a) {} else if (b); else ", many)), "nesting", 3},
		"nested #if":            {repeat("#if 1\n", many), "nesting", 101},
		"brackets in #if":       {"\n#if " + repeat("(", many), "nesting", 2},
		"a huge array":          {apitest.CMain("int t[1L << 40];"), "bits", 3},
		"a huge late array":     {apitest.CMain("long n = 1L << 40; char t[n][n];"), "bits", 3},
		"a huge range":          {apitest.CMain("int t[9999] = {[0 ... 9998] = " + repeat("1 + ", 99) + "1};"), "tokens", 3},
		"endless malloc":        {apitest.CMain("for (;;) malloc(1000);"), "bits", 3},
		"an endless loop":       {apitest.CMain("while (a) y++;"), "steps", 3},
		"an endless goto":       {apitest.CMain("again: goto again;"), "steps", 3},
		"endless recursion":     {apitest.CMain("main();"), "call-depth", 3},
	} {
		t.Run(name, func(t *testing.T) {
			folder := apitest.WriteFiles(t, map[string]string{"main.c": c.text})
			_, err := transalg.Load(filepath.Join(folder, "main.c"), transalg.Options{Limits: limits})
			d, ok := errors.AsType[*transalg.Diagnostic](err)
			if !ok || !strings.Contains(d.Message, "--max-"+c.flag) || c.line != 0 && d.Line != c.line {
				t.Errorf("want --max-%s at line %d, got %.300v", c.flag, c.line, err)
			}
		})
	}
}
