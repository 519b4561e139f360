package reverse

import (
	"cmp"
	"context"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/unwind"
	"transalg/internal/search"
)

// A guessing is an unwinding whose inputs are the signals that have been guessed, in order.
type guessing struct {
	*unwind.Unwinding
	plain   *search.Plain
	signals circuit.Word
	// isRead marks the nodes that depend on the plain task's Inputs alone. Only they can be guessed.
	isRead []bool
}

const (
	// mostGuessed is the most signals that another method might search.
	mostGuessed = 64
	// leastGain is how many signals of a linear layer a guess must give to be worth it by itself.
	leastGain = 24
)

// guessings returns those of a few that end with fewer unknowns.
func guessings(ctx context.Context, p *search.Plain) (found []*guessing) {
	const leastSaved = 3
	elements := elementsByFirstUse(p)
	lastFirst := slices.Clone(elements)
	slices.Reverse(lastFirst)
	most := min(len(p.Inputs)-leastSaved, mostGuessed)
	for _, way := range []struct {
		elements     []circuit.Word
		followsWords bool
	}{{elements, true}, {elements, false}, {lastFirst, false}} {
		if g := newGuessing(p); g.determine(ctx, way.elements, way.followsWords, most) {
			found = append(found, g)
			most = len(g.signals) - 1
		}
	}
	return found
}

func newGuessing(p *search.Plain) *guessing {
	system := p.System
	system.Kept = p.Words.Signals()
	g := &guessing{Unwinding: unwind.New(system), plain: p, isRead: make([]bool, p.Circuit.Len())}
	for _, input := range p.Inputs {
		g.isRead[p.Circuit.Inputs()[input].Node()] = true
	}
	for node := range g.isRead {
		if operands := p.Circuit.Operands(node); len(operands) > 0 {
			g.isRead[node] = !slices.ContainsFunc(operands, func(l circuit.Lit) bool { return !g.isRead[l.Node()] })
		}
	}
	return g
}

// elementsByFirstUse returns the unknown bits of each element, in the order in which gates first mix them with others.
func elementsByFirstUse(p *search.Plain) (elements []circuit.Word) {
	const several = -1
	c := p.Circuit
	// owners has 1 plus the one element that each node depends on.
	owners := make([]int, c.Len())
	for _, positions := range p.Elements {
		var element circuit.Word
		for _, input := range positions {
			if _, isRead := slices.BinarySearch(p.Inputs, input); isRead {
				element = append(element, c.Inputs()[input])
				owners[c.Inputs()[input].Node()] = len(elements) + 1
			}
		}
		if element != nil {
			elements = append(elements, element)
		}
	}
	firstUse := map[circuit.Lit]int{}
	for node := range owners {
		operands := c.Operands(node)
		if len(operands) == 0 {
			continue
		}
		owners[node] = owners[operands[0].Node()]
		if !slices.ContainsFunc(operands, func(l circuit.Lit) bool { return owners[l.Node()] != owners[node] }) {
			continue
		}
		owners[node] = several
		for _, l := range operands {
			if owner := owners[l.Node()]; owner > 0 {
				firstUse[elements[owner-1][0]] = cmp.Or(firstUse[elements[owner-1][0]], node)
			}
		}
	}
	slices.SortStableFunc(elements, func(x, y circuit.Word) int { return cmp.Compare(firstUse[x[0]], firstUse[y[0]]) })
	return elements
}

// guess takes each signal that has no value yet, and may thereby give one to the next.
func (g *guessing) guess(signals ...circuit.Lit) {
	for _, l := range signals {
		if !g.Has(l) {
			g.signals = append(g.signals, l)
			g.Give(l, g.Circuit.NewInput())
			g.PropagateLocally()
		}
	}
}

// determine reports whether at most so many guesses give all the elements. Those are guessed in turn, when nothing better offers.
func (g *guessing) determine(ctx context.Context, elements []circuit.Word, followsWords bool, most int) bool {
	isOpen := func(l circuit.Lit) bool { return !g.Has(l) }
	for len(g.signals) <= most && ctx.Err() == nil {
		linear, gain := g.Propagate(ctx)
		next := slices.IndexFunc(elements, func(element circuit.Word) bool { return slices.ContainsFunc(element, isOpen) })
		if next < 0 {
			return true
		}
		signals := elements[next]
		if followsWords && gain >= leastGain && g.isRead[linear.Node()] {
			signals = circuit.Word{linear}
		} else if word := g.nearlyKnownWord(followsWords); word != nil {
			signals = word
		}
		g.guess(signals...)
	}
	return false
}

// nearlyKnownWord returns the recorded word that is partly known and lacks the fewest bits, if those are wanted and there is one.
func (g *guessing) nearlyKnownWord(isWanted bool) (best circuit.Word) {
	const leastKnown = 8
	if !isWanted {
		return nil
	}
	fewest := mostGuessed
	for i := range g.plain.Words.Operations {
		for _, word := range g.plain.Words.Operations[i].Words() {
			known, open := g.tally(word)
			if known >= leastKnown && open > 0 && open < fewest {
				fewest = open
				best = word
			}
		}
	}
	return best
}

// tally counts the bits of a word that have values and that lack them. It gives zeros for a word that cannot be guessed.
func (g *guessing) tally(word circuit.Word) (known, open int) {
	for _, l := range word {
		switch {
		case l.IsConst():
		case !g.isRead[l.Node()]:
			return 0, 0
		case g.Has(l):
			known++
		default:
			open++
		}
	}
	return known, open
}
