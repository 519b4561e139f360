package minimize

// The Espresso loop. A cover of primes with none to spare is only a local
// minimum. Shrinking each term to what it alone covers and growing it again in
// another direction keeps the function but moves the terms, and often leaves one
// of them with nothing to do. When that stops paying, a last gasp adds fresh
// primes to the cover and chooses among old and new together. See Brayton,
// Hachtel, McMullen and Sangiovanni-Vincentelli, "Logic Minimization Algorithms
// for VLSI Synthesis".

// moves are the steps of the loop for one representation of terms. Each takes a
// cover of the function and returns one.
type moves[T any] interface {
	// reduce shrinks the terms in turn, leaving its argument as it was.
	reduce(cover []T) []T
	// expand makes every term prime. It may overwrite its argument.
	expand(cover []T) []T
	// irredundant drops terms until all are needed. It may overwrite its argument.
	irredundant(cover []T) []T
	// lastGasp returns the cover with more primes, leaving its argument as it was.
	lastGasp(cover []T) []T
	literals(cover []T) int
}

// improve replaces a prime, irredundant cover with cheaper ones until the moves
// find none, so that *best is such a cover even if a move is cut short.
func improve[T any](m moves[T], best *[]T) {
	for len(*best) > 0 {
		next := m.irredundant(m.expand(m.reduce(*best)))
		if !cheaper(m, next, *best) {
			next = m.irredundant(m.lastGasp(*best))
		}
		if !cheaper(m, next, *best) {
			return
		}
		*best = next
	}
}

// cheaper compares covers by terms, then by literals.
func cheaper[T any](m moves[T], a, b []T) bool {
	if len(a) != len(b) {
		return len(a) < len(b)
	}
	return m.literals(a) < m.literals(b)
}
