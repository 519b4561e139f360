package sweep_test

import (
	"testing"

	"transalg/internal/apitest/generate"
	"transalg/internal/apitest/methods"
	"transalg/internal/search/direct"
)

func TestASweepOverWordsAgreesWithBruteForce(t *testing.T) {
	for _, shape := range []generate.Shape{generate.Mixed, generate.Chained} {
		methods.CheckComplete(t, direct.Request{Method: direct.BySimulation}, shape)
	}
}
