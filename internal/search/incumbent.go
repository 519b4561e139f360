package search

import (
	"context"
	"errors"
	"math/big"
	"sync"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
)

// An Incumbent is the best solution that a run has found so far, with a floor under the cost. Methods that run at the same time share it.
type Incumbent struct {
	Problem *problem.Problem

	improved func(*problem.Solution)
	bounded  func(*big.Rat)

	mu   sync.Mutex
	best *problem.Solution
	// floor is nil until there is one, and prover is the solver that raised it last.
	floor  *big.Int
	prover string
	// reported is the highest floor or estimate that the caller has been told.
	reported *big.Int
	tooLarge error
	// questions has the function that ends each context of [Incumbent.Asking], by its bound.
	questions map[*big.Int]context.CancelFunc
}

// NewIncumbent starts without a solution.
func NewIncumbent(p *problem.Problem, options Options) *Incumbent {
	return &Incumbent{Problem: p, improved: options.Improved, bounded: options.Bounded, questions: map[*big.Int]context.CancelFunc{}}
}

// Best is nil until there is a solution.
func (b *Incumbent) Best() *problem.Solution {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.best
}

// Improve takes a solution if it is better, and tells the caller of it. Nil changes nothing.
func (b *Incumbent) Improve(solution *problem.Solution) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if solution == nil || b.best != nil && solution.Cost != nil && solution.Cost.Cmp(b.best.Cost) >= 0 {
		return
	}
	solution.Objective = b.Problem.Objective(solution.Cost)
	b.best = solution
	if b.improved != nil && solution.Cost != nil {
		b.improved(solution)
	}
	b.endAnsweredQuestions()
}

// Raise takes a solver's exact proof that no solution better than the best costs less than a floor.
func (b *Incumbent) Raise(floor *big.Int, prover string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.best != nil {
		floor = problem.Least(floor, b.best.Cost)
	}
	if b.floor != nil && floor.Cmp(b.floor) <= 0 {
		return
	}
	b.floor = new(big.Int).Set(floor)
	b.prover = prover
	b.report(b.floor)
	b.endAnsweredQuestions()
}

// Estimate passes on a bound on the objective that was computed in floating point. No method relies on it.
func (b *Incumbent) Estimate(bound *big.Rat) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if floor := b.Problem.Cost(bound); b.best == nil || floor.Cmp(b.best.Cost) <= 0 {
		b.report(floor)
	}
}

func (b *Incumbent) report(floor *big.Int) {
	if b.bounded != nil && (b.reported == nil || floor.Cmp(b.reported) > 0) {
		b.reported = floor
		b.bounded(b.Problem.Objective(floor))
	}
}

// Open returns the range of costs in which a better solution may lie. It is empty once the best is optimal.
func (b *Incumbent) Open() problem.Task {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.open()
}

func (b *Incumbent) open() problem.Task {
	open := problem.Task{Floor: b.floor}
	if b.best != nil {
		open.Ceiling = problem.Below(b.best.Cost)
	}
	return open
}

// Ceiling is the most that a better solution costs, or nil if there is no solution yet.
func (b *Incumbent) Ceiling() *big.Int { return b.Open().Ceiling }

// Asking returns a context for the question whether a solution costs at most so much. It ends once the answer is known.
func (b *Incumbent) Asking(ctx context.Context, bound *big.Int) (_ context.Context, release func()) {
	ctx, cancel := context.WithCancel(ctx)
	key := new(big.Int).Set(bound)
	b.mu.Lock()
	defer b.mu.Unlock()
	b.questions[key] = cancel
	b.endAnsweredQuestions()
	return ctx, func() {
		b.mu.Lock()
		defer b.mu.Unlock()
		delete(b.questions, key)
		cancel()
	}
}

func (b *Incumbent) endAnsweredQuestions() {
	for bound, cancel := range b.questions {
		if b.open().Within(bound, bound).Empty() {
			cancel()
		}
	}
}

// WithoutFormula ends a method whose encoding was stopped or passed a limit. A solution in hand is not thrown away.
func (b *Incumbent) WithoutFormula(err error) (dimacs.Status, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch {
	case errors.Is(err, ErrStopped):
	case b.best == nil:
		return "", err
	default:
		b.tooLarge = err
	}
	return dimacs.Unknown, nil
}

// Answer takes the status of a solver's search for a better solution.
func (b *Incumbent) Answer(better dimacs.Status, solver string) *Answer {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.floor != nil && b.open().Empty() {
		better = dimacs.Unsatisfiable
		solver = b.prover
	}
	answer := &Answer{Status: dimacs.Overall(better, b.best != nil), Solver: solver, Solution: b.best}
	if better != dimacs.Unsatisfiable {
		answer.TooLarge = b.tooLarge
	}
	return answer
}
