package main

import (
	"io"
	"maps"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/internal/base/files"
)

type translateCommand struct {
	*common
	problem  problemFlags
	encoding encodingFlags
	target   targetFlags
	input    string

	dumpLayers, checkWidths bool
	dependencyGraph         string
}

func newTranslateCommand(c *common) *cobra.Command {
	t := &translateCommand{common: c}
	command := &cobra.Command{
		Use:   "transalg FILE",
		Short: "Translate a program in TA or C into a formula for a SAT solver",
		Long: `Transalg translates an algorithm written in C or the TA language into a
Boolean formula, so that a SAT solver can run it backwards. It also encodes the
constraints of OPB, WBO, WCNF, MPS, LP, QAPLIB and Sugar CSP files.

Inputs are the formula's first variables and outputs its last; comment lines
name them. FILE may be - for standard input, or compressed.`,
		Example: `  transalg cipher.ta -o cipher.cnf
  transalg harness.c -o harness.cnf
  transalg -i cipher.alg -o cipher.cnf             # as for Transalg 1.1.6
  transalg cipher.ta -D ROUNDS=8 --fix stream=bits:01101110 -o task.cnf.gz
  transalg cipher.ta --plant 1 --reveal 'key[0:40]' -f xcnf
  transalg example geffe | transalg solve - --plant 1`,
		Args: func(command *cobra.Command, args []string) error {
			if len(args) < 2 {
				return nil
			}
			if near := command.SuggestionsFor(args[0]); len(near) > 0 {
				return usagef("unknown command %q; did you mean %q?", args[0], near[0])
			}
			return usagef("give one input file, not %d; the output goes after -o", len(args))
		},
		SuggestionsMinimumDistance: 2,
		RunE:                       t.run,
	}
	flags := command.Flags()
	flags.StringVarP(&t.input, "input", "i", "", "read `FILE`, in place of the argument")
	flags.BoolVar(&t.target.options.Layers, "dimacs-layers", false, "list the variables by depth in comments")
	flags.BoolVar(&t.dumpLayers, "dump-layers", false, "list them in var_layers.txt and three more files")
	flags.StringVar(&t.dependencyGraph, "dump-dependency-graph", "", "write to `FILE` which variable reads which")
	flags.BoolVar(&t.checkWidths, "check-var-set-size", false,
		"list the equations of over nine variables in check_var_set_size.log")
	flags.BoolVar(&t.target.options.Compress, "compress", false,
		"rewrite the clauses with fewer literals, through their disjunctive diagram")
	flags.TextVar(&t.target.options.Transform, "transform", transalg.T1,
		"for -f ampl, the transform by `NAME`: t1, t2 or t3")
	flags.BoolVar(&t.target.options.OnePolynomial, "one-polynomial", false,
		"for -f ampl, write one constraint rather than a system")
	completeWords(command, "transform", "t1", "t2", "t3")
	addToleranceFlag(command, &t.encoding.options)
	t.target.addFlags(command)
	t.problem.addFlags(command)
	command.Flag("plant").Usage += "; 1-100 with -o 'task{}.cnf' writes a file for each"
	t.encoding.addFlags(command)
	return command
}

func (t *translateCommand) run(command *cobra.Command, args []string) error {
	start := time.Now()
	switch {
	case len(args) == 1 && t.input != "":
		return usagef("give one input file, not both %s and -i %s", args[0], t.input)
	case len(args) == 1:
		t.input = args[0]
	case t.input == "":
		return usagef("no input file; try 'transalg example lfsr | transalg -'")
	}
	if err := t.target.check(t.common); err != nil {
		return err
	}
	hasAMPLFlag := slices.ContainsFunc([]string{"transform", "one-polynomial"}, command.Flags().Changed)
	if t.target.options.Format != transalg.AMPL && hasAMPLFlag {
		return usagef("--transform and --one-polynomial need the format ampl")
	}
	if t.problem.seeds.isRange {
		return t.runBatch(command, start)
	}
	if t.problem.has("plant") {
		t.target.output.Path = withSeed(t.target.output.Path, t.problem.seeds.first)
	}
	problem, err := t.problem.load(t.common, t.input)
	if err == nil {
		err = t.checkObjective(problem)
	}
	if err != nil {
		return err
	}
	report, err := t.target.write(t.common, problem, t.encoding.options, t.writeReports)
	if err != nil {
		return err
	}
	report.Input = t.input
	report.Seconds = time.Since(start).Seconds()
	return t.conclude(report, "%s, in %.2f s", report.summary(), report.Seconds)
}

func (t *translateCommand) checkObjective(problem *transalg.Problem) error {
	if !t.target.dropsObjective() {
		return nil
	}
	return t.problem.warnOfLostObjective(t.common, problem, t.target.format)
}

// writeReports writes the side files of Transalg 1.1.6.
func (t *translateCommand) writeReports(problem *transalg.Problem, translation *transalg.Translation) error {
	reports := map[string]func(io.Writer) error{}
	if t.dependencyGraph != "" {
		reports[t.dependencyGraph] = translation.WriteDependencyGraph
	}
	if t.checkWidths {
		reports["check_var_set_size.log"] = translation.WriteWideEquations
	}
	if t.dumpLayers {
		layers, err := translation.LayerFiles()
		if err != nil {
			return err
		}
		for path, text := range layers {
			reports[path] = func(w io.Writer) error {
				_, err := io.WriteString(w, text)
				return err
			}
		}
	}
	for _, path := range slices.Sorted(maps.Keys(reports)) {
		if err := files.Spare(path, problem.Files()); err != nil {
			return err
		}
		if err := writeFile(path, reports[path]); err != nil {
			return err
		}
	}
	return nil
}
