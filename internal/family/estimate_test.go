package family_test

import (
	"testing"
	"time"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestAnEstimateSamplesAHugeFamily(t *testing.T) {
	p := cnftest.Must(apitest.Compile(t, "__in bit x[100]; __out bit y; void main() { y = x == 7; }", transalg.Options{}).Fix("y=1"))
	e := cnftest.Must(p.Estimate(t.Context(), transalg.EstimateOptions{SolveOptions: apitest.InParallel(2, "x[0:90]"), Samples: 30}))
	if e.Tasks.BitLen() != 91 || e.Sampled != 30 || !e.Complete || e.Solution == nil || e.Low <= 0 || e.Low > e.Seconds ||
		e.High < e.Seconds {
		t.Errorf("got %+v", e)
	}
	e = cnftest.Must(p.Estimate(t.Context(), transalg.EstimateOptions{SolveOptions: apitest.InParallel(2, "x[0:4]")}))
	if e.Sampled != 16 || e.Solution == nil || e.High != e.Seconds {
		t.Errorf("a sample of all tasks gives %+v", e)
	}
}

func TestTheSetThatASearchFindsSolvesTheProblem(t *testing.T) {
	cnftest.OnlyLong(t)
	t.Parallel()
	p := cnftest.Must(apitest.Compile(t, apitest.Factors, transalg.Options{Watch: []string{"half"}}).Fix("n=2009"))
	file := cnftest.Must(transalg.Compile("f.cnf", []byte(apitest.Translate(t, p, transalg.TranslateOptions{})), transalg.Options{}))
	for _, q := range []*transalg.Problem{p, file} {
		e := cnftest.Must(q.Estimate(t.Context(), transalg.EstimateOptions{SolveOptions: apitest.InParallel(2), Search: time.Second}))
		if len(e.Split) == 0 || e.Sampled == 0 || !e.Complete || e.AllInputs <= 0 {
			t.Fatalf("got %+v", e)
		}
		if got, _ := apitest.Optimum(t, q, apitest.InParallel(2, e.Split...)); got != string(transalg.Satisfiable) {
			t.Errorf("split %v: got %s", e.Split, got)
		}
	}
}
