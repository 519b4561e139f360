package solver

import (
	"math"
	"slices"
	"sync"

	"transalg/cnf"
)

// A board schedules one call of a team, a stint at a time. A stint goes to the whole problem, or to a cube. A cube that
// outlasts its stint is cut in two, so the cubes that are open or taken always cover what is left of the problem.
type board struct {
	mu   sync.Mutex
	open [][]cnf.Lit
	Progress
	// clauses counts those that were learnt in cubes, and dependent weighs each by the share of its cube that it rests on.
	clauses, dependent float64
	// credit is the stints that are due to cubes.
	credit   float64
	advanced func(Progress)
}

// Progress is that of a team's cubes. Work on the whole problem may end the call at any time.
type Progress struct {
	// Refuted and Left count cubes, and Share is the part of all assignments that the refuted ones cover.
	Refuted, Left int
	Share         float64
}

// A report is what came of a stint on a cube.
type report struct {
	cube      []cnf.Lit
	isRefuted bool
	// divider is the literal on which to cut the cube, or 0.
	divider cnf.Lit
	// The stint has learnt so many clauses, which rest on a share of the cube on average.
	clauses    int64
	dependence float64
}

// newBoard takes a function that is told of each change, or nil.
func newBoard(advanced func(Progress)) *board {
	if advanced == nil {
		advanced = func(Progress) {}
	}
	return &board{open: [][]cnf.Lit{nil}, Progress: Progress{Left: 1}, advanced: advanced}
}

// cubeShare is the part of all stints that cubes should get.
func (b *board) cubeShare() float64 {
	const leastDependence, leastProgress = 0.55, 1.0 / 256
	switch {
	case b.dependent < leastDependence*b.clauses:
		// Clauses that rest on little of a cube would serve other cubes too, where they must often be learnt again.
		return 1.0 / 8
	case b.Share < leastProgress:
		// The cubes may be stuck in a corner without solutions.
		return 1.0 / 2
	}
	return 1
}

// take returns the open cube that is most like a member's last one. If it reports false, the stint goes to the whole problem.
func (b *board) take(last []cnf.Lit) (cube []cnf.Lit, isPosted bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.credit = min(b.credit, 1) + b.cubeShare()
	if b.credit <= 0 || len(b.open) == 0 {
		return nil, false
	}
	b.credit--
	nearest := 0
	for i, other := range b.open {
		if commonLength(other, last) > commonLength(b.open[nearest], last) {
			nearest = i
		}
	}
	cube = b.open[nearest]
	b.open = slices.Delete(b.open, nearest, nearest+1)
	return cube, true
}

func commonLength(x, y []cnf.Lit) (length int) {
	for length < min(len(x), len(y)) && x[length] == y[length] {
		length++
	}
	return length
}

// settle takes back a cube, and reports whether none is left.
func (b *board) settle(r report) (isEmpty bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(r.cube) > 0 {
		b.clauses += float64(r.clauses)
		b.dependent += float64(r.clauses) * r.dependence
	}
	switch {
	case r.isRefuted:
		b.Refuted++
		b.Left--
		b.Share += math.Ldexp(1, -len(r.cube))
	case r.divider == 0:
		b.open = append(b.open, r.cube)
	default:
		b.open = append(b.open, append(slices.Clone(r.cube), r.divider), append(slices.Clone(r.cube), -r.divider))
		b.Left++
	}
	b.advanced(b.Progress)
	return b.Left == 0
}

// finish is called when the problem is refuted, and all members have stopped.
func (b *board) finish() { b.advanced(Progress{Refuted: b.Refuted + b.Left, Share: 1}) }
