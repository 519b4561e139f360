package cdcl

import "slices"

// subsumeByFresh lets each fresh clause remove those that contain it, and shorten those that contain it but for one negation.
func (e *eliminator) subsumeByFresh() {
	const mostOccurrences = 1000
	for len(e.fresh) > 0 && e.steps > 0 && !e.isRefuted {
		r := e.fresh[len(e.fresh)-1]
		e.fresh = e.fresh[:len(e.fresh)-1]
		count := func(l lit) int { return len(e.occurrences[l]) + len(e.occurrences[l.not()]) }
		rarest := slices.MinFunc(e.lits(r), func(x, y lit) int { return count(x) - count(y) })
		if e.has(r, garbageFlag) || count(rarest) > mostOccurrences {
			continue
		}
		e.markIn(r, true)
		for _, l := range []lit{rarest, rarest.not()} {
			for _, other := range e.occurrences[l] {
				e.steps--
				if other != r && e.length(other) >= e.length(r) && !e.has(other, garbageFlag) {
					e.subsume(e.length(r), other)
				}
			}
		}
		e.markIn(r, false)
	}
}

// subsume takes the length of the marked clause.
func (e *eliminator) subsume(length int, other ref) {
	lits := e.lits(other)
	shared, opposite := 0, -1
	for i, l := range lits {
		if e.isIn[l] {
			shared++
		} else if e.isIn[l.not()] {
			opposite = i
		}
	}
	switch {
	case shared == length:
		e.remove(other)
	case shared == length-1 && opposite >= 0:
		e.remove(other)
		e.derive(slices.Concat(lits[:opposite], lits[opposite+1:]))
	}
}
