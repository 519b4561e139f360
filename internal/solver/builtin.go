package solver

import (
	"context"
	"fmt"
	"os"
	"slices"
	"sync"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/solver/cdcl"
)

// The built-in solver runs in this process, and keeps what it has learnt from call to call.
// On several cores it is a team, whose members share clauses and race for each answer.
type builtin struct {
	feed
	cores     int
	proofPath string

	team  []*member
	proof *os.File
}

type member struct {
	*cdcl.Solver
	// pending has the clauses that it has yet to be given, each ending in 0.
	pending []cnf.Lit
	// status is that of its latest call.
	status dimacs.Status
}

func (s *builtin) start() (err error) {
	switch {
	case s.proofPath != "":
		s.proof, err = os.Create(s.proofPath)
		if err == nil {
			s.team = []*member{{Solver: cdcl.New(s.proof)}}
		}
	case s.cores > 1:
		for _, solver := range cdcl.NewTeam(s.cores) {
			s.team = append(s.team, &member{Solver: solver})
		}
	default:
		s.team = []*member{{Solver: cdcl.New(nil)}}
	}
	return err
}

func (s *builtin) Close() error {
	s.team = nil
	if s.proof == nil {
		return nil
	}
	return s.proof.Close()
}

func (s *builtin) Solve(ctx context.Context, assumptions ...cnf.Lit) (dimacs.Status, cnf.Model, error) {
	return s.solveWithin(ctx, cdcl.NoBudget, assumptions)
}

// solveWithin gives Unknown after so many conflicts.
func (s *builtin) solveWithin(ctx context.Context, budget int64, assumptions []cnf.Lit) (dimacs.Status, cnf.Model, error) {
	if s.team == nil {
		if err := s.start(); err != nil {
			return "", nil, fmt.Errorf("solver %s was not started: %w", Builtin, err)
		}
	}
	clauses := s.newClauses()
	winner := s.race(ctx, func(ctx context.Context, m *member) {
		m.status = dimacs.Unknown
		if m.load(ctx, s.formula.NumVariables(), clauses) {
			m.status = m.Solve(ctx, budget, assumptions...)
		}
	})
	if winner.status == dimacs.Satisfiable {
		return s.checked(Builtin, winner.Model(), assumptions)
	}
	if err := winner.FinishProof(); err != nil {
		return "", nil, fmt.Errorf("solver %s could not write its proof: %w", Builtin, err)
	}
	return winner.status, nil, nil
}

// race stops all members when one ends. It returns one that has an answer, if there is any.
func (s *builtin) race(ctx context.Context, run func(context.Context, *member)) *member {
	if len(s.team) == 1 {
		run(ctx, s.team[0])
		return s.team[0]
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	var running sync.WaitGroup
	for _, m := range s.team {
		running.Go(func() {
			run(ctx, m)
			stop()
		})
	}
	running.Wait()
	answered := slices.IndexFunc(s.team, func(m *member) bool { return m.status != dimacs.Unknown })
	return s.team[max(answered, 0)]
}

// load reports false if ctx ends first. The next call then goes on.
func (m *member) load(ctx context.Context, variables int, clauses []cnf.Lit) bool {
	m.Grow(variables)
	m.pending = append(m.pending, clauses...)
	for len(m.pending) > 0 {
		if ctx.Err() != nil {
			return false
		}
		end := slices.Index(m.pending, 0)
		m.Add(m.pending[:end]...)
		m.pending = m.pending[end+1:]
	}
	m.pending = nil
	return true
}

// effort is that of all calls so far, on one core.
func (s *builtin) effort() Effort {
	if s.team == nil {
		return Effort{}
	}
	return Effort{Conflicts: s.team[0].Conflicts(), Ticks: s.team[0].Ticks()}
}
