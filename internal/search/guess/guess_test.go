package guess_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/circuit"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/derive"
	"transalg/internal/search/guess"
	"transalg/internal/search/searchtest"
)

func newSpace(s derive.System, most int) *guess.Space {
	lowered, inputs := searchtest.Lowered(s)
	return cnftest.Must(guess.New(lowered, inputs, most))
}

func TestThePartsHoldEachSolutionOnce(t *testing.T) {
	mixed := 0
	for seed := range cnftest.Rounds(200, 2000) {
		c, goals := cnftest.RandomGoals(seed, 4+int(seed%11))
		s := derive.System{Circuit: c, Goals: goals}
		space := newSpace(s, len(c.Inputs()))
		mixed += cnftest.OneIf(len(space.Guessed) > 0 && len(space.Unknown) > 0)
		if err := searchtest.CheckSpace(space, s); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
	if mixed < 50 {
		t.Errorf("only %d spaces have both guessed and unknown inputs", mixed)
	}
}

// A generator whose last few inputs select among the others, as that of Geffe does.
func TestOnlyTheSelectingInputsAreGuessed(t *testing.T) {
	const selecting, selected, secret = 4, 56, 0xb23456789abcdef
	random := rand.New(rand.NewPCG(1, 2))
	c := circuit.New()
	data := cnftest.NewInputs(c, selected)
	control := cnftest.NewInputs(c, selecting)
	parity := func(w circuit.Word) circuit.Lit {
		sum := circuit.False
		for _, i := range random.Perm(len(w))[:1+random.IntN(len(w))] {
			sum = c.Xor(sum, w[i])
		}
		return sum
	}
	s := derive.System{Circuit: c}
	for range 120 {
		output := c.Mux(parity(control), parity(data), parity(data))
		s.Goals = append(s.Goals, output.NotIf(!cnftest.Simulate(c, secret).Holds(output)))
	}
	if newSpace(s, selecting-1) != nil {
		t.Error("too few guesses were thought to be enough")
	}
	space := newSpace(s, selecting)
	if space == nil || slices.Min(space.Guessed) != selected {
		t.Fatalf("got the space %+v", space)
	}
	var found []uint64
	for part := range space.Parts() {
		for inputs := range space.NewSearcher().Solutions(part) {
			found = append(found, cnftest.Number(inputs))
		}
	}
	if !slices.Equal(found, []uint64{secret}) {
		t.Errorf("found %#x", found)
	}
}
