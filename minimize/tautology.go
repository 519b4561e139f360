package minimize

// Tautology. A cover contains a cube exactly when its cofactor by that cube is 1
// everywhere. Rows with a unate literal cannot help, since all such literals can
// be false at once, so they go before each split. The choices that lead to an
// empty cover describe a gap in it, which is what reducing a cube needs to know.

// findGap reports whether m misses some point. If so it narrows gap, which must
// leave the inputs of m free, to a cube of such points. It overwrites m.
func (r *recursion) findGap(m matrix, gap cube) bool {
	if len(m) == 0 {
		return true
	}
	if r.survey(m) {
		return false
	}
	height := len(r.stack)
	if r.chooseUnate() {
		unate := appendWords(r.reserve(r.inputWords), r.chosen)
		if !r.findGap(r.dropChosen(m), gap) {
			return false
		}
		for w, lacking := range unate {
			gap[w] &^= opposite(lacking)
		}
		return true
	}
	input := r.splitInput(m)
	for value := range 2 {
		if r.findGap(r.cofactor(m, inputPart(input, value)), gap) {
			gap.lower(inputPart(input, 1-value))
			return true
		}
		r.release(height)
	}
	return false
}

// escapes reports whether cover misses a point of region on one output. If so it
// narrows the inputs of region to a cube of such points.
func (r *recursion) escapes(region cube, outputPart int, cover []cube) bool {
	return r.findGap(r.restrict(cover, region, outputPart, 0), region)
}
