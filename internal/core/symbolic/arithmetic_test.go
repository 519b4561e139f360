package symbolic_test

import (
	"testing"

	"transalg/circuit"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/symbolic"
	"transalg/internal/limits"
)

const width, mask = 5, 1<<5 - 1

func signed(value uint64) int64 { return int64(value) << (64 - width) >> (64 - width) }

func TestArithmeticIsThatOfGo(t *testing.T) {
	m := newMachine(limits.Limits{})
	x := cnftest.NewInputs(m.Circuit, width)
	y := cnftest.NewInputs(m.Circuit, width)
	quotient, remainder := m.Divide(at, x, y)
	table := make([]circuit.Word, 1<<width)
	for i := range table {
		table[i] = circuit.ConstWord(uint64(i*i), 10)
	}
	operations := map[string]struct {
		word circuit.Word
		want func(x, y uint64) uint64
	}{
		"add": {m.Add(at, x, y, 6), func(x, y uint64) uint64 { return x + y }},
		"sum": {
			m.Sum(at, []circuit.Word{y, circuit.ConstWord(9, 4), x[:2], x, circuit.ConstWord(3, 2)}, 6),
			func(x, y uint64) uint64 { return (y + 12 + x&3 + x) % 64 },
		},
		"multiply":  {m.Multiply(at, x, y, 8), func(x, y uint64) uint64 { return x * y % 256 }},
		"quotient":  {quotient, func(x, y uint64) uint64 { return x / y }},
		"remainder": {remainder, func(x, y uint64) uint64 { return x % y }},
		"signed quotient": {
			m.DivideSigned(at, x, y, false)[:width],
			func(x, y uint64) uint64 { return uint64(signed(x)/signed(y)) & mask },
		},
		"signed remainder": {
			m.DivideSigned(at, x, y, true)[:width],
			func(x, y uint64) uint64 { return uint64(signed(x)%signed(y)) & mask },
		},
		"signed order": {
			m.Single(m.Circuit.Less(symbolic.Biased(x), symbolic.Biased(y))),
			func(x, y uint64) uint64 { return uint64(cnftest.OneIf(signed(x) < signed(y))) },
		},
		"extension": {symbolic.SignExtended(x, 64), func(x, _ uint64) uint64 { return uint64(signed(x)) }},
		"below":     {m.Single(m.Below(x, 19)), func(x, _ uint64) uint64 { return uint64(cnftest.OneIf(x < 19)) }},
		"select":    {m.Select(x, table), func(x, _ uint64) uint64 { return x * x }},
	}
	runs := cnftest.Solutions(m.Circuit, conditions(m)...)
	if len(runs) != mask<<width || len(m.Warnings.List) != 1 {
		t.Fatalf("only a divisor of zero should be excluded, but %d inputs are left, with %v", len(runs), m.Warnings.List)
	}
	for name, operation := range operations {
		for _, r := range runs {
			if got, want := r.Number(operation.word), operation.want(r.Number(x), r.Number(y)); got != want {
				t.Fatalf("%s of %d and %d: got %d, want %d", name, r.Number(x), r.Number(y), got, want)
			}
		}
	}
}
