package cores

import "transalg/cnf"

// A totalizer is a tree that counts true literals. It is built only as far as it has been asked
// (Martins, Joshi, Manquinho and Lynce, "Incremental cardinality constraints for MaxSAT").
type totalizer struct {
	left, right *totalizer
	size        int
	// outputs[k] holds if more than k of the literals do.
	outputs []cnf.Lit
}

func newTotalizer(lits []cnf.Lit) *totalizer {
	if len(lits) == 1 {
		return &totalizer{size: 1, outputs: lits}
	}
	half := len(lits) / 2
	return &totalizer{left: newTotalizer(lits[:half]), right: newTotalizer(lits[half:]), size: len(lits)}
}

// atLeast returns a literal that holds if so many do, from one to all.
func (a *ascent) atLeast(t *totalizer, count int) cnf.Lit {
	for len(t.outputs) < count {
		total := len(t.outputs) + 1
		output := a.newVariable()
		for left := max(total-t.right.size, 0); left <= min(total, t.left.size); left++ {
			clause := []cnf.Lit{output}
			if left > 0 {
				clause = append(clause, -a.atLeast(t.left, left))
			}
			if left < total {
				clause = append(clause, -a.atLeast(t.right, total-left))
			}
			a.sat.Add(clause...)
		}
		t.outputs = append(t.outputs, output)
	}
	return t.outputs[count-1]
}
