package unit_test

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/unit"
)

const variables = 7

func randomFormula(random *rand.Rand) *cnf.Formula {
	f := cnftest.Formula(variables)
	for range 4 + random.IntN(10) {
		// A clause that only repeats one literal is not taken for a unit from the start.
		f.Add(slices.Compact(cnftest.RandomClause(random, variables, 1+(2+random.IntN(9))/4))...)
	}
	return f
}

// closure visits every clause until nothing changes. It returns the true literals in ascending order.
func closure(f *cnf.Formula, given []cnf.Lit) (known []cnf.Lit, ok bool) {
	clauses := slices.AppendSeq(slices.Collect(f.Clauses()), slices.Chunk(given, 1))
	for before := -1; before < len(known); {
		before = len(known)
		for _, clause := range clauses {
			open := slices.DeleteFunc(slices.Clone(clause), func(l cnf.Lit) bool { return slices.Contains(known, -l) })
			if len(open) == 0 {
				return nil, false
			}
			if slices.Min(open) == slices.Max(open) && !slices.Contains(known, open[0]) {
				known = append(known, open[0])
			}
		}
	}
	slices.Sort(known)
	return known, true
}

func TestPropagateFindsTheClosure(t *testing.T) {
	outcomes := map[bool]int{}
	for seed := range uint64(1000) {
		random := rand.New(rand.NewPCG(seed, 1))
		f := randomFormula(random)
		given := cnftest.RandomClause(random, variables, random.IntN(4))
		want, isConsistent := closure(f, given)
		got, ok := unit.New(f).Propagate(given)
		outcomes[ok]++
		if ok != isConsistent || ok && !slices.Equal(slices.Sorted(slices.Values(got.Trail)), want) {
			t.Fatalf("seed %d: got %v, %t; want %v, %t", seed, got.Trail, ok, want, isConsistent)
		}
		for v := cnf.Lit(1); ok && v <= variables; v++ {
			isTrue := slices.Contains(want, v)
			if got.Model[v] != isTrue || got.Assigned[v] != (isTrue || slices.Contains(want, -v)) {
				t.Fatalf("seed %d: variable %d does not agree with the trail", seed, v)
			}
		}
	}
	if min(outcomes[true], outcomes[false]) < 100 {
		t.Errorf("the outcomes are lopsided: %v", outcomes)
	}
}

func TestAStackHoldsTheClosureOfWhatIsStillAssumed(t *testing.T) {
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 2))
		f := randomFormula(random)
		stack := unit.New(f).NewStack()
		var assumed []cnf.Lit
		var marks []unit.Mark
		for _, l := range cnftest.RandomClause(random, variables, 20) {
			marks = append(marks, stack.Mark())
			assumed = append(assumed, l)
			if _, ok := closure(f, assumed); stack.Push(l) != ok {
				t.Fatalf("seed %d: after %v, Push should say %t", seed, assumed, ok)
			}
			if stack.Conflicts > 0 || random.IntN(4) == 0 {
				depth := random.IntN(len(marks))
				stack.Undo(marks[depth])
				marks = marks[:depth]
				assumed = assumed[:depth]
			}
			want, ok := closure(f, assumed)
			for v := cnf.Lit(1); ok && v <= variables; v++ {
				if stack.IsAssigned(v) != (slices.Contains(want, v) || slices.Contains(want, -v)) {
					t.Fatalf("seed %d: after %v, variable %d does not agree with %v", seed, assumed, v, want)
				}
			}
		}
	}
}

func TestSurvivorsAreTheCubesThatPropagationDoesNotRefute(t *testing.T) {
	for seed := range uint64(300) {
		f := randomFormula(rand.New(rand.NewPCG(seed, 3)))
		var got, want [][]cnf.Lit
		for signs := range cnf.Lit(8) {
			cube := []cnf.Lit{6 * (signs>>2*2 - 1), 2 * (signs&2 - 1), 5 * (signs&1*2 - 1)}
			if _, ok := closure(f, cube); ok {
				want = append(want, cube)
			}
		}
		for cube := range unit.New(f).NewStack().Survivors([]cnf.Lit{5, 2, 6}) {
			got = append(got, slices.Clone(cube))
		}
		if !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

func TestForceGoesOnPastAConflict(t *testing.T) {
	stack := unit.New(cnftest.Formula(4, []cnf.Lit{-1, 2}, []cnf.Lit{-1, -2}, []cnf.Lit{-1, 3}, []cnf.Lit{-3, 4})).NewStack()
	stack.Force(1)
	if stack.Conflicts == 0 || !stack.IsAssigned(4) {
		t.Errorf("%d conflicts, and the last variable is assigned: %t", stack.Conflicts, stack.IsAssigned(4))
	}
}

func TestMendedCubesWeighAsMuchAsTheSurvivors(t *testing.T) {
	for seed := range uint64(300) {
		stack := unit.New(randomFormula(rand.New(rand.NewPCG(seed, 3)))).NewStack()
		want := map[[4]cnf.Lit]float64{}
		for cube := range stack.Survivors([]cnf.Lit{4, 3, 2, 1}) {
			want[[4]cnf.Lit(cube)] = 1
		}
		got := map[[4]cnf.Lit]float64{}
		for values := range cnftest.Assignments(4) {
			cube := [4]cnf.Lit{1, 2, 3, 4}
			for i := range cube {
				if values[i+1] {
					cube[i] = -cube[i]
				}
			}
			if forced, survives := stack.Mend(cube[:]); survives {
				got[cube] += math.Ldexp(1, -forced)
			}
		}
		if !maps.Equal(got, want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}
