package main

import (
	"errors"
	"fmt"
	"os/exec"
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
		Cmds:      map[string]func(*testscript.TestScript, bool, []string){"status": status},
		Condition: condition,
	})
}

// condition gives scripts [linked], which holds in a build that has CaDiCaL as a library.
func condition(name string) (bool, error) {
	if name != "linked" {
		return false, fmt.Errorf("unknown condition %q", name)
	}
	choice, err := solver.Choose("cadical")
	return err == nil && choice.Incremental(), nil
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
