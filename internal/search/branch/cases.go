package branch

import (
	"context"
	"fmt"
	"math"
	"slices"

	"transalg/circuit"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
)

// A loop that may end early, as at the end of a string, has a selector for each pass that nearly always has one value.
// Either all have their usual values, or some first one has not. That makes a case for each length, and not for each subset.

// proposeCases returns nil unless the usual case is much easier than the whole.
func proposeCases(ctx context.Context, task *search.Task) *search.Proposal {
	const fewestSelectors, mostSelectors, leastGain = 3, 64, 4
	p := task.Plain()
	usual := usualValues(p)
	if len(usual) < fewestSelectors || len(usual) > mostSelectors {
		return nil
	}
	longest := task.BestOfAll(ctx, within(p, usual))
	if longest == nil || longest.Soonest() > task.ToBeat/leastGain {
		return nil
	}
	const perPlannedGate = 10e-6
	planning := perPlannedGate * float64(p.Circuit.Size()*len(usual))
	return &search.Proposal{
		Summary:    fmt.Sprintf("%d cases of where a loop ends; in the first, %s", len(usual)+1, longest.Summary),
		Prediction: schedule.Prediction{Likely: planning + 2*longest.Soonest(), Worst: math.Inf(1)},
		IsComplete: task.Whole,
		Search:     p.Completed(searchCases(task, usual, longest.Soonest())),
	}
}

// usualValues returns the lopsided selectors, each as the literal that mostly holds.
func usualValues(p *search.Plain) (usual []circuit.Lit) {
	const mostly = 0.75
	sample := search.NewSample(p.Circuit)
	for _, l := range selectorsOf(p.Circuit, p.Circuit.Cone(p.Goals)) {
		if l = l.NotIf(sample.Chance(l) < 0.5); sample.Chance(l) > mostly && !p.Known.Has(l) {
			usual = append(usual, l)
		}
	}
	// Of two conditions on one path, the earlier gate is the earlier pass.
	slices.Sort(usual)
	return usual
}

// searchCases takes the predicted time of the usual case.
func searchCases(task *search.Task, usual []circuit.Lit, seconds float64) search.Search {
	return func(ctx context.Context, crew schedule.Crew, sink search.Sink) bool {
		for length := len(usual); length >= 0 && ctx.Err() == nil; length-- {
			conditions := slices.Clone(usual[:min(length+1, len(usual))])
			if length < len(usual) {
				conditions[length] = conditions[length].Not()
			}
			proposal := task.BestOfAll(ctx, within(task.Plain(), conditions))
			if isFarDearer(task, proposal, seconds) {
				if task.Whole {
					return false
				}
				continue
			}
			if !searchCase(ctx, crew.Silent(), proposal, sink) {
				return false
			}
		}
		return true
	}
}

// searchCase gives a finder only a while, since the solution may lie in another case. It reports whether to go on.
func searchCase(ctx context.Context, crew schedule.Crew, proposal *search.Proposal, sink search.Sink) bool {
	if proposal.IsComplete {
		return proposal.Search(ctx, crew, sink)
	}
	limited, stop := context.WithTimeout(ctx, schedule.Patience(proposal.Soonest()))
	defer stop()
	wantsMore := true
	proposal.Search(limited, crew, search.Sink{Found: func(inputs []bool) bool {
		wantsMore = sink.Found(inputs)
		return wantsMore
	}})
	return wantsMore
}
