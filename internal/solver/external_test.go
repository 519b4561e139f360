package solver

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
)

const (
	refutes = "echo s UNSATISFIABLE; exit 20"
	crashes = "echo 'cannot start' >&2; exit 1"
)

// install makes some shell scripts the only programs on the PATH. The function that it returns counts the calls of one.
func install(t *testing.T, scripts map[string]string) (calls func(name string) int) {
	cnftest.NeedTool(t, "sh")
	if linkedName != "" {
		t.Skip("this build runs no program for auto or cadical")
	}
	dir := t.TempDir()
	t.Setenv("PATH", dir)
	for name, body := range scripts {
		text := "#!/bin/sh\necho >> \"$0.calls\"\n" + body + "\n"
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	return func(name string) int {
		lines, _ := os.ReadFile(filepath.Join(dir, name+".calls")) // there may be none
		return len(lines)
	}
}

func choose(t *testing.T, name string) Choice {
	choice, err := Choose(name)
	if err != nil {
		t.Fatal(err)
	}
	return choice
}

func start(t *testing.T, choice Choice, f *cnf.Formula) Solver {
	s := choice.Start(f)
	t.Cleanup(func() { _ = s.Close() })
	return s
}

func TestASolverGetsNoOptionThatSomeBuildsLack(t *testing.T) {
	const strict = `case "$1" in -*) exit 1;; esac; ` + refutes
	install(t, map[string]string{"kissat": strict, "cadical": strict, "cryptominisat5": strict, "minisat": strict})
	for _, k := range known {
		if status, _, err := start(t, choose(t, k.name), cnftest.Formula(1)).Solve(t.Context()); status != dimacs.Unsatisfiable {
			t.Errorf("%s: got %s, %v", k.name, status, err)
		}
	}
}

func TestACaDiCaLWithoutICNFGetsOneCubeAtATime(t *testing.T) {
	calls := install(t, map[string]string{"cadical": `read header < "$1"; [ "$header" = "p inccnf" ] && exit 1; ` + refutes})
	s := start(t, choose(t, "cadical"), cnftest.Formula(1))
	// The first block also takes the call that fails, and the one that finds out why.
	for _, want := range []int{4, 6} {
		status, _, err := SolveCubes(t.Context(), s, nil, slices.Values([][]cnf.Lit{{1}, {-1}}))
		if status != dimacs.Unsatisfiable || calls("cadical") != want {
			t.Errorf("got %s (%v) after %d calls, want %d", status, err, calls("cadical"), want)
		}
	}
}

func TestACrashOnOneBlockIsNotTakenForALackOfICNF(t *testing.T) {
	install(t, map[string]string{"cadical": `while read line; do [ "$line" = "a 2 0" ] && exit 1; done < "$1"; ` + refutes})
	s := start(t, choose(t, "cadical"), cnftest.Formula(2))
	if status, _, err := SolveCubes(t.Context(), s, nil, slices.Values([][]cnf.Lit{{2}})); err == nil {
		t.Errorf("got %s", status)
	}
}

func TestAnErrorQuotesTheCause(t *testing.T) {
	const chatter = `i=0; while [ $i -lt 500 ]; do echo "step $i of many"; i=$((i+1)); done`
	for name, script := range map[string]string{
		"after a path":        `echo "solver: error: $1:1: parse error: the cause" >&2`,
		"on a later line":     `printf 'Solver 1.0\nthe cause\nbye\n' >&2`,
		"after much":          chatter + ` >&2; echo "the cause" >&2`,
		"amid much":           `{ ` + chatter + `; echo "Error: the cause"; ` + chatter + `; } >&2`,
		"ending a long line":  `printf '%0900d the cause' 0 >&2`,
		"on standard output":  `echo "c reading $1"; echo "PARSE ERROR! the cause"`,
		"beside other output": chatter + `; echo "the cause" >&2`,
	} {
		t.Run(name, func(t *testing.T) {
			install(t, map[string]string{"kissat": script + "; exit 1"})
			_, _, err := start(t, choose(t, "kissat"), cnftest.Formula(1)).Solve(t.Context())
			if err == nil {
				t.Fatal("no error")
			}
			text := err.Error()
			if !strings.Contains(text, "the cause") || strings.Contains(text, "transalg-") || len(text) > 2*longestQuote {
				t.Errorf("got %s", text)
			}
		})
	}
}
