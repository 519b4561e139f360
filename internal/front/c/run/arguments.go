package run

import (
	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
)

// This file gives main its parameters. A program with ports runs as a command without arguments.
// In a harness argc is an input, and the strings of argv have no model.

// receiveCommandLine makes the parameters of the outermost call of main.
func (m *machine) receiveCommandLine() {
	var argv value
	for i, p := range m.program.Main.Parameters {
		if !p.Element.IsScalar() {
			symbolic.Fail(p.Pos, "main takes a count and a list of arguments")
		}
		m.At = p.Pos
		o := m.allocate(p)
		m.watch(o)
		if i == 0 {
			m.receiveCount(o)
			continue
		}
		if i == 1 {
			argv = m.argumentList()
		}
		m.store(m.within(o, p.Element), m.convert(argv, tree.PointerType, p.Element))
	}
}

// receiveCount leaves the argc of a harness blank, so that it becomes an input only if it is read.
func (m *machine) receiveCount(argc *object) {
	argc.isOfCommandLine = true
	if m.harness == nil {
		t := argc.variable.Element
		m.store(m.within(argc, t), m.convert(known(1), tree.IntType, t))
	}
}

// boundCount takes the input that argc has become. Like CBMC, it allows 0, as C does.
func (m *machine) boundCount(argc *object, bits circuit.Word) {
	isNegative := bits[len(bits)-1]
	m.Constraints = append(m.Constraints, symbolic.Constraint{Holds: isNegative.Not(), Pos: argc.pos, Failure: "argc is negative"})
}

// argumentList returns argv. That of a harness points to no bytes, so whatever is read through it is undefined.
func (m *machine) argumentList() value {
	if m.harness != nil {
		list := m.reserve(m.At, 0, knownByte(0))
		list.isOfCommandLine = true
		return m.addressOf(list)
	}
	name := m.reserve(m.At, 1, knownByte(0))
	list := m.reserve(m.At, 2*tree.PointerType.Size(), knownByte(0))
	list.isOfCommandLine = true
	m.store(m.within(list, tree.PointerType), m.addressOf(name))
	return m.addressOf(list)
}
