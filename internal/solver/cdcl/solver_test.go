package cdcl

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	gophersat "github.com/crillab/gophersat/solver"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
)

// A session is a solver, with all that it was given and its proof.
type session struct {
	*Solver
	t         *testing.T
	seed      uint64
	variables int
	given     [][]cnf.Lit
	drat      bytes.Buffer
}

func newSession(t *testing.T, seed uint64, variables int) *session {
	s := &session{t: t, seed: seed, variables: variables}
	s.Solver = New(&s.drat)
	s.Grow(variables)
	return s
}

func (s *session) add(clause ...cnf.Lit) {
	s.given = append(s.given, clause)
	s.Add(clause...)
}

func (s *session) with(units []cnf.Lit) [][]cnf.Lit {
	clauses := slices.Clone(s.given)
	for _, l := range units {
		clauses = append(clauses, []cnf.Lit{l})
	}
	return clauses
}

// solve stops every few conflicts to make some chore due, which a small formula would never see.
func (s *session) solve(random *rand.Rand, assumptions []cnf.Lit) (status dimacs.Status) {
	for status = dimacs.Unknown; status == dimacs.Unknown; {
		due := []*int64{&s.nextReduction, &s.nextRephasing, &s.nextVivification, &s.nextElimination, &s.nextSwitch}
		*due[random.IntN(len(due))] = 0
		s.switches = max(s.switches, 1)
		s.modeTicks = 1000
		s.vivifiedAt = -1 << 20
		s.walkedAt = s.ticks - 100*int64(len(s.words))
		status = s.Solve(s.t.Context(), 1+random.Int64N(10+s.Conflicts()/4), assumptions...)
	}
	return status
}

// check holds a call against a judge. It rechecks a model, a core and a proof.
func (s *session) check(random *rand.Rand, assumptions []cnf.Lit, isSatisfiable func(int, [][]cnf.Lit) bool) dimacs.Status {
	s.t.Helper()
	status := s.solve(random, assumptions)
	if status == dimacs.Satisfiable {
		if clause, isFalse := cnftest.Formula(s.variables, s.with(assumptions)...).Violated(s.Model()); isFalse {
			s.t.Fatalf("seed %d: the model breaks %v", s.seed, clause)
		}
		return status
	}
	core := s.Failed()
	isForeign := func(l cnf.Lit) bool { return !slices.Contains(assumptions, l) }
	if slices.ContainsFunc(core, isForeign) || isSatisfiable(s.variables, s.with(core)) {
		s.t.Fatalf("seed %d: %v is no core of %v", s.seed, core, assumptions)
	}
	if err := errors.Join(s.FinishProof(), cnftest.CheckProof(s.with(nil), s.drat.String(), core...)); err != nil {
		s.t.Fatalf("seed %d: %v", s.seed, err)
	}
	return status
}

func byBruteForce(variables int, clauses [][]cnf.Lit) bool {
	f := cnftest.Formula(variables, clauses...)
	for model := range cnftest.Assignments(variables) {
		if _, isFalse := f.Violated(model); !isFalse {
			return true
		}
	}
	return false
}

// byGophersat first removes what that solver mishandles: repeated variables in a clause.
func byGophersat(_ int, clauses [][]cnf.Lit) bool {
	var lists [][]int
	for _, clause := range clauses {
		var list []int
		for _, l := range slices.Compact(slices.Sorted(slices.Values(clause))) {
			list = append(list, int(l))
		}
		if !slices.ContainsFunc(list, func(l int) bool { return slices.Contains(list, -l) }) {
			lists = append(lists, list)
		}
	}
	return gophersat.New(gophersat.ParseSlice(lists)).Solve() == gophersat.Sat
}

