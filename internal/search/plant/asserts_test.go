package plant_test

import (
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestPlantKeepsToAssertsThatChanceWouldNotMeet(t *testing.T) {
	p := apitest.Compile(t, `__in bit text[24][8], tag[40]; __out bit y[8];
		void main() { assert(tag == 0x123456789a);
			for (int i = 0; i < 24; i++) { assert(text[i] >= 97 && text[i] <= 122); y ^= text[i]; } }`,
		transalg.Options{})
	p = cnftest.Must(p.Fix("text[0]=0x71"))
	secret := cnftest.Must(p.Plant(7)).Planted()
	if run := cnftest.Must(cnftest.Must(p.Fix(secret[0].String(), secret[1].String())).Run()); run.Failure != nil {
		t.Errorf("the secret %v is not admissible: %v", secret, run.Failure)
	}
	again := cnftest.Must(p.Plant(7)).Planted()
	other := cnftest.Must(p.Plant(8)).Planted()
	if again[0].String() != secret[0].String() || other[0].String() == secret[0].String() {
		t.Errorf("seed 7 gives %v and %v, seed 8 gives %v", secret, again, other)
	}
	if _, err := cnftest.Must(p.Fix("tag=1")).Plant(1); err == nil {
		t.Error("planted in a program that admits nothing")
	}
}
