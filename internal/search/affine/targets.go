package affine

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/coset"
	"transalg/internal/core/words"
)

// A target is a word of which something is known. Modulo some number, it is a sum with one term for each unit.
type target struct {
	word     circuit.Word
	isSigned bool
	modulus  *big.Int
	// The word is known plus a multiple of the step of each gap.
	known *big.Int
	gaps  []gap
}

// A gap stands for some unknown bits: it is a step, times a number that is less than a size.
type gap struct {
	step, size *big.Int
	isRange    bool
}

// information is how many bits the target tells.
func (t *target) information() float64 {
	bits := min(coset.Log2(t.modulus), float64(len(t.word)))
	for _, g := range t.gaps {
		bits -= coset.Log2(g.size)
	}
	return bits
}

// targets screens the recorded words.
func (b *bench) targets(ctx context.Context) (targets []*target) {
	const mostTargets, mostGaps, leastInformation = 640, 3, 0.9
	ranges := rangesByLowestBit(b.Words.Ranges(b.Known))
	candidates := b.candidates(ranges)
	if len(candidates) == 0 {
		return nil
	}
	runs := b.try(b.quadruples())
	isListed := map[string]bool{}
	for _, w := range candidates {
		if ctx.Err() != nil || len(targets) == mostTargets {
			break
		}
		t := b.separate(runs, w)
		if t == nil {
			continue
		}
		t.measure(b.Known, ranges)
		key := fmt.Sprint(t.word)
		isWorthwhile := len(t.gaps) <= mostGaps && t.modulus.BitLen() > 2 && t.information() >= leastInformation
		if isWorthwhile && !isListed[key] && t.isSelective(runs) {
			isListed[key] = true
			targets = append(targets, t)
		}
	}
	return targets
}

// rangesByLowestBit joins the ranges of one word where it can.
func rangesByLowestBit(ranges []words.Range) map[circuit.Lit][]words.Range {
	byBit := map[circuit.Lit][]words.Range{}
	for _, r := range ranges {
		others := byBit[r.Word[0]]
		i := slices.IndexFunc(others, func(other words.Range) bool {
			return slices.Equal(other.Word, r.Word) && other.Step.BitLen() == 1 && r.Step.BitLen() == 1
		})
		if i < 0 {
			byBit[r.Word[0]] = append(others, r)
			continue
		}
		others[i].Least = slices.MaxFunc([]*big.Int{r.Least, others[i].Least}, (*big.Int).Cmp)
		others[i].Greatest = slices.MinFunc([]*big.Int{r.Greatest, others[i].Greatest}, (*big.Int).Cmp)
	}
	return byBit
}

// candidates lists the words that have a known bit or hold a range. Of two that are known to be equal, it takes the difference.
func (b *bench) candidates(ranges map[circuit.Lit][]words.Range) (candidates []circuit.Word) {
	const mostCandidates = 4096
	isListed := map[string]bool{}
	add := func(w circuit.Word) {
		isTelling := func(l circuit.Lit) bool { return !l.IsConst() && (b.Known.Has(l) || ranges[l] != nil) }
		if len(candidates) == mostCandidates || len(w) < 2 || len(w) > mostBits || !slices.ContainsFunc(w, isTelling) {
			return
		}
		if key := fmt.Sprint(w.Trim()); !isListed[key] {
			isListed[key] = true
			candidates = append(candidates, w)
		}
	}
	for _, o := range b.Words.Operations {
		if o.Kind == words.Equal && b.Known[o.Result[0]] && b.ownerOf(o.Result) == several && !b.areKnown(slices.Concat(o.X, o.Y)) {
			difference := b.Circuit.Sub(o.X, o.Y, max(len(o.X), len(o.Y))+1)
			for _, l := range difference {
				b.Known[l.Not()] = l != circuit.True
			}
			add(difference)
		}
		// The values of a unit already meet what is known of it alone.
		for _, w := range o.Words() {
			if b.ownerOf(w) == several {
				add(w)
			}
		}
	}
	return candidates
}

func (b *bench) areKnown(w circuit.Word) bool {
	return !slices.ContainsFunc(w, func(l circuit.Lit) bool { return !b.Known.Has(l) })
}

// hopeForEqualities takes the open comparisons of mixed words to hold, as they must where a program counts those that do.
// It reports whether there are any.
func (b *bench) hopeForEqualities() (isAny bool) {
	for _, o := range b.Words.Operations {
		if o.Kind == words.Equal && !b.Known.Has(o.Result[0]) && b.ownerOf(o.Result) == several {
			b.Known[o.Result[0]] = true
			isAny = true
		}
	}
	return isAny
}

