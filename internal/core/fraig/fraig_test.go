package fraig

import (
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/circuit"
)

func newWord(c *circuit.Circuit, width int) circuit.Word {
	w := make(circuit.Word, width)
	for i := range w {
		w[i] = c.NewInput()
	}
	return w
}

// randomCircuit has many gates that are equal, and long conjunctions that make others nearly so.
func randomCircuit(random *rand.Rand, inputs int) (*circuit.Circuit, circuit.Word) {
	c := circuit.New()
	lits := newWord(c, inputs)
	pick := func() circuit.Lit { return lits[random.IntN(len(lits))].NotIf(random.IntN(2) == 0) }
	for range 150 {
		x, y, z := pick(), pick(), pick()
		switch random.IntN(6) {
		case 0:
			lits = append(lits, c.Majority(x, y, z), c.Mux(c.Xor(x, y), z, x))
		case 1:
			lits = append(lits, c.Xor(c.Xor(x, y), z), c.Xor(x, c.Xor(y, z)))
		case 2:
			rare := c.Equal(lits[:inputs], circuit.ConstWord(random.Uint64(), inputs))
			lits = append(lits, c.Xor(x, rare))
		case 3:
			lits = append(lits, c.Select(circuit.Word{x, y, z, pick()}, circuit.ConstWord(random.Uint64(), 16)))
		case 4:
			lits = append(lits, c.Mux(x, y, z), c.Or(c.And(x, y), c.And(x.Not(), z)))
		default:
			lits = append(lits, c.And(x, y))
		}
	}
	return c, lits
}

func TestMergingKeepsEveryFunction(t *testing.T) {
	const inputs = 12
	merged := 0
	for seed := range uint64(60) {
		c, roots := randomCircuit(rand.New(rand.NewPCG(seed, 0)), inputs)
		twin, image := Merge(t.Context(), c, roots)
		moved := image.Of(roots)
		merged += len(roots.Support()) - len(moved.Support())
		for first := 0; first < 1<<inputs; first += 64 {
			words := make([]uint64, inputs)
			for lane := range 64 {
				for i := range words {
					words[i] |= uint64((first+lane)>>i&1) << lane
				}
			}
			before, after := c.Simulate(words), twin.Simulate(words)
			if !slices.EqualFunc(roots, moved, func(x, y circuit.Lit) bool { return before.Of(x) == after.Of(y) }) {
				t.Fatalf("seed %d: a function differs among the inputs from %d", seed, first)
			}
		}
	}
	if merged < 1000 {
		t.Errorf("only %d gates were merged", merged)
	}
}

func TestASumIsTheSameInAnyOrder(t *testing.T) {
	const width = 32
	c := circuit.New()
	words := []circuit.Word{newWord(c, width), newWord(c, width), newWord(c, width), newWord(c, width), newWord(c, width)}
	sum := func(order ...int) (total circuit.Word) {
		for _, i := range order {
			total = c.Add(total, words[i], width)
		}
		return total
	}
	equal := c.Equal(sum(0, 1, 2, 3, 4), sum(4, 2, 0, 3, 1))
	if _, image := Merge(t.Context(), c, circuit.Word{equal}); image.Of(circuit.Word{equal})[0] != circuit.True {
		t.Error("the sums were not merged")
	}
}
