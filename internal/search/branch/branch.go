// Package branch guesses a few signals that steer a circuit, such as the count of a rotation. With each guess,
// derivation fixes many more bits, and another method searches what is left. Start reading at branch.go;
// cases.go is for a loop that may end early.
package branch

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"transalg/circuit"
	"transalg/internal/base/human"
	"transalg/internal/core/derive"
	"transalg/internal/core/words"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
)

// mostGuessed is the most signals to guess, since each guess is derived anew.
const mostGuessed = 12

// A trial is a set of signals, and what one guess of them leaves.
type trial struct {
	signals circuit.Word
	guess   []circuit.Lit
	left    int
}

// Propose is the [search.DirectMethod].
func Propose(ctx context.Context, task *search.Task) (*search.Proposal, error) {
	if proposal := proposeCases(ctx, task); proposal != nil {
		return proposal, nil
	}
	const leastGain, perDerivedGate = 2, 1e-6
	p := task.Plain()
	sample := search.NewSample(p.Circuit)[0]
	var best *trial
	toBeat := len(task.Inputs) - leastGain + 1
	for _, signals := range candidates(p) {
		if t := try(ctx, p, signals, sample); t != nil && len(signals)+t.left < toBeat {
			best = t
			toBeat = len(signals) + t.left
		}
	}
	if best == nil {
		return nil, errors.New("no few signals were found whose guessing lets derivation fix more")
	}
	one := task.Best(ctx, within(p, best.guess))
	if one == nil {
		return nil, fmt.Errorf("the best guess still leaves %d unknown bits", best.left)
	}
	guesses := math.Ldexp(1, len(best.signals))
	deriving := perDerivedGate * float64(p.Circuit.Size())
	proposal := &search.Proposal{
		Summary: fmt.Sprintf("%s: guessing %d lets derivation leave %d",
			human.Count(len(task.Inputs), "unknown bit"), len(best.signals), best.left),
		Prediction: schedule.Prediction{Worst: guesses * (deriving + one.Worst)},
		IsComplete: true,
		Search:     p.Completed(searchOf(task, best.signals, one.Soonest())),
	}
	if one.Likely > 0 {
		proposal.Likely = guesses*deriving + one.Likely
	}
	return proposal, nil
}

// candidates returns the counts of the first and last shifts, and the first and last few selectors of whole words.
func candidates(p *search.Plain) (sets []circuit.Word) {
	const countsAtEachEnd = 3
	needed := p.Circuit.Cone(p.Goals)
	isSettled := func(l circuit.Lit) bool { return p.Known.Has(l) || !needed[l.Node()] }
	add := func(signals circuit.Word) {
		signals = slices.Sorted(slices.Values(signals))
		isRepeat := slices.ContainsFunc(sets, func(other circuit.Word) bool { return slices.Equal(other, signals) })
		if len(signals) > 0 && len(signals) <= mostGuessed && !isRepeat {
			sets = append(sets, signals)
		}
	}
	var counts []circuit.Word
	for _, o := range p.Words.Operations {
		if words.ShiftLeft <= o.Kind && o.Kind <= words.RotateRight {
			counts = append(counts, slices.DeleteFunc(o.Y.Support(), isSettled))
		}
	}
	for i := range min(len(counts), countsAtEachEnd) {
		add(counts[i])
		add(counts[len(counts)-1-i])
	}
	selectors := slices.DeleteFunc(selectorsOf(p.Circuit, needed), isSettled)
	for count := 1; count <= min(len(selectors), mostGuessed); count++ {
		add(selectors[:count])
		add(selectors[len(selectors)-count:])
	}
	return sets
}

// selectorsOf lists the signals that steer many multiplexers, in the order in which they first do.
func selectorsOf(c *circuit.Circuit, needed []bool) (selectors circuit.Word) {
	const many = 6
	steered := map[circuit.Lit]int{}
	for node, isNeeded := range needed {
		if !isNeeded || c.Op(node) != circuit.OpMux {
			continue
		}
		selector := c.Operands(node)[0].Positive()
		steered[selector]++
		if steered[selector] == many {
			selectors = append(selectors, selector)
		}
	}
	return selectors
}

// try guesses the values that the signals have on a random input. It returns nil if a few such guesses are all refuted.
func try(ctx context.Context, p *search.Plain, signals circuit.Word, sample circuit.Simulation) *trial {
	const attempts = 4
	for lane := range attempts {
		if ctx.Err() != nil {
			break
		}
		t := &trial{signals: signals}
		for _, l := range signals {
			t.guess = append(t.guess, l.NotIf(sample.Of(l)>>lane&1 == 0))
		}
		if reduction := derive.Reduce(ctx, p.With(t.guess...).System); !reduction.Impossible {
			t.left = len(reduction.Read())
			return t
		}
	}
	return nil
}

func within(p *search.Plain, guess []circuit.Lit) search.Source { return p.Alone().With(guess...) }

// isFarDearer reports whether a guess, whose proposal may be nil, would take far longer than the one that was priced.
func isFarDearer(task *search.Task, proposal *search.Proposal, seconds float64) bool {
	const factor, slack = 64, 10
	return proposal == nil || !task.IsNamed && proposal.Soonest() > factor*seconds+slack
}

// searchOf takes the predicted time of each guess.
func searchOf(task *search.Task, signals circuit.Word, seconds float64) search.Search {
	return func(ctx context.Context, crew schedule.Crew, sink search.Sink) bool {
		guesses := 1 << len(signals)
		for number := range guesses {
			var guess []circuit.Lit
			for i, l := range signals {
				guess = append(guess, l.NotIf(number>>i&1 == 0))
			}
			proposal := task.Best(ctx, within(task.Plain(), guess))
			if isFarDearer(task, proposal, seconds) || !proposal.Search(ctx, crew.ForStep(float64(number), float64(guesses)), sink) {
				return false
			}
		}
		return true
	}
}
