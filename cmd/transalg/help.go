package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// flagGroups orders the flags of every command's help. A flag that none lists is the command's own, and joins the first.
var flagGroups = []struct{ title, names string }{
	{"Common flags", "output format fix define solver timeout values all count limit"},
	{"The question", "assert runs share plant reveal minimize maximize bound pareto proof"},
	{"Reading", "input from include-dir watch exact"},
	{"Many cores and machines", "jobs split load checkpoint cluster creds tls-ca tls-cert tls-key"},
	{"Encoding", "encoding order no-derive no-optimize addition-method multiplying-method pb-encoding int-encoding " +
		"strategy project compress"},
	{"Real variables", "tolerance transform one-polynomial"},
	{"Reports of Transalg 1.1.6", "dimacs-layers dump-layers dump-dependency-graph check-var-set-size"},
	{"Messages", "json verbose strict help version"},
	{"Limits", "max-steps max-gates max-bits max-call-depth max-nesting max-tokens max-bytes table-memory"},
}

// printUsage stands in for cobra's, which has all flags in one list.
func printUsage(command *cobra.Command) error {
	w := command.OutOrStderr()
	fmt.Fprintf(w, "Usage:\n  %s\n", command.UseLine())
	if command.HasAvailableSubCommands() {
		fmt.Fprintf(w, "  %s [command]\n", command.CommandPath())
	}
	if command.HasExample() {
		fmt.Fprintf(w, "\nExamples:\n%s\n", command.Example)
	}
	if command.HasAvailableSubCommands() {
		fmt.Fprint(w, "\nAvailable Commands:\n")
		for _, child := range command.Commands() {
			fmt.Fprintf(w, "  %-*s %s\n", child.NamePadding(), child.Name(), child.Short)
		}
	}
	printFlags(w, command)
	if command.HasAvailableSubCommands() {
		fmt.Fprintf(w, "\nUse \"%s [command] --help\" for more information about a command.\n", command.CommandPath())
	}
	return nil
}

func printFlags(w io.Writer, command *cobra.Command) {
	const width = 120
	all := new(pflag.FlagSet)
	all.AddFlagSet(command.LocalFlags())
	all.AddFlagSet(command.InheritedFlags())
	groups := make([]pflag.FlagSet, len(flagGroups))
	isListed := map[string]bool{}
	for i, group := range flagGroups {
		for name := range strings.FieldsSeq(group.names) {
			isListed[name] = true
			if flag := all.Lookup(name); flag != nil {
				groups[i].AddFlag(flag)
			}
		}
	}
	all.VisitAll(func(flag *pflag.Flag) {
		if !isListed[flag.Name] {
			groups[0].AddFlag(flag)
		}
	})
	for i, group := range flagGroups {
		if groups[i].HasAvailableFlags() {
			fmt.Fprintf(w, "\n%s:\n%s", group.title, groups[i].FlagUsagesWrapped(width))
		}
	}
}
