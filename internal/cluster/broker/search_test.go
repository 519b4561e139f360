package broker_test

import (
	"testing"
	"time"

	"transalg"
	"transalg/internal/cluster/broker"
	"transalg/internal/core/cnftest"
)

func TestAClusterFindsASetAndRunsItInBlocks(t *testing.T) {
	t.Parallel()
	server := broker.Server{URL: newServer(t)}
	work(t, server)
	const program = "__in bit a[8], b[8]; __out bit n[16]; void main() { n = a * b; }"
	// 40009 is a prime.
	p := cnftest.Must(cnftest.Must(transalg.Compile("f.ta", []byte(program), transalg.Options{})).Fix("n=40009"))
	var options transalg.SolveOptions
	options.Cluster = server
	options.Jobs = 1
	e := cnftest.Must(p.Estimate(t.Context(), transalg.EstimateOptions{SolveOptions: options, Search: time.Second}))
	if len(e.Split) == 0 || e.Sampled == 0 || e.Seconds <= 0 {
		t.Errorf("got %+v", e)
	}
	options.Split = []string{"a", "b[1:7]"}
	if answer := cnftest.Must(p.Solve(t.Context(), options)); answer.Status != transalg.Unsatisfiable {
		t.Errorf("got %s", answer.Status)
	}
}
