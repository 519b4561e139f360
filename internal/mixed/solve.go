package mixed

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"transalg/internal/csp"
	"transalg/internal/dimacs"
	"transalg/internal/lp"
	"transalg/internal/solve"
)

// Solve takes over the program that Linear made with this gap. It returns a value for each variable, checked
// against the statements, and the best if there is an objective.
//
// A solver takes a switch that is nearly 1 for 1, and a big-M row then holds only nearly. When the check finds that out, the
// program is solved with the switches fixed, and then again with that setting of them ruled out.
func (m *Model) Solve(ctx context.Context, p *lp.Program, solver solve.MILP, gap *big.Rat) (dimacs.Status, []*big.Rat, error) {
	var best []*big.Rat
	for {
		status, raw, err := solver.Solve(ctx, p)
		if status != dimacs.Optimal {
			return dimacs.Overall(status, best != nil), best, err
		}
		if values := m.rounded(raw); m.check(values, gap) == nil {
			return dimacs.Optimal, m.better(best, m.cleaned(ctx, withFixed(p, raw, isWhole), solver, gap, values)), nil
		}
		status, polished, err := solver.Solve(ctx, withFixed(p, raw, isSwitch))
		if status == dimacs.Optimal {
			values := m.rounded(polished)
			if err := m.check(values, gap); err != nil {
				return "", nil, fmt.Errorf("solver %s returned a false solution; a larger --tolerance or narrower bounds may help: %w", solver.Name, err)
			}
			if best = m.better(best, values); len(m.Objectives) == 0 {
				return dimacs.Optimal, best, nil
			}
		} else if status != dimacs.Unsatisfiable {
			return dimacs.Overall(status, best != nil), best, err
		}
		p.Rows = append(p.Rows, otherSwitches(p, raw))
	}
}

func (m *Model) better(old, values []*big.Rat) []*big.Rat {
	if old != nil && len(m.Objectives) > 0 && values[m.Objectives[0]].Cmp(old[m.Objectives[0]]) < 0 == m.Maximize {
		return old
	}
	return values
}

func isSwitch(c lp.Column) bool { return c.Whole && c.Low.Sign() == 0 && c.High.Cmp(one) == 0 }

func isWhole(c lp.Column) bool { return c.Whole }

// withFixed takes some whole columns out of the rows, exactly, so that no large number is left to cancel another.
func withFixed(p *lp.Program, values []float64, chosen func(lp.Column) bool) *lp.Program {
	twin := *p
	twin.Columns, twin.Rows = slices.Clone(p.Columns), slices.Clone(p.Rows)
	for i, c := range twin.Columns {
		if value := new(big.Rat).SetFloat64(math.Round(values[i])); chosen(c) {
			twin.Columns[i].Low, twin.Columns[i].High = value, value
		}
	}
	for i, row := range p.Rows {
		terms, bound := []lp.Term(nil), new(big.Rat).Set(row.Bound)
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
func (m *Model) cleaned(ctx context.Context, reals *lp.Program, solver solve.MILP, gap *big.Rat, values []*big.Rat) []*big.Rat {
	if status, raw, _ := solver.Solve(ctx, reals); status == dimacs.Optimal {
		if clean := m.rounded(raw); m.check(clean, gap) == nil {
			return clean
		}
	}
	return values
}

// otherSwitches requires at least one switch to differ.
func otherSwitches(p *lp.Program, values []float64) lp.Row {
	var differences []affine
	for i, c := range p.Columns {
		if isSwitch(c) && values[i] > 0.5 {
			differences = append(differences, fixed(one).minus(column(i)))
		} else if isSwitch(c) {
			differences = append(differences, column(i))
		}
	}
	sum := total(differences...)
	return lp.Row{Terms: sum.terms, Relation: ">=", Bound: new(big.Rat).Sub(one, sum.constant)}
}

// rounded gives the variables the values that will be printed: within their bounds, and with no more digits than a solver gets right.
func (m *Model) rounded(raw []float64) []*big.Rat {
	const digits, places = 14, 12
	values := make([]*big.Rat, len(m.Variables))
	for i, v := range m.Variables {
		text := strconv.FormatFloat(raw[i], 'f', 0, 64)
		if v.Sort == csp.Real {
			text = strconv.FormatFloat(raw[i], 'f', max(min(digits-len(text), places), 0), 64)
		}
		value, _ := new(big.Rat).SetString(text)
		low, high := boundsOf(v)
		values[i] = slices.MinFunc([]*big.Rat{high, slices.MaxFunc([]*big.Rat{low, value}, (*big.Rat).Cmp)}, (*big.Rat).Cmp)
	}
	return values
}
