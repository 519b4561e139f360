package tree_test

import (
	"math/rand/v2"
	"testing"

	"transalg/internal/core/cnftest"
	"transalg/internal/front/c/tree"
)

type integer interface {
	int8 | uint8 | int16 | uint16 | int32 | uint32 | int64 | uint64
}

// checkOperators holds the arithmetic of a type against that of its twin in Go.
func checkOperators[T integer](t *testing.T, bits int) {
	typ := tree.Type{Kind: tree.Integer, Bits: bits, Signed: ^T(0) < 0}
	truth := func(holds bool) T { return T(cnftest.OneIf(holds)) }
	random := rand.New(rand.NewPCG(uint64(bits), 1))
	for range 1000 {
		wide := uint64(int64(random.Uint64()) >> random.IntN(64))
		x := T(wide)
		y := []T{x | 1, T(random.Uint64()) | 1, ^T(0)}[random.IntN(3)]
		if got := typ.Wrap(wide); got != uint64(x) {
			t.Fatalf("%#x as %T: got %#x", wide, x, got)
		}
		check := func(op tree.Op, y, want T) {
			if got := typ.Wrap(op.Apply(typ.Signed, uint64(x), uint64(y))); got != uint64(want) {
				t.Fatalf("operator %d on the %T %d and %d: got %#x, want %d", op, x, x, y, got, want)
			}
		}
		for op, want := range map[tree.Op]T{
			tree.Add: x + y, tree.Sub: x - y, tree.Mul: x * y, tree.Div: x / y, tree.Mod: x % y,
			tree.And: x & y, tree.Or: x | y, tree.Xor: x ^ y,
			tree.Less: truth(x < y), tree.LessOrEqual: truth(x <= y), tree.Equal: truth(x == y),
			tree.Greater: truth(x > y), tree.GreaterOrEqual: truth(x >= y), tree.NotEqual: truth(x != y),
		} {
			check(op, y, want)
		}
		count := T(random.IntN(bits))
		check(tree.ShiftLeft, count, x<<count)
		check(tree.ShiftRight, count, x>>count)
	}
}

func TestOperatorsAreThoseOfGo(t *testing.T) {
	checkOperators[int8](t, 8)
	checkOperators[uint8](t, 8)
	checkOperators[int16](t, 16)
	checkOperators[uint16](t, 16)
	checkOperators[int32](t, 32)
	checkOperators[uint32](t, 32)
	checkOperators[int64](t, 64)
	checkOperators[uint64](t, 64)
}
