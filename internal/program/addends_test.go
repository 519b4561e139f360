package program

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"transalg/circuit"
	"transalg/internal/core/cnftest"
	"transalg/interp"
)

// randomSum adds and subtracts multiples of inputs and of gates, in words that may overflow.
func randomSum(random *rand.Rand, c *circuit.Circuit, width int) circuit.Word {
	signals := c.Inputs()
	pick := func() circuit.Lit { return signals[random.IntN(len(signals))].NotIf(random.IntN(2) == 0) }
	sum := circuit.BigWord(big.NewInt(random.Int64N(9)))
	for range 1 + random.IntN(12) {
		signal := []circuit.Lit{pick(), c.And(pick(), pick())}[random.IntN(2)]
		multiple := circuit.BigWord(big.NewInt(1 + random.Int64N(20)))
		for i := range multiple {
			multiple[i] = c.And(multiple[i], signal)
		}
		if random.IntN(8) == 0 {
			sum = c.Sub(sum, multiple, width)
		} else {
			sum = c.Add(sum, multiple, width)
		}
	}
	return sum
}

func TestAddendsSumToTheCost(t *testing.T) {
	// These are the columns of a truth table of six inputs.
	inputs := []uint64{0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0, 0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000}
	for seed := range cnftest.Rounds(300, 3000) {
		random := rand.New(rand.NewPCG(seed, 21))
		c := circuit.New()
		for range inputs {
			c.NewInput()
		}
		objective := &interp.Objective{Bits: randomSum(random, c, 4+random.IntN(12)), Signed: seed%2 == 0, Maximize: seed%3 == 0}
		p := &Program{Result: &interp.Result{Circuit: c, Objective: objective}}
		run := c.Simulate(inputs)
		valueOf := func(s weightedSum, lane int) *big.Int {
			value := new(big.Int).Set(s.constant)
			for i, l := range s.signals {
				if run.Of(l)>>lane&1 == 1 {
					value.Add(value, s.weights[i])
				}
			}
			return value
		}
		digits, addends := p.costInDigits(), p.costInAddends()
		for lane := range 64 {
			if got, want := valueOf(addends, lane), valueOf(digits, lane); got.Cmp(want) != 0 {
				t.Fatalf("seed %d, input %d: the addends sum to %v, want %v", seed, lane, got, want)
			}
		}
	}
}
