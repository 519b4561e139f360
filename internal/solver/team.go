package solver

import (
	"context"
	"iter"
	"slices"
	"sync"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/solver/cdcl"
)

// A team is the built-in solver on several cores. Its members share clauses.
type team struct {
	feed
	members []*member
}

type member struct {
	loader
	// assumed is its latest cube.
	assumed []cnf.Lit
}

func newTeam(f *cnf.Formula, cores int) *team {
	t := &team{feed: feed{formula: f}}
	for _, solver := range cdcl.NewTeam(cores) {
		t.members = append(t.members, &member{loader: loader{Solver: solver}})
	}
	return t
}

func (t *team) Close() error {
	t.members = nil
	return nil
}

func (t *team) Solve(ctx context.Context, assumptions ...cnf.Lit) (dimacs.Status, cnf.Model, error) {
	return t.takeCubes(ctx, assumptions, slices.Values([][]cnf.Lit{nil}))
}

// takeCubes takes only a few.
func (t *team) takeCubes(ctx context.Context, common []cnf.Lit, cubes iter.Seq[[]cnf.Lit]) (dimacs.Status, cnf.Model, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	var parts [][]cnf.Lit
	for cube := range cubes {
		parts = append(parts, slices.Concat(common, cube))
	}
	b := newBoard(ctx, parts)
	clauses := t.newClauses()
	statuses := make([]dimacs.Status, len(t.members))
	var running sync.WaitGroup
	for i, m := range t.members {
		running.Go(func() {
			defer stop()
			if m.load(ctx, t.formula.NumVariables(), clauses) {
				statuses[i] = m.work(ctx, b)
			}
		})
	}
	running.Wait()
	if i := slices.Index(statuses, dimacs.Satisfiable); i >= 0 {
		return t.checked(Builtin, t.members[i].Model(), t.members[i].assumed)
	}
	if slices.Contains(statuses, dimacs.Unsatisfiable) {
		return dimacs.Unsatisfiable, nil, nil
	}
	return dimacs.Unknown, nil, nil
}

// A board hands out the cubes of one call to the members of a team. When there is none left to begin, a member joins the others.
type board struct {
	mu   sync.Mutex
	open []*posting
}

// A posting is a cube that has not been refuted. Its context ends when it is.
type posting struct {
	assumptions []cnf.Lit
	members     int
	ctx         context.Context
	stop        context.CancelFunc
}

func newBoard(ctx context.Context, cubes [][]cnf.Lit) *board {
	b := new(board)
	for _, cube := range cubes {
		p := &posting{assumptions: cube}
		p.ctx, p.stop = context.WithCancel(ctx)
		b.open = append(b.open, p)
	}
	return b
}

// take returns the open cube with the fewest members, or nil.
func (b *board) take() *posting {
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(b.open) == 0 {
		return nil
	}
	p := slices.MinFunc(b.open, func(x, y *posting) int { return x.members - y.members })
	p.members++
	return p
}

func (b *board) refute(p *posting) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.open = slices.DeleteFunc(b.open, func(other *posting) bool { return other == p })
	p.stop()
}

// work gives Unsatisfiable only when every cube has been refuted, by this member or another.
func (m *member) work(ctx context.Context, b *board) dimacs.Status {
	for ctx.Err() == nil {
		p := b.take()
		if p == nil {
			return dimacs.Unsatisfiable
		}
		m.assumed = p.assumptions
		status := m.Solve(p.ctx, cdcl.NoBudget, p.assumptions...)
		if status == dimacs.Satisfiable {
			return status
		}
		if status == dimacs.Unsatisfiable {
			b.refute(p)
		}
	}
	return dimacs.Unknown
}
