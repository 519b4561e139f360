package family

import (
	"fmt"
	"testing"

	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
	"transalg/internal/front/ta"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
)

func TestAForecastEndsWithAnOfferThatAnswers(t *testing.T) {
	const program = "__in bit a[10], b[10]; void main() { assert(a > 1 && b > 1 && a * b == %d); }"
	kinds := problem.Kinds{{Name: "ta", Extensions: []string{".ta"}, Read: ta.Read, IsProgram: true}}
	for product, want := range map[int]dimacs.Status{1009 * 997: dimacs.Satisfiable, 720: dimacs.Satisfiable, 524287: dimacs.Unsatisfiable} {
		p := cnftest.Must(kinds.Read("f.ta", fmt.Appendf(nil, program, product), problem.ReadOptions{}))
		r := cnftest.Must(newRun(t.Context(), p, search.Options{Solver: solver.Builtin}, Options{SplitOptions: SplitOptions{Jobs: 2}}))
		if err := r.encode(t.Context()); err != nil {
			t.Fatal(err)
		}
		answer, err := search.Race(t.Context(), r.solving.Schedule(schedule.Sharing), r.solving, newForecast(r).step)
		if err != nil || answer.Status != want || (answer.Solution != nil) != (want == dimacs.Satisfiable) {
			t.Errorf("%d: got %+v, %v", product, answer, err)
		}
	}
}
