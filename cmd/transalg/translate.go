package main

import (
	"time"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/cnf"
)

type translateCommand struct {
	*common
	problem       problemFlags
	input, format string
	output        output
}

type translateReport struct {
	Input string `json:"input"`
	output
	Encoding  transalg.Encoding      `json:"encoding"`
	Variables int                    `json:"variables"`
	Clauses   int                    `json:"clauses"`
	Literals  int                    `json:"literals"`
	Inputs    int                    `json:"inputs"`
	Outputs   int                    `json:"outputs"`
	Gates     int                    `json:"gates"`
	Seconds   float64                `json:"seconds"`
	Symbols   []cnf.Symbol           `json:"symbols,omitempty"`
	Warnings  []*transalg.Diagnostic `json:"warnings,omitempty"`
}

func newTranslateCommand(c *common) *cobra.Command {
	t := &translateCommand{common: c}
	command := &cobra.Command{
		Use:   "transalg FILE",
		Short: "Translate a TA program into a formula for a SAT solver",
		Long: `Transalg translates an algorithm written in the TA language into a Boolean
formula, so that a SAT solver can run it backwards.

Inputs are the formula's first variables and outputs its last; comment lines
name them. FILE may be - for standard input, or compressed as .gz or .xz.`,
		Example: `  transalg cipher.ta -o cipher.cnf
  transalg -i cipher.alg -o cipher.cnf             # as for Transalg 1.1.6
  transalg cipher.ta -D ROUNDS=8 -o cipher.cnf.gz
  transalg example sha1 | transalg - | cadical`,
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
	flags.StringVarP(&t.format, "format", "f", "cnf", "the output's `FORMAT`: cnf")
	t.output.addFlag(command)
	t.problem.addFlags(command)
	completeWords(command, "format", "cnf")
	return command
}

func (t *translateCommand) check(command *cobra.Command, args []string) error {
	switch {
	case len(args) == 1 && t.input != "":
		return usagef("give one input file, not both %s and -i %s", args[0], t.input)
	case len(args) == 1:
		t.input = args[0]
	case t.input == "":
		return usagef("no input file; try 'transalg example lfsr | transalg -'")
	}
	if t.format != "cnf" {
		return usagef("unknown format %q: choose cnf", t.format)
	}
	return t.problem.check(command)
}

func (t *translateCommand) run(command *cobra.Command, args []string) error {
	start := time.Now()
	if err := t.check(command, args); err != nil {
		return err
	}
	problem, err := t.problem.load(t.common, t.input)
	if err != nil {
		return err
	}
	if err := t.output.spare(problem.Files()...); err != nil {
		return err
	}

	stageStart := time.Now()
	formula, err := problem.Encode(transalg.EncodeOptions{Encoding: t.problem.encoding})
	if err != nil {
		return err
	}
	t.stage(stageStart, "encoded as %s: %d clauses", t.problem.encoding, formula.NumClauses())

	stageStart = time.Now()
	if err := t.write(&t.output, formula.WriteDIMACS); err != nil {
		return err
	}
	t.stage(stageStart, "wrote %s", t.format)

	r := translateReport{
		Input: t.input, output: t.output, Encoding: t.problem.encoding,
		Variables: formula.NumVariables(), Clauses: formula.NumClauses(), Literals: formula.NumLiterals(),
		Inputs: formula.NumBits(cnf.Input), Outputs: formula.NumBits(cnf.Output), Gates: problem.NumGates(),
		Seconds: time.Since(start).Seconds(), Symbols: formula.Symbols, Warnings: problem.Warnings(),
	}
	return t.conclude(r, "%d variables (%d inputs, %d outputs), %d clauses, %d literals, in %.2f s",
		r.Variables, r.Inputs, r.Outputs, r.Clauses, r.Literals, r.Seconds)
}
