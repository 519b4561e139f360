package solver

import (
	"context"
	"iter"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

// Trials measure how hard some cubes are for the built-in solver. The formula is loaded once, and a trial gains nothing from
// the clauses that earlier ones have learnt.
type Trials struct{ builtin builtin }

// An Effort does not depend on the machine or its load. Ticks stand in for time.
type Effort struct {
	Conflicts int64 `json:"conflicts"`
	Ticks     int64 `json:"ticks"`
}

// NewTrials leaves f as it is.
func NewTrials(f *cnf.Formula) *Trials {
	f = f.Clone()
	f.ExpandXors()
	return &Trials{builtin{feed: feed{formula: f}}}
}

// Run is like [SolveCubes], but gives Unknown after a budget of conflicts.
func (t *Trials) Run(ctx context.Context, cubes iter.Seq[[]cnf.Lit], budget int64) (dimacs.Status, cnf.Model, Effort, error) {
	s := &t.builtin
	if s.solver != nil {
		s.solver.Forget()
	}
	start := s.effort()
	for cube := range cubes {
		status, model, err := s.solveWithin(ctx, budget-s.effort().since(start).Conflicts, cube)
		if status != dimacs.Unsatisfiable {
			return status, model, s.effort().since(start), err
		}
	}
	return dimacs.Unsatisfiable, nil, s.effort().since(start), nil
}

func (e Effort) since(start Effort) Effort {
	return Effort{Conflicts: e.Conflicts - start.Conflicts, Ticks: e.Ticks - start.Ticks}
}
