package solver

import (
	"context"
	"slices"
	"sync"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/solver/cdcl"
)

// A team is the built-in solver on several cores. Its members share clauses, and take their work from a board.
type team struct {
	feed
	members []*member
	// stint is the conflicts that a member spends on one piece of work.
	stint    int64
	advanced func(Progress)
}

type member struct {
	loader
	// cube is the latest that it was given.
	cube []cnf.Lit
}

func newTeam(f *cnf.Formula, c Choice) *team {
	const stint = 10_000
	t := &team{feed: feed{formula: f}, stint: stint, advanced: c.advanced}
	for _, solver := range cdcl.NewTeam(c.cores) {
		t.members = append(t.members, &member{loader: loader{Solver: solver}})
	}
	return t
}

func (t *team) Close() error {
	t.members = nil
	return nil
}

func (t *team) Solve(ctx context.Context, assumptions ...cnf.Lit) (dimacs.Status, cnf.Model, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	b := newBoard(t.advanced)
	clauses := t.newClauses()
	statuses := make([]dimacs.Status, len(t.members))
	var running sync.WaitGroup
	for i, m := range t.members {
		running.Go(func() {
			defer stop()
			if m.load(ctx, t.formula.NumVariables(), clauses) {
				statuses[i] = t.work(ctx, m, b, assumptions)
			}
		})
	}
	running.Wait()
	if i := slices.Index(statuses, dimacs.Satisfiable); i >= 0 {
		return t.checked(Builtin, t.members[i].Model(), assumptions)
	}
	if slices.Contains(statuses, dimacs.Unsatisfiable) {
		b.finish()
		return dimacs.Unsatisfiable, nil, nil
	}
	return dimacs.Unknown, nil, nil
}

// work gives Unsatisfiable only when the whole has been refuted, or else every cube, by this member or another.
func (t *team) work(ctx context.Context, m *member, b *board, assumptions []cnf.Lit) dimacs.Status {
	for ctx.Err() == nil {
		cube, isPosted := b.take(m.cube)
		status := m.Solve(ctx, t.stint, slices.Concat(assumptions, cube)...)
		if status == dimacs.Satisfiable || status == dimacs.Unsatisfiable && !isPosted {
			return status
		}
		if !isPosted {
			continue
		}
		m.cube = cube
		report := report{cube: cube, isRefuted: status == dimacs.Unsatisfiable, divider: m.Busiest()}
		report.clauses, report.dependence = m.Dependence()
		if isEmpty := b.settle(report); isEmpty {
			return dimacs.Unsatisfiable
		}
	}
	return dimacs.Unknown
}
