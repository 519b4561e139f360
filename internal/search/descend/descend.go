// Package descend optimises with a SAT solver, by asking for ever better solutions until there is none.
// Start reading at descend.go; lexicographic.go is a scheme for MaxSAT that never encodes the objective.
package descend

import (
	"context"
	"fmt"
	"math/big"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/pb"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/solver"
)

// A descent closes the gap between the incumbent and the lower bound.
type descent struct {
	*search.Incumbent
	session *search.Session
	options search.Options
	// The costs that are still possible are floor plus a multiple of step, up to ceiling. Other methods may know better by now.
	floor, step, ceiling *big.Int
	// own is the solver's latest solution, which its phases lead to anyway.
	own *problem.Solution
}

// Solve is the [search.Improver].
func Solve(ctx context.Context, incumbent *search.Incumbent, options search.Options) (*search.Answer, error) {
	if options.Strategy == search.Lexicographic && options.IsAuto() {
		options.Solver = solver.LCE
	}
	session, err := search.NewSession(incumbent.Problem, options)
	if err != nil {
		return nil, err
	}
	defer session.Close()
	d := &descent{Incumbent: incumbent, session: session, options: options}
	var guess problem.Guess
	if options.Strategy == search.Adaptive || options.Strategy == search.Lexicographic {
		guess = d.Problem.Guess(ctx)
		d.Improve(guess.Solution)
	}
	if d.Open().Empty() || options.Strategy == search.Adaptive && d.settledByBound(ctx) {
		return d.Answer(dimacs.Unsatisfiable, session.Choice().Name), nil
	}
	status, err := d.run(ctx, guess)
	if err != nil {
		return nil, err
	}
	answer := d.Answer(status, session.Answerer())
	answer.Classes = session.Classes
	return answer, nil
}

// settledByBound gives a front end's own lower bound one try at the whole problem, which is enough for a small one.
func (d *descent) settledByBound(ctx context.Context) bool {
	front, ok := d.Problem.Front.(problem.Screener)
	if !ok || d.Best() == nil {
		return false
	}
	screen := front.Screen(d.Problem.Fixed)
	rest, better := screen(ctx, problem.Task{Ceiling: d.Ceiling()})
	d.Improve(better)
	return rest.Empty()
}

// gap counts the steps from the floor to the ceiling. It is negative once the incumbent is optimal.
func (d *descent) gap() *big.Int {
	gap := new(big.Int).Sub(d.ceiling, d.floor)
	return gap.Div(gap, d.step)
}

// run returns Unsatisfiable when there is no solution better than the incumbent, and Unknown if it was stopped.
func (d *descent) run(ctx context.Context, guess problem.Guess) (dimacs.Status, error) {
	cost, err := d.session.Load(ctx, problem.Encoding{WithCost: true, Ceiling: d.Ceiling()})
	if err != nil {
		return d.WithoutFormula(err)
	}
	d.floor = cost.Constant
	d.step = cost.Step()
	d.Raise(d.floor, d.session.Answerer())
	if d.Best() == nil {
		d.session.Prefer(guess.Nearest)
		if status, err := d.findFirst(ctx, cost.Sum); status != dimacs.Satisfiable {
			return status, err
		}
	}
	if d.options.Strategy == search.Lexicographic {
		return d.byVectors(ctx, cost.Sum)
	}
	ceiling := d.Ceiling()
	d.ceiling = ceiling
	counter, err := search.UnlessStopped(ctx, func() (*pb.Counter, error) { return cost.Encoder.NewCounter(cost.Sum, ceiling) })
	if err != nil {
		return d.WithoutFormula(err)
	}
	return d.closeGap(ctx, counter, guess.Solution != nil)
}

// findFirst gives Satisfiable once any method has a solution.
func (d *descent) findFirst(ctx context.Context, cost pb.Sum) (dimacs.Status, error) {
	asking, release := d.Asking(ctx, new(big.Int).Add(cost.Constant, cost.Most()))
	defer release()
	first, err := d.session.Next(asking)
	d.own = first.Solution
	d.Improve(first.Solution)
	if err == nil && d.Best() != nil {
		return dimacs.Satisfiable, nil
	}
	return first.Status, err
}

// exchange tells the other methods of the floor, and takes their bounds.
func (d *descent) exchange(counter *pb.Counter) {
	d.Raise(d.floor, d.session.Answerer())
	open := d.Open()
	if open.Floor.Cmp(d.floor) > 0 {
		short := new(big.Int).Sub(d.floor, open.Floor)
		d.floor = short.Add(open.Floor, short.Mod(short, d.step))
	}
	if open.Ceiling.Cmp(d.ceiling) < 0 {
		d.ceiling = open.Ceiling
		counter.Tighten(d.ceiling)
	}
	if best := d.Best(); best != d.own {
		d.own = best
		d.session.Prefer(best.Values)
	}
}

