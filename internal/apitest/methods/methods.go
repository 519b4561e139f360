// Package methods runs one direct method on a program, for the tests of that method. It is all in methods.go.
package methods

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
	"transalg/internal/dimacs"
	"transalg/internal/front/c"
	"transalg/internal/front/ta"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/invert"
	"transalg/internal/search/schedule"
)

var crew = schedule.Crew{Cores: 2}

// Source reads a program, which is in C if it includes a header and otherwise in TA.
func Source(text string, fixes ...string) search.Source {
	name := "program.ta"
	if strings.HasPrefix(text, "#include") {
		name = "program.c"
	}
	kinds := problem.Kinds{{Read: ta.Read, IsProgram: true}, {Extensions: []string{".c"}, Read: c.Read, IsProgram: true}}
	p := cnftest.Must(cnftest.Must(kinds.Read(name, []byte(text), problem.ReadOptions{})).Fix(fixes...))
	return invert.SourceOf(program.Of(p), program.Of(p).System(p.Fixed))
}

// Plan returns what the named method proposes after a look at the structure, or nil. It derives only if the request allows that.
func Plan(t *testing.T, request direct.Request, source search.Source) (*direct.Plan, error) {
	t.Helper()
	explorer := request.Explore(func() search.Source { return source }, request.Reduce(t.Context(), source.System))
	for isDone := explorer == nil; !isDone; {
		var plans []*direct.Plan
		var err error
		plans, isDone, err = explorer.Next(t.Context(), math.Inf(1))
		if err != nil {
			return nil, err
		}
		if len(plans) > 0 && plans[0].Method == request.Method {
			return plans[0], nil
		}
	}
	return nil, nil
}

// Solve returns the summary of a method's plan, and the bytes of the inputs that it finds.
func Solve(t *testing.T, request direct.Request, source search.Source) (summary string, solution []byte) {
	t.Helper()
	plan, err := Plan(t, request, source)
	if plan == nil {
		t.Fatalf("no plan: %v", err)
	}
	status, inputs := plan.First(t.Context(), crew)
	if status != dimacs.Satisfiable {
		t.Fatalf("%s: %s", plan.Summary, status)
	}
	for bits := range slices.Chunk(inputs, 8) {
		solution = append(solution, byte(cnftest.Number(bits)))
	}
	return plan.Summary, solution
}

// CheckComplete holds a method against brute force on random programs, of which it must suit a quarter.
func CheckComplete(t *testing.T, request direct.Request, shape generate.Shape) {
	t.Helper()
	request.Whole = true
	rounds, suited := cnftest.Rounds(24, 200), uint64(0)
	for seed := range rounds {
		text, want := generate.Words(rand.New(rand.NewPCG(seed, uint64(shape))), shape)
		// Derivation alone would settle most programs that are so small.
		request.NoDerive = seed%3 != 0
		request.Seed = seed
		source := Source(text)
		listing, _ := Plan(t, request, source)
		if listing == nil {
			continue
		}
		suited++
		var got []uint64
		isExhausted := listing.Search(t.Context(), crew, search.Sink{Found: func(inputs []bool) bool {
			got = append(got, cnftest.Number(inputs))
			return true
		}})
		more, count := cnftest.Must(Plan(t, request, source)).Count(t.Context(), crew)
		slices.Sort(got)
		slices.Sort(want)
		if !isExhausted || !slices.Equal(got, want) || more != dimacs.Unsatisfiable || count.Int64() != int64(len(want)) {
			t.Fatalf("seed %d, %s: listed %x and counted %d, not %x, in\n%s", seed, listing.Summary, got, count, want, text)
		}
	}
	if suited < rounds/4 {
		t.Errorf("it suited only %d of %d programs", suited, rounds)
	}
}
