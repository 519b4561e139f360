package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/internal/search/direct"
	"transalg/internal/search/prove"
)

type solveCommand struct {
	tableMegabytes uint32
	*common
	problem            problemFlags
	solver             solverFlags
	notation           notation
	all, count, pareto bool
	limit              int
	proof              string
	strategy           transalg.Strategy
	split              splitFlags
	parallel           transalg.ParallelOptions
	// prospect says how far a method that can tell had come when the run ended.
	prospect string
	// hasRunSAT says that a method other than CBC or GLPK took part, so that the problem has a CNF.
	hasRunSAT bool
}

type solveReport struct {
	Status transalg.Status `json:"status"`
	Solver string          `json:"solver,omitempty"`
	solutionReport
	gapReport
	Solutions []solutionReport       `json:"solutions,omitempty"`
	Count     *big.Int               `json:"count,omitempty"`
	Complete  *bool                  `json:"complete,omitempty"`
	Checked   *bool                  `json:"checked,omitempty"`
	Tasks     *big.Int               `json:"tasks,omitempty"`
	TasksDone *big.Int               `json:"tasks_done,omitempty"`
	Classes   *big.Int               `json:"classes,omitempty"`
	Planted   []valueReport          `json:"planted,omitempty"`
	Seconds   float64                `json:"seconds,omitempty"`
	Warnings  []*transalg.Diagnostic `json:"warnings,omitempty"`
}

func newSolveCommand(c *common) *cobra.Command {
	s := &solveCommand{common: c}
	command := &cobra.Command{
		Use:   "solve FILE",
		Short: "Find the inputs of a program, a model of a formula, or an optimum",
		Long: `Solve finds inputs that keep to a program's asserts and fixed values, checks
them by running the program, and prints them by name. FILE may also be DIMACS,
OPB, WBO, WCNF, MPS, LP, QAPLIB or CSP. With an objective, it prints an "o" line at
each improvement, and stops at the optimum or with the best that it has found.

The exit status is 10 for satisfiable, 20 for unsatisfiable, 30 for an optimum
and 0 for unknown.`,
		Example: `  transalg solve cipher.ta --fix stream=@keystream.txt
  transalg solve cipher.ta --plant 1 --reveal 'reg[135:177]' --timeout 20s
  transalg solve hash.ta --runs 2 --assert 'hash[0] == hash[1] && M[0] != M[1]'
  transalg solve formula.cnf --solver minisat --count
  transalg solve model.mps --timeout 5m
  transalg solve chr20a.dat --jobs 8 --checkpoint chr20a.json
  transalg solve cipher.ta --plant 1 --split 'reg[0:30]' --cluster nats://head`,
		Args: cobra.ExactArgs(1),
		RunE: s.run,
	}
	command.Flags().BoolVar(&s.all, "all", false, "print every solution")
	command.Flags().BoolVar(&s.count, "count", false, "count the solutions")
	command.Flags().IntVar(&s.limit, "limit", 0, "with --all, stop after `N` solutions")
	command.Flags().StringVar(&s.proof, "proof", "",
		"if there is no solution, write a DRAT proof of that to `FILE`, and its formula beside it as .cnf")
	command.Flags().TextVar(&s.strategy, "strategy", transalg.Adaptive,
		"how to reach an optimum, by `NAME`: adaptive, cores, linear, bisection or lexicographic")
	completeWords(command, "strategy", "adaptive", "cores", "linear", "bisection", "lexicographic")
	command.Flags().BoolVar(&s.pareto, "pareto", false, "list the solutions that no other beats in both of two objectives")
	command.Flags().Uint32Var(&s.tableMegabytes, "table-memory", direct.DefaultTableBytes>>20,
		"let a meet in the middle take at most `N` MiB for its table")
	addToleranceFlag(command, &s.solver.encoding.options)
	command.Flags().StringVar(&s.parallel.Cluster.URL, "cluster", "",
		"give the tasks to the workers of the NATS server at `URL`")
	command.Flags().StringVar(&s.parallel.Checkpoint, "checkpoint", "",
		"keep the settled tasks and the record in `FILE`, and resume from it")
	addServerFlags(command, &s.parallel.Cluster)
	s.split.addFlags(command, "divide the problem among `N` worker processes; with --cluster, the number to plan for")
	s.problem.addFlags(command)
	s.solver.addFlags(command)
	s.notation.addFlag(command)
	return command
}

func (s *solveCommand) checkFlags(command *cobra.Command) error {
	flags := command.Flags()
	local := s.parallel.Cluster.URL == ""
	switch {
	case s.tableMegabytes == 0:
		return usagef("--table-memory takes a number of MiB, at least 1")
	case (s.all || s.count) && slices.ContainsFunc([]string{"jobs", "split", "cluster", "checkpoint"}, flags.Changed):
		return usagef("--all and --count run on one core, without --jobs, --split, --cluster or --checkpoint")
	case flags.Changed("limit") && (!s.all || s.limit < 1):
		return usagef("--limit takes a number of solutions, at least 1, and needs --all")
	case flags.Changed("proof") && (s.all || s.count || s.pareto || s.proof == ""):
		return usagef("--proof takes a file, and does not go with --all, --count or --pareto")
	case s.pareto && (s.all || s.count || flags.Changed("checkpoint")):
		return usagef("--pareto does not go with --all, --count or --checkpoint")
	case local && slices.ContainsFunc([]string{"cluster", "creds", "tls-ca", "tls-cert", "tls-key"}, flags.Changed):
		return usagef("give the server's URL, as --cluster nats://HOST")
	case !local && flags.Changed("solver") && !direct.IsMethod(s.solver.solver):
		fmt.Fprintln(os.Stderr, "warning: --solver has no effect on a cluster, where each worker names its own")
	}
	return s.split.check(command, local)
}

