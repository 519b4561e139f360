package cdcl

import (
	"slices"
	"testing"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

func chain() *Solver {
	s := New(nil)
	s.Add(-1, 2)
	s.Add(-2, -3)
	s.Add(-4, 3)
	s.Add(-4, 1)
	s.Add(5)
	return s
}

func TestConsequencesAreThoseOfPropagation(t *testing.T) {
	s := chain()
	for l, want := range map[cnf.Lit][]cnf.Lit{1: {-4, -3, 1, 2}, 2: {-4, -3, 2}, 4: nil, 5: nil, -5: nil} {
		if got := slices.Sorted(slices.Values(s.Consequences(l))); !slices.Equal(got, want) {
			t.Errorf("%d gives %v, want %v", l, got, want)
		}
	}
}

func TestPreferredLiteralsHoldWhereTheyCan(t *testing.T) {
	for _, c := range []struct{ preferred, want []cnf.Lit }{
		{[]cnf.Lit{4, 3, 1, -6}, []cnf.Lit{-1, -2, 3, -4, 5, -6}},
		{[]cnf.Lit{1, 3, -5, 6}, []cnf.Lit{1, 2, -3, -4, 5, 6}},
	} {
		s := chain()
		s.Prefer(c.preferred)
		status := s.Solve(t.Context(), NoBudget)
		if status != dimacs.Satisfiable || slices.ContainsFunc(c.want, func(l cnf.Lit) bool { return !s.Model().Holds(l) }) {
			t.Errorf("preferring %v gives %s %v", c.preferred, status, s.Model())
		}
	}
}
