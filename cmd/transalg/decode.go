package main

import (
	"github.com/spf13/cobra"

	"transalg"
	"transalg/internal/files"
)

func newDecodeCommand(c *common) *cobra.Command {
	var values notation
	command := &cobra.Command{
		Use:   "decode FORMULA SOLVER-OUTPUT",
		Short: "Check a solver's model of a CNF, and print it by name",
		Example: `  cadical task.cnf > answer.txt; transalg decode task.cnf answer.txt
  kissat task.cnf | transalg decode task.cnf -`,
		Args: cobra.ExactArgs(2),
		RunE: func(_ *cobra.Command, args []string) error { return runDecode(c, args[0], args[1], values) },
	}
	values.addFlag(command)
	return command
}

func runDecode(c *common, formula, solverOutput string, values notation) error {
	if formula == standardStream && solverOutput == standardStream {
		return usagef("only one of the two files can be standard input")
	}
	if extension := files.Extension(formula); extension == ".ta" || extension == ".alg" {
		return usagef("give the CNF that the solver read, not the program %s", formula)
	}
	problem, err := c.compile(formula, transalg.Options{Kind: "cnf", Limits: c.limits})
	if err != nil {
		return err
	}
	printWarnings(problem)
	name, output, err := c.read(solverOutput)
	if err != nil {
		return err
	}
	answer, err := problem.Decode(name, output)
	if err != nil {
		return err
	}
	report := &solveReport{Warnings: problem.Warnings()}
	return c.print(report, values.answer(problem, answer, report))
}
