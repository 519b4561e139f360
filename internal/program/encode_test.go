package program_test

import (
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestFixedInputsAreFoldedAndKeepTheirNumbers(t *testing.T) {
	p := apitest.Compile(t, "__in bit a[8], b[8]; __out bit y[16]; void main() { y = a * b; }", transalg.Options{})
	for _, encoding := range apitest.Encodings {
		f := apitest.Encode(t, cnftest.Must(p.Fix("a=1")), encoding)
		if f.NumVariables() != 32 || cnftest.EvaluateHex(t, f, "0x9a01") != "0x9a" || cnftest.EvaluateHex(t, f, "0x9a03") != "" {
			t.Errorf("%v: %d variables, or the wrong function", encoding, f.NumVariables())
		}
	}
}
