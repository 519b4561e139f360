package run

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// An output that a run leaves unassigned is 0, like any global of C. If the run ended early, that is a trap: a check
// that rejects a key by exit(1) gives the status 0 of one that accepts it. This file warns of that.

// An outputWatch follows which bytes of an output have been assigned.
type outputWatch struct {
	// assigned is the address of a cell for each byte, which holds whether the current path has stored to it.
	assigned int
	// skippedAt has, for each byte, a place where a run may have ended before assigning it.
	skippedAt []source.Pos
}

// mayEndEarly reports whether a run can end anywhere but after the last statement of main.
func mayEndEarly(program *tree.Program) bool {
	isExit := func(f *tree.Function) bool { return f.Builtin && f.Name == "exit" }
	return program.Main.ReturnsEarly || slices.ContainsFunc(program.Functions, isExit)
}

// watchAssignments passes over an output with an initialiser, which is the value that its author wants.
func (m *machine) watchAssignments(o *object) {
	if o.variable.Role == tree.Output && o.variable.Init == nil && m.mayEndEarly {
		o.output = &outputWatch{assigned: m.Reserve(o.pos, o.size, knownByte(0)), skippedAt: make([]source.Pos, o.size)}
	}
}

// noteAssigned is called for a store to so many bytes of a watched output.
func (m *machine) noteAssigned(o *object, offset, size int) {
	for i := offset; i < offset+size; i++ {
		m.Write(o.output.assigned+i, knownByte(1))
		if end := o.output.skippedAt[i]; end.File != nil {
			m.warnOfUnassigned(end, o.variable)
		}
	}
}

// noteEarlyEnd warns at once of an output that may be wholly unassigned, and of a part of one when another run assigns it.
func (m *machine) noteEarlyEnd(pos source.Pos) {
	if m.harness != nil || m.IsUnreachable() {
		return
	}
	for _, v := range m.outputs {
		o := m.statics[v.Slot]
		switch {
		case v.Init != nil:
		case o == nil || m.markSkipped(pos, o) == o.size:
			m.warnOfUnassigned(pos, v)
		}
	}
}

// markSkipped returns how many bytes of an output the current path may not have assigned.
func (m *machine) markSkipped(pos source.Pos, o *object) (skipped int) {
	m.Spend(o.size)
	for i := range o.size {
		isAssigned := m.unpack(m.Read(o.output.assigned + i)).bits[0]
		if isAssigned != circuit.True && !m.NeverHere(isAssigned.Not()) {
			o.output.skippedAt[i] = pos
			skipped++
		}
	}
	return skipped
}

func (m *machine) warnOfUnassigned(pos source.Pos, v *tree.Variable) {
	m.Warn(pos, "a run may exit here and leave %s unassigned, so that it is 0; "+
		"to exclude such runs, call abort() here, or give it a first value that marks them", source.Quote(v.Name))
}

// noteStatus takes what a return from main gives. Any status but 0 is a rejection, as exit is.
func (m *machine) noteStatus(pos source.Pos, status value) {
	isEarly := m.frame.function.ReturnsEarly && !m.IsUnconditional()
	if isEarly && status.isKnown() && status.n != 0 {
		m.noteEarlyEnd(pos)
	}
}
