package equiv

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"
	"time"

	"transalg/circuit"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/search"
	"transalg/internal/search/direct"
)

// Programs that agree on random inputs often differ by a special case, such as one value of a word. A solver finds that hard
// when a whole hash follows it, but easy when it is asked only for the special case.

// trySpecialCases returns an input on which the programs differ, if making some rare gate true soon gives one.
func trySpecialCases(ctx context.Context, m *problem.Problem, options search.Options) (inputs []bool, solver string) {
	const mostGates, patience = 64, 3 * time.Second
	ctx, stop := context.WithTimeout(ctx, patience)
	defer stop()
	front := program.Of(m)
	task := front.Task(m.Fixed)
	gates := rareGates(task.Circuit, task.Asserts)
	quiet := search.Options{Failures: options.Failures}
	if !direct.IsMethod(options.Solver) {
		quiet.Solver = options.Solver
	}
	for _, gate := range gates[:min(len(gates), mostGates)] {
		special := m.Clone()
		special.Fixed = nil
		special.Front = front.Reaching(gate)
		answer, err := search.Decide(ctx, special, quiet)
		if err != nil || answer.Status == dimacs.Unknown {
			break // the attempt on the whole miter reports a solver that fails
		}
		if answer.Status != dimacs.Satisfiable {
			continue
		}
		if inputs := problem.InputBits(answer.Solution.Values); front.Evaluate(inputs, m.Fixed).Failure == nil {
			return inputs, answer.Solver
		}
	}
	return nil, ""
}

// rareGates lists the literals that no random input makes true, and that a gate which does vary reads. The shallowest come first.
func rareGates(c *circuit.Circuit, roots []circuit.Lit) (rare []circuit.Lit) {
	const rounds = 64
	random := rand.New(rand.NewPCG(0, 1))
	// seen says of each literal whether it has been true.
	seen := make([]bool, 2*c.Len())
	inputs := make([]uint64, len(c.Inputs()))
	for range rounds {
		for i := range inputs {
			inputs[i] = random.Uint64()
		}
		values := c.Simulate(inputs)
		for l := range seen {
			seen[l] = seen[l] || values.Of(circuit.Lit(l)) != 0
		}
	}
	depth := make([]int, c.Len())
	for node, needed := range c.Cone(roots) {
		varies := seen[circuit.NodeLit(node)] && seen[circuit.NodeLit(node).Not()]
		for _, operand := range c.Operands(node) {
			depth[node] = max(depth[node], depth[operand.Node()]+1)
			if l := operand.NotIf(seen[operand]); needed && varies && !seen[l] {
				rare = append(rare, l)
			}
		}
	}
	slices.SortFunc(rare, func(x, y circuit.Lit) int {
		return cmp.Or(cmp.Compare(depth[x.Node()], depth[y.Node()]), cmp.Compare(x, y))
	})
	return slices.Compact(rare)
}
