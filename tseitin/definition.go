package tseitin

import (
	"math/bits"

	"transalg/circuit"
	"transalg/minimize"
)

// A definition is a function as two minimised sums of products: where it is false, and where it is true.
type definition [2][]minimize.Term

func define(inputs int, rows []uint64) *definition {
	complement := make([]uint64, len(rows))
	for i, word := range rows {
		complement[i] = ^word
	}
	return &definition{minimize.TruthTable(inputs, complement, nil), minimize.TruthTable(inputs, rows, nil)}
}

// A dictionary minimises each distinct function once.
type dictionary struct {
	// A cut's function depends on every leaf, so it implies their number.
	cuts   map[truth]*definition
	tables map[circuit.Table]*definition
}

func (d *dictionary) ofCut(k *cut) *definition {
	found := d.cuts[k.function]
	if found == nil {
		found = define(int(k.size), []uint64{uint64(k.function)})
		d.cuts[k.function] = found
	}
	return found
}

func (d *dictionary) ofTable(table circuit.Table, inputs int) *definition {
	found := d.tables[table]
	if found == nil {
		rows := make([]uint64, (1<<inputs+63)/64)
		for row := range 1 << inputs {
			if table.At(row) {
				rows[row/64] |= 1 << (row % 64)
			}
		}
		found = define(inputs, rows)
		d.tables[table] = found
	}
	return found
}

// conjunction reports whether a cut is a product of all its leaves, or the negation of one.
// Bit i of row is set if leaf i appears positive.
func (c *cut) conjunction() (row int, negated, ok bool) {
	rows := uint64(c.function) << (64 - 1<<c.size)
	if negated = bits.OnesCount64(rows) != 1; negated {
		rows = ^uint64(c.function) << (64 - 1<<c.size)
	}
	return bits.TrailingZeros64(rows) - (64 - 1<<c.size), negated, c.size > 1 && bits.OnesCount64(rows) == 1
}
