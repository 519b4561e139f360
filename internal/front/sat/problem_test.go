package sat_test

import (
	"testing"

	"transalg/internal/apitest"
)

func TestTheReaderPassesNothingOver(t *testing.T) {
	apitest.CheckReadings(t, "testdata/readings.txtar")
}
