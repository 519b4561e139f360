package cnftest

import (
	"iter"
	"math/rand/v2"

	"transalg/cnf"
)

// RandomClause may repeat a variable, in either phase.
func RandomClause(random *rand.Rand, variables, length int) (clause []cnf.Lit) {
	for range length {
		clause = append(clause, cnf.Lit((1+random.IntN(variables))*(1-2*random.IntN(2))))
	}
	return clause
}

// Formula returns one with so many variables and these clauses.
func Formula(variables int, clauses ...[]cnf.Lit) *cnf.Formula {
	f := new(cnf.Formula)
	for range variables {
		f.NewVar()
	}
	for _, clause := range clauses {
		f.Add(clause...)
	}
	return f
}

// Assignments yields them all in descending lexicographic order, with variable 1 the most significant.
func Assignments(variables int) iter.Seq[cnf.Model] {
	return func(yield func(cnf.Model) bool) {
		for x := 1<<variables - 1; x >= 0; x-- {
			model := make(cnf.Model, variables+1)
			for v := 1; v <= variables; v++ {
				model[v] = x>>(variables-v)&1 != 0
			}
			if !yield(model) {
				return
			}
		}
	}
}

// Pigeonhole is unsatisfiable. Each further hole makes that several times harder to prove by resolution.
func Pigeonhole(holes int) *cnf.Formula {
	f := new(cnf.Formula)
	for pigeon := range holes + 1 {
		var somewhere []cnf.Lit
		for range holes {
			v := f.NewVar()
			for other := 1; other <= pigeon; other++ {
				f.Add(-v, -(v - cnf.Lit(other*holes)))
			}
			somewhere = append(somewhere, v)
		}
		f.Add(somewhere...)
	}
	return f
}