// addGate defines a variable as the xor or the conjunction of two others.
func (s *session) addGate(random *rand.Rand) {
	lits := cnftest.RandomClause(random, s.variables, 3)
	x, a, b := lits[0], lits[1], lits[2]
	s.add(x, -a, -b)
	if random.IntN(2) == 0 {
		s.add(-x, a)
		s.add(-x, b)
		return
	}
	s.add(x, a, b)
	s.add(-x, -a, b)
	s.add(-x, a, -b)
}

// playCalls adds clauses and asks under assumptions, until there is no model.
func playCalls(t *testing.T, seed uint64, variables int, judge func(int, [][]cnf.Lit) bool) {
	random := rand.New(rand.NewPCG(seed, uint64(variables)))
	s := newSession(t, seed, variables)
	for range variables / 4 {
		s.addGate(random)
	}
	for range 2 * variables {
		s.add(cnftest.RandomClause(random, variables, 3+random.IntN(8)/7)...)
	}
	for s.check(random, nil, judge) == dimacs.Satisfiable {
		assumptions := cnftest.RandomClause(random, variables, 1+random.IntN(6))
		s.check(random, assumptions, judge)
		assumptions[random.IntN(len(assumptions))] *= -1
		s.check(random, assumptions, judge)
		for range 1 + variables/5 {
			s.add(cnftest.RandomClause(random, variables, 3+random.IntN(20)/19-random.IntN(20)/19)...)
		}
	}
}

func TestSequencesOfCallsAgreeWithBruteForce(t *testing.T) {
	for seed := range cnftest.Rounds(2000, 20000) {
		playCalls(t, seed, 1+int(seed%11), byBruteForce)
	}
}

func TestLargerSequencesAgreeWithGophersat(t *testing.T) {
	for seed := range cnftest.Rounds(100, 300) {
		playCalls(t, seed, 30+int(seed%150), byGophersat)
	}
}

// pigeons has no model, and needs many conflicts to show that.
func pigeons(t *testing.T, holes int) *session {
	f := cnftest.Pigeonhole(holes)
	s := newSession(t, 0, f.NumVariables())
	for clause := range f.Clauses() {
		s.add(clause...)
	}
	return s
}

func TestALongRunIsRepeatableAndHasAProof(t *testing.T) {
	first, second := pigeons(t, 6), pigeons(t, 6)
	for _, s := range []*session{first, second} {
		if status := s.Solve(t.Context(), NoBudget); status != dimacs.Unsatisfiable || s.FinishProof() != nil {
			t.Fatal(status)
		}
	}
	if first.drat.String() != second.drat.String() {
		t.Error("two runs differ")
	}
	if err := cnftest.CheckProof(first.given, first.drat.String()); err != nil {
		t.Error(err)
	}
}

func TestABudgetAndAContextStopACall(t *testing.T) {
	s := pigeons(t, 12)
	if status := s.Solve(t.Context(), 500); status != dimacs.Unknown || s.Conflicts() < 500 || s.Conflicts() > 520 {
		t.Errorf("%s after %d conflicts", status, s.Conflicts())
	}
	ctx, stop := context.WithCancel(t.Context())
	stop()
	before := s.Conflicts()
	if status := s.Solve(ctx, NoBudget); status != dimacs.Unknown || s.Conflicts() != before {
		t.Errorf("%s after %d more conflicts", status, s.Conflicts()-before)
	}
}

func TestMostLearntClausesAreForgotten(t *testing.T) {
	const conflicts = 40000
	s := pigeons(t, 12)
	s.Solve(t.Context(), conflicts)
	if kept := len(slices.Collect(s.clauses())); kept > conflicts/3 {
		t.Errorf("%d clauses are kept", kept)
	}
}

func TestAFrozenVariableIsNotEliminated(t *testing.T) {
	s := newSession(t, 0, 3)
	s.add(1, 2)
	s.add(-2, 3)
	s.Freeze(2)
	s.eliminate(t.Context())
	if want := []state{isEliminated, frozen, isEliminated}; !slices.Equal(s.states, want) {
		t.Errorf("the states are %v", s.states)
	}
}
