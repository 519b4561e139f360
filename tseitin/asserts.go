package tseitin

import "transalg/circuit"

// An asserted node has one value in every model, so whatever reads it can read
// a constant, and only its own constraint needs its logic. An asserted
// conjunction asserts its operands and needs nothing itself.

// foldAsserts returns an equivalent task on a new, simpler circuit.
func foldAsserts(task Task) Task {
	old, folded := task.Circuit, circuit.New()
	asserted, satisfiable := spreadAsserts(old, task.Asserts)
	var asserts []circuit.Lit
	if !satisfiable {
		asserts = append(asserts, circuit.False)
	}

	image := make([]circuit.Lit, old.Len())
	imageOf := func(list, into []circuit.Lit) []circuit.Lit {
		for _, l := range list {
			into = append(into, image[l.Node()].NotIf(l.Negated()))
		}
		return into
	}
	inputs := map[circuit.Lit]circuit.Lit{}
	var operands []circuit.Lit
	for n, needed := range old.Cone(task.Asserts, task.Probes, task.Outputs, old.Inputs()) {
		switch {
		case !needed || n == 0:
			continue
		case old.Op(n) == circuit.OpInput:
			image[n] = folded.NewInput()
		default:
			operands = imageOf(old.Operands(n), operands[:0])
			image[n] = folded.Copy(old, n, operands)
		}
		if asserted[n] != unasserted {
			if old.Op(n) == circuit.OpInput {
				inputs[circuit.NodeLit(n)] = image[n]
			}
			asserts = append(asserts, image[n].NotIf(asserted[n] == assertedFalse))
			image[n] = circuit.Const(asserted[n] == assertedTrue)
		}
	}

	probes := imageOf(task.Probes, nil)
	for i, l := range task.Probes {
		// A probe of an input is that input's variable, asserted or not.
		if input, ok := inputs[l]; ok {
			probes[i] = input
		}
	}
	return Task{Circuit: folded, Inputs: task.Inputs, Asserts: asserts, Probes: probes, Outputs: imageOf(task.Outputs, nil)}
}

type assertion uint8

const (
	unasserted assertion = iota
	assertedTrue
	assertedFalse
)

func assertionOf(l circuit.Lit) assertion {
	if l.Negated() {
		return assertedFalse
	}
	return assertedTrue
}

// spreadAsserts finds the nodes that the asserts fix, through conjunctions. Node 0 is always false.
func spreadAsserts(c *circuit.Circuit, asserts []circuit.Lit) (asserted []assertion, satisfiable bool) {
	asserted, satisfiable = make([]assertion, c.Len()), true
	asserted[0] = assertedFalse
	fix := func(list []circuit.Lit) {
		for _, l := range list {
			if asserted[l.Node()] == unasserted {
				asserted[l.Node()] = assertionOf(l)
			}
			satisfiable = satisfiable && asserted[l.Node()] == assertionOf(l)
		}
	}
	fix(asserts)
	for n := c.Len() - 1; n > 0; n-- {
		if asserted[n] == assertedTrue && c.Op(n) == circuit.OpAnd {
			fix(c.Operands(n))
		}
	}
	return asserted, satisfiable
}
