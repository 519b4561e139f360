// Package reverse searches other unknowns than a circuit's inputs. It guesses signals until all inputs follow from them,
// forwards or backwards: the bits that an output has lost, say, or half of a key. If those are fewer than the inputs,
// another method searches them instead. Start reading at reverse.go; guess.go chooses the signals.
package reverse

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"transalg/circuit"
	"transalg/internal/base/human"
	"transalg/internal/core/derive"
	"transalg/internal/core/words"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
)

// Propose is the [search.DirectMethod].
func Propose(ctx context.Context, task *search.Task) (best *search.Proposal, err error) {
	p := task.Plain()
	toBeat := task.ToBeat / 2
	for _, g := range guessings(ctx, p) {
		source, inputs := g.changeOfUnknowns()
		proposal := task.Best(ctx, source)
		if proposal == nil || proposal.Soonest() >= toBeat {
			continue
		}
		toBeat = proposal.Soonest()
		best = &search.Proposal{
			Summary: fmt.Sprintf("%s: guessing %d, and running the rest backwards",
				human.Count(len(p.Inputs), "unknown bit"), len(g.signals)),
			Prediction: proposal.Prediction,
			IsComplete: true,
			Search:     p.Completed(mappedBack(proposal.Search, source.Circuit, inputs)),
		}
	}
	if best == nil {
		return nil, errors.New("too little of it can be run backwards")
	}
	return best, nil
}

// changeOfUnknowns returns a problem on the guessed signals whose solutions are those of the old one, one to one.
// It also returns each old input as a function of them.
func (g *guessing) changeOfUnknowns() (source search.Source, inputs circuit.Word) {
	c, old := g.Circuit, g.plain.Circuit
	inputs = make(circuit.Word, len(old.Inputs()))
	for _, input := range g.plain.Inputs {
		inputs[input] = g.Value(old.Inputs()[input])
	}
	// The checks come first among the gates, and are tested first. One that always holds would only cost time.
	sample := search.NewSample(c)
	goals := slices.DeleteFunc(slices.Clone(g.Checks), func(l circuit.Lit) bool { return sample.Chance(l) == 1 })
	image := c.Include(old, func(input int) circuit.Lit { return inputs[input] }, g.plain.Goals, g.signals)
	goals = image.Append(goals, g.plain.Goals)
	for i, signal := range image.Of(g.signals) {
		goals = append(goals, c.Xor(signal, c.Inputs()[i]).Not())
	}
	return search.Source{System: derive.System{Circuit: c, Goals: goals}, Words: new(words.Record)}, inputs
}

func mappedBack(inner search.Search, c *circuit.Circuit, inputs circuit.Word) search.Search {
	change := func(guessed []bool) (values []bool) {
		run := search.Simulate(c, [][]bool{guessed})
		for _, l := range inputs {
			values = append(values, run.Of(l)&1 != 0)
		}
		return values
	}
	return func(ctx context.Context, crew schedule.Crew, sink search.Sink) bool {
		return inner(ctx, crew, sink.Mapped(change))
	}
}
