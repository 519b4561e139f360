// Package direct solves a circuit without a SAT solver. After derivation, each method of the table in methods.go
// may propose a search, whose time can be predicted. That makes a plan, which is an offer to the scheduler.
//
// Start reading at plan.go. explore.go looks for structure, and tasks.go serves the workers of a family.
package direct

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"slices"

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
	// TableBytes is the most memory that a table may take. Zero means the default.
	TableBytes int64
}

// DefaultTableBytes is a gibibyte.
const DefaultTableBytes = 1 << 30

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

// A Plan is one method's proposal. It serves one search.
type Plan struct {
	Method string
	*search.Proposal
	// MayGiveUp says that it plans smaller problems as it goes, and may meet one that it cannot solve.
	MayGiveUp bool
}

func bySoonest(x, y *Plan) int { return cmp.Compare(x.Soonest(), y.Soonest()) }

// Plans returns those of the methods that need only gates, the soonest first. It fails only if one that is named does not suit.
func (r Request) Plans(ctx context.Context, reduction *derive.Reduction) ([]*Plan, error) {
	return r.plansFor(ctx, search.NewTask(search.Source{}, reduction, r.terms()))
}

func (r Request) terms() search.Terms {
	return search.Terms{
		Whole:      r.Whole,
		Seed:       r.Seed,
		IsNamed:    IsMethod(r.Method),
		ToBeat:     math.Inf(1),
		TableBytes: cmp.Or(r.TableBytes, DefaultTableBytes),
		Best:       func(ctx context.Context, s search.Source) *search.Proposal { return r.best(ctx, s, anywhere) },
		BestOfAll:  func(ctx context.Context, s search.Source) *search.Proposal { return r.best(ctx, s, ofCases) },
	}
}

func (r Request) plansFor(ctx context.Context, task *search.Task) (plans []*Plan, err error) {
	candidates := r.methodsThatRead(gates)
	if len(task.Inputs) == 0 && r.Method != BySimulation {
		candidates = []method{{name: ByLinearAlgebra, propose: proposeNothing}}
	}
	for _, m := range candidates {
		plan, err := m.plan(ctx, task)
		if err != nil {
			return nil, err
		}
		if plan != nil {
			task.ToBeat = min(task.ToBeat, plan.Soonest())
			plans = append(plans, plan)
		}
	}
	slices.SortStableFunc(plans, bySoonest)
	return plans, nil
}

// proposeNothing only evaluates a system without unknowns.
func proposeNothing(ctx context.Context, task *search.Task) (*search.Proposal, error) {
	proposal, err := sweep.Propose(ctx, task)
	if proposal != nil {
		proposal.Summary = "derivation leaves nothing to search"
	}
	return proposal, err
}

// A Runner makes of a plan the function that its offer runs.
type Runner[R any] func(context.Context, *Plan, schedule.Crew) (dimacs.Status, R, error)

// Offers makes an offer of each plan.
func Offers[R any](plans []*Plan, run Runner[R]) (offers []schedule.Offer[R]) {
	for _, p := range plans {
		offer := schedule.Offer[R]{Name: p.Method, Plan: p.Summary, Prediction: &p.Prediction, Proves: p.IsComplete}
		offer.Run = func(ctx context.Context, crew schedule.Crew) (dimacs.Status, R, error) { return run(ctx, p, crew) }
		offers = append(offers, offer)
	}
	return offers
}

// First looks for one solution, which the caller must check. The status is Unknown if ctx ended first.
func (p *Plan) First(ctx context.Context, crew schedule.Crew) (status dimacs.Status, inputs []bool) {
	keep := func(found []bool) bool {
		inputs = found
		status = dimacs.Satisfiable
		return false
	}
	isExhausted := p.Search(ctx, crew, search.Sink{Found: keep})
	return cmp.Or(status, statusOf(isExhausted)), inputs
}

// statusOf says whether anything may be left.
func statusOf(isExhausted bool) dimacs.Status {
	if isExhausted {
		return dimacs.Unsatisfiable
	}
	return dimacs.Unknown
}

// Count counts the solutions. The status is Unsatisfiable if there are no more.
func (p *Plan) Count(ctx context.Context, crew schedule.Crew) (more dimacs.Status, count *big.Int) {
	count = new(big.Int)
	isExhausted := p.Search(ctx, crew, search.Sink{Counted: func(some *big.Int) { count.Add(count, some) }})
	return statusOf(isExhausted), count
}

// Cheapest calls improved with ever better solutions, if the plan can minimise. The status is Unsatisfiable if there is no better one.
func (p *Plan) Cheapest(ctx context.Context, crew schedule.Crew, improved func(inputs []bool) bool) (better dimacs.Status) {
	return statusOf(p.Minimize(ctx, crew, search.Sink{Found: improved}))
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
