package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"transalg/internal/base/suggest"
	"transalg/programs"
)

type exampleEntry struct {
	Name    string `json:"name"`
	Summary string `json:"summary"`
}

type exampleReport struct {
	Examples []exampleEntry `json:"examples"`
	output
}

func exampleNames() []string { return slices.Concat(programs.Names(), programs.NamesInC()) }

func newExampleCommand(c *common) *cobra.Command {
	var out output
	command := &cobra.Command{
		Use:   "example [NAME]",
		Short: "List the built-in programs, or print one",
		Example: `  transalg example
  transalg example md4 -o md4.ta
  transalg example sha256.c`,
		Args: cobra.MaximumNArgs(1),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
			return exampleNames(), cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(_ *cobra.Command, args []string) error { return runExample(c, args, out) },
	}
	out.addFlag(command)
	return command
}

func runExample(c *common, args []string, out output) error {
	var report exampleReport
	var text []byte
	if len(args) == 0 {
		for _, name := range exampleNames() {
			report.Examples = append(report.Examples, exampleEntry{name, programs.Summary(name)})
			text = fmt.Appendf(text, "%-8s %s\n", name, programs.Summary(name))
		}
	} else {
		name := strings.TrimSuffix(args[0], ".ta")
		var found bool
		text, found = programs.Source(name)
		if !found {
			hint := suggest.Nearest(name, slices.Values(exampleNames()))
			return fmt.Errorf("there is no example %q; 'transalg example' lists them%s", name, hint)
		}
		report.Examples = []exampleEntry{{name, programs.Summary(name)}}
	}
	produce := func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	}
	if err := c.write(&out, produce); err != nil || !c.json {
		return err
	}
	report.output = out
	return printJSON(report)
}
