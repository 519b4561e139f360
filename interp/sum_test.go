package interp_test

import (
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/assign"
	"transalg/internal/core/cnftest"
)

func TestSumsCostTheSameInAnyOrder(t *testing.T) {
	clauses := func(sum string) int {
		p := apitest.Compile(t, "__in bit a[16], b[16], c[16]; __out bit y[16]; void main() { y = "+sum+"; }", transalg.Options{})
		return cnftest.Must(p.Encode(transalg.EncodeOptions{})).NumClauses()
	}
	want := clauses("0x2345 + a + b + c")
	for _, sum := range []string{"c + 0x1111 + (b + a) + 0x1234", "sum(sum(sum(c, 0x2000, 16), a + 0x345, 16), b, 16)"} {
		if got := clauses(sum); got != want {
			t.Errorf("%s takes %d clauses, want %d", sum, got, want)
		}
	}
}

func TestAnInnerSumWrapsAtItsOwnWidth(t *testing.T) {
	p := apitest.Compile(t, `__in bit a[4], b[4]; __out bit y[8];
		void main() { y = sum(sum(a, b, 3) + a, sum(b, b, 4), 8) - a + b; assert(y != 0xff); }`, transalg.Options{})
	count := 0
	cnftest.Must(p.Enumerate(t.Context(), transalg.SolveOptions{}, func(s *transalg.Solution) bool {
		value := func(i int) int64 { return assign.Number(s.Values[i].Bits).Int64() }
		a := value(0)
		b := value(1)
		y := value(2)
		count++
		if y != (a+b)%8+2*b%16+b {
			t.Errorf("a = %d, b = %d: y = %d", a, b, y)
		}
		return true
	}))
	if count != 256 {
		t.Errorf("%d inputs, want 256", count)
	}
}
