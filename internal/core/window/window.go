// Package window tabulates a small part of a circuit: the truth tables of some gates over a few nodes, its leaves.
package window

import (
	"slices"

	"transalg/circuit"
)

// A Table has the value in row r in bit r%64 of word r/64. In row r, leaf i has the value of bit i of r.
// With fewer than six leaves, the rows repeat.
type Table []uint64

// Leaf returns the table of leaf i among so many.
func Leaf(i, leaves int) Table {
	const inWord = 6
	table := make(Table, 1<<max(leaves-inWord, 0))
	for word := range table {
		if i < inWord {
			// Dividing all ones by 2^k + 1 alternates k ones with k zeros.
			table[word] = ^(^uint64(0) / (1<<(1<<i) + 1))
		} else {
			table[word] = -uint64(word >> (i - inWord) & 1)
		}
	}
	return table
}

// A Window is some leaves, and gates that read only those and one another.
type Window struct{ Leaves, Gates []int }

// A Tabulator tabulates windows of one circuit.
type Tabulator struct {
	circuit *circuit.Circuit
	values  circuit.Simulation
}

// NewTabulator takes a circuit that does not grow afterwards.
func NewTabulator(c *circuit.Circuit) *Tabulator {
	return &Tabulator{circuit: c, values: make(circuit.Simulation, c.Len())}
}

// Tabulate evaluates a window 64 rows at a time. It calls visit with the number of the word, the rows of it in which
// all goals hold, and the values of the window's nodes.
func (t *Tabulator) Tabulate(w Window, goals []circuit.Lit, visit func(word int, holds uint64, values circuit.Simulation)) {
	gates := slices.Sorted(slices.Values(w.Gates))
	leaves := make([]Table, len(w.Leaves))
	for i := range leaves {
		leaves[i] = Leaf(i, len(leaves))
	}
	for word := range len(Leaf(0, len(leaves))) {
		for i, leaf := range w.Leaves {
			t.values[leaf] = leaves[i][word]
		}
		for _, gate := range gates {
			t.values[gate] = t.circuit.Evaluate(gate, t.values)
		}
		holds := ^uint64(0)
		for _, goal := range goals {
			holds &= t.values.Of(goal)
		}
		visit(word, holds, t.values)
	}
}
