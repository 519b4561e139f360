package minimize

// Complement by unate recursion. The complement of a cover is the complements of
// its two cofactors, each times its literal. A cube from one half needs no
// literal if the cover misses it in the other half too. Leaving out every such
// literal keeps all cubes prime, so the only ones to discard are exact repeats.

// complement returns a cover of the points that cover misses. Its size can be
// exponential in the size of cover.
func (r *recursion) complement(cover []cube) []cube {
	var missed []cube
	for output := range r.outputsOf(r.universe) {
		start := len(missed)
		missed = r.appendComplement(missed, r.restrict(cover, r.universe, output, 0))
		for _, c := range missed[start:] {
			c.raise(output)
		}
	}
	return r.mergeOutputs(missed)
}

// appendComplement appends the complement of m, as new cubes with no outputs.
func (r *recursion) appendComplement(missed []cube, m matrix) []cube {
	if len(m) == 0 {
		return append(missed, r.clone(r.allInputs))
	}
	if r.survey(m) {
		return missed
	}
	defer r.release(len(r.stack))
	input := r.splitInput(m)
	halves := [2]matrix{r.cofactor(m, inputPart(input, 0)), r.cofactor(m, inputPart(input, 1))}
	var inBoth []cube
	for value, half := range halves {
		found := r.appendComplement(missed, half)
		missed = found[:len(missed)]
		for _, c := range found[len(missed):] {
			if r.touches(halves[1-value], c) {
				c.lower(inputPart(input, 1-value))
				missed = append(missed, c)
			} else {
				inBoth = append(inBoth, c)
			}
		}
	}
	return append(missed, r.distinct(inBoth)...)
}

// touches reports whether some row of m meets the inputs of c.
func (r *recursion) touches(m matrix, c cube) bool {
	for at := 0; at < len(m); at += r.stride {
		var apart uint64
		for w, lacking := range m[at+1 : at+r.stride] {
			apart |= emptyInputs(c[w] &^ lacking)
		}
		if apart == 0 {
			r.spend(32 + at)
			return true
		}
	}
	r.spend(32 + len(m))
	return false
}
