// Package searchtest holds a [search.Space] against brute force. It is all in searchtest.go.
package searchtest

import (
	"fmt"
	"math/big"
	"slices"

	"transalg/internal/core/cnftest"
	"transalg/internal/core/derive"
	"transalg/internal/search"
	"transalg/internal/search/bitslice"
)

// Lowered returns a system as a space takes it: without tables, and with the positions of its inputs.
func Lowered(s derive.System) (lowered derive.System, inputs []int) {
	for i := range s.Circuit.Inputs() {
		inputs = append(inputs, i)
	}
	return bitslice.Lower(s), inputs
}

// CheckSpace returns an error unless the parts of a space list and count each solution of a system once.
func CheckSpace(space search.Space, s derive.System) error {
	want := cnftest.Inputs(cnftest.Solutions(s.Circuit, s.Goals...))
	searcher := space.NewSearcher()
	var got []uint64
	count := new(big.Int)
	for part := range space.Parts() {
		searcher.Count(part, count)
		for _, inputs := range slices.Collect(searcher.Solutions(part)) {
			got = append(got, cnftest.Number(inputs))
		}
	}
	slices.Sort(got)
	if !slices.Equal(got, want) || count.Int64() != int64(len(want)) {
		return fmt.Errorf("%d solutions are listed and %d counted, but not the %d of brute force", len(got), count, len(want))
	}
	return nil
}
