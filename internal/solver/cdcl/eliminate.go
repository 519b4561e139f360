package cdcl

import (
	"cmp"
	"context"
	"slices"
)

// A variable is eliminated by replacing its clauses with their resolvents, if those are hardly more
// (Eén and Biere, "Effective preprocessing in SAT through variable and clause elimination").

// An eliminator works on the clauses that are not learnt, through lists of occurrences in place of watches.
type eliminator struct {
	*Solver
	// occurrences may also list garbage.
	occurrences [][]ref
	// isIn marks the literals of one clause.
	isIn []bool
	// fresh lists the clauses that have yet to subsume others.
	fresh []ref
	// steps is the work that is left.
	steps int64
	// isTouched marks the variables that have lost a clause since they were tried.
	isTouched []bool
}

func (s *Solver) eliminate(ctx context.Context) {
	const leastSteps, rounds, mostGrowth = 1e7, 2, 8
	s.backtrack(0)
	if s.collect(); s.isRefuted {
		return
	}
	e := &eliminator{Solver: s, occurrences: make([][]ref, len(s.values)), isIn: make([]bool, len(s.values))}
	e.isTouched = slices.Repeat([]bool{true}, len(s.states))
	e.steps = leastSteps + s.ticks - s.eliminatedAt
	for r := range s.clauses() {
		if !s.isLearnt(r) {
			e.connect(r)
		}
	}
	if s.eliminations > 0 {
		e.fresh = nil
	}
	for range rounds {
		e.round(ctx)
	}
	if e.steps > 0 {
		s.growth = min(max(2*s.growth, 1), mostGrowth)
	}
	for r := range s.clauses() {
		if s.hasEliminated(s.lits(r)) {
			s.set(r, garbageFlag)
		}
	}
	// Units have been assigned without a visit to any watch.
	s.rewatch()
	s.collect()
	s.eliminatedAt = s.ticks
}

func (s *Solver) hasEliminated(lits []lit) bool {
	return slices.ContainsFunc(lits, func(l lit) bool { return s.states[l.variable()] == isEliminated })
}

func (e *eliminator) connect(r ref) {
	for _, l := range e.lits(r) {
		e.occurrences[l] = append(e.occurrences[l], r)
	}
	e.fresh = append(e.fresh, r)
}

func (e *eliminator) remove(r ref) {
	e.set(r, garbageFlag)
	for _, l := range e.lits(r) {
		e.isTouched[l.variable()] = true
	}
}

// derive adds a clause that follows from others.
func (e *eliminator) derive(lits []lit) {
	if e.isSatisfied(lits) {
		return
	}
	lits = e.unassigned(lits[:0], lits)
	e.proof.add(lits)
	if len(lits) < 2 {
		e.addAtRoot(lits)
		return
	}
	e.connect(e.allocate(lits, 0))
}

// live returns the clauses of a literal that still matter.
func (e *eliminator) live(l lit) []ref {
	e.steps -= int64(len(e.occurrences[l]))
	e.occurrences[l] = slices.DeleteFunc(e.occurrences[l], func(r ref) bool { return e.has(r, garbageFlag) || e.isSatisfied(e.lits(r)) })
	return e.occurrences[l]
}

// round tries the touched variables, those with the fewest pairs of clauses first.
func (e *eliminator) round(ctx context.Context) {
	var variables []variable
	pairs := make([]int, len(e.states))
	for v := range variable(len(e.states)) {
		if e.isTouched[v] && e.states[v] == active {
			variables = append(variables, v)
			pairs[v] = len(e.live(v.lit())) * len(e.live(v.lit().not()))
		}
	}
	slices.SortStableFunc(variables, func(x, y variable) int { return cmp.Compare(pairs[x], pairs[y]) })
	for _, v := range variables {
		e.subsumeByFresh()
		if e.steps <= 0 || e.isRefuted || ctx.Err() != nil {
			return
		}
		e.isTouched[v] = false
		if e.values[v.lit()] == unset {
			e.try(v)
		}
	}
}

func (e *eliminator) try(v variable) {
	const mostOccurrences = 200
	positive, negative := e.live(v.lit()), e.live(v.lit().not())
	if len(positive) > 0 && len(negative) > 0 && max(len(positive), len(negative)) > mostOccurrences {
		return
	}
	resolvents, areFew := e.resolvents(v, positive, negative)
	if !areFew {
		return
	}
	removed := slices.Concat(positive, negative)
	e.retire(v, removed)
	for _, r := range removed {
		e.remove(r)
	}
	for _, lits := range resolvents {
		e.derive(lits)
	}
}

// resolvents skips the pairs of which neither clause defines the variable, if some do.
func (e *eliminator) resolvents(v variable, positive, negative []ref) (resolvents [][]lit, areFew bool) {
	const longest = 100
	most := len(positive) + len(negative) + e.growth
	definition := e.definition(v, positive, negative)
	for _, first := range positive {
		defines := definition == nil || slices.Contains(definition, first)
		e.markIn(first, true)
		for _, second := range negative {
			if !defines && !slices.Contains(definition, second) {
				continue
			}
			if lits := e.resolvent(v, first, second); lits != nil {
				resolvents = append(resolvents, lits)
				most--
				if len(lits) > longest {
					most = -1
				}
			}
		}
		e.markIn(first, false)
		if most < 0 {
			return nil, false
		}
	}
	return resolvents, true
}

func (e *eliminator) markIn(r ref, isIn bool) {
	for _, l := range e.lits(r) {
		e.isIn[l] = isIn
	}
}

// resolvent takes a first clause that is marked. It returns nil for a tautology.
func (e *eliminator) resolvent(v variable, first, second ref) []lit {
	e.steps -= int64(e.length(second))
	for _, l := range e.lits(second) {
		if e.isIn[l.not()] && l.variable() != v {
			return nil
		}
	}
	lits := append(make([]lit, 0, e.length(first)+e.length(second)), e.lits(first)...)
	for _, l := range e.lits(second) {
		if !e.isIn[l] {
			lits = append(lits, l)
		}
	}
	return slices.DeleteFunc(lits, func(l lit) bool { return l.variable() == v })
}
