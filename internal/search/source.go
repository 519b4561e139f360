package search

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/core/derive"
	"transalg/internal/core/words"
)

// A Source is a system with what is known of how it was written.
type Source struct {
	derive.System
	Words *words.Record
	// Elements groups the positions of the inputs into the words that they were declared as.
	Elements [][]int
}

// With returns the source with further goals.
func (s Source) With(goals ...circuit.Lit) Source {
	s.Goals = slices.Concat(s.Goals, goals)
	return s
}

// Fixing returns the goals that give some inputs, by their positions, the values that they have in a list of all.
func (s Source) Fixing(positions []int, values []bool) (goals []circuit.Lit) {
	for _, input := range positions {
		goals = append(goals, s.Circuit.Inputs()[input].NotIf(!values[input]))
	}
	return goals
}

// A Plain is a source into which derivation has put only the values of inputs, so that each word is still what the record says.
// Its goals are the earliest signals that derivation has found to hold.
type Plain struct {
	Source
	Unknowns
	// Known has those signals, and all that follow from them.
	Known words.Known
}

func (t *Task) newPlain() *Plain {
	inputs := t.Source.Circuit.Inputs()
	known := t.known()
	fixed := func(c *circuit.Circuit, input int) circuit.Lit {
		if l := inputs[input]; known.Has(l) {
			return circuit.Const(known[l])
		}
		return c.Inputs()[input]
	}
	p := t.copied(known, fixed)
	var free []int
	for input, l := range inputs {
		if !known.Has(l) {
			free = append(free, input)
		}
	}
	p.Unknowns = newUnknowns(p.System, free, func(values []bool) {
		for input, l := range inputs {
			values[input] = known[l] || values[input] && !known.Has(l)
		}
	})
	return p
}

// Substituted is like Plain, but reads only the task's own Inputs: the others are sums of those, as derivation has found.
func (t *Task) Substituted() *Plain {
	count := len(t.Circuit.Inputs())
	atZero := make([]bool, count)
	t.Reduction.Complete(atZero)
	terms := make([][]int, count)
	for _, free := range t.Inputs {
		values := make([]bool, count)
		values[free] = true
		t.Reduction.Complete(values)
		for input := range values {
			if values[input] != atZero[input] {
				terms[input] = append(terms[input], free)
			}
		}
	}
	p := t.copied(t.known(), func(c *circuit.Circuit, input int) circuit.Lit {
		sum := circuit.Const(atZero[input])
		for _, free := range terms[input] {
			sum = c.Xor(sum, c.Inputs()[free])
		}
		return sum
	})
	p.Unknowns = t.Unknowns
	return p
}

// known takes conjunctions apart, in case there has been no derivation.
func (t *Task) known() words.Known {
	c := t.Source.Circuit
	known := words.NewKnown(slices.Concat(t.Source.Goals, t.Reduction.Constants()))
	for node := c.Len() - 1; node > 0; node-- {
		if c.Op(node) == circuit.OpAnd && known[circuit.NodeLit(node)] {
			for _, l := range c.Operands(node) {
				known[l] = true
			}
		}
	}
	return known
}

// copied builds the source anew on other signals for its inputs.
func (t *Task) copied(known words.Known, input func(c *circuit.Circuit, position int) circuit.Lit) *Plain {
	old := t.Source.Circuit
	c := circuit.New()
	for range old.Inputs() {
		c.NewInput()
	}
	var facts, earliest circuit.Word
	for node := range old.Len() {
		l := circuit.NodeLit(node)
		if known[l] && known[l.Not()] {
			earliest = append(earliest, circuit.False)
		}
		if node == 0 || !known.Has(l) {
			continue
		}
		facts = append(facts, l.NotIf(!known[l]))
		if !isForced(old, node, known) {
			earliest = append(earliest, l.NotIf(!known[l]))
		}
	}
	image := c.Include(old, func(position int) circuit.Lit { return input(c, position) }, facts, t.Source.Words.Signals())
	p := &Plain{Source: Source{Words: new(words.Record), Elements: t.Source.Elements}, Known: words.NewKnown(image.Of(facts))}
	p.Words.Include(t.Source.Words, image)
	p.Circuit = c
	p.Goals = slices.Compact(slices.Sorted(slices.Values(image.Of(earliest))))
	p.Goals = slices.DeleteFunc(p.Goals, func(l circuit.Lit) bool { return l == circuit.True })
	return p
}

// isForced reports whether the known operands of a known gate give it its value.
func isForced(c *circuit.Circuit, node int, known words.Known) bool {
	operands := c.Operands(node)
	value := known[circuit.NodeLit(node)]
	if c.Op(node) == circuit.OpTable {
		row := 0
		for i, l := range operands {
			row |= int(circuit.Const(known[l])) << i
		}
		return !slices.ContainsFunc(operands, func(l circuit.Lit) bool { return !known.Has(l) }) && c.TableOf(node).At(row) == value
	}
	if c.Op(node) == circuit.OpInput {
		return false
	}
	// These are the columns of a truth table of three operands.
	columns := [3]uint64{0xaa, 0xcc, 0xf0}
	for i, l := range operands {
		if known.Has(l) {
			columns[i] = 0xff * uint64(circuit.Const(known[l]))
		}
	}
	return c.Op(node).Apply(columns[0], columns[1], columns[2])&0xff == 0xff*uint64(circuit.Const(value))
}

// Alone returns the source with every input that is not one of the Inputs fixed to 0, so that those alone tell its solutions apart.
func (p *Plain) Alone() Source {
	var goals []circuit.Lit
	for input, l := range p.Circuit.Inputs() {
		if _, isRead := slices.BinarySearch(p.Inputs, input); !isRead {
			goals = append(goals, l.Not())
		}
	}
	return p.With(goals...)
}
