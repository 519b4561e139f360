package minimize

// Espresso on lists of cubes, from first cover to last. Only the first prime,
// irredundant cover has to fit in the budget. Everything else (the off-set, the
// loop, the final thinning) runs on an allowance and is given up if that runs
// out, because there is a sound way to go on without it.

import (
	"math/rand/v2"
	"slices"
)

const (
	// complementSteps bounds the search for the off-set, and so its size.
	complementSteps = 20_000_000
	// The loop starts again from its own result until patience tries in a row
	// save no cube, or restartSteps have gone.
	patience     = 16
	restartSteps = 10_000_000
)

// A function says where each output must be 1 and 0. Don't-cares override on.
type function struct {
	on, dontCare, off []cube
	// hasOff says that off lists the whole off-set. Otherwise it is whatever on and dontCare miss.
	hasOff bool
	// unlistedFree says that points in none of the lists may exist, and are don't-cares.
	unlistedFree bool
}

// espresso is the state of one minimisation.
type espresso struct {
	recursion
	function
	allowed      []cube     // on and dontCare, to stand in for the off-set
	random       *rand.Rand // seeded alike every time
	largestFirst bool       // the order that reduce last used
	nothing      cube

	// Scratch space.
	growth    growth
	nearby    []cube
	care, gap cube
	tallies   []int
}

func newEspresso(s *space) *espresso {
	blank := func() cube { return make(cube, s.words) }
	e := &espresso{
		recursion: newRecursion(s),
		random:    rand.New(rand.NewPCG(1, 1)),
		nothing:   blank(),
		care:      blank(),
		gap:       blank(),
		tallies:   make([]int, 64*s.words),
	}
	e.growth = growth{espresso: e, cube: blank(), limit: blank(), trial: blank()}
	return e
}

// minimize returns an irredundant cover of f with no input literal to spare.
func (e *espresso) minimize(f function) []cube {
	e.function = f
	e.on = e.mergeOutputs(e.on)
	if !e.hasOff {
		e.allowed = slices.Concat(e.on, e.dontCare)
		e.hasOff = e.within(min(ticksFor(complementSteps), e.ticks/4), func() { e.off = e.complement(e.allowed) })
	}
	cover := e.irredundant(e.expand(slices.Clone(e.on)))

	var essential []cube
	given := e.dontCare
	e.within(e.ticks-e.ticks/4, func() {
		if !e.unlistedFree {
			essential, cover = e.splitEssential(cover)
			e.dontCare = slices.Concat(given, essential)
		}
		improve(e, &cover)
		e.within(ticksFor(restartSteps), func() { e.restart(&cover) })
	})
	cover = slices.Concat(essential, cover)
	e.dontCare = given

	e.within(e.ticks, func() { cover = e.sparse(cover) })
	return cover
}

// restart steps to other covers that are no larger, in the hope that one of them
// is not a local minimum.
func (e *espresso) restart(best *[]cube) {
	current := *best
	for idle := 0; idle < patience && len(current) > 1; idle++ {
		next := e.irredundant(e.lastGasp(e.irredundant(e.expand(e.reduce(current)))))
		if len(next) < len(*best) {
			idle = -1
		}
		if cheaper(e, next, *best) {
			*best = next
		}
		if len(next) <= len(current) {
			current = next
		}
	}
}
