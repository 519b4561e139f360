package symbolic_test

import (
	"fmt"
	"strings"
	"testing"

	"transalg/circuit"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/symbolic"
	"transalg/internal/limits"
)

func TestARunawayStopsAtItsLimit(t *testing.T) {
	always := func() circuit.Lit { return circuit.True }
	var recurse func(m *symbolic.Machine)
	recurse = func(m *symbolic.Machine) { m.Descend(symbolic.Call{Name: "f", Pos: at}, func() { recurse(m) }) }
	for flag, runAway := range map[string]func(m *symbolic.Machine){
		"--max-steps": func(m *symbolic.Machine) { m.RunLoop(symbolic.Loop{Pos: at}, always, func() { m.Spend(1) }, func() {}) },
		"--max-bits":  func(m *symbolic.Machine) { m.Push(at, 1001, symbolic.Cell{}, false) },
		"--max-gates": func(m *symbolic.Machine) {
			m.Multiply(at, cnftest.NewInputs(m.Circuit, 64), cnftest.NewInputs(m.Circuit, 64), 64)
		},
		"--max-call-depth": recurse,
	} {
		m := newMachine(limits.Limits{Steps: 1e6, Gates: 1000, Bits: 1000, CallDepth: 100})
		m.At = at
		caught := func() (err error) {
			defer m.Catch(&err)
			runAway(m)
			return nil
		}
		if err := caught(); !strings.Contains(fmt.Sprint(err), flag) {
			t.Errorf("got %v, want %s", err, flag)
		}
	}
}
