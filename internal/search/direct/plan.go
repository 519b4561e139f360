// Package direct solves a circuit without a SAT solver. After derivation, each method of the table in methods.go
// may propose a space to search, whose time can be predicted. That makes a plan, which is an offer to the scheduler.
//
// Start reading at plan.go. run.go has the searches, scan.go spreads them over the cores, and tasks.go serves the workers of a family.
package direct

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/derive"
	"transalg/internal/dimacs"
	"transalg/internal/search"
	"transalg/internal/search/bitslice"
	"transalg/internal/search/schedule"
	"transalg/internal/search/sweep"
)

// A Request says which methods may be used, and what for.
type Request struct {
	// Method is one of [Names], or anything else for all that suit.
	Method   string
	NoDerive bool
	// Whole says that the search will not stop at its first solution.
	Whole bool
	// Seed varies the order of a sweep.
	Seed uint64
}

// Reduce is the first step of a plan. A sweep that is asked for by name uses no derivation.
func (r Request) Reduce(ctx context.Context, s derive.System) *derive.Reduction {
	if r.NoDerive || r.Method == BySimulation {
		return derive.Fold(s)
	}
	return derive.Reduce(ctx, s)
}

// PurposeOr returns the purpose to schedule the plans for: the given one, unless a method is named.
func (r Request) PurposeOr(purpose schedule.Purpose) schedule.Purpose {
	if IsMethod(r.Method) {
		return schedule.Named
	}
	return purpose
}

// A Plan is one method's way to solve a reduced system. It serves one search, which may be stopped and go on.
type Plan struct {
	Method string
	*search.Proposal
	schedule.Prediction

	reduction *derive.Reduction
	// idle are the free inputs that do not matter.
	idle []int
	// searched counts the parts that are done, and counted their solutions.
	searched uint64
	counted  big.Int
}

// Plans returns those of all methods that suit, the soonest first. It fails only if one that is named does not suit.
func (r Request) Plans(ctx context.Context, reduction *derive.Reduction) (plans []*Plan, err error) {
	task, idle := r.taskOf(reduction)
	for _, m := range r.methodsFor(task) {
		proposal, err := m.propose(ctx, task)
		if err != nil && task.IsNamed {
			return nil, err
		}
		if proposal == nil || task.Whole && !proposal.IsComplete {
			continue
		}
		p := &Plan{Method: m.name, Proposal: proposal, Prediction: predict(proposal), reduction: reduction, idle: idle}
		task.ToBeat = min(task.ToBeat, p.Soonest())
		plans = append(plans, p)
	}
	slices.SortStableFunc(plans, func(x, y *Plan) int { return cmp.Compare(x.Soonest(), y.Soonest()) })
	return plans, nil
}

func (r Request) taskOf(reduction *derive.Reduction) (task *search.Task, idle []int) {
	s := bitslice.Lower(reduction.System)
	if reduction.Impossible {
		s.Goals = []circuit.Lit{circuit.False}
	}
	task = &search.Task{System: s, Whole: r.Whole, Seed: r.Seed, IsNamed: IsMethod(r.Method), ToBeat: math.Inf(1)}
	needed := s.Circuit.Cone(s.Goals, s.Kept)
	for _, input := range reduction.Free() {
		if needed[s.Circuit.Inputs()[input].Node()] {
			task.Inputs = append(task.Inputs, input)
		} else {
			idle = append(idle, input)
		}
	}
	return task, idle
}

func (r Request) methodsFor(task *search.Task) []method {
	switch {
	case len(task.Inputs) == 0 && r.Method != BySimulation:
		return []method{{ByLinearAlgebra, proposeNothing}}
	case task.IsNamed:
		return methods[slices.Index(Names(), r.Method):][:1]
	}
	return methods
}

// proposeNothing only evaluates a system without unknowns.
func proposeNothing(ctx context.Context, task *search.Task) (*search.Proposal, error) {
	proposal, err := sweep.Propose(ctx, task)
	if proposal != nil {
		proposal.Summary = "derivation leaves nothing to search"
	}
	return proposal, err
}

func predict(p *search.Proposal) schedule.Prediction {
	prediction := schedule.Prediction{Worst: float64(p.Parts()) * p.PartSeconds(), Likely: p.LikelyParts * p.PartSeconds()}
	if p.Parts() == search.Endless {
		prediction.Worst = math.Inf(1)
	}
	return prediction
}

// Offers makes an offer of each plan, given the search to run with it.
func Offers[R any](plans []*Plan, run func(context.Context, *Plan, schedule.Crew) (dimacs.Status, R, error)) (offers []schedule.Offer[R]) {
	for _, p := range plans {
		offer := schedule.Offer[R]{Name: p.Method, Plan: p.Summary, Prediction: &p.Prediction, Proves: p.IsComplete}
		offer.Run = func(ctx context.Context, crew schedule.Crew) (dimacs.Status, R, error) { return run(ctx, p, crew) }
		offers = append(offers, offer)
	}
	return offers
}

// SweepSeconds predicts the time of trying every input on one core, however many there are. It is 0 if a sweep cannot run.
func SweepSeconds(s derive.System) float64 {
	reduction := derive.Fold(s)
	space, err := sweep.New(bitslice.Lower(reduction.System), reduction.Free(), 0)
	if err != nil {
		return 0
	}
	return space.WholeSeconds()
}
