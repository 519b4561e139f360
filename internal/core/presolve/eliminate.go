package presolve

import (
	"math"
	"math/big"
	"slices"
)

// A direction is down or up.
type direction int

const (
	down direction = -1
	up   direction = 1
)

// eliminate applies the rules to the continuous columns until none applies. A rule that adds a hidden integer gets
// its turn only when those that add nothing are done.
func (r *reducer) eliminate() {
	var reals []int
	for c, column := range r.columns {
		if !column.Whole {
			reals = append(reals, c)
		}
	}
	rules := []func(c int){r.byBounds, r.byEquation, r.byOnlyLimit, r.byGrid, r.byCases}
	next := 0
	for next < len(rules) && !r.isExhausted() {
		before := len(reals)
		for _, c := range reals {
			r.work -= 1 + len(r.columns[c].rows)
			if !r.isExhausted() {
				rules[next](c)
			}
		}
		reals = slices.DeleteFunc(reals, func(c int) bool { return r.columns[c].isGone })
		next++
		if len(reals) < before {
			// A chain of columns then takes few passes, whichever way it runs.
			slices.Reverse(reals)
			next = 0
		}
	}
}

// byBounds turns the rows that have only this column into bounds, and eliminates it if those leave no choice.
func (r *reducer) byBounds(c int) {
	column := r.columns[c]
	for _, i := range r.rowsOf(c) {
		row := r.rows[i]
		if len(row.factors) > 1 {
			continue
		}
		bound := row.solvedFor(c).constant
		if row.stops(c, down) && (column.Low == nil || bound.Cmp(column.Low) > 0) {
			column.Low = bound
		}
		if row.stops(c, up) && (column.High == nil || bound.Cmp(column.High) < 0) {
			column.High = bound
		}
		r.dropRow(i)
	}
	if column.IsFixed() || column.IsEmpty() {
		r.define(c, constant(column.Low), noOrigin)
	}
}

// stops reports whether a row may be broken by moving one of its columns that way.
func (w *row) stops(c int, way direction) bool {
	return w.isEquation || w.factors[c].Sign() != int(way)
}

// byEquation solves the column's shortest equation for it.
func (r *reducer) byEquation(c int) {
	equations := slices.DeleteFunc(r.rowsOf(c), func(i int) bool { return !r.rows[i].isEquation })
	if len(equations) == 0 {
		return
	}
	byLength := func(i, j int) int { return len(r.rows[i].factors) - len(r.rows[j].factors) }
	shortest := r.rows[slices.MinFunc(equations, byLength)]
	r.define(c, shortest.solvedFor(c), shortest.origin)
}

// freeWays lists the directions in which a column does not raise the cost.
func (r *reducer) freeWays(c int) []direction {
	if factor := r.cost.factors[c]; factor != nil {
		return []direction{direction(-factor.Sign())}
	}
	return []direction{down, up}
}

func (c *column) bound(way direction) *big.Rat {
	if way == down {
		return c.Low
	}
	return c.High
}

func (r *reducer) blockingRows(c int, way direction) []int {
	return slices.DeleteFunc(r.rowsOf(c), func(i int) bool { return !r.rows[i].stops(c, way) })
}

// byOnlyLimit moves a column, at no cost, until it meets the one row or bound that stops it.
func (r *reducer) byOnlyLimit(c int) {
	column := r.columns[c]
	if len(column.rows) == 0 && r.cost.factors[c] == nil {
		r.define(c, constant(column.Nearest(zero)), noOrigin)
		return
	}
	for _, way := range r.freeWays(c) {
		blockingRows := r.blockingRows(c, way)
		bound := column.bound(way)
		if len(blockingRows) == 0 && bound != nil {
			r.define(c, constant(bound), noOrigin)
			return
		}
		if len(blockingRows) != 1 {
			continue
		}
		row := r.rows[blockingRows[0]]
		r.work -= len(row.factors)
		limit := row.solvedFor(c)
		if bound == nil || r.staysWithin(limit, bound, way) {
			r.define(c, limit, row.origin)
			return
		}
	}
}

// staysWithin reports whether the bounds of the columns keep a from passing a number in that direction.
func (r *reducer) staysWithin(a affine, bound *big.Rat, way direction) bool {
	extreme := r.extreme(a, way)
	return extreme != nil && extreme.Cmp(bound) != int(way)
}

// byGrid moves a column, at no cost, until it meets the first of several limits. If those depend on integers
// alone, it stops on a grid.
func (r *reducer) byGrid(c int) {
	for _, way := range r.freeWays(c) {
		limits, all := r.wholeLimits(c, way)
		if all && len(limits) > 0 {
			r.hideMinimum(c, way, limits, gridOf(limits))
			return
		}
	}
}

// wholeLimits returns the values at which its bound and its rows stop a column, but only those that depend on no
// other continuous column.
func (r *reducer) wholeLimits(c int, way direction) (limits []affine, all bool) {
	if bound := r.columns[c].bound(way); bound != nil {
		limits = append(limits, constant(bound))
	}
	all = true
	for _, i := range r.blockingRows(c, way) {
		if r.rows[i].reals > 1 {
			all = false
			continue
		}
		r.work -= r.rows[i].size()
		limits = append(limits, r.rows[i].solvedFor(c))
	}
	return limits, all
}

// hideMinimum replaces a column by an integer that falls as the column moves towards its limits.
func (r *reducer) hideMinimum(c int, way direction, limits []affine, step *big.Rat) {
	if way == up {
		step = negated(step)
	}
	m := minimum{column: r.hide(c, step)}
	for _, limit := range limits {
		m.floors = append(m.floors, limit.scaled(new(big.Rat).Inv(step)))
	}
	r.minima = append(r.minima, m)
}

// hideObjectiveColumn treats the objective's own variable as a helper also if it is an integer, when a row ties it
// to other columns and nothing bounds it on its worse side.
func (r *reducer) hideObjectiveColumn() {
	if len(r.cost.factors) != 1 {
		return
	}
	c := r.cost.columns()[0]
	column := r.columns[c]
	way := r.freeWays(c)[0]
	if column.source != c || column.bound(way) == nil || column.bound(-way) != nil {
		return
	}
	isTie := func(w *row) bool { return !w.isGone && len(w.factors) > 1 && w.factors[c] != nil && w.stops(c, way) }
	if !slices.ContainsFunc(r.rows, isTie) {
		return
	}
	column.Whole = false
	column.rows = map[int]bool{}
	for i, row := range r.rows {
		if !row.isGone {
			r.link(i, c)
		}
	}
	// One more substitution is little, and must not stop halfway.
	r.work = math.MaxInt
	r.room = math.MaxInt
	limits, _ := r.wholeLimits(c, way)
	r.hideMinimum(c, way, limits, one)
}
