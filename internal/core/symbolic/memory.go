package symbolic

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/source"
)

// A Cell is the content of one unit of storage. Equal cells hold equal values.
type Cell struct {
	Payload uint32
	Kind    CellKind
}

// A CellKind says what a payload means. A language defines those after LitKind.
type CellKind uint8

// LitKind is the kind of a cell that holds a literal.
const LitKind CellKind = 0

// LitCell returns the cell that holds l.
func LitCell(l circuit.Lit) Cell { return Cell{Payload: uint32(l)} }

// Lit returns what a cell of LitKind holds.
func (c Cell) Lit() circuit.Lit { return circuit.Lit(c.Payload) }

// A Merge returns the cell for an address that holds then where cond is true, and otherwise elsewhere.
type Merge func(address int, cond circuit.Lit, then, otherwise Cell) Cell

// memory is a stack of cells, with a log of the writes that an input-dependent branch may have to take back.
// Below the stack, at negative addresses, lie the cells that last for the rest of the run.
type memory struct {
	stack, lasting []slot
	log            []logEntry
	journal        journal
	// wasStored marks the nodes listed in Stored.
	wasStored []bool
}

const firstLasting = -1 << 30

type slot struct {
	payload uint32
	kind    CellKind
	stepped bool   // each of its values goes into Stored
	logged  uint32 // the length of the log just after its latest entry
	visit   uint32 // the last arrival at a join that saw it
}

type logEntry struct {
	address int32
	logged  uint32
	old     Cell
}

func (m *memory) slot(address int) *slot {
	if address < 0 {
		return &m.lasting[address-firstLasting]
	}
	return &m.stack[address]
}

// Push puts so many copies of a cell on the stack, and returns the first address. If they are stepped,
// which takes cells of LitKind, each later value goes into Stored.
func (m *Machine) Push(pos source.Pos, size int, first Cell, stepped bool) int {
	address := len(m.stack)
	m.stack = m.extend(pos, m.stack, size, slot{payload: first.Payload, kind: first.Kind, stepped: stepped})
	return address
}

// Reserve is like Push, but the cells are never released, and every path has had them all along.
func (m *Machine) Reserve(pos source.Pos, size int, first Cell) int {
	address := firstLasting + len(m.lasting)
	m.lasting = m.extend(pos, m.lasting, size, slot{payload: first.Payload, kind: first.Kind})
	return address
}

func (m *Machine) extend(pos source.Pos, slots []slot, size int, first slot) []slot {
	m.CheckBits(pos, size)
	m.CheckBits(pos, len(m.stack)+len(m.lasting)+size)
	m.Spend(size)
	if size > cap(slots)-len(slots) {
		slots = slices.Grow(slots, max(size, len(slots)))
	}
	for range size {
		slots = append(slots, first)
	}
	return slots
}

// Top returns the address of the next cell on the stack.
func (m *memory) Top() int { return len(m.stack) }

// Release frees the stack from top up.
func (m *memory) Release(top int) { m.stack = m.stack[:top] }

// Read returns a cell as it is on the current path.
func (m *memory) Read(address int) Cell {
	s := m.slot(address)
	return Cell{s.payload, s.kind}
}

// Preset changes what a cell that has not been written yet holds on every path.
func (m *memory) Preset(address int, c Cell) {
	s := m.slot(address)
	s.payload = c.Payload
	s.kind = c.Kind
}

// Write stores a cell. Within one join a cell is logged once, and not at all if it dies there.
func (m *Machine) Write(address int, c Cell) {
	s := m.slot(address)
	innermost := m.innermost()
	old := Cell{s.payload, s.kind}
	if old == c {
		return
	}
	if address < innermost.top && int(s.logged) <= innermost.mark {
		m.Spend(logSteps)
		m.log = append(m.log, logEntry{int32(address), s.logged, old})
		s.logged = uint32(len(m.log))
	}
	s.payload = c.Payload
	s.kind = c.Kind
	if m.journal.open {
		m.touch(int32(address))
	}
	if s.stepped && !m.Rehearsing {
		m.NoteStored(c.Lit())
	}
}

// NoteStored adds a literal to Stored, unless its node is there.
func (m *Machine) NoteStored(l circuit.Lit) {
	if l.Node() >= len(m.wasStored) {
		m.wasStored = append(m.wasStored, make([]bool, m.Circuit.Len()-len(m.wasStored))...)
	}
	if !m.wasStored[l.Node()] {
		m.wasStored[l.Node()] = true
		m.Stored = append(m.Stored, l)
	}
}

// undo takes back the writes logged since the log had the given length.
func (m *memory) undo(mark int) {
	for _, entry := range slices.Backward(m.log[mark:]) {
		s := m.slot(int(entry.address))
		s.payload = entry.old.Payload
		s.kind = entry.old.Kind
		s.logged = entry.logged
		if m.journal.open {
			m.touch(entry.address)
		}
	}
	m.log = m.log[:mark]
}
