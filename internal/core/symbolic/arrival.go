package symbolic

import (
	"slices"

	"transalg/circuit"
)

// A loop may have thousands of exits, and change a new cell before each. Going over all its changes
// at every exit would be quadratic, so a join with many looks only at the cells touched since its
// last arrival. Both ways visit the cells in the same order, and so build the same gates.

// A journal lists the cells that were written or restored lately. Entries are numbered through the whole run.
type journal struct {
	addresses []int32
	first     int // the number of addresses[0]
	open      bool
}

// manyChanges is the number of changes from which a join is quicker with the journal.
const manyChanges = 256

// touch notes that a cell has changed. A journal that outgrows memory saves nothing, and is dropped.
func (m *memory) touch(address int32) {
	j := &m.journal
	j.addresses = append(j.addresses, address)
	if len(j.addresses) > 2*(len(m.stack)+len(m.lasting)) {
		*j = journal{addresses: j.addresses[:0], first: j.first + len(j.addresses) + 1}
	}
}

// bookmark opens the journal and returns the number of its next entry, plus one so that it is never 0.
func (j *journal) bookmark() int {
	j.open = true
	return j.first + len(j.addresses) + 1
}

// since returns the cells touched after a bookmark, if the journal still has them all.
func (j *journal) since(bookmark int) (addresses []int32, ok bool) {
	if bookmark <= j.first {
		return nil, false
	}
	return j.addresses[bookmark-1-j.first:], true
}

// mergeChanges folds memory into a join.
func (m *Machine) mergeChanges(j *join) {
	const lookupSteps = 4
	size := len(j.changes) + len(m.log) - j.mark
	m.visits++
	if touched, ok := m.journal.since(j.bookmark); ok && lookupSteps*len(touched) < size {
		m.Spend(lookupSteps * len(touched))
		m.mergeTouched(j, touched)
	} else {
		m.Spend(size)
		m.mergeAll(j)
	}
	j.bookmark = 0
	if size >= manyChanges && j.arrived != circuit.False {
		j.bookmark = m.journal.bookmark()
	}
}

func (m *Machine) mergeAll(j *join) {
	for i := range j.changes {
		m.slot(j.changes[i].address).visit = m.visits
		m.mergeAgain(j, &j.changes[i])
	}
	for _, entry := range m.log[j.mark:] {
		if int(entry.address) < j.top && m.slot(int(entry.address)).visit != m.visits {
			m.slot(int(entry.address)).visit = m.visits
			m.mergeFirst(j, entry)
		}
	}
}

func (m *Machine) mergeTouched(j *join, touched []int32) {
	if j.changeAt == nil {
		j.changeAt = map[int]int{}
	}
	for i := len(j.changeAt); i < len(j.changes); i++ {
		j.changeAt[j.changes[i].address] = i
	}
	var changes, entries []int
	for _, address := range touched {
		if int(address) >= j.top || m.slot(int(address)).visit == m.visits {
			continue
		}
		m.slot(int(address)).visit = m.visits
		if i, ok := j.changeAt[int(address)]; ok {
			changes = append(changes, i)
		} else if i, ok := m.firstEntry(address, j.mark); ok {
			entries = append(entries, i)
		}
	}
	slices.Sort(changes)
	slices.Sort(entries)
	for _, i := range changes {
		m.mergeAgain(j, &j.changes[i])
	}
	for _, i := range entries {
		m.mergeFirst(j, m.log[i])
	}
}

// firstEntry finds the earliest entry for a cell in the log, from mark on.
func (m *Machine) firstEntry(address int32, mark int) (index int, ok bool) {
	for logged := int(m.slot(int(address)).logged); logged > mark; logged = int(m.log[index].logged) {
		m.Spend(1)
		index = logged - 1
		ok = true
	}
	return index, ok
}

// mergeAgain merges a cell that an earlier arrival changed too. One that is as the last
// arrival left it costs no gate: the merged value already ends in that case.
func (m *Machine) mergeAgain(j *join, c *change) {
	if now := m.Read(c.address); now != c.last {
		c.merged = m.merge(c.address, j.earlier, c.merged, now)
		c.last = now
	}
}

// mergeFirst merges a cell that no earlier arrival changed. Its first entry in the log holds the value they all had.
func (m *Machine) mergeFirst(j *join, entry logEntry) {
	m.Spend(logSteps)
	now := m.Read(int(entry.address))
	c := change{address: int(entry.address), merged: now, last: now}
	if j.arrived != circuit.False {
		c.merged = m.merge(c.address, j.earlier, entry.old, now)
	}
	j.changes = append(j.changes, c)
}
