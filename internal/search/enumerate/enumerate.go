// Package enumerate lists or counts all solutions of a problem: directly if it is a program within reach (direct.go), and
// otherwise with a SAT solver and a blocking clause for each solution (blocking.go). Start reading at enumerate.go.
package enumerate

import (
	"context"
	"errors"
	"math/big"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/search"
)

// An enumeration fills in an answer. found is nil if it only counts.
type enumeration struct {
	problem *problem.Problem
	options search.Options
	found   func(*problem.Solution) bool
	answer  *search.Answer
}

// All calls found with each solution, until it returns false or ctx ends. If found is nil it only counts.
func All(ctx context.Context, p *problem.Problem, options search.Options, found func(*problem.Solution) bool) (*search.Answer, error) {
	answer := search.Stopped(options)
	answer.Count = new(big.Int)
	e := &enumeration{problem: p, options: options, found: found, answer: answer}
	method := e.byBlocking
	if isProgram := program.Of(p) != nil; search.IsDirect(options.Solver) || isProgram && options.IsAuto() {
		method = e.ofProgram
	}
	if err := method(ctx); err != nil && !errors.Is(err, search.ErrStopped) {
		return nil, err
	}
	if answer.Count.Sign() > 0 {
		answer.Status = dimacs.Satisfiable
	} else if answer.Complete {
		answer.Status = dimacs.Unsatisfiable
	}
	return answer, nil
}
