package cdcl

import (
	"iter"

	"transalg/cnf"
)

// A variable is counted from 0.
type variable uint32

// A lit is twice its variable, plus 1 if it is negated.
type lit uint32

func litOf(l cnf.Lit) lit {
	if l < 0 {
		return variable(-l - 1).lit().not()
	}
	return variable(l - 1).lit()
}

func (v variable) lit() lit      { return lit(2 * v) }
func (l lit) variable() variable { return variable(l / 2) }
func (l lit) not() lit           { return l ^ 1 }
func (l lit) isNegated() bool    { return l&1 != 0 }

func (l lit) outer() cnf.Lit {
	if l.isNegated() {
		return -cnf.Lit(l.variable() + 1)
	}
	return cnf.Lit(l.variable() + 1)
}

// An arena holds all clauses one after another, so that a visit to one usually reads a single cache line.
type arena struct{ words []lit }

// A ref is where a clause begins. Its header is followed by its literals, of which the first two are watched.
type ref uint32

const none ref = 0

// These are the words of a header. The search for a literal to watch goes on where it last ended (Gent, "Optimal
// implementation of watched literals and more general techniques").
const (
	flagsWord = iota
	lengthWord
	resumeWord
	headerWords
)

// The flags are followed by the life, and then the glue: the number of decision levels in a learnt clause, and 0 for any other.
const (
	// A garbage clause is still true, and stays watched until the next collection.
	garbageFlag lit = 1 << iota
	vivifiedFlag
	lifeShift = iota
	glueShift = lifeShift + lifeBits
)

const lifeBits = 4

func newArena() arena { return arena{words: make([]lit, 1)} }

func (a *arena) allocate(lits []lit, glue int) ref {
	r := ref(len(a.words))
	if len(a.words) >= int(binaryFlag) {
		panic("the clauses take more than 8 GB")
	}
	a.words = append(a.words, lit(glue)<<glueShift|1<<lifeShift, lit(len(lits)), 2)
	a.words = append(a.words, lits...)
	return r
}

// lits is valid until the next allocation.
func (a *arena) lits(r ref) []lit {
	first := int(r) + headerWords
	return a.words[first : first+int(a.words[r+lengthWord])]
}

func (a *arena) length(r ref) int         { return int(a.words[r+lengthWord]) }
func (a *arena) has(r ref, flag lit) bool { return a.words[r]&flag != 0 }
func (a *arena) set(r ref, flag lit)      { a.words[r] |= flag }
func (a *arena) glue(r ref) int           { return int(a.words[r] >> glueShift) }
func (a *arena) isLearnt(r ref) bool      { return a.glue(r) > 0 }

func (a *arena) setGlue(r ref, glue int) {
	a.words[r] = a.words[r]&(1<<glueShift-1) | lit(glue)<<glueShift
}

// life is the number of reductions that a learnt clause will survive if it is not used again.
func (a *arena) life(r ref) int { return int(a.words[r] >> lifeShift % (1 << lifeBits)) }

func (a *arena) setLife(r ref, life int) {
	const mask = (1<<lifeBits - 1) << lifeShift
	a.words[r] = a.words[r]&^mask | lit(life)<<lifeShift
}

// clauses yields those that are not garbage, the oldest first.
func (a *arena) clauses() iter.Seq[ref] {
	return func(yield func(ref) bool) {
		for r := ref(1); int(r) < len(a.words); r += ref(headerWords + a.length(r)) {
			if !a.has(r, garbageFlag) && !yield(r) {
				return
			}
		}
	}
}
