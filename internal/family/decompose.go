package family

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/family/checkpoint"
	"transalg/internal/family/split"
	"transalg/internal/problem"
)

// This file chooses a family of tasks, and builds it from its description.

// SplitOptions has the fields of transalg.SplitOptions, which documents them.
type SplitOptions struct {
	Split      []string
	Jobs, Load int
}

const (
	splitByObjective  = "objective"
	splitByLookahead  = "lookahead"
	mostLookaheadBits = 14
	defaultLoad       = 8
	// mostSplitBits keeps the number of tasks within a float64.
	mostSplitBits = 512
)

// depth is the binary logarithm of the number of tasks.
func (o SplitOptions) depth() int {
	const most = 1 << 15
	jobs := min(max(o.Jobs, 1), most)
	load := min(max(cmp.Or(o.Load, defaultLoad), 1), most)
	return bits.Len(uint(jobs*load - 1))
}

func (o SplitOptions) byObjective(p *problem.Problem) bool {
	return p.HasObjective() && slices.Equal(o.Split, []string{splitByObjective})
}

// byLookahead gives way to an array of that name.
func (o SplitOptions) byLookahead(j *job) bool {
	isNamesake := func(port assign.Port) bool { return port.Name == splitByLookahead }
	return slices.Equal(o.Split, []string{splitByLookahead}) && !slices.ContainsFunc(j.ports, isNamesake)
}

// matrix returns the rows of the problem's permutation matrix, or nil if it has none.
func (j *job) matrix() [][]cnf.Lit {
	if front, ok := j.problem.Front.(problem.Placer); ok {
		return front.Rows()
	}
	return nil
}

// chooseSplit describes the family that the options ask for. If it is to be stored, it must have names.
func (j *job) chooseSplit(o SplitOptions, isStored bool) (checkpoint.Split, error) {
	size := len(j.matrix())
	switch {
	case o.byObjective(j.problem):
		costs := split.NewIntervals(j.record.Floor, j.record.Ceiling, 1<<o.depth())
		objective := j.problem.Objective
		intervals := &checkpoint.Intervals{First: objective(costs.First), Last: objective(costs.Last), Width: objective(costs.Width)}
		return checkpoint.Split{Intervals: intervals}, nil
	case o.byLookahead(j) && (isStored || j.problem.HasObjective()):
		return checkpoint.Split{}, errLookahead
	case o.byLookahead(j):
		return checkpoint.Split{Cubes: 1 << min(o.depth(), mostLookaheadBits)}, nil
	case len(o.Split) > 0:
		return j.namedSplit(o.Split)
	case size > 0:
		return checkpoint.Split{Rows: firstRows(size, 1<<o.depth())}, nil
	}
	return j.automaticSplit(o.depth(), !isStored && o.depth() <= mostLookaheadBits), nil
}

// firstRows returns as many rows of a matrix as give at least so many partial placements, and at least one.
func firstRows(size, wanted int) []int {
	rows := []int{0}
	tasks := size
	for tasks < wanted && len(rows) < size {
		tasks *= size - len(rows)
		rows = append(rows, len(rows))
	}
	return rows
}

// namedSplit gives rows if the names cover only whole rows of a permutation matrix, and otherwise bits.
func (j *job) namedSplit(names []string) (checkpoint.Split, error) {
	size := len(j.matrix())
	wholeRows := size > 0
	var rows []int
	var bits []string
	for _, name := range names {
		span, err := j.selectBits(name)
		if err != nil {
			return checkpoint.Split{}, err
		}
		wholeRows = wholeRows && span.First%size == 0 && span.Size%size == 0
		if wholeRows {
			for row := range span.Size / size {
				rows = appendNew(rows, span.First/size+row)
			}
		}
		for bit := 0; bit < span.Size && len(bits) <= mostSplitBits; bit++ {
			bits = appendNew(bits, j.bitName(span.Port, span.First+bit))
		}
	}
	switch {
	case wholeRows:
		return checkpoint.Split{Rows: rows}, nil
	case len(bits) > mostSplitBits:
		return checkpoint.Split{}, fmt.Errorf("--split names more than %d bits", mostSplitBits)
	}
	return checkpoint.Split{Bits: bits}, nil
}

func appendNew[T comparable](list []T, x T) []T {
	if slices.Contains(list, x) {
		return list
	}
	return append(list, x)
}

var errLookahead = errors.New("cubes by lookahead take no objective, and no checkpoint, since they depend on the formula")

var errForeignSplit = errors.New("the checkpoint's split does not fit the problem")

// familyOf builds a family from its description, which may come from a checkpoint.
func (j *job) familyOf(s checkpoint.Split) (split.Family, error) {
	switch {
	case s.Intervals != nil:
		return j.intervalsOf(s.Intervals)
	case s.Cubes > 0:
		return j.lookahead().Divide(nil, s.Cubes), nil
	case s.Rows != nil:
		return j.rowsOf(s.Rows)
	}
	var family split.Bits
	for _, name := range s.Bits {
		span, err := j.selectBits(name)
		if err != nil {
			return nil, err
		}
		l := j.literal(span.Port, span.First)
		if l == 0 {
			return nil, fmt.Errorf("cannot split on %s: it is never written", name)
		}
		family = append(family, l)
	}
	return family, nil
}

func (j *job) rowsOf(rows []int) (split.Family, error) {
	matrix := j.matrix()
	var family split.Rows
	for i, row := range rows {
		if row < 0 || row >= len(matrix) || slices.Index(rows, row) < i {
			return nil, errForeignSplit
		}
		family = append(family, matrix[row])
	}
	if family == nil {
		return nil, errForeignSplit
	}
	return family, nil
}

func (j *job) intervalsOf(v *checkpoint.Intervals) (split.Family, error) {
	if !j.problem.HasObjective() || slices.Contains([]*big.Rat{v.First, v.Last, v.Width}, nil) {
		return nil, errForeignSplit
	}
	family := split.Intervals{First: j.problem.Cost(v.First), Last: j.problem.Cost(v.Last), Width: j.problem.Cost(v.Width)}
	if family.Width.Sign() <= 0 || family.Last.Cmp(family.First) < 0 {
		return nil, errForeignSplit
	}
	return family, nil
}
