package tseitin

import (
	"cmp"
	"slices"

	"transalg/cnf"
)

// A conjunction of any width needs one variable and one clause more than it has
// operands, so a tree of conjunctions, which a cut of six leaves cannot span, is written as one.

func (e *emitter) inlineConjunctions() {
	for n := range e.nodes {
		if e.nodes[n].refs == 0 || !e.hasCuts(n) {
			continue
		}
		row, _, ok := e.chosenCut(n).conjunction()
		if !ok {
			continue
		}
		for i, leaf := range e.chosenCut(n).nodes() {
			if node := &e.nodes[leaf]; node.refs == 1 && !node.root && !node.opaque {
				_, negated, ok := e.chosenCut(int(leaf)).conjunction()
				e.inlined[leaf] = ok && negated == (row>>i&1 == 0)
			}
		}
	}
}

// conjunction writes a gate that is the product of its operands, or its negation.
func (e *emitter) conjunction(n int, negated bool) {
	for e.pending = append(e.pending[:0], n); len(e.pending) > 0; {
		k := e.chosenCut(e.pending[len(e.pending)-1])
		e.pending = e.pending[:len(e.pending)-1]
		row, _, _ := k.conjunction()
		for i, leaf := range k.nodes() {
			if e.inlined[leaf] {
				e.pending = append(e.pending, int(leaf))
			} else {
				e.operands = append(e.operands, signed(e.lits[leaf], row>>i&1 == 0))
			}
		}
	}
	slices.SortFunc(e.operands, func(x, y cnf.Lit) int { return cmp.Or(cmp.Compare(x.Var(), y.Var()), cmp.Compare(x, y)) })
	e.operands = slices.Compact(e.operands)
	for i := 1; i < len(e.operands); i++ {
		if e.operands[i] == -e.operands[i-1] {
			e.clause = e.clause[:0]
			e.imply(n, negated)
			return
		}
	}
	for _, l := range e.operands {
		e.clause = append(e.clause[:0], l)
		e.imply(n, negated)
	}
	e.clause = e.clause[:0]
	for _, l := range e.operands {
		e.clause = append(e.clause, -l)
	}
	e.imply(n, !negated)
}
