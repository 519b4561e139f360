package lanes_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"transalg/circuit"
	"transalg/internal/apitest/generate"
	"transalg/internal/apitest/methods"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/words"
	"transalg/internal/search"
	"transalg/internal/search/lanes"
)

// Each word is compared, xor its value from the gates in one lane, with 0. So every bit of it counts.
func TestEveryRecordedWordHasTheValueOfItsGates(t *testing.T) {
	kinds := map[words.Kind]bool{}
	for seed := range cnftest.Rounds(30, 300) {
		random := rand.New(rand.NewPCG(seed, 1))
		text, _ := generate.Words(random, generate.Mixed)
		source := methods.Source(text)
		inputs := circuit.Word(source.Circuit.Inputs())
		const innerBits = 13
		outer := slices.Concat(make(circuit.Word, innerBits), inputs[innerBits:])
		lifter := lanes.NewLifter(source.Circuit, source.Words, inputs[:innerBits], outer)
		input := random.Uint64N(1 << len(inputs))
		run := search.Simulate(source.Circuit, [][]bool{cnftest.Bits(input, len(inputs))})
		for _, o := range source.Words.Operations {
			// Such a quotient comes with a remainder, and is too many single gates.
			if o.Kind == words.Quotient && max(len(o.X.Trim()), len(o.Y.Trim())+1) > 64 {
				continue
			}
			kinds[o.Kind] = true
			for limb := range slices.Chunk(o.Result, 64) {
				var mismatch circuit.Word
				for _, l := range limb {
					mismatch = append(mismatch, l.NotIf(run.Of(l)&1 != 0))
				}
				if !isZero(lifter.Compile(mismatch), input%(1<<innerBits), input>>innerBits<<innerBits) {
					t.Fatalf("seed %d: the operation of kind %d at %v differs for %#x in\n%s", seed, o.Kind, o.Pos, input, text)
				}
			}
		}
	}
	if len(kinds) < 13 {
		t.Errorf("only the kinds %v were met", kinds)
	}
}

func isZero(p *lanes.Program, inner, outer uint64) bool {
	if p == nil {
		return false
	}
	m := p.NewMachine()
	m.Prepare(outer)
	return len(m.Zeros(nil, lanes.Pack(nil, []uint64{inner}), 1)) == 1
}

func TestZerosAreFoundInEveryBlockAndNoneBeyondTheCount(t *testing.T) {
	source := methods.Source("#include <stdint.h>\n__in uint16_t x; __out uint16_t y; int main(void) { y = x % 7; }")
	remainder := source.Words.Operations[len(source.Words.Operations)-1].Result
	m := lanes.NewLifter(source.Circuit, source.Words, source.Circuit.Inputs(), nil).Compile(remainder).NewMachine()
	m.Prepare(0)
	var all, want []uint64
	const count = 1500
	for x := range uint64(2000) {
		all = append(all, x)
		if x%7 == 0 && x < count {
			want = append(want, x)
		}
	}
	if got := m.Zeros(nil, lanes.Pack(nil, all), count); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
