package lanes

import (
	"math/bits"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/words"
)

// A limb says which signal is in each bit of a value.
type limb [64]circuit.Lit

// anything marks a bit whose content is not known, or does not matter.
const anything = ^circuit.Lit(0)

// limbOf returns the bits of a word from a place on. Those past its end are the filler.
func limbOf(w circuit.Word, first int, filler circuit.Lit) (l limb) {
	for i := range l {
		l[i] = filler
	}
	copy(l[:], w[min(first, len(w)):])
	return l
}

func isSignal(l circuit.Lit) bool { return l != anything && !l.IsConst() }

// A source is a value that holds signals: one of the two input words, or 64 bits of the result of an operation.
type source struct {
	content   limb
	operation *words.Operation
	// first is the place in the result where it begins, and earlier counts the sources before the operation's own.
	first, earlier int
}

// A home is a bit of a source.
type home struct{ source, place int }

// A Lifter makes values that hold given signals of a circuit.
type Lifter struct {
	*graph
	circuit *circuit.Circuit
	sources []source
	// homes lists those of each node, in the order of their sources.
	homes     map[int][]home
	computed  map[int]Value
	gathered  map[limb]Value
	hasFailed bool
}

// mostNodes ends an attempt on what is mostly single gates, which package bitslice runs faster.
const mostNodes = 1 << 16

// NewLifter takes the signals in the bits of the two input words, with False where there is none. They must include every input that is read.
func NewLifter(c *circuit.Circuit, record *words.Record, innerWord, outerWord circuit.Word) *Lifter {
	l := &Lifter{graph: newGraph(), circuit: c, homes: map[int][]home{}, gathered: map[limb]Value{}}
	l.computed = map[int]Value{0: inner, 1: outer}
	l.house(source{content: limbOf(innerWord, 0, circuit.False)})
	l.house(source{content: limbOf(outerWord, 0, circuit.False)})
	for i := range record.Operations {
		o := &record.Operations[i]
		earlier := len(l.sources)
		for first := 0; first < min(len(o.Result), liftableBits(o)); first += 64 {
			l.house(source{content: limbOf(o.Result.Trim(), first, fillerOf(o)), operation: o, first: first, earlier: earlier})
		}
	}
	return l
}

func (l *Lifter) house(s source) {
	for place, signal := range s.content {
		if isSignal(signal) {
			l.homes[signal.Node()] = append(l.homes[signal.Node()], home{len(l.sources), place})
		}
	}
	l.sources = append(l.sources, s)
}

// Compile returns a program whose result is the bitwise or of some words, each of at most 64 bits.
// It returns nil if too much of them is not made of operations on words.
func (l *Lifter) Compile(terms ...circuit.Word) *Program {
	result := zero
	for _, w := range terms {
		result = l.apply(opOr, result, l.gather(limbOf(w, 0, circuit.False), len(l.sources)))
	}
	if l.hasFailed {
		return nil
	}
	return l.compile(result)
}

// A piece is a value whose content is right, up to negation, in the bits of a mask.
type piece struct {
	value   Value
	content limb
	mask    uint64
}

// gather makes a value with the wanted content, from the sources before a limit and from single gates.
func (l *Lifter) gather(wanted limb, limit int) Value {
	if v, isThere := l.gathered[wanted]; isThere {
		return v
	}
	var open, flips uint64
	for i, signal := range wanted {
		if isSignal(signal) {
			open |= 1 << i
		} else if signal == circuit.True {
			flips |= 1 << i
		}
	}
	sum := zero
	for open != 0 && !l.hasFailed {
		p := l.pieceOf(&wanted, open, limit)
		open &^= p.mask
		isDirty := false
		for i, signal := range wanted {
			if p.mask>>i&1 == 0 {
				isDirty = isDirty || signal != anything && p.content[i] != circuit.False
			} else if signal != p.content[i] {
				flips |= 1 << i
			}
		}
		if isDirty {
			p.value = l.with(opAnd, p.value, p.mask)
		}
		sum = l.apply(opXor, sum, p.value)
		l.hasFailed = l.hasFailed || len(l.nodes) > mostNodes
	}
	l.gathered[wanted] = l.with(opXor, sum, flips)
	return l.gathered[wanted]
}