// quadruples returns settings in fours, of which the last two are the first two with some units exchanged.
func (b *bench) quadruples() (settings []setting) {
	const count = 32
	for range count {
		x, y := b.randomSetting(), b.randomSetting()
		settings = append(settings, slices.Clone(x), slices.Clone(y))
		for i := range x {
			if b.random.IntN(2) == 0 {
				x[i], y[i] = y[i], x[i]
			}
		}
		settings = append(settings, x, y)
	}
	return settings
}

// separate finds the greatest modulus under which no exchange of units alters the sum of two values of a word. It may return nil.
func (b *bench) separate(quadruples trial, w circuit.Word) *target {
	t := &target{word: w.Trim(), modulus: modulusOf(quadruples.numbers(w, false))}
	if top := w[len(w)-1]; t.modulus.Sign() != 0 && !top.IsConst() && b.Known.Has(top) {
		// A remainder in C has the sign of its dividend.
		if signed := modulusOf(quadruples.numbers(w, true)); signed.Cmp(t.modulus) >= 0 && !isPowerOfTwo(signed) {
			t.isSigned = true
			t.modulus = signed
		}
	}
	if t.modulus.Sign() == 0 {
		t.modulus = powerOfTwo(len(t.word))
	}
	if t.modulus.BitLen() <= 2 {
		return nil
	}
	return t
}

func modulusOf(quadruples []big.Int) *big.Int {
	modulus := new(big.Int)
	var residue big.Int
	for four := range slices.Chunk(quadruples, 4) {
		residue.Add(&four[0], &four[1])
		residue.Sub(&residue, &four[2])
		residue.Sub(&residue, &four[3])
		if modulus.GCD(nil, nil, modulus, &residue).BitLen() == 1 {
			break
		}
	}
	return modulus
}

// measure splits the word into what is known and gaps.
func (t *target) measure(known words.Known, ranges map[circuit.Lit][]words.Range) {
	isBinary := isPowerOfTwo(t.modulus)
	if isBinary {
		t.word = t.word[:min(len(t.word), t.modulus.BitLen()-1)]
	}
	t.known = new(big.Int)
	// open counts the unknown bits in a row, and end is where the last thing known ends.
	open, end := 0, 0
	closeGap := func() {
		if open > 0 {
			t.addGap(gap{step: powerOfTwo(end), size: powerOfTwo(open)})
		}
		open = 0
	}
	for place := 0; place < len(t.word); place = end + open {
		l := t.word[place]
		r, size := bestRange(t.word[place:], known, ranges[l])
		switch {
		case size != nil:
			closeGap()
			t.known.Add(t.known, new(big.Int).Lsh(r.Least, uint(place)))
			t.addGap(gap{step: new(big.Int).Lsh(r.Step, uint(place)), size: size, isRange: true})
			end = place + len(r.Word)
		case known.Has(l):
			closeGap()
			t.known.SetBit(t.known, place, uint(circuit.Const(known[l])))
			end = place + 1
		default:
			open++
		}
	}
	if isBinary && open > 0 {
		t.word = t.word[:end]
		t.modulus = powerOfTwo(end)
		return
	}
	closeGap()
	if t.isSigned && t.known.BitLen() == len(t.word) {
		t.known.Sub(t.known, powerOfTwo(len(t.word)))
	}
}

func (t *target) addGap(g gap) {
	if g.size.BitLen() > 1 && new(big.Int).Mod(g.step, t.modulus).Sign() != 0 {
		t.gaps = append(t.gaps, g)
	}
}

// bestRange returns the range at the start of a word that leaves fewest values, if those are fewer than the known bits leave.
func bestRange(w circuit.Word, known words.Known, ranges []words.Range) (best words.Range, fewest *big.Int) {
	for _, r := range ranges {
		if len(r.Word) > len(w) || !slices.Equal(r.Word, w[:len(r.Word)]) || r.Greatest.Cmp(r.Least) < 0 {
			continue
		}
		size := new(big.Int).Sub(r.Greatest, r.Least)
		size.Div(size, r.Step)
		size.Add(size, big.NewInt(1))
		open := len(slices.DeleteFunc(slices.Clone(r.Word), known.Has))
		if size.Cmp(powerOfTwo(open)) < 0 && (fewest == nil || size.Cmp(fewest) < 0) {
			best, fewest = r, size
		}
	}
	return best, fewest
}

// isSelective reports false if most random runs agree with what is known, as they do with the leading zeros of a small number.
func (t *target) isSelective(runs trial) bool {
	numbers := runs.numbers(t.word, t.isSigned)
	agreeing := 0
	var times big.Int
	for i := range numbers {
		rest := numbers[i].Sub(&numbers[i], t.known)
		isWithin := rest.Sign() >= 0
		for _, g := range slices.Backward(t.gaps) {
			times.Div(rest, g.step)
			rest.Mod(rest, g.step)
			isWithin = isWithin && times.Cmp(g.size) < 0
		}
		if isWithin && rest.Sign() == 0 {
			agreeing++
		}
	}
	return agreeing < 2*len(numbers)/3
}
