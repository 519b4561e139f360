// Package cnftest holds aids for tests: evaluating a formula by unit propagation alone, brute force on circuits, and
// finding outside tools. Start reading at cnftest.go; aids.go has what any test needs, and random.go makes small formulas.
package cnftest

import (
	"fmt"
	"os"
	"os/exec"
	"testing"

	"transalg/cnf"
	"transalg/internal/core/unit"
)

// A Propagator evaluates one formula, whose inputs are its first variables and whose outputs are its last.
type Propagator struct {
	formula *cnf.Formula
	units   *unit.Propagator
}

// New indexes a formula.
func New(f *cnf.Formula) *Propagator { return &Propagator{f, unit.New(f)} }

// Evaluate returns the outputs for some inputs. After a conflict, admissible is false.
// It is an error if propagation leaves a variable open.
func (p *Propagator) Evaluate(inputs []bool) (outputs []bool, admissible bool, err error) {
	model, admissible, err := p.Model(inputs)
	if !admissible {
		return nil, false, err
	}
	return model[len(model)-p.formula.NumBits(cnf.Output):], true, nil
}

// Model is like Evaluate, but returns the value of every variable.
func (p *Propagator) Model(inputs []bool) (model cnf.Model, admissible bool, err error) {
	if wanted := p.formula.NumBits(cnf.Input); len(inputs) != wanted {
		return nil, false, fmt.Errorf("%d input bits given, but the formula has %d", len(inputs), wanted)
	}
	given := make([]cnf.Lit, len(inputs))
	for i, value := range inputs {
		given[i] = cnf.Lit(i + 1)
		if !value {
			given[i] = -given[i]
		}
	}
	assignment, ok := p.units.Propagate(given)
	if !ok {
		return nil, false, nil
	}
	if open := p.formula.NumVariables() - len(assignment.Trail); open > 0 {
		return nil, false, fmt.Errorf("propagation from the inputs leaves %d variables open", open)
	}
	return assignment.Model, true, nil
}

// NeedTool skips a test if a program is not installed, or fails it if TRANSALG_REQUIRE_TOOLS is set.
func NeedTool(t testing.TB, program string) {
	t.Helper()
	if _, err := exec.LookPath(program); err == nil {
		return
	}
	if os.Getenv("TRANSALG_REQUIRE_TOOLS") != "" {
		t.Fatalf("%s is not installed", program)
	}
	t.Skipf("skipped: %s is not installed", program)
}
