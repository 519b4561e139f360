package direct

import (
	"flag"
	"slices"
	"testing"

	"transalg/circuit"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/derive"
	"transalg/internal/dimacs"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
)

var circuits = flag.Uint64("circuits", cnftest.Rounds(400, 1500), "how many random circuits to check")

func randomSystem(seed uint64) derive.System {
	inputs := 4 + int(seed%10)
	if seed%50 == 0 {
		inputs = 19
	}
	c, goals := cnftest.RandomGoals(seed, inputs)
	return derive.System{Circuit: c, Goals: goals}
}

func solutionsOf(s derive.System) []uint64 {
	return cnftest.Inputs(cnftest.Solutions(s.Circuit, s.Goals...))
}

func planOf(t *testing.T, s derive.System, request Request) *Plan {
	t.Helper()
	plans, err := request.Plans(t.Context(), request.Reduce(t.Context(), s))
	if err != nil {
		t.Fatal(err)
	}
	return plans[0]
}

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	requests := []Request{
		{},
		{Method: BySimulation},
		{Method: ByLinearAlgebra},
		{Method: ByLinearAlgebra, NoDerive: true},
	}
	crew := schedule.Crew{Cores: 2}
	unsatisfiable := uint64(0)
	for seed := range *circuits {
		s := randomSystem(seed)
		want := solutionsOf(s)
		if want == nil {
			unsatisfiable++
		}
		for _, request := range requests {
			request.Seed = seed
			status, inputs := planOf(t, s, request).First(t.Context(), crew)
			_, isRight := slices.BinarySearch(want, cnftest.Number(inputs))
			if (status == dimacs.Unsatisfiable) != (want == nil) || status == dimacs.Satisfiable && !isRight {
				t.Fatalf("seed %d, %+v: %s with %v, but there are %d solutions", seed, request, status, inputs, len(want))
			}
			if more, count := planOf(t, s, request).Count(t.Context(), crew); more != dimacs.Unsatisfiable || count.Int64() != int64(len(want)) {
				t.Fatalf("seed %d, %+v: counted %d, want %d", seed, request, count, len(want))
			}
			var got []uint64
			planOf(t, s, request).Search(t.Context(), crew, search.Sink{Found: func(inputs []bool) bool {
				got = append(got, cnftest.Number(inputs))
				return true
			}})
			slices.Sort(got)
			if !slices.Equal(got, want) {
				t.Fatalf("seed %d, %+v: listed other solutions", seed, request)
			}
		}
	}
	if unsatisfiable < *circuits/10 {
		t.Errorf("only %d systems have no solution", unsatisfiable)
	}
}

func TestTheCheapestSolutionAgreesWithBruteForce(t *testing.T) {
	for seed := range *circuits / 3 {
		s := randomSystem(seed)
		s.Kept = s.Circuit.Add(s.Circuit.Inputs()[2:], circuit.Word(s.Circuit.Inputs()[:4]).Not(), 6)
		costs := map[uint64]int{}
		want := -1
		for _, r := range cnftest.Solutions(s.Circuit, s.Goals...) {
			costs[r.Input] = int(r.Number(s.Kept))
			if want < 0 || costs[r.Input] < want {
				want = costs[r.Input]
			}
		}
		got := -1
		planOf(t, s, Request{Whole: true}).Cheapest(t.Context(), schedule.Crew{Cores: 2}, func(inputs []bool) bool {
			cost, isSolution := costs[cnftest.Number(inputs)]
			got = cost
			if !isSolution {
				t.Fatalf("seed %d: %v is no solution", seed, inputs)
			}
			return true
		})
		if got != want {
			t.Fatalf("seed %d: the least cost is %d, not %d", seed, want, got)
		}
	}
}

func TestAPackedSystemHasTheSameSolutions(t *testing.T) {
	for seed := range *circuits / 5 {
		s := randomSystem(seed)
		packed := Request{}.Pack(s)
		twin, err := packed.unpack()
		if err != nil || !slices.Equal(solutionsOf(twin), solutionsOf(s)) {
			t.Fatalf("seed %d: other solutions, or %v", seed, err)
		}
		if len(packed.Gates) == 0 {
			continue
		}
		packed.Gates = packed.Gates[:len(packed.Gates)-1]
		if _, err := packed.unpack(); err == nil {
			t.Fatalf("seed %d: a circuit that is cut off was accepted", seed)
		}
	}
}

// multiplied asks for inputs whose first and last bits have a product with some high bits set.
func multiplied(inputs, bits int) derive.System {
	c := circuit.New()
	for range inputs {
		c.NewInput()
	}
	x := circuit.Word(c.Inputs())
	product := c.Mul(x[:20], x[len(x)-20:], 24)
	return derive.System{Circuit: c, Goals: product[24-bits:]}
}

func TestTheFirstSolutionDoesNotDependOnTheCores(t *testing.T) {
	for _, inputs := range []int{30, 100} {
		s := multiplied(inputs, 22)
		request := Request{Method: BySimulation}
		_, want := planOf(t, s, request).First(t.Context(), schedule.Crew{Cores: 1})
		_, got := planOf(t, s, request).First(t.Context(), schedule.Crew{Cores: 5})
		if want == nil || !slices.Equal(got, want) {
			t.Errorf("%d inputs: five cores find %v, and one %v", inputs, got, want)
		}
	}
}
