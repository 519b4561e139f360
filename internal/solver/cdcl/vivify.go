package cdcl

import (
	"cmp"
	"context"
	"slices"
)

// Vivifying a clause makes its literals false one by one. A conflict, or a value for a later literal, shows that fewer will
// do (Luo, Li, Xiao, Manyà and Lü, "An effective learnt clause minimization approach for CDCL SAT solvers").

// A candidate has its literals in the order in which they are tried.
type candidate struct {
	clause ref
	lits   []lit
}

func (s *Solver) vivify(ctx context.Context) {
	const share = 0.2
	s.backtrack(0)
	saved := slices.Clone(s.saved)
	before := s.ticks
	limit := s.ticks + int64(share*float64(s.ticks-s.vivifiedAt))
	for _, c := range s.candidates() {
		if s.ticks > limit || s.isRefuted || ctx.Err() != nil {
			break
		}
		s.set(c.clause, vivifiedFlag)
		s.shorten(c)
	}
	s.backtrack(0)
	s.saved = saved
	s.collect()
	s.nextSwitch += s.ticks - before
	s.vivifiedAt = s.ticks
}

// candidates returns the good learnt clauses that have not been tried. The commonest literals come first, so that neighbours share decisions.
func (s *Solver) candidates() (candidates []candidate) {
	counts := make([]int32, len(s.values))
	for r := range s.clauses() {
		if s.isLearnt(r) && s.glue(r) <= middleGlue && s.length(r) > 2 && !s.has(r, vivifiedFlag) {
			candidates = append(candidates, candidate{r, slices.Clone(s.lits(r))})
			for _, l := range s.lits(r) {
				counts[l]++
			}
		}
	}
	commonestFirst := func(x, y lit) int { return cmp.Or(cmp.Compare(counts[y], counts[x]), cmp.Compare(x, y)) }
	for _, c := range candidates {
		slices.SortFunc(c.lits, commonestFirst)
	}
	slices.SortFunc(candidates, func(x, y candidate) int { return slices.CompareFunc(x.lits, y.lits, commonestFirst) })
	return candidates
}

// shorten may leave decisions behind, fully propagated.
func (s *Solver) shorten(c candidate) {
	shorter := s.probe(c.lits)
	if len(shorter) >= len(c.lits) {
		return
	}
	s.backtrack(0)
	s.set(c.clause, garbageFlag)
	if s.isSatisfied(shorter) {
		return
	}
	s.proof.add(shorter)
	if r := s.addLearntAtRoot(shorter, s.glue(c.clause)); r != none {
		s.set(r, vivifiedFlag)
	}
	s.isRefuted = s.isRefuted || s.propagate() != none
}

// probe returns some of a clause's literals that form a clause by themselves.
func (s *Solver) probe(lits []lit) []lit {
	level := 0
	for _, l := range lits {
		if s.values[l] == isFalse && int(s.levelOf(l)) <= level {
			continue
		}
		if level < s.level() && s.assigned[s.starts[level]] == l.not() {
			level++
			continue
		}
		s.backtrack(level)
		if s.values[l] == isTrue {
			return append(s.clauseAgainst(l), l)
		}
		s.openLevel()
		s.assign(l.not())
		if conflict := s.propagate(); conflict != none {
			shorter := s.clauseAgainst(s.lits(conflict)...)
			s.backtrack(level)
			return shorter
		}
		level++
	}
	// This is not reached while the clause itself is watched, since it forces its last literal.
	return lits
}
