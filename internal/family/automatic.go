package family

import (
	"context"
	"math"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/core/integer"
	"transalg/internal/core/unit"
	"transalg/internal/family/checkpoint"
	"transalg/internal/family/choose"
	"transalg/internal/family/split"
	"transalg/internal/problem"
	"transalg/internal/program"
)

// This file chooses a family when the user names none.

// A candidate is a bit that a split may use, with a literal by which to judge it.
type candidate struct {
	assign.Span
	literal cnf.Lit
}

func literalsOf(candidates []candidate) (literals []cnf.Lit) {
	for _, c := range candidates {
		literals = append(literals, c.literal)
	}
	return literals
}

func (j *job) namesOf(candidates []candidate) (names []string) {
	for _, c := range candidates {
		names = append(names, j.bitName(c.Port, c.First))
	}
	return names
}

// candidates returns the inputs, and perhaps the watched bits, or else all variables of DIMACS.
// Those in the most short clauses come first, and those that propagation decides are left out.
func (j *job) candidates(withWatched bool) (ranked []candidate) {
	var all []candidate
	seen := map[cnf.Lit]bool{}
	add := func(port, bit int, l cnf.Lit) {
		if !seen[l.Var()] {
			seen[l.Var()] = true
			all = append(all, candidate{assign.Span{Port: port, First: bit, Size: 1}, l})
		}
	}
	for port, symbol := range j.formula.Symbols {
		switch {
		case integer.IsByValue(symbol) && len(symbol.Lits) > 0:
			add(port, integer.CoarsestDigit(symbol), symbol.Lits[len(symbol.Lits)/2])
		case symbol.Role == cnf.Input || symbol.Role == cnf.Watch && withWatched:
			for bit, l := range symbol.Lits {
				add(port, bit, l)
			}
		}
	}
	if front, ok := j.problem.Front.(problem.Clausal); ok && len(all) == 0 {
		for v := range front.Clauses().Formula.NumVariables() {
			add(byNumber, v, cnf.Lit(v+1))
		}
	}
	for _, i := range split.Rank(j.formula, literalsOf(all)) {
		ranked = append(ranked, all[i])
	}
	return ranked
}

// mostCandidates bounds the bits that a search weighs.
const mostCandidates = 2048

// isCircuit reports whether the problem is a program or DIMACS, without an objective and without integers.
func (j *job) isCircuit() bool {
	isProgram := program.Of(j.problem) != nil
	_, isClausal := j.problem.Front.(problem.Clausal)
	hasIntegers := slices.ContainsFunc(j.formula.Symbols, integer.IsByValue)
	return (isProgram || isClausal) && !hasIntegers && !j.problem.HasObjective()
}

// automaticSplit names the best bits, those marked by core_var first. Where no small set of inputs makes the rest of
// a circuit easy, it asks for lookahead instead, if that is allowed.
func (j *job) automaticSplit(count int, mayLookAhead bool) checkpoint.Split {
	const effort, smallSet = 2048, 100
	candidates := j.candidates(false)
	isCore := func(c candidate) bool {
		_, found := slices.BinarySearch(j.formula.VarSet, c.literal.Var())
		return found
	}
	if j.isCircuit() && len(candidates) > 0 {
		weighed := candidates[:min(len(candidates), mostCandidates)]
		belief := choose.ByStructure(context.Background(), j.formula, literalsOf(weighed), effort)
		helps := weighed[0].Port != byNumber && belief.Size <= min(smallSet, float64(len(weighed))/2)
		candidates = slices.Concat(pick(weighed, belief.Best(len(weighed))), candidates[len(weighed):])
		if mayLookAhead && !slices.ContainsFunc(candidates, isCore) && (!helps || !j.spreadsWork(candidates, count)) {
			return checkpoint.Split{Cubes: 1 << count}
		}
	}
	others := slices.DeleteFunc(slices.Clone(candidates), isCore)
	core := slices.DeleteFunc(candidates, func(c candidate) bool { return !isCore(c) })
	candidates = slices.Concat(core, others)
	return checkpoint.Split{Bits: j.namesOf(candidates[:min(count, len(candidates))])}
}

// spreadsWork reports whether propagation leaves most tasks on the first candidates open. If not, a few have all the work.
func (j *job) spreadsWork(candidates []candidate, count int) bool {
	const leastShare = 0.75
	bits := literalsOf(candidates[:min(count, len(candidates))])
	open := 0
	for range unit.New(j.formula).NewStack().Survivors(bits) {
		open++
	}
	return float64(open) >= math.Ldexp(leastShare, len(bits))
}

func pick(candidates []candidate, positions []int) (picked []candidate) {
	for _, i := range positions {
		picked = append(picked, candidates[i])
	}
	return picked
}

// lookahead indexes the formula the first time that it is needed.
func (j *job) lookahead() *split.Lookahead {
	if j.divider == nil {
		j.divider = split.NewLookahead(j.formula)
	}
	return j.divider
}