func (d *descent) closeGap(ctx context.Context, counter *pb.Counter, hasGuess bool) (dimacs.Status, error) {
	d.exchange(counter)
	// leap is how many steps below the ceiling the next call aims, and streak counts the improvements.
	leap := new(big.Int)
	streak := 0
	// Unlike a guess, a solver's first model says nothing of where the optimum is.
	if !hasGuess && d.options.Strategy == search.Adaptive {
		leap = d.gap()
		streak = 1
	}
	for d.gap().Sign() >= 0 {
		before := d.gap()
		if half := new(big.Int).Rsh(before, 1); d.options.Strategy == search.Bisection || leap.Cmp(half) > 0 {
			leap = half
		}
		status, err := d.probe(ctx, counter, leap)
		if err != nil || status == dimacs.Unknown {
			return status, err
		}
		d.exchange(counter)
		switch {
		case status == dimacs.Unsatisfiable:
			leap.Rsh(leap, 2)
		case d.options.Strategy == search.Adaptive:
			// A good guess is often one or two improvements from the optimum, and every needless refutation is dear.
			streak++
			if streak > 1 {
				gain := before.Sub(before, d.gap())
				leap = gain.Lsh(gain, 1)
			}
		}
	}
	return dimacs.Unsatisfiable, nil
}

// probe asks for a solution so many steps below the ceiling. Another method may answer that sooner.
func (d *descent) probe(ctx context.Context, counter *pb.Counter, leap *big.Int) (dimacs.Status, error) {
	bound := new(big.Int).Sub(d.gap(), leap)
	bound.Add(d.floor, bound.Mul(bound, d.step))
	narrowed, err := d.narrowedSession(ctx, bound)
	if err != nil {
		return d.WithoutFormula(err)
	}
	asked := d.session
	var assumptions []cnf.Lit
	if narrowed != nil {
		defer narrowed.Close()
		asked = narrowed
	} else if leap.Sign() > 0 || !counter.Exact() {
		assumptions = append(assumptions, d.session.Formula.NewVar())
		counter.AtMost(bound, -assumptions[0])
	}
	asking, release := d.Asking(ctx, bound)
	defer release()
	result, err := asked.Next(asking, assumptions...)
	switch {
	case err != nil:
		return "", err
	case result.Status == dimacs.Unsatisfiable:
		d.floor = new(big.Int).Add(bound, d.step)
	case result.Status != dimacs.Satisfiable:
	case result.Solution.Cost.Cmp(bound) > 0:
		return "", d.beyondBound()
	default:
		d.own = result.Solution
		d.Improve(result.Solution)
	}
	// The assumption is settled for good. Where it now holds anyway, a solver may keep what it has learnt under it.
	for _, l := range assumptions {
		d.session.Formula.Add(problem.Having(l, result.Status == dimacs.Satisfiable && counter.Exact()))
	}
	return d.statusOf(bound, result.Status), nil
}

// statusOf completes the solver's answer to a bound with what the other methods have found.
func (d *descent) statusOf(bound *big.Int, own dimacs.Status) dimacs.Status {
	switch open := d.Open(); {
	case own != dimacs.Unknown:
		return own
	case open.Ceiling.Cmp(bound) < 0:
		return dimacs.Satisfiable
	case open.Floor.Cmp(bound) > 0:
		return dimacs.Unsatisfiable
	}
	return dimacs.Unknown
}

func (d *descent) beyondBound() error {
	return fmt.Errorf("internal error: a model of the formula for %s is beyond its bound", d.Problem.Name)
}

// narrowedSession encodes the problem afresh under a bound. It returns nil if the front end gains nothing
// from that, or if the formula shrinks too little to be worth the solver's learnt clauses.
func (d *descent) narrowedSession(ctx context.Context, bound *big.Int) (*search.Session, error) {
	const shrinkage = 4
	if _, ok := d.Problem.Front.(problem.Narrower); !ok {
		return nil, nil
	}
	s := d.session.For(d.Problem.Within(bound))
	if _, err := s.Load(ctx, problem.Encoding{}); err != nil {
		return nil, err
	}
	if s.Choice().Incremental() && shrinkage*s.Formula.NumClauses() > d.session.Formula.NumClauses() {
		s.Close()
		return nil, nil
	}
	return s, nil
}
