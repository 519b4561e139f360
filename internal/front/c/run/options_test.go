package run_test

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestACFaultHasItsFileAndItsChainOfCalls(t *testing.T) {
	folder := apitest.WriteFiles(t, map[string]string{
		"lib.c":  "#define AT(t, i) t[i]\nint at(int *t) { return /* é */ AT(t, 2); }\nint get(int *t) { return at(t); }",
		"main.c": "#include \"lib.c\"\n" + apitest.CMain("int t[2] = {0}; y = get(t);"),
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

func TestWatchingAVariableOfC(t *testing.T) {
	text := apitest.CMain("unsigned char n = a;\nfor (int i = 0; i < 2; i++)\nn += b;\ny = n;")
	problem := cnftest.Must(transalg.Compile("watch.c", []byte(text), transalg.Options{Watch: []string{"main.n"}}))
	got := fmt.Sprint(cnftest.Must(cnftest.Must(problem.Fix("a=1", "b=2")).Run()).Values[3:])
	const want = "[main.n step 0 line 3 = 0x1 main.n step 1 line 5 = 0x3 main.n step 2 line 5 = 0x5]"
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestFixingTheVariablesOfAHarness(t *testing.T) {
	const text = "int main(void) { unsigned char key, hash = key * key + 3; __CPROVER_assume(key < 100); assert(0); }"
	problem := cnftest.Must(transalg.Compile("harness.c", []byte(text), transalg.Options{}))
	for _, hash := range []int{3, 4, 5, 28} {
		var want, got []string
		for key := range 100 {
			if (key*key+3)%256 == hash {
				want = append(want, fmt.Sprintf("key = %#x", key))
			}
		}
		fixed := cnftest.Must(problem.Fix(fmt.Sprint("hash=", hash)))
		cnftest.Must(fixed.Enumerate(t.Context(), transalg.SolveOptions{Solver: "gophersat"}, func(s *transalg.Solution) bool {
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
