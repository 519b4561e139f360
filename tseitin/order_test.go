package tseitin_test

import (
	"fmt"
	"slices"
	"testing"

	"transalg"
	"transalg/cnf"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestTheOrderFollowsTheCircuit(t *testing.T) {
	for path, want := range map[string]transalg.Order{
		"testdata/a5_state.ta":   transalg.ForwardOrder,
		"../programs/present.ta": transalg.ForwardOrder,
		"../programs/bivium.ta":  transalg.BackwardOrder,
		"../programs/md4.ta":     transalg.BackwardOrder,
	} {
		p := cnftest.Must(transalg.Load(path, transalg.Options{}))
		texts := map[transalg.Order]string{}
		outputs := map[string]bool{}
		for _, order := range []transalg.Order{transalg.AutoOrder, transalg.ForwardOrder, transalg.BackwardOrder} {
			options := transalg.EncodeOptions{Order: order}
			texts[order] = apitest.Translate(t, p, transalg.TranslateOptions{EncodeOptions: options})
			f := cnftest.Must(p.Encode(options))
			inputs := make([]bool, f.NumBits(cnf.Input))
			for i := range inputs {
				inputs[i] = i%3 == 0
			}
			values, _, err := cnftest.New(f).Evaluate(inputs)
			outputs[fmt.Sprint(values, err)] = true
		}
		if texts[transalg.AutoOrder] != texts[want] || texts[transalg.ForwardOrder] == texts[transalg.BackwardOrder] {
			t.Errorf("%s is not numbered %s", path, want)
		}
		if len(outputs) != 1 {
			t.Errorf("%s: the orders compute different outputs", path)
		}
	}
}

func TestAddingAConstantNeedsNoCarries(t *testing.T) {
	p := apitest.Compile(t, "__in bit x[32]; __out bit y[32]; void main() { y = x + 0x9e3779b9; }", transalg.Options{})
	f := cnftest.Must(p.Encode(transalg.EncodeOptions{}))
	if f.NumVariables() != 64 {
		t.Errorf("%d variables", f.NumVariables())
	}
	for _, x := range []uint32{0, 0x61c88647, 0x61c88646, 0xffffffff, 0x12345678} {
		got, _, err := cnftest.New(f).Evaluate(cnftest.Bits(uint64(x), 32))
		if err != nil || !slices.Equal(got, cnftest.Bits(uint64(x+0x9e3779b9), 32)) {
			t.Errorf("%#x: got %v, %v", x, got, err)
		}
	}
}
