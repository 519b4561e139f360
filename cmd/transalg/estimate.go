package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"os"
	"strings"
	"time"

	"transalg/internal/base/human"

	"github.com/spf13/cobra"

	"transalg"
)

type estimateCommand struct {
	*common
	problem      problemFlags
	solver       solverFlags
	split        splitFlags
	options      transalg.EstimateOptions
	search, tune timeout
	parallel     transalg.ParallelOptions
}

type estimateReport struct {
	Solver    string   `json:"solver"`
	Split     []string `json:"split"`
	Tasks     *big.Int `json:"tasks"`
	Sampled   int      `json:"sampled"`
	Complete  bool     `json:"complete"`
	Estimate  float64  `json:"estimate"`
	Low       float64  `json:"low"`
	High      float64  `json:"high"`
	Pattern   []string `json:"pattern,omitempty"`
	AllInputs float64  `json:"all_inputs,omitempty"`
	solutionReport
	Seconds float64 `json:"seconds"`
}

func newEstimateCommand(c *common) *cobra.Command {
	e := &estimateCommand{common: c}
	command := &cobra.Command{
		Use:   "estimate FILE",
		Short: "Predict the time of a whole family of tasks from a random sample",
		Long: `Estimate solves a random sample of the tasks that "solve" would make, and
predicts the time that one worker would take over all of them, with a 95%
confidence interval. Use it to compare sets of bits to split on.

With --search it first looks for the set with the least total time.
With --tune it compares the encodings, orders and installed solvers instead,
and prints the flags of the quickest.`,
		Example: `  transalg estimate cipher.ta --plant 1 --split 'reg[130:177]' --samples 1000 --jobs 4
  transalg estimate cipher.ta --plant 1 --search 5m --jobs 8 --checkpoint search.json
  transalg estimate cipher.ta --plant 1 --tune`,
		Args: checkEstimateArguments,
		RunE: e.run,
	}
	command.Flags().IntVar(&e.options.Samples, "samples", 200, "solve at least `N` tasks")
	command.Flags().Uint64Var(&e.options.Seed, "seed", 0, "draw them from this `SEED`")
	command.Flags().Var(&e.search, "search", "look for the best set of bits for this `TIME`, such as 5m")
	command.Flags().Var(&e.tune, "tune", "look for the quickest encoding, order and solver, for about this `TIME`")
	command.Flags().Lookup("tune").NoOptDefVal = "2m"
	command.Flags().StringVar(&e.parallel.Cluster.URL, "cluster", "", "use the workers of the NATS server at `URL`")
	command.Flags().StringVar(&e.parallel.Checkpoint, "checkpoint", "", "keep the state of the search in `FILE`, and resume from it")
	addServerFlags(command, &e.parallel.Cluster)
	e.split.addFlags(command, "solve the sample with `N` worker processes")
	e.problem.addFlags(command)
	e.solver.addFlags(command)
	return command
}

// checkEstimateArguments explains "--tune 5m", in which the time is taken for a second file.
func checkEstimateArguments(command *cobra.Command, args []string) error {
	if len(args) == 2 && command.Flags().Changed("tune") {
		return usagef("estimate takes one file; a time for --tune needs an equals sign, as --tune=5m")
	}
	return cobra.ExactArgs(1)(command, args)
}

func (e *estimateCommand) run(command *cobra.Command, args []string) error {
	const mostSamples = 1_000_000
	start := time.Now()
	if e.options.Samples < 2 || e.options.Samples > mostSamples {
		return usagef("--samples must be from 2 to %d, not %d", mostSamples, e.options.Samples)
	}
	if err := e.split.check(command, e.parallel.Cluster.URL == ""); err != nil {
		return err
	}
	if e.search != 0 && command.Flags().Changed("split") {
		return usagef("--search finds the set itself, so it takes no --split")
	}
	isTuning := command.Flags().Changed("tune")
	if isTuning && (e.search != 0 || command.Flags().Changed("samples")) {
		return usagef("--tune takes no --search and no --samples; give it a time, as --tune=5m")
	}
	ctx, stop, options := e.solver.begin(start)
	defer stop()
	problem, err := unlessStopped(ctx, func() (*transalg.Problem, error) { return e.problem.load(e.common, args[0]) })
	if err != nil {
		return err
	}
	options.ParallelOptions = e.parallel
	options.SplitOptions = e.split.options
	if isTuning {
		return e.runTuning(ctx, problem, options, start)
	}
	return e.runSample(ctx, problem, options, start)
}

