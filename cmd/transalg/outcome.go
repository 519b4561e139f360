package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"transalg"
	"transalg/internal/base/human"
	"transalg/internal/solver"
)

// This file ends a run of solve with a word on how it went.

func whyStopped(ctx context.Context) string {
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return "stopped at the time limit"
	}
	return "interrupted"
}

func printWinner(method string, start time.Time) {
	fmt.Fprintf(os.Stderr, "answered by %s, after %s\n", method, human.Seconds(time.Since(start).Seconds()))
}

// isSettled reports whether the question has its whole answer.
func (s *solveCommand) isSettled(p *transalg.Problem, r *solveReport) bool {
	if r.Complete != nil {
		return *r.Complete || s.limit > 0 && r.Count.IsInt64() && r.Count.Int64() == int64(s.limit)
	}
	return r.Status != transalg.Unknown && (r.Status != transalg.Satisfiable || !p.HasObjective())
}

func (s *solveCommand) printOutcome(ctx context.Context, p *transalg.Problem, r *solveReport, start time.Time) {
	switch {
	case s.isSettled(p, r):
		printWinner(r.Solver, start)
		isProof := r.Status != transalg.Satisfiable
		if isProof && solver.IsMILP(r.Solver) && s.solver.solver == solver.Auto && (s.hasRunSAT || s.pareto) {
			fmt.Fprintf(os.Stderr, "note: %s computes in floating point; for a proof in exact arithmetic, name a SAT solver, as in --solver builtin\n", r.Solver)
		}
	case ctx.Err() == nil:
		r.printGap()
	default:
		fmt.Fprintln(os.Stderr, whyStopped(ctx))
		r.printGap()
		if errors.Is(ctx.Err(), context.DeadlineExceeded) {
			for _, advice := range s.advice(p, r) {
				fmt.Fprintln(os.Stderr, "note:", advice)
			}
		}
	}
}

// advice says what to try after a time limit, the surest first.
func (s *solveCommand) advice(p *transalg.Problem, r *solveReport) (advice []string) {
	if s.prospect != "" {
		advice = append(advice, s.prospect)
	}
	isProgram := p.Kind() == "ta" || p.Kind() == "c"
	isFamily := r.Tasks != nil || s.split.options.Jobs > 1
	switch {
	case s.parallel.Checkpoint != "":
		advice = append(advice, "the same command goes on from the checkpoint")
	case isFamily:
		advice = append(advice, "with --checkpoint FILE, a run that is stopped can go on later")
	case r.Complete != nil:
		advice = append(advice, "to leave fewer solutions, give more values with --fix")
	case isProgram && !p.HasObjective():
		advice = append(advice, "try more known input or output with --fix; "+
			"or `transalg estimate --search 5m` on the same problem, which finds bits to guess and their price")
	case p.Kind() == "cnf":
		advice = append(advice, "try --jobs N; or `transalg estimate --search 5m` on the same file, which finds variables to guess and their price")
	case s.solver.solver != solver.Auto && (p.Kind() == "mps" || p.Kind() == "lp" || p.Kind() == "opb"):
		advice = append(advice, "try without --solver, which runs several methods at once, CBC or GLPK among them if it is installed")
	default:
		advice = append(advice, "try --jobs N, or another --strategy or --solver")
	}
	return advice
}
