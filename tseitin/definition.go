package tseitin

import (
	"transalg/circuit"
	"transalg/minimize"
)

// A definition is a function as two minimised sums of products: where it is false, and where it is true.
type definition [2][]minimize.Term

func define(inputs int, rows, dontCare []uint64) *definition {
	complement := make([]uint64, len(rows))
	for i, word := range rows {
		complement[i] = ^word
	}
	return &definition{minimize.TruthTable(inputs, complement, dontCare), minimize.TruthTable(inputs, rows, dontCare)}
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
		found = define(int(k.size), []uint64{uint64(k.function)}, nil)
		d.cuts[k.function] = found
	}
	return found
}

func (d *dictionary) ofTable(table circuit.Table, inputs int) *definition {
	found := d.tables[table]
	if found == nil {
		found = define(inputs, table.Rows(), nil)
		d.tables[table] = found
	}
	return found
}
