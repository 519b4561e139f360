package cdcl

import (
	"math"
	"slices"
)

// Some clauses define a variable if every assignment of their other variables forces it one way or the other
// (Fleury and Biere, "Mining definitions in Kissat with Kittens").

// definition returns nil if it finds none.
func (e *eliminator) definition(v variable, positive, negative []ref) []ref {
	const mostSeeds = 4
	if gate := e.conjunction(v.lit(), positive, negative); gate != nil {
		return gate
	}
	if gate := e.conjunction(v.lit().not(), negative, positive); gate != nil {
		return gate
	}
	all := slices.Concat(positive, negative)
	for _, seed := range positive[:min(len(positive), mostSeeds)] {
		if gate := e.smallFunction(v, seed, all); gate != nil {
			return gate
		}
	}
	return nil
}

// conjunction looks for a clause that makes the output true, and binary ones by which the output implies each of its inputs.
func (e *eliminator) conjunction(output lit, with, against []ref) []ref {
	implying := map[lit]ref{}
	for _, r := range against {
		if lits := e.lits(r); len(lits) == 2 {
			implying[lits[0]^lits[1]^output.not()] = r
		}
	}
	for _, r := range with {
		if slices.ContainsFunc(e.lits(r), func(l lit) bool { return l != output && implying[l.not()] == none }) {
			continue
		}
		gate := []ref{r}
		for _, l := range e.lits(r) {
			if l != output {
				gate = append(gate, implying[l.not()])
			}
		}
		return gate
	}
	return nil
}

// columns are those of a truth table of six variables.
var columns = [...]uint64{0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0, 0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000}

// smallFunction grows a set of inputs from those of one clause, and tests the clauses over them by a truth table.
func (e *eliminator) smallFunction(v variable, seed ref, all []ref) (gate []ref) {
	var inputs []variable
	// unforced has the rows in which no clause so far forces the variable.
	unforced := uint64(math.MaxUint64)
	take := func(r ref, mostNew int) {
		e.steps--
		grown, satisfied := inputs, uint64(0)
		for _, l := range e.lits(r) {
			if l.variable() == v {
				continue
			}
			if !slices.Contains(grown, l.variable()) {
				grown = append(grown, l.variable())
			}
			if len(grown) > min(len(columns), len(inputs)+mostNew) {
				return
			}
			satisfied |= columns[slices.Index(grown, l.variable())] ^ -uint64(l&1)
		}
		if unforced&^satisfied != 0 {
			inputs = grown
			unforced &= satisfied
			gate = append(gate, r)
		}
	}
	take(seed, len(columns))
	for _, mostNew := range []int{0, 1, 0} {
		for _, r := range all {
			take(r, mostNew)
		}
	}
	if unforced != 0 {
		return nil
	}
	return gate
}
