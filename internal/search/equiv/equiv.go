// Package equiv decides a miter: it proves two programs equal, or finds an input on which they differ.
package equiv

import (
	"context"
	"math/rand/v2"
	"slices"

	"transalg/circuit"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/sample"
	"transalg/internal/solver"
)

// A Verdict is Unsatisfiable if the programs are equal. If it is Satisfiable, they differ on the Inputs.
type Verdict struct {
	Status dimacs.Status
	Solver string
	Inputs []bool
}

// byMerging stands in place of a solver's name when nothing was left to solve.
const byMerging = "merging"

// Compare tries random inputs, and then merges the gates that the programs share. If they do not merge,
// it tries their special cases, and then hands what is left to the given method.
func Compare(ctx context.Context, m *problem.Problem, options search.Options, solve search.Method) (Verdict, error) {
	const work = 1 << 24
	if _, err := solver.Choose(options.Solver); err != nil && !direct.IsMethod(options.Solver) {
		return Verdict{}, err
	}
	s := sample.New(program.Of(m).Task(m.Fixed))
	inputs, found := s.First(s.Sample(rand.New(rand.NewPCG(0, 0)), work, true))
	if found {
		return Verdict{Status: dimacs.Satisfiable, Solver: direct.BySimulation, Inputs: inputs}, nil
	}
	merged := program.Of(m).Merged(ctx)
	if slices.Contains(merged.Task(m.Fixed).Asserts, circuit.False) {
		return Verdict{Status: dimacs.Unsatisfiable, Solver: byMerging}, nil
	}
	m = m.Clone()
	m.Front = merged
	if inputs, by := trySpecialCases(ctx, m, options); inputs != nil {
		return Verdict{Status: dimacs.Satisfiable, Solver: by, Inputs: inputs}, nil
	}
	answer, err := solve(ctx, m, options)
	if err != nil {
		return Verdict{}, err
	}
	verdict := Verdict{Status: answer.Status, Solver: answer.Solver}
	if answer.Status == dimacs.Satisfiable {
		verdict.Inputs = problem.InputBits(answer.Solution.Values)
	}
	return verdict, nil
}
