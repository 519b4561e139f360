package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"

	"transalg"
)

// This file prints the lists of solve: every solution, or a Pareto front.

func (s *solveCommand) enumerate(
	ctx context.Context, p *transalg.Problem, o transalg.SolveOptions, r *solveReport,
) (func(io.Writer), error) {
	var found func(*transalg.Solution) bool
	out := bufio.NewWriter(os.Stdout)
	printed := 0
	if s.all && s.json {
		found = func(solution *transalg.Solution) bool {
			r.Solutions = append(r.Solutions, s.notation.reportSolution(solution))
			return len(r.Solutions) != s.limit
		}
	} else if s.all {
		found = func(solution *transalg.Solution) bool {
			printed++
			if printed == 1 {
				fmt.Fprintln(out, "s", transalg.Satisfiable)
			}
			fmt.Fprintln(out, "c solution", printed)
			if solution.Objective != nil {
				fmt.Fprintln(out, "c objective", decimal(solution.Objective))
			}
			s.notation.printSolution(out, p, solution)
			return out.Flush() == nil && printed != s.limit
		}
	}
	shown := startProgress(&o, nil)
	answer, err := p.Enumerate(ctx, o, shown.around(found))
	s.prospect = shown.stop()
	if err != nil {
		return nil, err
	}
	r.Status = answer.Status
	r.Solver = answer.Solver
	r.Count = answer.Count
	r.Complete = &answer.Complete
	if !s.all && !answer.Complete {
		r.Status = transalg.Unknown
	}
	return func(w io.Writer) {
		if printed == 0 {
			fmt.Fprintln(w, "s", r.Status)
		}
		if s.all {
			fmt.Fprint(w, "c ")
		}
		relation := ">="
		if answer.Complete {
			relation = "="
		}
		fmt.Fprintln(w, "solutions", relation, answer.Count)
	}, out.Flush()
}

func (s *solveCommand) listFront(
	ctx context.Context, p *transalg.Problem, o transalg.SolveOptions, r *solveReport,
) (func(io.Writer), error) {
	out := bufio.NewWriter(os.Stdout)
	answer, err := p.Pareto(ctx, o, func(solution *transalg.Solution) bool {
		if s.json {
			r.Solutions = append(r.Solutions, s.notation.reportSolution(solution))
			return true
		}
		fmt.Fprintln(out, "o", objectives(solution))
		s.notation.printSolution(out, p, solution)
		return out.Flush() == nil
	})
	if err != nil {
		return nil, err
	}
	if answer.TooLarge != nil {
		fmt.Fprintln(os.Stderr, "warning: the front is not complete:", answer.TooLarge)
	}
	r.Status = answer.Status
	r.Solver = answer.Solver
	r.Count = answer.Count
	r.Complete = &answer.Complete
	return func(w io.Writer) { fmt.Fprintln(w, "s", r.Status) }, out.Flush()
}
