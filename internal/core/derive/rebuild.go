package derive

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/gf2"
	"transalg/internal/core/window"
)

// A builder copies a circuit, and on the way brings out what is affine in it.
type builder struct {
	old, circuit *circuit.Circuit
	image        circuit.Image
	// spans is keyed by the first of a table's operands, which all tables with those operands share.
	spans map[*circuit.Lit]*span
	// equations holds the goals that tie a node to the one that its readers read instead.
	equations []circuit.Lit
}

// rebuild replaces the circuit by one in which the readers of a known node read a constant, and those of an eliminated
// input its substitute. Each known gate must be among the goals. Of two gates that a goal makes equal, only the earlier is read.
func (r *Reduction) rebuild(known values, e *elimination) {
	old := r.Circuit
	r.work -= old.Size()
	b := &builder{old: old, circuit: circuit.New(), spans: map[*circuit.Lit]*span{}}
	b.image = slices.Repeat(circuit.Image{missing}, old.Len())
	b.image[0] = circuit.False
	for i, l := range old.Inputs() {
		b.image[l.Node()] = b.circuit.NewInput()
		if known.isKnown(l.Node()) {
			b.image[l.Node()] = known.constant(l)
			r.states[i] = alwaysFalse + inputState(known.constant(l))
		}
	}
	needed := old.Cone(r.Goals, r.Kept)
	if e != nil {
		e.substitute(b, needed)
	}
	logic := b.copyGates(needed, known, equalities(old, r.Goals))

	goals := b.equations
	for _, l := range r.Goals {
		image, isKnownGate := logic[l.Node()]
		if !isKnownGate {
			image = b.image[l.Node()]
		}
		goals = append(goals, image.NotIf(l.Negated()))
	}
	r.adopt(b, goals)
}

// copyGates returns the logic of the known gates that is not simply their value.
func (b *builder) copyGates(needed []bool, known values, equal map[int]circuit.Lit) (logic map[int]circuit.Lit) {
	logic = map[int]circuit.Lit{}
	var operands circuit.Word
	for n, isNeeded := range needed {
		if !isNeeded || b.old.Op(n) <= circuit.OpInput {
			continue
		}
		operands = b.image.Append(operands[:0], b.old.Operands(n))
		image := b.copyGate(n, operands)
		if known.isKnown(n) {
			value := known.constant(circuit.NodeLit(n))
			if image != value {
				logic[n] = image
			}
			image = value
		} else if earlier, ok := equal[n]; ok {
			twin := b.image[earlier.Node()].NotIf(earlier.Negated())
			b.equations = append(b.equations, b.circuit.Xor(image, twin).Not())
			image = twin
		}
		b.image[n] = image
	}
	return logic
}

func (r *Reduction) adopt(b *builder, goals []circuit.Lit) {
	slices.Sort(goals)
	goals = slices.DeleteFunc(slices.Compact(goals), func(l circuit.Lit) bool { return l == circuit.True })
	r.Impossible = r.Impossible || slices.Contains(goals, circuit.False)
	r.System = System{Circuit: b.circuit, Goals: goals, Kept: b.image.Of(r.Kept)}
	for n, l := range r.image {
		if l == missing || b.image[l.Node()] == missing {
			r.image[n] = missing
		} else {
			r.image[n] = b.image[l.Node()].NotIf(l.Negated())
		}
	}
}

// equalities gives, for each gate that a goal makes equal to an earlier node, the literal of that node.
func equalities(c *circuit.Circuit, goals []circuit.Lit) map[int]circuit.Lit {
	equal := map[int]circuit.Lit{}
	for _, l := range goals {
		if c.Op(l.Node()) == circuit.OpXor {
			operands := c.Operands(l.Node())
			equal[operands[1].Node()] = operands[0].NotIf(!l.Negated())
		}
	}
	return equal
}

func (b *builder) copyGate(node int, operands []circuit.Lit) circuit.Lit {
	if b.old.Op(node) == circuit.OpAnd {
		if l, ok := b.spelledOut(operands[0], operands[1]); ok {
			return l
		}
	}
	l := b.circuit.Copy(b.old, node, operands)
	if b.old.Op(node) == circuit.OpTable && b.circuit.Op(l.Node()) == circuit.OpTable {
		return b.reduceTable(l.Node()).NotIf(l.Negated())
	}
	return l
}

// spelledOut recognises a multiplexer, and so also an xor, that is written as ¬(s ∧ a) ∧ ¬(¬s ∧ b).
func (b *builder) spelledOut(x, y circuit.Lit) (circuit.Lit, bool) {
	c := b.circuit
	if !x.Negated() || !y.Negated() || c.Op(x.Node()) != circuit.OpAnd || c.Op(y.Node()) != circuit.OpAnd {
		return 0, false
	}
	left, right := c.Operands(x.Node()), c.Operands(y.Node())
	for i, selector := range left {
		if j := slices.Index(right, selector.Not()); j >= 0 {
			return c.Mux(selector, left[1-i], right[1-j]).Not(), true
		}
	}
	return 0, false
}

// A span is a basis of the sums of some operands and of the tables that read them. A table that lies in it needs no
// gate of its own. That finds the affine table of a CRC, and the eight independent bits in a 32-bit table of AES.
type span struct {
	rows    []gf2.Row
	sums    []uint64 // for each row, the signals that it is the sum of
	signals []circuit.Lit
}

func (b *builder) reduceTable(node int) circuit.Lit {
	operands := b.circuit.Operands(node)
	s := b.spans[&operands[0]]
	if s == nil {
		s = new(span)
		for i, l := range operands {
			table := window.Leaf(i, len(operands))
			table[0] &= 1<<(1<<len(operands)) - 1
			s.express(gf2.Row(table), l)
		}
		b.spans[&operands[0]] = s
	}
	// No table is true in row 0, so the constant is never part of a sum.
	sum := s.express(b.circuit.TableOf(node).Rows(), circuit.NodeLit(node))
	if sum == 0 {
		return circuit.NodeLit(node)
	}
	result := circuit.False
	for i := range (gf2.Row{sum}).Columns() {
		result = b.circuit.Xor(result, s.signals[i])
	}
	return result
}

// express returns the signals whose sum has this truth table. If there are none it returns 0, and adds the signal.
func (s *span) express(table gf2.Row, signal circuit.Lit) (sum uint64) {
	for i, row := range s.rows {
		if table.Has(row.Lead()) {
			table.Add(row)
			sum ^= s.sums[i]
		}
	}
	if table.Lead() < 0 {
		return sum
	}
	if len(s.signals) < 64 {
		s.rows = append(s.rows, table)
		s.sums = append(s.sums, sum|1<<len(s.signals))
		s.signals = append(s.signals, signal)
	}
	return 0
}
