package middle

import (
	"cmp"
	"context"
	"math"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/derive"
	"transalg/internal/core/unwind"
	"transalg/internal/search"
	"transalg/internal/search/sweep"
)

// A side is a system on some of the inputs, whose kept signals are those of the cut.
type side struct {
	derive.System
	inputs []int
	size   float64
}

// A cut is signals that the front computes forwards from its inputs, and the back from its own and the outputs.
type cut struct {
	front, back side
	// information is how many bits a match is worth.
	information float64
}

// widestCut is how many signals are compared.
const widestCut = 64

// domainsByFirstUse groups the inputs, in the order in which gates first read them for any goal but their own domain's.
func domainsByFirstUse(p *search.Plain) (domains []sweep.Domain, goals []circuit.Lit) {
	domains, goals = sweep.Domains(p.System, p.Inputs)
	readers := derive.NewReaders(p.Circuit, goals)
	firstUse := func(d sweep.Domain) int32 {
		first := int32(math.MaxInt32)
		for _, input := range d.Inputs {
			if gates := readers.Of(p.Circuit.Inputs()[input].Node()); len(gates) > 0 {
				first = min(first, slices.Min(gates))
			}
		}
		return first
	}
	slices.SortStableFunc(domains, func(x, y sweep.Domain) int { return cmp.Compare(firstUse(x), firstUse(y)) })
	return domains, goals
}

// A cutter moves the domains from the front to the back, the last first.
type cutter struct {
	*unwind.Unwinding
	plain   *search.Plain
	domains []sweep.Domain
	// latest has, for each node, 1 plus the last domain that it depends on.
	latest []int
}

func newCutter(p *search.Plain, domains []sweep.Domain) *cutter {
	c := &cutter{Unwinding: unwind.New(p.System), plain: p, domains: domains, latest: make([]int, p.Circuit.Len())}
	for range p.Circuit.Inputs() {
		c.Circuit.NewInput()
	}
	for i, d := range domains {
		for _, input := range d.Inputs {
			c.latest[p.Circuit.Inputs()[input].Node()] = i + 1
		}
	}
	for node := range c.latest {
		for _, l := range p.Circuit.Operands(node) {
			c.latest[node] = max(c.latest[node], c.latest[l.Node()])
		}
	}
	return c
}

// bestCut returns the cut that costs least, or nil.
func (c *cutter) bestCut(ctx context.Context, cost func(*cut) float64, toBeat float64) (best *cut) {
	for boundary := len(c.domains) - 1; boundary > 0 && ctx.Err() == nil; boundary-- {
		for _, input := range c.domains[boundary].Inputs {
			c.Give(c.plain.Circuit.Inputs()[input], c.Circuit.Inputs()[input])
		}
		next := &cut{front: sideOf(c.domains[:boundary]), back: sideOf(c.domains[boundary:]), information: widestCut}
		if cost(next) >= toBeat {
			continue
		}
		c.Propagate(ctx)
		c.meetAt(next, boundary)
		if seconds := cost(next); seconds < toBeat {
			toBeat = seconds
			best = next
		}
	}
	return best
}

func sideOf(domains []sweep.Domain) side {
	s := side{size: 1}
	for _, d := range domains {
		s.inputs = append(s.inputs, d.Inputs...)
		s.size *= float64(len(d.Values))
	}
	slices.Sort(s.inputs)
	return s
}

// meetAt chooses among the signals that depend only on the domains before a boundary, and that the back has reached.
// Those that something after the boundary reads come first, since the others follow from them.
func (c *cutter) meetAt(next *cut, boundary int) {
	isAfter := func(reader int32) bool { return c.latest[reader] > boundary }
	var onBorder, inside circuit.Word
	for _, node := range c.Order {
		switch {
		case c.latest[node] > boundary || c.values(node).IsConst():
		case slices.ContainsFunc(c.Readers.Of(node), isAfter):
			onBorder = append(onBorder, circuit.NodeLit(node))
		default:
			inside = append(inside, circuit.NodeLit(node))
		}
	}
	next.front.Circuit = c.plain.Circuit
	next.back.Circuit = c.Circuit
	next.back.Goals = slices.Clone(c.Checks)
	for _, goal := range c.plain.Goals {
		if c.latest[goal.Node()] <= boundary {
			next.front.Goals = append(next.front.Goals, goal)
		}
	}
	isTaken := map[int]bool{}
	take := func(signals circuit.Word) {
		for _, l := range signals {
			if value := c.Value(l); !isTaken[value.Node()] && len(next.front.Kept) < widestCut {
				isTaken[value.Node()] = true
				next.front.Kept = append(next.front.Kept, l)
				next.back.Kept = append(next.back.Kept, value)
			}
		}
	}
	take(onBorder)
	independent := len(next.front.Kept)
	take(inside)
	next.information = float64(max(independent, len(next.front.Kept)/2))
}

func (c *cutter) values(node int) circuit.Lit { return c.Value(circuit.NodeLit(node)) }
