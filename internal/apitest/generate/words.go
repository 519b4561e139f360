package generate

import (
	"fmt"
	"maps"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
)

// A Shape is a way in which a program on words uses its inputs.
type Shape uint8

// The shapes.
const (
	// Mixed has steps of any kind, and checks only its result.
	Mixed Shape = iota
	// Chained checks a few bits after each input.
	Chained
	// Reversible has only steps that can be undone.
	Reversible
	// Steered shows its inputs through a rotation that some of them choose.
	Steered
)

// A step changes the state h, and may read the input x.
type step struct {
	text string
	run  func(h, x uint64) uint64
}

func reversibleStep(random *rand.Rand) step {
	odd, places := random.Uint64()|1, 1+random.IntN(63)
	return []step{
		{fmt.Sprintf("h *= %dULL", odd), func(h, _ uint64) uint64 { return h * odd }},
		{fmt.Sprintf("h = %dULL - h", odd), func(h, _ uint64) uint64 { return odd - h }},
		{fmt.Sprintf("h ^= h >> %d", places), func(h, _ uint64) uint64 { return h ^ h>>places }},
		{fmt.Sprintf("h += h << %d", places), func(h, _ uint64) uint64 { return h + h<<places }},
		{fmt.Sprintf("h = h << %d | h >> %d", places, 64-places), func(h, _ uint64) uint64 { return bits.RotateLeft64(h, places) }},
		{"h = h & ~15ULL | box[h & 15]", func(h, _ uint64) uint64 { return h&^15 | box[h&15] }},
	}[random.IntN(6)]
}

var box = [16]uint64{12, 5, 6, 11, 9, 0, 10, 13, 3, 14, 15, 8, 4, 7, 1, 2}

func anyStep(random *rand.Rand) step {
	k := random.Uint64()>>random.IntN(63) | 1
	small := int32(3 + random.IntN(1000))
	steps := []step{
		reversibleStep(random),
		{fmt.Sprintf("h ^= h %% %dULL", k), func(h, _ uint64) uint64 { return h ^ h%k }},
		{fmt.Sprintf("h += h / %dULL", k), func(h, _ uint64) uint64 { return h + h/k }},
		{fmt.Sprintf("h += (uint32_t)h %% %d", small), func(h, _ uint64) uint64 { return h + uint64(uint32(h)%uint32(small)) }},
		{fmt.Sprintf("h += (int32_t)h %% %d", small), func(h, _ uint64) uint64 { return h + uint64(int32(h)%small) }},
		{"h ^= (uint32_t)h * (uint32_t)(h >> 20)", func(h, _ uint64) uint64 { return h ^ uint64(uint32(h)*uint32(h>>20)) }},
		{"h ^= h << (x + 1)", func(h, x uint64) uint64 { return h ^ h<<(x+1) }},
		{"h -= (int64_t)h >> (x + 1)", func(h, x uint64) uint64 { return h - uint64(int64(h)>>(x+1)) }},
		{"h = h >> x | h << (-x & 63)", func(h, x uint64) uint64 { return bits.RotateLeft64(h, -int(x)) }},
		{"h += (h * 3 < h) + 2 * ((h & 3) == (x & 3))", func(h, x uint64) uint64 { return h + oneIf(h*3 < h) + 2*oneIf(h&3 == x&3) }},
		{"if (h & 8) h = h * 5 + x", func(h, x uint64) uint64 { return h + oneIf(h&8 != 0)*(h*4+x) }},
		{fmt.Sprintf("h ^= ((wide)h * %dULL + ~h) >> 64", k), func(h, _ uint64) uint64 {
			high, low := bits.Mul64(h, k)
			_, carry := bits.Add64(low, ^h, 0)
			return h ^ (high + carry)
		}},
		{fmt.Sprintf("h += ((wide)h << 9) %% %dULL", k), func(h, _ uint64) uint64 { return h + bits.Rem64(h>>55, h<<9, k) }},
	}
	return steps[random.IntN(len(steps))]
}

