package cnf

import "slices"

// A Model gives variable v the value at index v. Index 0 is always false.
type Model []bool

// Holds reports whether l is true. The literal 0 of a symbol is false.
func (m Model) Holds(l Lit) bool { return m[l.Var()] != (l < 0) }

// Violated returns a clause, ordinary or XOR, that a model of all the variables makes false.
func (f *Formula) Violated(m Model) (clause []Lit, found bool) {
	for clause := range f.Clauses() {
		if !slices.ContainsFunc(clause, m.Holds) {
			return clause, true
		}
	}
	for _, xor := range f.xors {
		odd := false
		for _, l := range xor {
			odd = odd != m.Holds(l)
		}
		if !odd {
			return xor, true
		}
	}
	return nil, false
}
