package main

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/internal/base/files"
)

func newDecodeCommand(c *common) *cobra.Command {
	var values notation
	var kind string
	command := &cobra.Command{
		Use:   "decode FORMULA SOLVER-OUTPUT",
		Short: "Check a solver's model of a CNF, OPB or WCNF file, and print it by name",
		Example: `  cadical task.cnf > answer.txt; transalg decode task.cnf answer.txt
  kissat task.cnf | transalg decode task.cnf -`,
		Args: cobra.ExactArgs(2),
		RunE: func(_ *cobra.Command, args []string) error { return runDecode(c, args[0], args[1], kind, values) },
	}
	values.addFlag(command)
	command.Flags().StringVar(&kind, "from", "",
		"the `KIND` of formula, if its extension does not tell: cnf, opb, wbo or wcnf")
	return command
}

func runDecode(c *common, formula, solverOutput, kind string, values notation) error {
	if formula == standardStream && solverOutput == standardStream {
		return usagef("only one of the two files can be standard input")
	}
	if kind == "" {
		switch extension := files.Extension(formula); extension {
		case ".ta", ".alg", ".c":
			return usagef("give the CNF that the solver read, not the program %s", formula)
		case ".opb", ".pb", ".wbo", ".wcnf":
			// The extension tells the kind.
		default:
			kind = "cnf"
		}
	}
	problem, err := c.compile(formula, transalg.Options{Kind: kind, Limits: c.limits})
	if err != nil {
		return err
	}
	if err := c.printWarnings(problem); err != nil {
		return err
	}
	name, output, err := c.read(solverOutput)
	if err != nil {
		return err
	}
	answer, err := problem.Decode(name, output)
	if err != nil {
		return err
	}
	report := &solveReport{Warnings: problem.Warnings()}
	if answer.Status == transalg.Unsatisfiable {
		report.Checked = new(false)
		fmt.Fprintln(os.Stderr, "note: this is only the solver's word, and nothing has been checked; solve --proof gives evidence")
	}
	printAnswer := values.answer(problem, answer, report)
	return c.print(report, func(w io.Writer) {
		if report.Objective != "" {
			fmt.Fprintln(w, "o", report.Objective)
		}
		printAnswer(w)
	})
}
