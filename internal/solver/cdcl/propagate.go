package cdcl

import "unsafe"

// A value is that of a literal, or of a variable's positive literal.
type value int8

const (
	isFalse value = -1
	unset   value = 0
	isTrue  value = 1
)

// A trail is the partial assignment.
type trail struct {
	values  []value
	origins []origin
	// assigned lists the true literals in order, of which so many have been propagated.
	assigned   []lit
	propagated int
	// starts has the place among them of the decision of each level from 1 on.
	starts []int
}

// An origin says when and why a variable was assigned. A decision has no reason.
type origin struct {
	level  int32
	reason ref
}

func (t *trail) level() int          { return len(t.starts) }
func (t *trail) levelOf(l lit) int32 { return t.origins[l.variable()].level }

// assign is for a decision, or a fact at level 0.
func (t *trail) assign(l lit) { t.assignAt(int32(t.level()), l, none) }

func (t *trail) assignAt(level int32, l lit, reason ref) {
	*at(t.values, l) = isTrue
	*at(t.values, l.not()) = isFalse
	*at(t.origins, l.variable()) = origin{level, reason}
	t.assigned = append(t.assigned, l)
}

func (t *trail) openLevel() { t.starts = append(t.starts, len(t.assigned)) }

// at is indexing without a check of the bounds, for the loops in which a solver spends its time.
func at[T any, I ~uint32 | ~int](slice []T, i I) *T {
	return (*T)(unsafe.Add(unsafe.Pointer(unsafe.SliceData(slice)), uintptr(i)*unsafe.Sizeof(slice[0])))
}

// A watch has another literal of its clause. While that is true, the clause need not be read
// (Chu, Harwood and Stuckey, "Cache conscious data structures for Boolean satisfiability solvers").
type watch struct {
	blocker lit
	clause  ref
}

// binaryFlag marks, in a watch, a clause of two literals.
const binaryFlag ref = 1 << 31

func (s *Solver) watch(r ref) {
	lits := s.lits(r)
	if len(lits) == 2 {
		r |= binaryFlag
	}
	s.watches[lits[0]] = append(s.watches[lits[0]], watch{lits[1], r})
	s.watches[lits[1]] = append(s.watches[lits[1]], watch{lits[0], r})
}

// propagate assigns what the clauses force, and returns one that is false, or none
// (Moskewicz, Madigan, Zhao, Zhang and Malik, "Chaff: engineering an efficient SAT solver").
func (s *Solver) propagate() (conflict ref) {
	for conflict == none && s.propagated < len(s.assigned) {
		s.propagated++
		conflict = s.visitWatches(s.assigned[s.propagated-1].not())
	}
	return conflict
}

func (s *Solver) visitWatches(falsified lit) (conflict ref) {
	const watchesPerLine = 16
	values, watches := s.values, *at(s.watches, falsified)
	s.ticks += 1 + int64(len(watches)/watchesPerLine)
	kept, next := 0, 0
	for next < len(watches) {
		w := *at(watches, next)
		*at(watches, kept) = w
		next++
		kept++
		if *at(values, w.blocker) == isTrue {
			continue
		}
		forced := w.blocker
		if w.clause&binaryFlag == 0 {
			s.ticks++
			clause := s.words[w.clause:]
			forced = *at(clause, headerWords) ^ *at(clause, headerWords+1) ^ falsified
			if *at(values, forced) == isTrue {
				at(watches, kept-1).blocker = forced
				continue
			}
			if place := unfalsified(clause, values); place != 0 {
				other := *at(clause, headerWords+place)
				if *at(values, other) == isTrue {
					at(watches, kept-1).blocker = other
					continue
				}
				*at(clause, headerWords) = forced
				*at(clause, headerWords+1) = other
				*at(clause, headerWords+place) = falsified
				list := at(s.watches, other)
				*list = append(*list, watch{forced, w.clause})
				kept--
				continue
			}
		}
		if *at(values, forced) == isFalse {
			conflict = w.clause &^ binaryFlag
			kept += copy(watches[kept:], watches[next:])
			break
		}
		level := at(s.origins, falsified.variable()).level
		if int(level) < s.level() {
			level = s.impliedLevel(forced, w.clause&^binaryFlag)
		}
		s.assignAt(level, forced, w.clause&^binaryFlag)
	}
	list := at(s.watches, falsified)
	*list = (*list)[:kept]
	return conflict
}

// unfalsified takes a clause with its header. It returns the place of an unwatched literal that is not false, or 0.
func unfalsified(clause []lit, values []value) int {
	length, resume := int(*at(clause, lengthWord)), int(*at(clause, resumeWord))
	for place := resume; place < length; place++ {
		if *at(values, *at(clause, headerWords+place)) != isFalse {
			*at(clause, resumeWord) = lit(place)
			return place
		}
	}
	for place := 2; place < resume; place++ {
		if *at(values, *at(clause, headerWords+place)) != isFalse {
			*at(clause, resumeWord) = lit(place)
			return place
		}
	}
	return 0
}

// backtrack undoes the literals of the levels above one, and saves their phases (Pipatsrisawat and Darwiche, "A lightweight component
// caching scheme for satisfiability solvers").
func (s *Solver) backtrack(level int) {
	if level >= s.level() {
		return
	}
	start := s.starts[level]
	kept := start
	for _, l := range s.assigned[start:] {
		if int(at(s.origins, l.variable()).level) <= level {
			s.assigned[kept] = l
			kept++
			continue
		}
		*at(s.saved, l.variable()) = *at(s.values, l.variable().lit())
		*at(s.values, l) = unset
		*at(s.values, l.not()) = unset
		s.release(l.variable())
	}
	s.assigned = s.assigned[:kept]
	s.propagated = start
	s.starts = s.starts[:level]
}
