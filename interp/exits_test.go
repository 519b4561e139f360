package interp_test

import (
	"math/big"
	"strconv"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

// manyExits has a loop that changes another bit before each of its N exits.
const manyExits = `define N 1; __in bit x[N]; __out bit y[N] = 0;
void byBreak() { for (int i = 0; i < N; i++) { if (x[i]) break; y[i] = 1; } }
void byReturn() { for (int i = 0; i < N; i++) { if (x[i]) { y[i] = 1; return; } y[i] = 1; } }
void byCondition() { for (int i = 0; i < N && !x[i]; i++) y[i] = 1; }
`

func compileExits(t testing.TB, function string, exits int, limits transalg.Limits) *transalg.Problem {
	t.Helper()
	text := manyExits + "void main() { " + function + "(); }"
	options := transalg.Options{Defines: map[string]string{"N": strconv.Itoa(exits)}, Limits: limits}
	problem, err := transalg.Compile("exits.ta", []byte(text), options)
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

func TestLoopExitsTakeLinearWork(t *testing.T) {
	const exits, firstOne = 20000, 15000
	limits := transalg.Limits{Steps: 400 * exits, Gates: 40 * exits}
	bit := func(i int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(i)) }
	for function, ones := range map[string]int{"byBreak": firstOne, "byReturn": firstOne + 1, "byCondition": firstOne} {
		formula := apitest.Encode(t, compileExits(t, function, exits, limits), transalg.Tseitin)
		want := "0x" + new(big.Int).Sub(bit(ones), bit(0)).Text(16)
		if cnftest.EvaluateHex(t, formula, bit(firstOne).String()) != want {
			t.Errorf("%s does not set just the first %d bits", function, ones)
		}
	}
}

// BenchmarkLoopExits should take time in proportion to the exits.
func BenchmarkLoopExits(b *testing.B) {
	for _, exits := range []int{1000, 10000, 100000} {
		b.Run(strconv.Itoa(exits), func(b *testing.B) {
			for b.Loop() {
				compileExits(b, "byBreak", exits, transalg.Limits{})
			}
		})
	}
}
