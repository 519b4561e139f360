package minimize

// Making a cover sparse. A prime feeds every output it can, which helps to drop
// cubes but is wasteful once they are settled. So each cube gives up the outputs
// that others cover, and with fewer outputs it may lose more input literals,
// which may in turn relieve another cube.

import "slices"

// sparse returns a cover from which no input literal and no output can be dropped.
func (e *espresso) sparse(cover []cube) []cube {
	cover = slices.Clone(cover)
	changed := true
	for changed {
		changed = false
		kept := cover[:0]
		for i, c := range cover {
			lean := e.neededOutputs(c, e.overlapping(c, kept, cover[i+1:]))
			switch {
			case slices.Equal(lean, c):
				kept = append(kept, c)
			case !isZero(lean[e.inputWords:]):
				limit := e.clone(lean)
				limit.include(e.allInputs)
				g := e.grow(lean, limit)
				grown := g.prime(lean, g.partsByPromise(nil))
				changed = changed || !slices.Equal(grown, lean)
				kept = append(kept, grown)
			}
		}
		cover = kept
	}
	return cover
}

// neededOutputs returns c without the outputs where the overlapping cubes do its work.
func (e *espresso) neededOutputs(c cube, overlapping []cube) cube {
	lean := e.clone(c)
	single := e.clone(c)
	for output := range e.outputsOf(c) {
		clear(single[e.inputWords:])
		single.raise(output)
		if !e.needed(single, overlapping) {
			lean.lower(output)
		}
	}
	return lean
}
