package split

import (
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/unit"
	"transalg/internal/problem"
)

// Cubes is a family that is given as a list. Its numbering depends on the formula, so no checkpoint can describe it.
type Cubes [][]cnf.Lit

// Size implements [Family].
func (c Cubes) Size() *big.Int { return big.NewInt(int64(len(c))) }

// Task implements [Family].
func (c Cubes) Task(index *big.Int) problem.Task { return problem.Task{Cube: c[index.Int64()]} }

// A Lookahead divides a formula as the first half of cube-and-conquer does. It tries both values of
// many variables, and branches on the one whose two values together shorten most clauses.
type Lookahead struct {
	stack      *unit.Stack
	candidates []cnf.Lit
}

// NewLookahead takes as candidates the variables that are in the most short clauses.
func NewLookahead(f *cnf.Formula) *Lookahead {
	const mostCandidates = 2000
	variables := make([]cnf.Lit, f.NumVariables())
	for i := range variables {
		variables[i] = cnf.Lit(i + 1)
	}
	l := &Lookahead{stack: unit.New(f).NewStack()}
	ranking := Rank(f, variables)
	for _, i := range ranking[:min(len(ranking), mostCandidates)] {
		l.candidates = append(l.candidates, variables[i])
	}
	return l
}

// A leaf is a cube, with how much its propagation has shortened the formula.
type leaf struct {
	cube     []cnf.Lit
	progress int
}

// Divide returns at most so many cubes that extend the given one, and together hold all its models. It always
// splits the cube that has made least progress, so their depths differ. There is at least one.
func (l *Lookahead) Divide(cube []cnf.Lit, count int) (cubes Cubes) {
	leaves := []leaf{{cube: cube}}
	for len(leaves) > 0 && len(leaves)+len(cubes) < count {
		least := 0
		for i := range leaves {
			if leaves[i].progress < leaves[least].progress {
				least = i
			}
		}
		parent := leaves[least]
		children := l.branch(parent.cube)
		if children == nil {
			cubes = append(cubes, parent.cube)
		}
		leaves = slices.Replace(leaves, least, least+1, children...)
	}
	for _, rest := range leaves {
		cubes = append(cubes, rest.cube)
	}
	return cubes
}

// branch returns the two halves of a cube, or nil if it is refuted or has no candidate left.
func (l *Lookahead) branch(cube []cnf.Lit) (best []leaf) {
	s := l.stack
	defer s.Undo(s.Mark())
	for _, literal := range cube {
		s.Push(literal)
	}
	bestScore := -1.0
	for _, v := range l.candidates {
		if s.Conflicts > 0 {
			return nil
		}
		if s.IsAssigned(v) {
			continue
		}
		ifTrue, canBeTrue := l.try(v)
		ifFalse, canBeFalse := l.try(-v)
		if !canBeTrue || !canBeFalse {
			// A failed literal settles its variable, so it is no use for branching.
			s.Push(problem.Having(v, canBeTrue))
			continue
		}
		if score := float64(1+ifTrue-s.Progress) * float64(1+ifFalse-s.Progress); score > bestScore {
			bestScore = score
			best = []leaf{{append(slices.Clip(cube), -v), ifFalse}, {append(slices.Clip(cube), v), ifTrue}}
		}
	}
	return best
}

func (l *Lookahead) try(literal cnf.Lit) (progress int, possible bool) {
	defer l.stack.Undo(l.stack.Mark())
	possible = l.stack.Push(literal)
	return l.stack.Progress, possible
}
