// Package cores optimises from below. It assumes that no term of the cost holds, and the built-in solver names some that cannot all be
// false: a core. That raises the floor by their least weight, and a new term stands for a second of them being true. This is OLL
// (Morgado, Dodaro and Marques-Silva, "Core-guided MaxSAT with soft cardinality constraints").
//
// Start reading at cores.go, and then terms.go. shrink.go makes cores smaller, totalizer.go counts their literals,
// and exclusive.go finds many at once.
package cores

import (
	"context"
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/pb"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/solver"
	"transalg/internal/solver/cdcl"
)

// Name stands for the method among those that run.
const Name = "cores"

// Suits reports whether the cost is a sum of many terms. The digits of one number give no useful cores.
func Suits(p *problem.Problem) bool {
	front, ok := p.Front.(problem.Additive)
	return ok && p.HasObjective() && front.HasAddends()
}

// An ascent keeps this true: every solution better than the incumbent has a model in which its cost is at least
// the floor, plus the terms that hold, plus what the cores have yet to count.
type ascent struct {
	*search.Incumbent
	formula *cnf.Formula
	// cost is the one that the problem gave.
	cost pb.Sum
	sat  *cdcl.Solver
	// lastVariable counts those of the formula and our own.
	lastVariable cnf.Lit

	floor *big.Int
	terms []*term
	byLit map[cnf.Lit]*term
	// uncounted has the cores that are paid for, and have no totalizer yet.
	uncounted []core
	// models counts those that the solver has found, and aside is the effort that has gone into shrinking and exhausting cores.
	models, aside int64
	// failure is that of a model which is no solution.
	failure error
}

// Solve is the [search.Improver]. Where the addends only bound the cost from below, it may end with a gap left.
func Solve(ctx context.Context, incumbent *search.Incumbent, options search.Options) (*search.Answer, error) {
	options.Start(Name)
	a := newAscent(incumbent)
	if err := a.load(ctx, options.EncodeOptions); err != nil {
		return a.answer(a.WithoutFormula(err))
	}
	return a.answer(a.run(ctx))
}

// Beside is like Solve, but leaves it to another method to say that the problem has no formula.
func Beside(ctx context.Context, incumbent *search.Incumbent, options search.Options) (*search.Answer, error) {
	options.Start(Name)
	a := newAscent(incumbent)
	if a.load(ctx, options.EncodeOptions) != nil {
		return a.answer(dimacs.Unknown, nil)
	}
	return a.answer(a.run(ctx))
}

func newAscent(incumbent *search.Incumbent) *ascent {
	return &ascent{Incumbent: incumbent, formula: new(cnf.Formula), sat: cdcl.New(nil), byLit: map[cnf.Lit]*term{}}
}

func (a *ascent) answer(better dimacs.Status, err error) (*search.Answer, error) {
	if err != nil {
		return nil, err
	}
	return a.Answer(better, solver.Builtin), nil
}

// run returns Unsatisfiable when there is no solution better than the incumbent.
func (a *ascent) run(ctx context.Context) (dimacs.Status, error) {
	a.addTerms()
	a.Raise(a.floor, solver.Builtin)
	// A first solution lets terms be hardened, but the floor must not wait for one that is hard to find.
	const firstBudget = 1000
	a.sat.Prefer(assumptions(heaviestFirst(a.terms)))
	a.solve(ctx, firstBudget, nil)
	a.mergeExclusive(ctx)
	status := a.ascend(ctx)
	return status, a.failure
}

func (a *ascent) load(ctx context.Context, options problem.EncodeOptions) error {
	encoding := problem.Encoding{Options: options, WithCost: true, InAddends: true}
	cost, err := search.UnlessStopped(ctx, func() (*problem.CostSum, error) { return a.Problem.Encode(a.formula, encoding) })
	if err != nil {
		return err
	}
	a.cost = cost.Sum
	a.lastVariable = cnf.Lit(a.formula.NumVariables())
	a.sat.Grow(a.formula.NumVariables())
	for clause := range a.formula.Clauses() {
		if ctx.Err() != nil {
			return search.ErrStopped
		}
		a.sat.Add(clause...)
	}
	return nil
}

// ascend assumes only the terms of at least some weight, and takes in lighter ones when those have a model (Ansótegui, Bonet, Gabàs and Levy,
// "Improving SAT-based weighted MaxSAT solvers"). Cores are counted only once no more are found without that (Berg and Järvisalo,
// "Weight-aware core extraction in SAT-based MaxSAT solving"), and then the heaviest terms come first again.
func (a *ascent) ascend(ctx context.Context) dimacs.Status {
	stratum := a.stratumBelow(nil)
	for ctx.Err() == nil && a.failure == nil {
		a.Raise(a.floor, solver.Builtin)
		if a.Open().Empty() {
			return dimacs.Unsatisfiable
		}
		a.harden()
		assumed := a.termsFrom(stratum)
		switch status := a.solve(ctx, cdcl.NoBudget, assumed); {
		case status == dimacs.Unknown:
		case status == dimacs.Unsatisfiable:
			if !a.takeCore(ctx) {
				return dimacs.Unsatisfiable
			}
		case len(assumed) < len(a.terms):
			stratum = a.stratumBelow(stratum)
		case len(a.uncounted) > 0:
			a.countCores(ctx)
			stratum = a.stratumBelow(nil)
		default:
			return dimacs.Unknown // the model has closed the gap, unless the addends are less than the cost
		}
	}
	return dimacs.Unknown
}

// takeCore pays for the core of the latest call. It reports false if the clauses alone have no model.
func (a *ascent) takeCore(ctx context.Context) bool {
	found := a.failedTerms()
	if len(found) > 0 {
		// Shrinking may be slow, and is not needed for the last core.
		a.Raise(new(big.Int).Add(a.floor, leastWeight(found)), solver.Builtin)
		found = a.shrink(ctx, found)
	}
	if len(found) == 0 {
		return false
	}
	a.pay(found)
	return true
}

// solve assumes that some terms are false. It offers any model as a solution.
func (a *ascent) solve(ctx context.Context, budget int64, terms []*term) dimacs.Status {
	status := a.sat.Solve(ctx, budget, assumptions(terms)...)
	if status != dimacs.Satisfiable {
		return status
	}
	a.models++
	model := a.sat.Model()
	if ceiling := a.Ceiling(); ceiling != nil && a.cost.In(model).Cmp(ceiling) > 0 {
		return status
	}
	solution, err := a.Problem.Check(a.formula, model)
	if err != nil {
		a.failure = err
	}
	a.Improve(solution)
	return status
}

// failedTerms returns the core of the latest call.
func (a *ascent) failedTerms() (failed []*term) {
	for _, l := range slices.Compact(a.sat.Failed()) {
		failed = append(failed, a.byLit[-l])
	}
	return failed
}

func (a *ascent) newVariable() cnf.Lit {
	a.lastVariable++
	a.sat.Freeze(a.lastVariable)
	return a.lastVariable
}
