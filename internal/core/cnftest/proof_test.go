package cnftest

import (
	"testing"

	"transalg/cnf"
)

func TestOnlyARightProofPasses(t *testing.T) {
	formula := [][]cnf.Lit{{1, 2}, {1, -2}, {-1, 3, 4}, {-1, 3, -4}, {-1, -3, 4}, {-1, -3, -4}}
	for proof, isRight := range map[string]bool{
		"1 0\n3 0\n0\n":          true,
		"1 0\nd 2 1 0\n3 0\n":    true,
		"1 0\n":                  false,
		"3 0\n1 0\n0\n":          false,
		"d 2 1 0\n1 0\n3 0\n0\n": false,
	} {
		if err := CheckProof(formula, proof); (err == nil) != isRight {
			t.Errorf("%q: %v", proof, err)
		}
	}
}
