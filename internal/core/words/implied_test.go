package words

import (
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/circuit"
	"transalg/internal/core/cnftest"
)

func TestWhatIsImpliedHoldsForEveryInputThatFits(t *testing.T) {
	const width = 9
	implied := 0
	for seed := range cnftest.Rounds(300, 3000) {
		random := rand.New(rand.NewPCG(seed, 1))
		c := circuit.New()
		x, k := cnftest.NewInputs(c, width), circuit.ConstWord(1+random.Uint64N(300), width)
		quotient, remainder := c.DivMod(x, k)
		operations := []Operation{
			{Kind: Product, X: k, Y: x, Result: c.Mul(k, x, width+random.IntN(12))},
			{Kind: Quotient, X: x, Y: k, Result: quotient},
			{Kind: Remainder, X: x, Y: k, Result: remainder},
			{Kind: Less, X: x, Y: k, Result: circuit.Word{c.Less(x, k)}},
			{Kind: Less, X: k, Y: x, Result: circuit.Word{c.Less(k, x)}},
		}
		o := operations[seed%5]
		record := new(Record)
		record.Add(o)
		secret := cnftest.Solutions(c)[random.IntN(1<<width)]
		var facts []circuit.Lit
		for _, l := range o.Result[random.IntN(2)*random.IntN(len(o.Result)):] {
			facts = append(facts, l.NotIf(secret.Number(circuit.Word{l}) == 0))
		}
		consequences := record.Implied(NewKnown(facts))
		implied += len(consequences)
		fitting := cnftest.Solutions(c, facts...)
		if len(cnftest.Solutions(c, slices.Concat(facts, consequences)...)) != len(fitting) {
			t.Fatalf("seed %d: a consequence fails", seed)
		}
		for _, r := range record.Ranges(NewKnown(facts)) {
			for _, run := range fitting {
				if value := int64(run.Number(r.Word)); value < r.Least.Int64() || value > r.Greatest.Int64() || (value-r.Least.Int64())%r.Step.Int64() != 0 {
					t.Fatalf("seed %d: %d is not in %v", seed, value, r)
				}
			}
		}
	}
	if implied < 200 {
		t.Errorf("only %d bits were implied", implied)
	}
}
