package choose

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"transalg/circuit"
	"transalg/cnf"
	"transalg/internal/core/cnftest"
)

func TestABeliefFindsTheBitsThatHelpThroughNoise(t *testing.T) {
	helpful := []int{3, 4, 11, 17, 30, 31, 38, 52}
	for seed := range uint64(10) {
		random := rand.New(rand.NewPCG(seed, 1))
		b := &Belief{Weights: make([]float64, 60), Size: float64(len(helpful))}
		for range 60 {
			sets := make([][]int, 40)
			costs := make([]float64, len(sets))
			for s := range sets {
				sets[s] = b.draw(random)
				costs[s] = random.NormFloat64()
				for _, i := range sets[s] {
					if slices.Contains(helpful, i) {
						costs[s]--
					}
				}
			}
			b.learn(sets, costs, 0.4)
		}
		if got := slices.Sorted(slices.Values(b.Best(len(helpful)))); !slices.Equal(got, helpful) {
			t.Errorf("seed %d: got %v", seed, got)
		}
	}
}

func TestStructurePutsSelectorsBeforeData(t *testing.T) {
	const selectors, data, multiplexers = 4, 36, 120
	random := rand.New(rand.NewPCG(1, 2))
	f := cnftest.Formula(selectors + data)
	for range multiplexers {
		selector := cnf.Lit(data + 1 + random.IntN(selectors))
		x := cnf.Lit(1 + random.IntN(data))
		y := cnf.Lit(1 + random.IntN(data))
		out := f.NewVar()
		f.Add(-selector, -x, out)
		f.Add(-selector, x, -out)
		f.Add(selector, -y, out)
		f.Add(selector, y, -out)
	}
	var candidates []cnf.Lit
	for v := range selectors + data {
		candidates = append(candidates, cnf.Lit(v+1))
	}
	best := ByStructure(t.Context(), f, candidates, 2048).Best(selectors)
	if slices.Min(best) < data {
		t.Errorf("the best are %v", best)
	}
}

func TestControlComesInTheOrderInWhichItIsNeeded(t *testing.T) {
	c := circuit.New()
	var x circuit.Word
	for range 7 {
		x = append(x, c.NewInput())
	}
	chosen := c.Mux(x[4], x[0], x[1])
	steered := c.Mux(c.Xor(x[2], x[4]), chosen, x[3])
	product := c.And(x[4], x[5])
	output := c.Xor(c.Xor(steered, product), x[6])
	if got := ByControl(c, []circuit.Lit{output}); !slices.Equal(got, []int{4, 2, 5}) {
		t.Errorf("got %v", got)
	}
}

func TestARankingIsCutWhereItIsCheapest(t *testing.T) {
	ranking := make([]int, 40)
	s := &Search{Belief: &Belief{Size: 40}, Budget: time.Hour, Workers: 2, cubeSeconds: 0.01}
	// Each of the first 31 bits saves more than it costs, and each later one less.
	s.Time = func(_ context.Context, trials []Trial) (timings []Timing, _ error) {
		for _, trial := range trials {
			spare := float64(len(trial.Set) - 31)
			each := 0.05 * math.Exp2(max(-spare/2, -2*spare))
			timings = append(timings, Timing{Seconds: each * float64(trial.Cubes), CubeSeconds: each})
		}
		return timings, nil
	}
	if best, _, err := s.Shorten(t.Context(), ranking); len(best) != 31 || err != nil {
		t.Errorf("got %d bits, %v", len(best), err)
	}
}