func (e *estimateCommand) runSample(ctx context.Context, problem *transalg.Problem, options transalg.SolveOptions, start time.Time) error {
	shown := startProgress(&options, nil)
	e.options.SolveOptions = options
	e.options.Search = time.Duration(e.search)
	e.options.Searched = showSets(shown)
	estimate, err := problem.Estimate(ctx, e.options)
	shown.stop()
	if err != nil {
		return err
	}
	if estimate.Sampled == 0 && e.search == 0 {
		return errors.New("no task was finished: allow more time, or split on more bits")
	}
	if !estimate.Complete {
		fmt.Fprintln(os.Stderr, "warning: the sample is not complete, so the estimate is likely too low")
	}
	r := estimateReport{
		Solver:         estimate.Solver,
		Split:          estimate.Split,
		Tasks:          estimate.Tasks,
		Sampled:        estimate.Sampled,
		Complete:       estimate.Complete,
		Estimate:       estimate.Seconds,
		Low:            estimate.Low,
		High:           estimate.High,
		Pattern:        estimate.Pattern,
		AllInputs:      estimate.AllInputs,
		solutionReport: hexadecimal.reportSolution(estimate.Solution),
		Seconds:        time.Since(start).Seconds(),
	}
	return e.print(r, func(w io.Writer) {
		fmt.Fprintf(w, "split = %s\ntasks = %d\nsampled = %d\n", strings.Join(r.Split, ","), r.Tasks, r.Sampled)
		fmt.Fprintf(w, "seconds = %.4g\nlow = %.4g\nhigh = %.4g\n", r.Estimate, r.Low, r.High)
		fmt.Fprintln(w, "c one worker would take", prediction(estimate))
		printSearch(w, estimate)
		printSampledSolution(w, problem, estimate.Solution)
	})
}

func printSampledSolution(w io.Writer, problem *transalg.Problem, solution *transalg.Solution) {
	if solution != nil && solution.Objective == nil {
		fmt.Fprintln(w, "c the sample held a solution")
		hexadecimal.printSolution(w, problem, solution)
	}
}

// prediction gives no interval for a search that was stopped before its fresh sample.
func prediction(e *transalg.Estimate) string {
	if e.Sampled == 0 {
		return human.Seconds(e.Seconds) + ", by the search's own figure, which is likely too low"
	}
	return fmt.Sprintf("%s; from %s to %s with 95%% confidence", human.Seconds(e.Seconds), human.Seconds(e.Low), human.Seconds(e.High))
}

// showSets prints the best set so far whenever its price has halved, and otherwise now and then.
func showSets(shown *progress) func(*transalg.Estimate) {
	const often, seldom = 2 * time.Second, 30 * time.Second
	var last time.Time
	var price float64
	return func(best *transalg.Estimate) {
		if time.Since(last) < often || time.Since(last) < seldom && best.Seconds > price/2 {
			return
		}
		last = time.Now()
		price = best.Seconds
		shown.print(func() {
			fmt.Fprintf(os.Stderr, "best so far: %s, %s\n", human.Count(len(best.Split), "bit"), human.About(best.Seconds))
			for _, line := range best.Pattern {
				fmt.Fprintln(os.Stderr, " ", line)
			}
		})
	}
}

// printSearch prints what a search adds to an estimate.
func printSearch(w io.Writer, e *transalg.Estimate) {
	for _, line := range e.Pattern {
		fmt.Fprintln(w, "c", line)
	}
	if e.AllInputs > 0 {
		fmt.Fprintf(w, "c trying all inputs would take %s, %.3g times as long\n",
			human.Seconds(e.AllInputs), min(e.AllInputs/e.Seconds, math.MaxFloat64))
	}
}
