package interp_test

import (
	"testing"

	"transalg/circuit"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
	"transalg/interp"
	"transalg/parser"
)

func TestTheCircuitOfARandomProgramComputesItOnEveryInput(t *testing.T) {
	checked := uint64(0)
	for seed := range *randomPrograms {
		p := generate.NewProgram(seed)
		tree := cnftest.Must(parser.Parse("random.ta", []byte(p.Text), parser.Options{}))
		result, err := interp.Run(tree, interp.Options{})
		if err != nil {
			continue // random_test.go looks at the errors
		}
		checked++
		var asserts, outputs []circuit.Lit
		for _, c := range result.Constraints {
			asserts = append(asserts, c.Holds)
		}
		for _, port := range result.Outputs {
			outputs = append(outputs, port.Bits...)
		}
		for _, r := range cnftest.Solutions(result.Circuit) {
			want := p.Run(r.Input)
			if r.Holds(asserts...) != (want != nil) || want != nil && r.Number(outputs) != cnftest.Number(want) {
				t.Fatalf("seed %d, input %#x: got %#x, want %v\n%s", seed, r.Input, r.Number(outputs), want, p.Text)
			}
		}
	}
	if checked < *randomPrograms/2 {
		t.Errorf("only %d programs ran", checked)
	}
}
