package direct

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/circuit"
	"transalg/internal/core/assign"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/derive"
	"transalg/internal/core/window"
	"transalg/internal/dimacs"
	"transalg/internal/search/schedule"
)

var circuits = flag.Uint64("circuits", 1500, "how many random circuits to check")

// randomSystem fixes some signals to their values on a secret input. Every third system has one of them wrong.
func randomSystem(seed uint64) derive.System {
	random := rand.New(rand.NewPCG(seed, 1))
	inputs := 4 + random.IntN(10)
	if seed%50 == 0 {
		inputs = 19
	}
	c, signals := cnftest.RandomCircuit(random, inputs)
	secret := make([]uint64, inputs)
	for i := range secret {
		secret[i] = random.Uint64()
	}
	run := c.Simulate(secret)
	s := derive.System{Circuit: c}
	chance := []int{3, 7, 10}[random.IntN(3)]
	for i, l := range slices.Concat(signals, c.Inputs()) {
		if i < len(signals) && random.IntN(10) < chance || random.IntN(12) == 0 {
			s.Goals = append(s.Goals, l.NotIf(run.Of(l)&1 == 0))
		}
	}
	if seed%3 == 1 && len(s.Goals) > 0 {
		wrong := random.IntN(len(s.Goals))
		s.Goals[wrong] = s.Goals[wrong].Not()
	}
	return s
}

// bruteForce calls visit with each solution as a number, the simulation that holds it, and its lane.
func bruteForce(s derive.System, visit func(number int, run circuit.Simulation, lane int)) {
	count := len(s.Circuit.Inputs())
	tables := make([]window.Table, count)
	for i := range tables {
		tables[i] = window.Leaf(i, count)
	}
	inputs := make([]uint64, count)
	for word := range tables[0] {
		for i := range inputs {
			inputs[i] = tables[i][word]
		}
		run := s.Circuit.Simulate(inputs)
		holds := ^uint64(0)
		for _, goal := range s.Goals {
			holds &= run.Of(goal)
		}
		for lane := range min(64, 1<<count) {
			if holds>>lane&1 != 0 {
				visit(64*word+lane, run, lane)
			}
		}
	}
}

func solutionsOf(s derive.System) (numbers []int) {
	bruteForce(s, func(number int, _ circuit.Simulation, _ int) { numbers = append(numbers, number) })
	return numbers
}

func numberOf(inputs []bool) int { return int(assign.Number(inputs).Int64()) }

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
			_, isRight := slices.BinarySearch(want, numberOf(inputs))
			if (status == dimacs.Unsatisfiable) != (want == nil) || status == dimacs.Satisfiable && !isRight {
				t.Fatalf("seed %d, %+v: %s with %v, but there are %d solutions", seed, request, status, inputs, len(want))
			}
			if more, count := planOf(t, s, request).Count(t.Context(), crew); more != dimacs.Unsatisfiable || count.Int64() != int64(len(want)) {
				t.Fatalf("seed %d, %+v: counted %d, want %d", seed, request, count, len(want))
			}
			var got []int
			planOf(t, s, request).All(t.Context(), crew, func(inputs []bool) bool {
				got = append(got, numberOf(inputs))
				return true
			})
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

func TestDerivedFactsHoldInEverySolution(t *testing.T) {
	parities := 0
	for seed := range *circuits {
		s := randomSystem(seed)
		r := derive.Reduce(t.Context(), s)
		if r.Impossible {
			continue // the test above covers it
		}
		facts := r.Parities()
		parities += len(facts)
		for _, l := range r.Constants() {
			facts = append(facts, circuit.Word{l.Not()})
		}
		bruteForce(s, func(number int, run circuit.Simulation, lane int) {
			for _, fact := range facts {
				sum := uint64(0)
				for _, l := range fact {
					sum ^= run.Of(l)
				}
				if sum>>lane&1 != 0 {
					t.Fatalf("seed %d: solution %#x breaks the parity %v", seed, number, fact)
				}
			}
		})
	}
	if parities == 0 {
		t.Error("no parity was derived")
	}
}

func TestTheCheapestSolutionAgreesWithBruteForce(t *testing.T) {
	for seed := range *circuits / 3 {
		s := randomSystem(seed)
		s.Kept = s.Circuit.Add(s.Circuit.Inputs()[2:], circuit.Word(s.Circuit.Inputs()[:4]).Not(), 6)
		costs := map[int]int{}
		want := -1
		bruteForce(s, func(number int, run circuit.Simulation, lane int) {
			for i, l := range s.Kept {
				costs[number] |= int(run.Of(l)>>lane&1) << i
			}
			if want < 0 || costs[number] < want {
				want = costs[number]
			}
		})
		got := -1
		planOf(t, s, Request{Whole: true}).Cheapest(t.Context(), schedule.Crew{Cores: 2}, func(inputs []bool) bool {
			cost, isSolution := costs[numberOf(inputs)]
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
