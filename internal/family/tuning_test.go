package family_test

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestTuningPassesOverASolverThatIsSlowOrFails(t *testing.T) {
	if runtime.GOOS == "windows" || cnftest.Must(apitest.Read("f.cnf", "p cnf 0 0\n").Solve(t.Context(), transalg.SolveOptions{})).Solver != "builtin" {
		t.Skip("the mock solvers are shell scripts, and a build with a linked solver runs none")
	}
	dir := t.TempDir()
	for name, script := range map[string]string{"kissat": "/bin/sleep 0.03; echo s UNSATISFIABLE", "minisat": "exit 1"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte("#!/bin/sh\n"+script+"\n"), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", dir)
	p := cnftest.Must(apitest.Compile(t, apitest.Factors, transalg.Options{}).Fix("n=2003"))
	file := apitest.Read("f.cnf", apitest.Translate(t, p, transalg.TranslateOptions{}))
	warnings := 0
	options := transalg.TuneOptions{Time: time.Second}
	options.Jobs = 1
	options.Warn = func(error) { warnings++ }
	got := cnftest.Must(file.Tune(t.Context(), options))
	if got.Solver != "builtin" || got.Gain <= 1 || got.Sampled == 0 || got.Method != "" || warnings != 1 {
		t.Errorf("got %+v, with %d warnings", got, warnings)
	}
}
