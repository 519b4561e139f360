package minimize

// Last gasp. Reducing cubes one after another lets the early ones shrink at the
// cost of the rest. Here each is reduced as if it were the first, to its core. A
// prime over two cores may replace two cubes, and any other prime over one core
// may free a neighbour, so both kinds join the cover for irredundant to choose
// from. Only a random sample of these primes is tried.

import (
	"math/rand/v2"
	"slices"
)

const (
	pairsPerCore  = 4
	primesPerCore = 4
)

func (e *espresso) lastGasp(cover []cube) []cube {
	var cores []cube
	for i, c := range cover {
		cores = append(cores, e.core(c, e.overlapping(c, cover[:i], cover[i+1:])))
	}
	primes := slices.Clone(cover)
	for _, core := range cores {
		g := e.grow(core, e.universe)
		parts := g.openParts()
		partners := g.reachable(nil, cores)
		shuffle(e.random, partners)
		for _, partner := range partners[:min(len(partners), pairsPerCore)] {
			shuffle(e.random, parts)
			primes = append(primes, g.prime(g.joined(partner), parts))
		}
		for range min(len(parts), primesPerCore) {
			shuffle(e.random, parts)
			primes = append(primes, g.prime(core, parts))
		}
	}
	return e.distinct(primes)
}

func shuffle[T any](random *rand.Rand, items []T) {
	random.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
}
