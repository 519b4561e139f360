package mip

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"transalg/internal/core/lp"
	"transalg/internal/dimacs"
	"transalg/internal/solver"
)

// An outcome is what a floating-point solver has shown.
type outcome struct {
	// Status is Optimal also for a solution of a program without an objective.
	Status dimacs.Status
	// Values has passed the check. It has a number for each column, or is nil.
	Values []*big.Rat
	// Doubt says why the status is only Satisfiable or Unknown, although the solver was not stopped.
	Doubt error
	// Slack, if it is known, is how much better than Values a solution may be, when the solver was stopped.
	Slack *big.Rat
}

// An attempt is a program in the hands of a solver.
type attempt struct {
	program *lp.Program
	solver  solver.MILP
	check   func(values []*big.Rat) error
	best    []*big.Rat
	slack   *big.Rat
	doubt   error
}

// optimize looks for the best values that pass the check. It calls them optimal, or the program unsatisfiable, only
// where the solver's tolerances cannot hide a better solution.
//
// A solver takes a switch that is nearly 1 for 1, and a big-M row then holds only nearly. When the check finds that
// out, the program is solved with the switches fixed, and then again with that setting of them ruled out.
func optimize(ctx context.Context, p *lp.Program, milp solver.MILP, check func([]*big.Rat) error) (outcome, error) {
	s := &attempt{program: p.With(), solver: milp, check: check, doubt: milp.CheckPrecision(p)}
	better, err := s.run(ctx)
	result := outcome{Status: dimacs.Overall(better, s.best != nil), Values: s.best, Slack: s.slack}
	if better == dimacs.Unsatisfiable && s.doubt != nil && !s.isSettled() {
		result.Status = dimacs.Overall(dimacs.Unknown, s.best != nil)
		result.Doubt = fmt.Errorf("%w: %w", imprecision(milp.Name), s.doubt)
	}
	return result, err
}

func imprecision(solver string) error {
	return fmt.Errorf("solver %s is not precise enough for this model", solver)
}

// isSettled is true once there is a solution, if any will do.
func (s *attempt) isSettled() bool { return s.best != nil && len(s.program.Objective) == 0 }

// run returns Unsatisfiable when the solver has nothing better to offer, and Unknown if it was stopped.
func (s *attempt) run(ctx context.Context) (dimacs.Status, error) {
	// Where the verdict will be in doubt anyway, false solutions may never run out.
	const doubtfulRounds = 20
	p := s.program
	for round := 0; !s.isSettled() && (s.doubt == nil || round < doubtfulRounds); round++ {
		found, err := s.solver.Solve(ctx, p)
		if found.Status == dimacs.Satisfiable {
			s.acceptUnfinished(found)
			return dimacs.Unknown, nil
		}
		if found.Status != dimacs.Optimal {
			return found.Status, err
		}
		if values := s.rounded(found.Values); s.check(values) == nil {
			s.accept(s.cleaned(ctx, found.Values, values), found)
			break
		}
		polished, err := s.solver.Solve(ctx, withFixed(p, found.Values, isSwitch))
		if polished.Status == dimacs.Optimal {
			values := s.rounded(polished.Values)
			if err := s.check(values); err != nil {
				s.doubt = fmt.Errorf("its solution is false; a larger --tolerance or narrower bounds may help: %w", err)
				break
			}
			s.accept(values, polished)
		} else if polished.Status != dimacs.Unsatisfiable {
			return dimacs.Unknown, err
		}
		p.Rows = append(p.Rows, otherSwitches(p, found.Values))
	}
	return dimacs.Unsatisfiable, nil
}

// accept keeps the better solution. The solver has ruled out only what beats its own figure for the objective,
// so the exact figure must be too near to that for another solution to lie between them.
func (s *attempt) accept(values []*big.Rat, claim solver.Result) {
	const absoluteNoise, relativeNoise, realResolution = 1e-6, 1e-14, 1e-4
	p := s.program
	objective := lp.Sum(p.Objective, values)
	if s.best == nil || objective.Cmp(lp.Sum(p.Objective, s.best)) > 0 == p.Maximize {
		s.best = values
	}
	if s.doubt == nil {
		s.doubt = lp.CheckSizes(values)
	}
	resolution := realResolution
	if step := p.Step(p.Objective); step != nil {
		resolution, _ = step.Float64()
	}
	exact, _ := objective.Float64()
	uncertainty := math.Abs(exact-claim.Objective) + absoluteNoise + relativeNoise*math.Abs(exact)
	if s.doubt == nil && resolution > 0 && (claim.Coarse || uncertainty > resolution/2) {
		s.doubt = fmt.Errorf("the objective %s must be exact to %g", lp.Decimal(objective), resolution)
	}
}