// pieceOf covers the newest of the open signals, and as many others as it can.
func (l *Lifter) pieceOf(wanted *limb, open uint64, limit int) piece {
	const fewestCopies = 3
	newest := bits.TrailingZeros64(open)
	for i, signal := range wanted {
		if open>>i&1 != 0 && signal.Node() > wanted[newest].Node() {
			newest = i
		}
	}
	signal := wanted[newest]
	best, from, places := l.bestHome(wanted, open, newest, limit)
	copies := piece{content: limbOf(nil, 0, signal)}
	copies.cover(wanted, open)
	switch count := bits.OnesCount64(copies.mask); {
	case count >= fewestCopies && count > bits.OnesCount64(best.mask):
		copies.value = l.apply(opSubtract, zero, l.gather(limb{signal}, limit))
		return copies
	case best.mask == 0:
		return l.gates(wanted, open, l.circuit.Op(signal.Node()), limit)
	}
	best.value = l.moved(l.compute(from), places)
	return best
}

// cover sets the mask to the open bits that the piece holds.
func (p *piece) cover(wanted *limb, open uint64) {
	for i, signal := range p.content {
		if open>>i&1 != 0 && signal.Node() == wanted[i].Node() {
			p.mask |= 1 << i
		}
	}
}

// bestHome returns the source of one wanted signal that covers most others when it is moved by so many places.
func (l *Lifter) bestHome(wanted *limb, open uint64, place, limit int) (best piece, from, places int) {
	const latestTried = 8
	homes := l.homes[wanted[place].Node()]
	end, _ := slices.BinarySearchFunc(homes, limit, func(h home, limit int) int { return h.source - limit })
	for i, h := range homes[:end] {
		if i > 0 && i < end-latestTried {
			continue
		}
		var p piece
		if up := place - h.place; up >= 0 {
			copy(p.content[up:], l.sources[h.source].content[:])
		} else {
			copy(p.content[:], l.sources[h.source].content[-up:])
		}
		p.cover(wanted, open)
		if bits.OnesCount64(p.mask) > bits.OnesCount64(best.mask) {
			best, from, places = p, h.source, place-h.place
		}
	}
	return best, from, places
}

// gates computes side by side the open signals that no operation has given, and that are gates of one kind. That is how a choice between words is found.
func (l *Lifter) gates(wanted *limb, open uint64, op circuit.Op, limit int) piece {
	p := piece{content: limbOf(nil, 0, anything)}
	operands := [3]limb{p.content, p.content, p.content}
	if op == circuit.OpInput || op == circuit.OpTable || len(l.gathered) > mostNodes {
		l.hasFailed = true
		return p
	}
	for i, signal := range wanted {
		if open>>i&1 == 0 || l.circuit.Op(signal.Node()) != op {
			continue
		}
		if homes := l.homes[signal.Node()]; len(homes) > 0 && homes[0].source < limit {
			continue
		}
		p.mask |= 1 << i
		p.content[i] = signal.Positive()
		for j, operand := range l.circuit.Operands(signal.Node()) {
			operands[j][i] = operand
		}
	}
	a, b, c := l.gather(operands[0], limit), l.gather(operands[1], limit), l.gather(operands[2], limit)
	switch op {
	case circuit.OpAnd:
		p.value = l.apply(opAnd, a, b)
	case circuit.OpXor:
		p.value = l.apply(opXor, a, b)
	case circuit.OpMux:
		p.value = l.apply(opXor, c, l.apply(opAnd, a, l.apply(opXor, b, c)))
	default:
		p.value = l.majority(a, b, c)
	}
	return p
}
