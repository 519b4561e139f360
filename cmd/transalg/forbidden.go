package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"transalg/internal/core/assign"
)

type forbiddenReport struct {
	Exists bool   `json:"exists"`
	Word   string `json:"word,omitempty"`
}

func newForbiddenCommand(c *common) *cobra.Command {
	var problem problemFlags
	var anyWord bool
	command := &cobra.Command{
		Use:   "forbidden FILTER.ta",
		Short: "Find a shortest output word that a filter can never produce",
		Long: `Forbidden takes a program with one output bit as a filter that slides along a
sequence of bits, its first input bit the oldest. It prints a shortest word that
no sequence gives, as 0s and 1s, or "none".`,
		Example: "  transalg forbidden filter.ta --any",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			filter, err := problem.load(c, args[0])
			if err != nil {
				return err
			}
			word, err := filter.Forbidden(!anyWord)
			if err != nil {
				return err
			}
			r := forbiddenReport{word != nil, strings.TrimPrefix(assign.Bits(word), "bits:")}
			return c.print(r, func(w io.Writer) { fmt.Fprintln(w, cmp.Or(r.Word, "none")) })
		},
	}
	command.Flags().BoolVar(&anyWord, "any", false, "find some such word, which is much quicker")
	problem.addProgramFlags(command)
	return command
}
