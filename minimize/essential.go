package minimize

// Essential primes. A prime is essential if it has a point that no other prime
// covers, so every prime cover has it and the loop need not move it. A point
// lies in another prime exactly when some neighbour outside the prime is in the
// function too, and those points are the prime's consensus with the other cubes.
// See Brayton, Hachtel, McMullen and Sangiovanni-Vincentelli, "Logic Minimization
// Algorithms for VLSI Synthesis".

import "slices"

// splitEssential sorts a prime cover into its essential primes and the rest. It
// needs all the don't-cares to be listed.
func (e *espresso) splitEssential(cover []cube) (essential, rest []cube) {
	function := slices.Concat(cover, e.dontCare)
	for _, prime := range cover {
		if e.needed(prime, e.overlapping(prime, e.sharedPoints(prime, function))) {
			essential = append(essential, prime)
		} else {
			rest = append(rest, prime)
		}
	}
	return essential, rest
}

// sharedPoints covers the points of prime that have a neighbour in function outside it.
func (e *espresso) sharedPoints(prime cube, function []cube) []cube {
	var shared []cube
	e.visit(2 * len(function))
	apart := e.gap
	for _, other := range function {
		if e.conflicts(apart, prime, other) > 1 || prime.contains(other) {
			continue
		}
		consensus := e.clone(other)
		for w := range e.inputWords {
			consensus[w] |= opposite(apart[w])
		}
		// Another output is a neighbour of every output of the prime.
		if e.inputsMeet(prime, other) && !prime[e.inputWords:].contains(other[e.inputWords:]) {
			consensus.include(prime)
			copy(consensus, other[:e.inputWords])
		}
		shared = append(shared, consensus)
	}
	return shared
}