func (s *solveCommand) run(command *cobra.Command, args []string) error {
	start := time.Now()
	if err := s.checkFlags(command); err != nil {
		return err
	}
	if err := s.warnOfExtension(s.proof, "drat"); err != nil {
		return err
	}
	ctx, stop, options := s.solver.begin(start)
	options.TableBytes = int64(s.tableMegabytes) << 20
	defer stop()
	problem, err := unlessStopped(ctx, func() (*transalg.Problem, error) { return s.problem.load(s.common, args[0]) })
	if errors.Is(err, errStopped) {
		fmt.Fprintln(os.Stderr, err)
		report := &solveReport{Status: transalg.Unknown, Seconds: time.Since(start).Seconds()}
		return s.print(report, func(w io.Writer) { fmt.Fprintln(w, "s", report.Status) })
	}
	if err != nil {
		return err
	}
	if !s.json {
		s.notation.print(os.Stdout, "c planted ", problem.Planted())
	}
	report := &solveReport{Planted: s.notation.report(problem.Planted()), Warnings: problem.Warnings()}
	search := s.solveOnce
	if s.all || s.count {
		search = s.enumerate
	} else if s.pareto {
		search = s.listFront
	}
	options.Strategy = s.strategy
	options.Cluster = s.parallel.Cluster
	options.Checkpoint = s.parallel.Checkpoint
	options.SplitOptions = s.split.options
	printText, err := search(ctx, problem, options, report)
	if err != nil {
		return err
	}
	report.Seconds = time.Since(start).Seconds()
	switch report.Status {
	case transalg.Satisfiable:
		s.status = exitSatisfiable
	case transalg.Unsatisfiable:
		s.status = exitUnsatisfiable
	case transalg.Optimal:
		s.status = exitOptimal
	}
	s.printOutcome(ctx, problem, report, start)
	s.stage(start, "in all")
	return s.print(report, printText)
}

// solveOnce, enumerate and listFront fill in the report, and return what is left to print of its text form.
func (s *solveCommand) solveOnce(
	ctx context.Context, p *transalg.Problem, o transalg.SolveOptions, r *solveReport,
) (func(io.Writer), error) {
	var sugar sugarOptimum
	shown := startProgress(&o, func(solution *transalg.Solution) {
		switch {
		case s.json:
		case printsAsSugar(p):
			out := bufio.NewWriter(os.Stdout)
			sugar.improved(out, solution)
			_ = out.Flush() // the last line reports a failure
		default:
			fmt.Println("o", objectives(solution))
		}
	})
	answer, err := s.decide(ctx, p, o)
	s.prospect = shown.stop()
	if err != nil {
		return nil, err
	}
	s.hasRunSAT = shown.hasRunSAT
	if answer.Status == transalg.Satisfiable || answer.Status == transalg.Unknown {
		r.gapReport = reportGap(shown.best, shown.bound)
	}
	r.Tasks = shown.total
	r.TasksDone = shown.done
	if r.Tasks != nil {
		fmt.Fprintf(os.Stderr, "%d of %d tasks done\n", r.TasksDone, r.Tasks)
	}
	if answer.TooLarge != nil {
		fmt.Fprintln(os.Stderr, "warning: the solution may not be optimal:", answer.TooLarge)
	}
	printAnswer := s.notation.answer(p, answer, r)
	r.Classes = answer.Classes
	return func(w io.Writer) {
		if r.Classes != nil {
			fmt.Fprintln(w, "c classes visited", r.Classes)
		}
		if sugar.begun {
			sugar.conclude(w, answer.Status)
			return
		}
		printAnswer(w)
		printCompetitionLine(w, p.Kind(), answer.Solution)
	}, nil
}

func (s *solveCommand) decide(ctx context.Context, p *transalg.Problem, o transalg.SolveOptions) (*transalg.Answer, error) {
	if s.proof == "" {
		return p.Solve(ctx, o)
	}
	answer, err := p.Prove(ctx, o, s.proof)
	switch {
	case err != nil:
	case answer.Status == transalg.Unsatisfiable:
		fmt.Fprintf(os.Stderr, "%s is a proof that %s has no solution\n", s.proof, prove.FormulaPath(s.proof))
	default:
		fmt.Fprintln(os.Stderr, "note: no proof was written, since the answer is not UNSATISFIABLE")
	}
	return answer, err
}

func (n notation) answer(p *transalg.Problem, answer *transalg.Answer, r *solveReport) func(io.Writer) {
	r.Status = answer.Status
	r.Solver = answer.Solver
	r.solutionReport = n.reportSolution(answer.Solution)
	return func(w io.Writer) {
		fmt.Fprintln(w, "s", answer.Status)
		n.printSolution(w, p, answer.Solution)
	}
}
