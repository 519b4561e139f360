package forbidden

import (
	"fmt"

	"transalg/circuit"
	"transalg/internal/core/window"
	"transalg/internal/limits"
	"transalg/internal/problem"
	"transalg/internal/program"
)

// InProgram takes a program with one output bit as a filter, and returns a word that it never produces, or nil.
func InProgram(p *problem.Problem, shortest bool) ([]bool, error) {
	front, err := program.Required(p, "the search for a forbidden word")
	if err != nil {
		return nil, err
	}
	outputs := front.Task(nil).Outputs
	switch {
	case len(outputs) != 1:
		return nil, fmt.Errorf("a filter has one output bit, and %s has %d", p.Name, len(outputs))
	case len(front.Constraints) > 0:
		return nil, front.Constraints[0].Pos.Errorf("a filter must admit every input, and here it may not")
	case len(p.Fixed) > 0:
		return nil, fmt.Errorf("a filter must admit every input, and %s has fixed values", p.Name)
	}
	filter, err := tabulate(p, front.Circuit, outputs[0])
	if err != nil {
		return nil, err
	}
	const bytesPerStep = 4
	word, decided := filter.Search(shortest, int(min(bytesPerStep*limits.Steps.In(p.Limits), 1<<40)))
	switch {
	case !decided && shortest:
		return nil, fmt.Errorf("the search for a shortest word was not finished; --any is much quicker: %s",
			limits.Steps.Exceeded(p.Limits))
	case !decided:
		return nil, fmt.Errorf("the search was not finished: %s", limits.Steps.Exceeded(p.Limits))
	case word != nil && filter.Produces(word):
		return nil, fmt.Errorf("internal error: %s can produce the word that was found", p.Name)
	}
	return word, nil
}

// tabulate leaves out the inputs before the first and after the last that the output reads, which change no word.
func tabulate(p *problem.Problem, whole *circuit.Circuit, output circuit.Lit) (*Filter, error) {
	needed := whole.Cone([]circuit.Lit{output})
	first, last := -1, -1
	for i, l := range whole.Inputs() {
		if needed[l.Node()] {
			last = i
			if first < 0 {
				first = i
			}
		}
	}
	variables := last - first + 1
	if variables > 30 || 1<<variables > limits.Bits.In(p.Limits) {
		return nil, fmt.Errorf("the filter spans %d inputs, and its truth table is too large: %s",
			variables, limits.Bits.Exceeded(p.Limits))
	}
	c := circuit.New()
	for range variables {
		c.NewInput()
	}
	kept := append(make(circuit.Word, max(first, 0)), c.Inputs()...)
	output = c.Include(whole, kept.Bit, circuit.Word{output}).Of(circuit.Word{output})[0]
	if int64(1<<variables/64)*int64(c.Len())/8 > limits.Steps.In(p.Limits) {
		return nil, fmt.Errorf("the filter's truth table takes too long: %s", limits.Steps.Exceeded(p.Limits))
	}
	var table []uint64
	var all window.Window
	for n := 1; n < c.Len(); n++ {
		if c.Op(n) == circuit.OpInput {
			all.Leaves = append(all.Leaves, n)
		} else {
			all.Gates = append(all.Gates, n)
		}
	}
	window.NewTabulator(c).Tabulate(all, []circuit.Lit{output}, func(_ int, holds uint64, _ circuit.Simulation) {
		table = append(table, holds)
	})
	return New(variables, func(row int) bool { return table[row/64]>>(row%64)&1 != 0 }), nil
}