func oneIf(holds bool) uint64 {
	if holds {
		return 1
	}
	return 0
}

// A wordProgram is its text so far, and the state for each input that has met its checks.
type wordProgram struct {
	random *rand.Rand
	text   strings.Builder
	states map[uint64]uint64
	// secret meets the checks, unless one is spoilt.
	secret uint64
}

const wordInputs, inputValues = 4, 11

// Words returns a C program whose input is four bytes, and its solutions in no order, each as a number with the first byte lowest.
func Words(random *rand.Rand, shape Shape) (text string, solutions []uint64) {
	p := &wordProgram{random: random, states: map[uint64]uint64{0: random.Uint64()}}
	fmt.Fprintf(&p.text, "#include <stdint.h>\ntypedef unsigned __int128 wide;\n__in uint8_t in[%d];\n", wordInputs)
	fmt.Fprintf(&p.text, "const uint8_t box[] = {%s};\n", strings.ReplaceAll(strings.Trim(fmt.Sprint(box), "[]"), " ", ","))
	fmt.Fprintf(&p.text, "int main(void) {\nuint64_t x, h = %dULL;\n", p.states[0])
	for i := range wordInputs {
		p.read(i)
		switch shape {
		case Steered:
			p.apply(i, step{"h = h << 4 | x", func(h, x uint64) uint64 { return h<<4 | x }})
		case Reversible:
			p.apply(i, step{"h ^= x", func(h, x uint64) uint64 { return h ^ x }}, reversibleStep(random), multiplying(random))
		default:
			p.apply(i, step{"h += x", func(h, x uint64) uint64 { return h + x }}, multiplying(random), anyStep(random), anyStep(random))
		}
		if shape == Chained {
			p.check(1<<random.IntN(5)-1, random.IntN(56))
		}
	}
	p.finish(shape)
	return p.text.String() + "}\n", slices.Collect(maps.Keys(p.states))
}

func multiplying(random *rand.Rand) step {
	odd := random.Uint64() | 1
	return step{fmt.Sprintf("h *= %dULL", odd), func(h, _ uint64) uint64 { return h * odd }}
}

func (p *wordProgram) finish(shape Shape) {
	switch shape {
	case Steered:
		p.apply(wordInputs-1, step{"h &= 0xffff; h ^= h >> 7; h = h << (x & 3)", func(h, x uint64) uint64 { return (h&0xffff ^ h&0xffff>>7) << (x & 3) }})
		p.check(1<<(9+p.random.IntN(6))-1, 3)
	case Reversible:
		p.check(math.MaxUint64>>p.random.IntN(4), 0)
	default:
		p.check(1<<(3+p.random.IntN(10))-1, p.random.IntN(50))
		p.check(15, 60)
	}
}

func (p *wordProgram) read(i int) {
	fmt.Fprintf(&p.text, "x = in[%d]; __assume(x < %d);\n", i, inputValues)
	p.secret |= p.random.Uint64N(inputValues) << (8 * i)
	for input, h := range maps.Clone(p.states) {
		for x := range uint64(inputValues) {
			p.states[input|x<<(8*i)] = h
		}
	}
}

func (p *wordProgram) apply(i int, steps ...step) {
	for _, s := range steps {
		fmt.Fprintf(&p.text, "%s;\n", s.text)
		for input, h := range p.states {
			p.states[input] = s.run(h, input>>(8*i))
		}
	}
}

// check asks for the bits that the secret gives, but now and then for others.
func (p *wordProgram) check(mask uint64, place int) {
	want := p.states[p.secret] >> place & mask
	if p.random.IntN(8) == 0 {
		want = p.random.Uint64() & mask
	}
	fmt.Fprintf(&p.text, "__assume((h >> %d & %dULL) == %dULL);\n", place, mask, want)
	maps.DeleteFunc(p.states, func(_, h uint64) bool { return h>>place&mask != want })
}
