package unwind

import (
	"fmt"
	"slices"

	"transalg/circuit"
)

// undoTables inverts each S-box whose known outputs, together with its known inputs, tell its rows apart.
// Its gates are then run forwards like any others, which checks that the outputs were those of a row.
func (u *Unwinding) undoTables() {
	var boxes [][]int
	places := map[string]int{}
	for _, gate := range u.stalled {
		if u.old.Op(gate) != circuit.OpTable {
			continue
		}
		key := fmt.Sprint(u.old.Operands(gate))
		if _, isListed := places[key]; !isListed {
			places[key] = len(boxes)
			boxes = append(boxes, nil)
		}
		boxes[places[key]] = append(boxes[places[key]], gate)
	}
	for _, gates := range boxes {
		u.undoBox(gates)
	}
}

// A key is some known signals, and their values in each row of a box.
type key struct {
	signals circuit.Word
	rows    []int
	// distinct counts the different values.
	distinct int
}

// extend adds a signal if it tells more rows apart.
func (k *key) extend(signal circuit.Lit, isTrue func(row int) bool) {
	const mostSignals = 10
	rows := slices.Clone(k.rows)
	for row := range rows {
		rows[row] |= int(circuit.Const(isTrue(row))) << len(k.signals)
	}
	distinct := len(slices.Compact(slices.Sorted(slices.Values(rows))))
	if distinct > k.distinct && len(k.signals) < mostSignals {
		*k = key{append(k.signals, signal), rows, distinct}
	}
}

func (u *Unwinding) undoBox(gates []int) {
	operands := u.old.Operands(gates[0])
	k := key{rows: make([]int, 1<<len(operands)), distinct: 1}
	for i, l := range operands {
		if u.Has(l) {
			k.extend(u.Value(l), func(row int) bool { return row>>i&1 != 0 })
		}
	}
	for _, gate := range gates {
		k.extend(u.values[gate], u.old.TableOf(gate).At)
	}
	if k.distinct < len(k.rows) {
		return
	}
	for i, l := range operands {
		if u.Has(l) {
			continue
		}
		choices := make([]circuit.Lit, 1<<len(k.signals))
		for row, value := range k.rows {
			choices[value] = circuit.Const(row>>i&1 != 0)
		}
		u.Give(l, u.Circuit.Select(k.signals, choices))
	}
}
