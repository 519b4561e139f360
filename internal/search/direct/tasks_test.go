package direct

import (
	"context"
	"errors"
	"testing"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

func TestASolverThatFailsLeavesTheTaskToTheDirectMethod(t *testing.T) {
	calls, reports := 0, 0
	broken := func(context.Context) (dimacs.Status, cnf.Model, error) {
		calls++
		return "", nil, errors.New("crashed")
	}
	solver := &TaskSolver{Failed: func(string, error) { reports++ }}
	for range 16 {
		if verdict := solver.trySAT(t.Context(), &Plan{Seconds: 100}, broken); verdict.Status != dimacs.Unknown {
			t.Fatalf("got %+v", verdict)
		}
	}
	if calls != 2 || reports != 2 {
		t.Errorf("%d calls and %d reports", calls, reports)
	}
}
