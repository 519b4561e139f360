package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/cnf"
)

type equivCommand struct {
	*common
	problem  problemFlags
	solver   solverFlags
	target   targetFlags
	notation notation
}

type equivReport struct {
	Verdict string           `json:"verdict"`
	Solver  string           `json:"solver"`
	Runs    []*runReport     `json:"runs,omitempty"`
	Miter   *translateReport `json:"miter,omitempty"`
	Seconds float64          `json:"seconds"`
}

// miterTimeout applies when the miter is written, which is mostly done to make a hard benchmark.
const miterTimeout = 2 * time.Second

func newEquivCommand(c *common) *cobra.Command {
	e := &equivCommand{common: c}
	command := &cobra.Command{
		Use:   "equiv PROGRAM PROGRAM",
		Short: "Prove two programs equal, or print an input on which they differ",
		Long: `Equiv proves that two programs admit the same inputs and give the same outputs,
or prints an input on which they differ. Inputs and outputs are paired by name
if the names and sizes agree, and otherwise in order.

With -o it writes the miter, a formula that is satisfiable if they differ, and
then tries for only two seconds unless --timeout says otherwise.`,
		Example: `  transalg equiv plain.ta tuned.ta -D ROUNDS=4
  transalg equiv cipher.ta reference.c
  transalg equiv mul.ta mul.ta -m Wallace,Dadda -o miter.cnf`,
		Args: cobra.ExactArgs(2),
		RunE: e.run,
	}
	e.problem.addProgramFlags(command)
	e.solver.addFlags(command)
	e.target.addFlags(command)
	command.Flag("output").Usage = "write the miter to `FILE`"
	e.notation.addFlag(command)
	return command
}

func (e *equivCommand) miter(paths []string) (*transalg.Miter, error) {
	var problems [2]*transalg.Problem
	var unknown map[string]string
	for i, path := range paths {
		options, err := e.problem.optionsFor(e.common, paths, i)
		if err != nil {
			return nil, err
		}
		options.SkipUnknownDefines = true
		problems[i], err = e.compile(path, options)
		if err != nil {
			return nil, err
		}
		if err := e.printWarnings(problems[i]); err != nil {
			return nil, err
		}
		unknown = options.Defines
	}
	for _, name := range slices.Concat(problems[0].Defines(), problems[1].Defines()) {
		delete(unknown, name)
	}
	if len(unknown) > 0 {
		return nil, fmt.Errorf("neither program has a define named %q", slices.Sorted(maps.Keys(unknown))[0])
	}
	return transalg.NewMiter(problems[0], problems[1])
}

func (e *equivCommand) run(command *cobra.Command, args []string) error {
	start := time.Now()
	if err := e.target.check(e.common); err != nil {
		return err
	}
	reading, stopReading, _ := e.solver.begin(start)
	miter, err := unlessStopped(reading, func() (*transalg.Miter, error) { return e.miter(args) })
	stopReading()
	if errors.Is(err, errStopped) && e.target.output.Path == "" {
		report := equivReport{Verdict: "unknown", Seconds: time.Since(start).Seconds()}
		return e.print(report, func(w io.Writer) { fmt.Fprintln(w, "unknown:", err) })
	}
	if err != nil {
		return err
	}
	var report equivReport
	if e.target.output.Path != "" {
		report.Miter, err = e.target.write(e.common, miter.Problem, e.solver.encoding.options, nil)
		if err != nil {
			return err
		}
		fmt.Fprintln(os.Stderr, "the miter has", report.Miter.summary())
		if e.target.output.Path == standardStream && !e.json {
			return nil
		}
		if !command.Flags().Changed("timeout") {
			e.solver.timeout = timeout(time.Since(start) + miterTimeout)
		}
	}
	ctx, stop, options := e.solver.begin(start)
	defer stop()
	shown := startProgress(&options, nil)
	comparison, err := miter.Compare(ctx, options)
	shown.stop()
	if err != nil {
		return err
	}
	if comparison.Status != transalg.Unknown {
		printWinner(comparison.Solver, start)
	}
	report.Solver = comparison.Solver
	report.Seconds = time.Since(start).Seconds()
	switch comparison.Status {
	case transalg.Unsatisfiable:
		report.Verdict = "equivalent"
		return e.print(report, func(w io.Writer) { fmt.Fprintln(w, "equivalent: the programs are equal on every input") })
	case transalg.Satisfiable:
		report.Verdict = "different"
		report.Runs = []*runReport{e.notation.reportRun(comparison.Runs[0]), e.notation.reportRun(comparison.Runs[1])}
		return e.print(report, func(w io.Writer) { e.printDifference(w, args, comparison.Runs) })
	}
	report.Verdict = "unknown"
	return e.print(report, func(w io.Writer) { fmt.Fprintln(w, "unknown: the solver stopped before it had an answer") })
}

func (e *equivCommand) printDifference(w io.Writer, paths []string, runs [2]*transalg.Evaluation) {
	fmt.Fprintln(w, "different: the programs differ on this input")
	inputs := slices.DeleteFunc(slices.Clone(runs[0].Values), func(v transalg.Value) bool { return v.Role != cnf.Input })
	e.notation.print(w, "", inputs)
	for i, run := range runs {
		if run.Failure != nil {
			fmt.Fprintln(w, run.Failure)
		} else {
			e.notation.print(w, paths[i]+": ", computed(run))
		}
	}
}
