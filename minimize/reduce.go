package minimize

// Reduce. A cube can shrink to the smallest cube around the points that it alone
// covers without changing the function. That cube is built from gaps: any gap
// that the other cubes leave belongs in it, and each part still missing is
// settled by looking for a gap on that side. The order matters, since a cube
// that shrinks leaves more for later ones to hold, so it changes from call to call.

import (
	"iter"
	"slices"
)

func (e *espresso) reduce(cover []cube) []cube {
	cover = slices.Clone(cover)
	shuffle(e.random, cover)
	e.largestFirst = !e.largestFirst
	if e.largestFirst {
		e.sort(cover, func(a, b cube) int { return b.size() - a.size() })
	}
	reduced := cover[:0]
	for i, c := range cover {
		if core := e.core(c, e.overlapping(c, reduced, cover[i+1:])); core != nil {
			reduced = append(reduced, core)
		}
	}
	return reduced
}

// overlapping lists the cubes of the covers, and the don't-cares, that meet c. The
// next call overwrites the list.
func (e *espresso) overlapping(c cube, covers ...[]cube) []cube {
	e.nearby = e.meeting(e.nearby[:0], c, e.dontCare)
	for _, cover := range covers {
		e.nearby = e.meeting(e.nearby, c, cover)
	}
	return e.nearby
}

// careCubes yields cubes that hold the points of c that must be covered, along with
// points of e.dontCare. Each is overwritten by the next.
func (e *espresso) careCubes(c cube) iter.Seq[cube] {
	return func(yield func(cube) bool) {
		if !e.unlistedFree {
			yield(c)
			return
		}
		for _, on := range e.meeting(nil, c, e.on) {
			copy(e.care, c)
			e.care.intersect(on)
			if !yield(e.care) {
				return
			}
		}
	}
}

// needed reports whether c has a point to cover that the overlapping cubes miss.
func (e *espresso) needed(c cube, overlapping []cube) bool {
	for care := range e.careCubes(c) {
		for output := range e.outputsOf(care) {
			copy(e.gap, care)
			if e.escapes(e.gap, output, overlapping) {
				return true
			}
		}
	}
	return false
}

// core returns the smallest cube around the points of c that must be covered and
// that the overlapping cubes miss, or nil if there are none.
func (e *espresso) core(c cube, overlapping []cube) cube {
	core := e.clone(e.nothing)
	for care := range e.careCubes(c) {
		for output := range e.outputsOf(care) {
			e.includeGaps(core, care, output, overlapping)
		}
	}
	if isZero(core) {
		return nil
	}
	return core
}

// includeGaps grows core around what the overlapping cubes miss of one output of care.
func (e *espresso) includeGaps(core, care cube, output int, overlapping []cube) {
	gap, gapInputs := e.gap, e.gap[:e.inputWords]
	copy(gap, care)
	if !e.escapes(gap, output, overlapping) {
		return
	}
	core.include(gapInputs)
	core.raise(output)
	for part := range care[:e.inputWords].partsBeyond(core) {
		if core.has(part) {
			continue
		}
		copy(gap, care)
		gap.lower(part ^ 1)
		if e.escapes(gap, output, overlapping) {
			core.include(gapInputs)
		}
	}
}
