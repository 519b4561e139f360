package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/cnf"
)

type runCommand struct {
	*common
	problem  problemFlags
	notation notation
}

type runReport struct {
	Values    []valueReport `json:"values"`
	Objective json.Number   `json:"objective,omitempty"`
	Planted   []valueReport `json:"planted,omitempty"`
	Unfixed   []string      `json:"unfixed,omitempty"`
	Error     any           `json:"error,omitempty"`
}

func newRunCommand(c *common) *cobra.Command {
	r := &runCommand{common: c}
	command := &cobra.Command{
		Use:   "run PROGRAM",
		Short: "Evaluate a program and print its outputs",
		Example: `  transalg run cipher.ta --fix key=0x1f --fix iv=bytes:616263
  transalg run cipher.ta --fix key=@key.txt --values bits --watch state`,
		Args: cobra.ExactArgs(1),
		RunE: r.run,
	}
	r.problem.addFlags(command)
	r.notation.addFlag(command)
	return command
}

func (r *runCommand) run(_ *cobra.Command, args []string) error {
	problem, err := r.problem.load(r.common, args[0])
	if err != nil {
		return err
	}
	for _, secret := range problem.Planted() {
		problem, err = problem.Fix(secret.String())
		if err != nil {
			return err
		}
	}
	evaluation, err := problem.Run()
	if err != nil {
		return err
	}
	if len(evaluation.Unfixed) > 0 {
		fmt.Fprintf(os.Stderr, "note: the unfixed bits of %s are zero\n", strings.Join(evaluation.Unfixed, ", "))
	}
	if evaluation.Failure != nil {
		defer func() {
			r.status = exitError
			printError(evaluation.Failure)
		}()
	}
	report := r.notation.reportRun(evaluation)
	report.Planted = r.notation.report(problem.Planted())
	return r.print(report, func(w io.Writer) {
		r.notation.print(w, "c planted ", problem.Planted())
		if evaluation.Objective != nil {
			fmt.Fprintln(w, "o", decimal(evaluation.Objective))
		}
		r.notation.print(w, "", computed(evaluation))
	})
}

// computed leaves out the inputs.
func computed(e *transalg.Evaluation) []transalg.Value {
	return slices.DeleteFunc(slices.Clone(e.Values), func(v transalg.Value) bool { return v.Role == cnf.Input })
}

func (n notation) reportRun(e *transalg.Evaluation) *runReport {
	return &runReport{
		Values:    n.report(e.Values),
		Objective: json.Number(decimal(e.Objective)),
		Unfixed:   e.Unfixed,
		Error:     errorReport(e.Failure),
	}
}
