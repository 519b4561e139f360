package derive

import (
	"fmt"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/gf2"
)

// An elimination is reduced equations among inputs. Each gives its leading input as a sum of inputs that stay free.
type elimination struct {
	rows gf2.Matrix
	// inputs gives the position of the input of each column from first on. The column after those is the constant.
	inputs []int
	first  int
	// settled holds the goals that are equations among inputs, and stated the rows of the short ones.
	settled map[circuit.Lit]bool
	stated  map[string]bool
	applied bool
}

// newElimination takes the matrix before it is reduced.
func newElimination(s *linearSystem, m gf2.Matrix) *elimination {
	const longestStated = 32
	e := &elimination{first: s.firstInput, settled: map[circuit.Lit]bool{}, stated: map[string]bool{}}
	for _, n := range s.leaves[s.firstInput:] {
		position, _ := slices.BinarySearch(s.circuit.Inputs(), circuit.NodeLit(n))
		e.inputs = append(e.inputs, position)
	}
	for i, row := range m {
		if lead := row.Lead(); lead >= 0 && lead < e.first {
			continue
		}
		e.settled[s.goals[i]] = true
		if row.Weight() <= longestStated {
			e.stated[rowKey(row)] = true
		}
	}
	return e
}

func rowKey(row gf2.Row) string { return fmt.Sprint(slices.Collect(row.Columns())) }

// take keeps the rows of the reduced matrix that have only inputs.
func (e *elimination) take(m gf2.Matrix) {
	if i := slices.IndexFunc(m, func(row gf2.Row) bool { return row.Lead() >= e.first }); i >= 0 {
		e.rows = m[i:]
	}
}

// terms returns a row's inputs, the leading one first, and its constant.
func (e *elimination) terms(row gf2.Row) (inputs []int, constant bool) {
	for column := range row.Columns() {
		if column == e.first+len(e.inputs) {
			return inputs, true
		}
		inputs = append(inputs, e.inputs[column-e.first])
	}
	return inputs, false
}

func (e *elimination) leadingInput(row gf2.Row) int { return e.inputs[row.Lead()-e.first] }

// substitute replaces the goals that the elimination settles by its substitutions, unless those need too many gates.
func (r *Reduction) substitute(e *elimination) bool {
	const mostGates = 1 << 21
	if len(e.settled) == 0 && len(e.rows) == 0 {
		return false
	}
	goals := slices.DeleteFunc(slices.Clone(r.Goals), func(l circuit.Lit) bool { return e.settled[l] })
	needed := r.Circuit.Cone(goals, r.Kept)
	gates := 0
	for _, row := range e.rows {
		if needed[r.Circuit.Inputs()[e.leadingInput(row)].Node()] {
			gates += row.Weight()
		}
	}
	if gates > mostGates {
		return false
	}
	r.Goals = goals
	r.rebuild(make(values, r.Circuit.Len()), e)
	for _, row := range e.rows {
		r.states[e.leadingInput(row)] = eliminated
	}
	r.eliminations = append(r.eliminations, e)
	e.applied = true
	return true
}

// substitute gives each leading input its sum, if that is needed or is a constant.
func (e *elimination) substitute(b *builder, needed []bool) {
	for _, row := range e.rows {
		node := b.old.Inputs()[e.leadingInput(row)].Node()
		if !needed[node] && row.Weight() > 2 {
			b.image[node] = missing
			continue
		}
		inputs, constant := e.terms(row)
		sum := circuit.Const(constant)
		for _, i := range inputs[1:] {
			sum = b.circuit.Xor(sum, b.circuit.Inputs()[i])
		}
		b.image[node] = sum
	}
}

// solve sets the leading inputs from the others.
func (e *elimination) solve(inputs []bool) {
	constant := e.first + len(e.inputs)
	point := gf2.NewRow(constant + 1)
	point.Flip(constant)
	for i, input := range e.inputs {
		if inputs[input] {
			point.Flip(e.first + i)
		}
	}
	for _, row := range e.rows {
		input := e.leadingInput(row)
		inputs[input] = inputs[input] != row.Dot(point)
	}
}

// parities returns the equations of two to so many inputs that were not goals to begin with.
func (e *elimination) parities(lits []circuit.Lit, longest int) (parities []circuit.Word) {
	for _, row := range e.rows {
		if row.Weight() > longest+1 || e.stated[rowKey(row)] {
			continue
		}
		inputs, constant := e.terms(row)
		if len(inputs) < 2 || len(inputs) > longest {
			continue
		}
		parity := make(circuit.Word, len(inputs))
		for i, input := range inputs {
			parity[i] = lits[input]
		}
		parity[0] = parity[0].NotIf(constant)
		parities = append(parities, parity)
	}
	return parities
}