// acceptUnfinished takes what the solver had at a time limit. Its bound is believed where its proof would be.
func (s *attempt) acceptUnfinished(claim solver.Result) {
	values := s.rounded(claim.Values)
	if s.check(values) != nil {
		return
	}
	isFirst := s.best == nil
	s.accept(values, claim)
	if isFirst && s.doubt == nil {
		s.slack = new(big.Rat).SetFloat64(claim.Slack) // which is nil for infinity
	}
}

func isSwitch(c lp.Column) bool {
	return c.Whole && c.Low != nil && c.High != nil && c.Low.Sign() == 0 && c.High.Cmp(big.NewRat(1, 1)) == 0
}

func isWhole(c lp.Column) bool { return c.Whole }

func isReal(c lp.Column) bool { return !c.Whole && !c.IsFixed() }

// withFixed takes some whole columns out of the rows, exactly, so that no large number is left to cancel another.
func withFixed(p *lp.Program, values []float64, chosen func(lp.Column) bool) *lp.Program {
	twin := *p
	twin.Columns = slices.Clone(p.Columns)
	twin.Rows = slices.Clone(p.Rows)
	for i, c := range twin.Columns {
		if chosen(c) {
			value := new(big.Rat).SetFloat64(math.Round(values[i]))
			twin.Columns[i].Low, twin.Columns[i].High = value, value
		}
	}
	for i, row := range p.Rows {
		var terms []lp.Term
		bound := new(big.Rat).Set(row.Bound)
		for _, t := range row.Terms {
			if chosen(p.Columns[t.Column]) {
				bound.Sub(bound, new(big.Rat).Mul(t.Factor, twin.Columns[t.Column].Low))
			} else {
				terms = append(terms, t)
			}
		}
		twin.Rows[i].Terms, twin.Rows[i].Bound = terms, bound
	}
	return &twin
}

// cleaned solves again for the reals alone, which sheds the noise of big-M rows. If that fails, the values stand.
func (s *attempt) cleaned(ctx context.Context, raw []float64, values []*big.Rat) []*big.Rat {
	if !slices.ContainsFunc(s.program.Columns, isReal) {
		return values
	}
	if found, _ := s.solver.Solve(ctx, withFixed(s.program, raw, isWhole)); found.Status == dimacs.Optimal {
		if clean := s.rounded(found.Values); s.check(clean) == nil {
			return clean
		}
	}
	return values
}

// otherSwitches requires at least one switch to differ.
func otherSwitches(p *lp.Program, values []float64) lp.Row {
	row := lp.Row{Relation: ">="}
	ones := int64(0)
	for i, c := range p.Columns {
		switch {
		case !isSwitch(c):
		case values[i] > 0.5:
			row.Terms = append(row.Terms, lp.Term{Factor: big.NewRat(-1, 1), Column: i})
			ones++
		default:
			row.Terms = append(row.Terms, lp.Term{Factor: big.NewRat(1, 1), Column: i})
		}
	}
	row.Bound = big.NewRat(1-ones, 1)
	return row
}

// rounded gives the columns the values that will be printed: within their bounds, and with no more digits than a
// solver gets right.
func (s *attempt) rounded(raw []float64) []*big.Rat {
	const digits, places = 14, 12
	values := make([]*big.Rat, len(raw))
	for i, c := range s.program.Columns {
		text := strconv.FormatFloat(raw[i], 'f', 0, 64)
		if !c.Whole {
			text = strconv.FormatFloat(raw[i], 'f', max(min(digits-len(text), places), 0), 64)
		}
		value, _ := new(big.Rat).SetString(text)
		values[i] = c.Nearest(value)
	}
	return values
}
