package run

import (
	"fmt"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/program"
	"transalg/internal/source"
)

// A harness of CBMC asks for an input on which some assert fails. What follows a failure does not matter,
// so Machine.Exempt gathers the inputs that have failed one, and in the end it must hold.
type harness struct {
	// firstAssert is zero until one is reached.
	firstAssert source.Pos
	// ofMain has the objects of main's outermost variables, which outlive it.
	ofMain map[*tree.Variable]*object
	// owners has the variable of main that each name is kept for.
	owners map[string]*tree.Variable
	// uses counts the ports of each name.
	uses map[string]int
	// isInput marks the variables of main that have given their name to an input.
	isInput map[*tree.Variable]bool
	// streaks has an entry for each place that has given an undefined value.
	streaks map[source.Pos]*streak
}

func variablesOfMain(code *tree.Program) []*tree.Variable {
	variables := slices.Concat(code.Main.Locals, code.Statics)
	return slices.DeleteFunc(variables, func(v *tree.Variable) bool { return v.Role != tree.OfMain })
}

func newHarness(code *tree.Program) *harness {
	h := &harness{
		ofMain:  map[*tree.Variable]*object{},
		owners:  map[string]*tree.Variable{},
		uses:    map[string]int{},
		isInput: map[*tree.Variable]bool{},
		streaks: map[source.Pos]*streak{},
	}
	for _, v := range variablesOfMain(code) {
		h.owners[v.Name] = v
		h.uses[v.Name] = 1
	}
	return h
}

// name returns a new name for an input. A repeat of x is x_2, and then x_3.
func (h *harness) name(v *tree.Variable, otherwise string) string {
	name := otherwise
	if v != nil && v.Name != "" {
		name = v.Name
	}
	if v != nil && h.owners[name] == v && !h.isInput[v] {
		h.isInput[v] = true
		return name
	}
	h.uses[name]++
	if h.uses[name] == 1 {
		return name
	}
	// The program may have a variable of that name too.
	return h.name(nil, fmt.Sprintf("%s_%d", name, h.uses[name]))
}

func (m *machine) assert(pos source.Pos, l circuit.Lit) {
	h := m.harness
	if h == nil {
		m.Assert(pos, l)
		return
	}
	if h.firstAssert.File == nil {
		h.firstAssert = pos
	}
	m.SpendGates(4)
	m.Exempt = m.Circuit.Or(m.Exempt, m.Circuit.And(m.Here(), l.Not()))
}

// nondeterministic returns a new input.
func (m *machine) nondeterministic(x *tree.Call, f *tree.Function) value {
	switch {
	case x.T.Kind == tree.Pointer:
		m.refuse(x.Pos, "an input cannot be a pointer")
	case x.T.Bits == 0:
	case x.T.Kind == tree.Record:
		return value{bytes: m.cellsOf(m.newInput(m.harness.name(x.Target, f.Name), []int{x.T.Size(), 8}, false), nil)}
	default:
		return value{bits: m.newInput(m.harness.name(x.Target, f.Name), []int{x.T.Bits}, x.T.Signed)}
	}
	return m.zero(x.T)
}

// requireFailure ends a harness.
func (m *machine) requireFailure() {
	h := m.harness
	pos := h.firstAssert
	if pos.File == nil {
		pos = m.program.Main.Pos
		m.Warn(pos, "the file has no __in or __out, so it is read as a CBMC harness; it reaches no assert, so the formula is unsatisfiable")
	}
	if m.Exempt != circuit.True {
		m.Constraints = append(m.Constraints, symbolic.Constraint{Holds: m.Exempt, Pos: pos, Failure: "no assert fails"})
	}
}

// outputsOfMain returns the variables of main that are not inputs. It encodes those that hold a result, which nothing has
// read, and those that the formula computes anyway. Any other would add gates that no solution needs,
// such as the rest of the message schedule of a shortened hash.
func (m *machine) outputsOfMain() (encoded, unencoded []program.Port) {
	var ports []program.Port
	var roots circuit.Word
	for _, v := range variablesOfMain(m.program) {
		o := m.harness.ofMain[v]
		if v.Static {
			o = m.statics[v.Slot]
		}
		if o == nil || o.size == 0 || !v.Element.IsInteger() || m.harness.isInput[v] {
			continue
		}
		port := m.outputPort(o)
		ports = append(ports, port)
		if !o.isUsedUp {
			roots = append(roots, port.Bits...)
		}
	}
	for _, constraint := range m.Constraints {
		roots = append(roots, constraint.Holds)
	}
	needed := m.Circuit.Cone(roots, m.Circuit.Inputs(), circuit.Word{circuit.False})
	for _, port := range ports {
		if slices.ContainsFunc(port.Bits, func(l circuit.Lit) bool { return !needed[l.Node()] }) {
			unencoded = append(unencoded, port)
		} else {
			encoded = append(encoded, port)
		}
	}
	return encoded, unencoded
}
