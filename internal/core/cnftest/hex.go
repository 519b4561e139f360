package cnftest

import (
	"math/big"
	"testing"

	"transalg/cnf"
)

// EvaluateHex returns all outputs as one number, or "" if the input is excluded.
func EvaluateHex(t *testing.T, f *cnf.Formula, input string) string {
	t.Helper()
	given, ok := new(big.Int).SetString(input, 0)
	if !ok {
		t.Fatalf("malformed input %q", input)
	}
	inputs := make([]bool, f.NumBits(cnf.Input))
	for i := range inputs {
		inputs[i] = given.Bit(i) != 0
	}
	outputs, admissible, err := New(f).Evaluate(inputs)
	if err != nil {
		t.Fatal(err)
	}
	if !admissible {
		return ""
	}
	result := new(big.Int)
	for i, bit := range outputs {
		result.SetBit(result, i, uint(OneIf(bit)))
	}
	return "0x" + result.Text(16)
}
