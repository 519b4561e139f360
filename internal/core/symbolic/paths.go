package symbolic

import "transalg/circuit"

// Memory always holds the state of the one path being executed, so a value
// that is constant on that path stays constant, whatever other paths did.
//
// A join is a place where paths meet again: the end of an if, of a loop, of
// one pass of a loop, or of a function. A path that gets there arrives: what it
// has changed since the join was opened is merged with the earlier arrivals.
// Closing the join makes the merged state the current one. Branches, break,
// continue and return differ only in the join at which they arrive.
type join struct {
	mark, top int         // the lengths of the log and of the stack when it was opened
	entry     circuit.Lit // the path on which it was opened
	reach     circuit.Lit // the condition, within the whole run, of opening it

	arrived circuit.Lit // the paths that have arrived
	// earlier tells those paths from the ones still to come. Elsewhere it may be anything.
	earlier circuit.Lit
	// leaks is set once a path has left through it for an outer join, and discards once one has been discarded in it.
	leaks, discards bool

	changes []change

	// A join with many changes keeps its place in the journal, and an index of them by address.
	bookmark int
	changeAt map[int]int
}

type change struct {
	address      int
	merged, last Cell
}

// An Arrival tells a language how to merge a value that a path takes to a join, such as a function's result.
type Arrival struct {
	// Happened is false if no input takes the path.
	Happened bool
	// Earlier is true for the paths that arrived before, and false for this one.
	Earlier circuit.Lit
}

func (m *Machine) innermost() *join { return &m.joins[len(m.joins)-1] }

// Here is the condition, within the whole run, of being on the current path.
func (m *Machine) Here() circuit.Lit { return m.Circuit.And(m.innermost().reach, m.Path) }

// IsUnconditional reports whether every input takes the current path. It builds no gate.
func (m *Machine) IsUnconditional() bool {
	return m.Path == circuit.True && m.innermost().reach == circuit.True
}

// Open starts a join and returns its level, which is not 0.
func (m *Machine) Open() int {
	m.SpendGates(2)
	level := len(m.joins)
	j := join{mark: len(m.log), top: m.Top(), entry: m.Path, reach: m.Here()}
	if level < cap(m.joins) {
		j.changes = m.joins[:level+1][level].changes[:0]
	}
	m.joins = append(m.joins, j)
	m.Path = circuit.True
	return level
}

// arrive takes the part of the current path on which cond holds to a join.
func (m *Machine) arrive(level int, cond circuit.Lit) Arrival {
	cond = m.Circuit.And(m.Path, cond)
	for inner := len(m.joins) - 1; inner > level; inner-- {
		m.SpendGates(1)
		cond = m.Circuit.And(m.joins[inner].entry, cond)
		m.joins[inner].leaks = true
	}
	if cond == circuit.False {
		return Arrival{}
	}
	j := &m.joins[level]
	arrival := Arrival{Happened: true, Earlier: j.earlier}
	m.mergeChanges(j)
	j.arrived = m.Circuit.Or(j.arrived, cond)
	j.earlier = j.arrived
	return arrival
}

// Jump ends the current path at a join.
func (m *Machine) Jump(level int) Arrival {
	arrival := m.arrive(level, circuit.True)
	m.Path = circuit.False
	return arrival
}

// Discard ends the current path nowhere. Its inputs must have been excluded, for the rest of the run
// treats them as if they had taken another path, which keeps its conditions simple.
func (m *Machine) Discard() {
	m.innermost().discards = true
	m.Path = circuit.False
}

// Close brings the current path to the innermost join, and goes on with all that arrived there.
func (m *Machine) Close() Arrival {
	level := len(m.joins) - 1
	arrival := m.arrive(level, circuit.True)
	j := m.joins[level]
	m.undo(j.mark)
	m.joins = m.joins[:level]
	m.Path = j.entry
	for _, c := range j.changes {
		m.Write(c.address, c.merged)
	}
	if j.leaks {
		m.Path = m.Circuit.And(j.entry, j.arrived)
	}
	if j.discards && j.arrived == circuit.False {
		m.Discard()
	}
	return arrival
}

// Decide returns cond, or a constant if the current path plainly settles it.
func (m *Machine) Decide(cond circuit.Lit) circuit.Lit {
	if cond.IsConst() {
		return cond
	}
	m.SpendGates(2)
	switch here := m.Here(); circuit.False {
	case m.Circuit.And(here, cond):
		return circuit.False
	case m.Circuit.And(here, cond.Not()):
		return circuit.True
	}
	return cond
}

// Branch runs then where cond holds and otherwise elsewhere, and merges their effects.
func (m *Machine) Branch(cond circuit.Lit, then, otherwise func()) {
	level := m.Open()
	m.Path = cond
	then()
	m.arrive(level, circuit.True)
	j := &m.joins[level]
	j.earlier = cond
	m.undo(j.mark)
	m.Path = cond.Not()
	otherwise()
	m.Close()
}

// If is Branch for a condition that may be constant.
func (m *Machine) If(cond circuit.Lit, then, otherwise func()) {
	switch cond {
	case circuit.True:
		then()
	case circuit.False:
		otherwise()
	default:
		m.Branch(cond, then, otherwise)
	}
}

// AndThen returns first ∧ second, and evaluates second only on the paths where first holds.
func (m *Machine) AndThen(first circuit.Lit, second func() circuit.Lit) circuit.Lit {
	first = m.Decide(first)
	switch first {
	case circuit.False:
		return circuit.False
	case circuit.True:
		return second()
	}
	var holds circuit.Lit
	m.Branch(first, func() { holds = second() }, func() {})
	return m.Circuit.And(first, holds)
}

// Rehearse runs a piece of the program and takes back its effects. It ends the piece quietly if that fails or runs long.
func (m *Machine) Rehearse(piece func()) {
	const mostSteps, failureSteps = 1 << 22, 500
	level := m.Open()
	calls := len(m.calls.list)
	callDepth := m.calls.depth
	loops := len(m.loops)
	at := m.At
	rehearsing := m.Rehearsing
	reserve := max(m.stepsLeft-mostSteps, 0)
	m.stepsLeft -= reserve
	m.Rehearsing = true
	defer func() {
		// Work that would have passed the limit was not done, so it is not charged.
		m.stepsLeft = max(m.stepsLeft, 0) + reserve
		if asFault(recover()) != nil {
			m.stepsLeft -= failureSteps
		}
		m.calls.unwind(calls, callDepth)
		m.abandon(level)
		m.loops = m.loops[:loops]
		m.At = at
		m.Rehearsing = rehearsing
	}()
	piece()
}

// abandon drops a join and those inside it, with all that was done since it was opened.
func (m *Machine) abandon(level int) {
	j := &m.joins[level]
	m.undo(j.mark)
	m.Release(j.top)
	m.joins = m.joins[:level]
	m.Path = j.entry
}
