package unwind

import (
	"slices"
	"testing"

	"transalg/circuit"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/derive"
)

func TestEveryValueAndCheckIsRightInEverySolution(t *testing.T) {
	const inputs = 9
	for seed := range cnftest.Rounds(200, 2000) {
		c, goals := cnftest.RandomGoals(seed, inputs)
		u := New(derive.System{Circuit: c, Goals: goals})
		given := c.Inputs()[:seed%inputs]
		for _, l := range given {
			u.Give(l, u.Circuit.NewInput())
		}
		u.Propagate(t.Context())
		for _, solution := range cnftest.Inputs(cnftest.Solutions(c, goals...)) {
			before, after := simulate(c, solution), simulate(u.Circuit, solution)
			for _, node := range u.Order {
				if l := circuit.NodeLit(node); before.Of(l) != after.Of(u.Value(l)) {
					t.Fatalf("seed %d: node %d is wrong for the solution %#x", seed, node, solution)
				}
			}
			if slices.ContainsFunc(u.Checks, func(l circuit.Lit) bool { return after.Of(l) == 0 }) {
				t.Fatalf("seed %d: a check rejects the solution %#x", seed, solution)
			}
		}
	}
}

func simulate(c *circuit.Circuit, input uint64) circuit.Simulation {
	var values []uint64
	for i := range c.Inputs() {
		values = append(values, -(input >> i & 1))
	}
	return c.Simulate(values)
}

func TestProductsLinearLayersAndBoxesAreUndone(t *testing.T) {
	const width = 16
	c := circuit.New()
	x, key := cnftest.NewInputs(c, width), cnftest.NewInputs(c, width)
	w := c.Mul(x, circuit.ConstWord(0x6487, width), width)
	xor := func(x, y circuit.Word) circuit.Word { return c.Zip((*circuit.Circuit).Xor, x, y, width) }
	w = xor(xor(w, slices.Concat(w[3:], w[:3])), slices.Concat(w[7:], w[:7]))
	var boxed circuit.Word
	for nibble := range slices.Chunk(w, 4) {
		for bit := range 4 {
			var column []circuit.Lit
			for _, row := range []int{12, 5, 6, 11, 9, 0, 10, 13, 3, 14, 15, 8, 4, 7, 1, 2} {
				column = append(column, circuit.Const(row>>bit&1 != 0))
			}
			boxed = append(boxed, c.Select(nibble, column))
		}
	}
	u := New(derive.System{Circuit: c, Goals: c.Add(boxed, key, width)})
	for _, l := range key {
		u.Give(l, u.Circuit.NewInput())
	}
	if u.Propagate(t.Context()); slices.ContainsFunc(x, func(l circuit.Lit) bool { return !u.Has(l) }) {
		t.Error("the key does not give the input")
	}
}
