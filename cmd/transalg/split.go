package main

import (
	"context"
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"transalg/internal/base/files"
)

type splitCommand struct {
	*common
	problem  problemFlags
	encoding encodingFlags
	split    splitFlags
	output   output
	tasks    string
}

type splitReport struct {
	output
	Split []string `json:"split"`
	Tasks *big.Int `json:"tasks"`
}

func newSplitCommand(c *common) *cobra.Command {
	s := &splitCommand{common: c}
	command := &cobra.Command{
		Use:   "split FILE",
		Short: "Write a problem as iCNF: its formula, and a cube for each task",
		Example: `  transalg split cipher.ta --plant 1 --split 'reg[0:12]' -o family.icnf
  transalg split task.cnf --split 1-40 --tasks 5000:6000 -o part5.icnf`,
		Args: cobra.ExactArgs(1),
		RunE: s.run,
	}
	command.Flags().StringVar(&s.tasks, "tasks", "", "write only the task `N`, counted from 0, or the tasks FIRST:END")
	s.output.addFlag(command)
	s.split.addFlags(command, "make enough tasks for `N` workers")
	s.problem.addFlags(command)
	s.encoding.addFlags(command)
	return command
}

// taskRange gives a nil end for all tasks.
func (s *splitCommand) taskRange() (first, end *big.Int, err error) {
	if s.tasks == "" {
		return new(big.Int), nil, nil
	}
	from, to, isRange := strings.Cut(s.tasks, ":")
	first, _ = new(big.Int).SetString(from, 10)
	if first != nil && isRange {
		end, _ = new(big.Int).SetString(to, 10)
	} else if first != nil {
		end = new(big.Int).Add(first, big.NewInt(1))
	}
	if end == nil {
		return nil, nil, usagef("--tasks takes a number or a range such as 0:1000, not %q", s.tasks)
	}
	return first, end, nil
}

func (s *splitCommand) run(command *cobra.Command, args []string) error {
	first, end, err := s.taskRange()
	if err == nil {
		err = s.split.check(command, false)
	}
	if err == nil {
		err = s.warnOfExtension(s.output.Path, "icnf")
	}
	if err != nil {
		return err
	}
	problem, err := s.problem.load(s.common, args[0])
	if err == nil {
		err = files.Spare(s.output.Path, problem.Files())
	}
	if err != nil {
		return err
	}
	family, err := problem.Split(context.Background(), s.encoding.options, s.split.options)
	if err != nil {
		return err
	}
	if family.Warning != nil {
		if err := s.warnf("%v", family.Warning); err != nil {
			return err
		}
	}
	if !slices.Equal(family.Split, []string{"objective"}) {
		if err := s.problem.warnOfLostObjective(s.common, problem, "icnf"); err != nil {
			return err
		}
	}
	if end == nil {
		end = family.Tasks
	}
	if err := s.write(&s.output, func(w io.Writer) error { return family.WriteICNF(w, first, end) }); err != nil {
		return err
	}
	report := splitReport{s.output, family.Split, family.Tasks}
	return s.conclude(report, "%d of %d tasks", new(big.Int).Sub(end, first), family.Tasks)
}
