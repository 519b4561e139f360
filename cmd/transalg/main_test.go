package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"transalg/internal/solver"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"transalg": main})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:       "testdata",
		Cmds:      map[string]func(*testscript.TestScript, bool, []string){"status": status, "empty": empty},
		Condition: condition,
		Setup:     setup,
	})
}

// setup gives scripts $BIN, a folder that holds transalg and no solver.
func setup(env *testscript.Env) error {
	env.Setenv("BIN", filepath.SplitList(env.Getenv("PATH"))[0])
	return nil
}

// condition gives scripts [linked], which holds in a build that has CaDiCaL as a library.
func condition(name string) (bool, error) {
	if name != "linked" {
		return false, fmt.Errorf("unknown condition %q", name)
	}
	choice, err := solver.Choose("cadical")
	return err == nil && choice.Incremental(), nil
}

// empty FOLDER fails if anything is left in a folder.
func empty(script *testscript.TestScript, _ bool, args []string) {
	if left, err := os.ReadDir(script.MkAbs(args[0])); err != nil || len(left) > 0 {
		script.Fatalf("%s holds %v (%v)", args[0], left, err)
	}
}

// status N COMMAND... runs a command that must exit with status N.
func status(script *testscript.TestScript, _ bool, args []string) {
	got := 0
	if err := script.Exec(args[1], args[2:]...); err != nil {
		exit, ok := errors.AsType[*exec.ExitError](err)
		if !ok {
			script.Fatalf("%v", err)
		}
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != args[0] {
		script.Fatalf("exit status %d, want %s", got, args[0])
	}
}
