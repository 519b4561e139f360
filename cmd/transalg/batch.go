package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
)

// This file writes one planted instance for each of a range of seeds.

// seedMark is what a seed replaces in the name of an output.
const seedMark = "{}"

func withSeed(path string, seed uint64) string {
	return strings.ReplaceAll(path, seedMark, strconv.FormatUint(seed, 10))
}

type batchReport struct {
	Instances []*translateReport `json:"instances"`
	Seconds   float64            `json:"seconds"`
}

// runBatch reads and runs the program once.
func (t *translateCommand) runBatch(command *cobra.Command, start time.Time) error {
	pattern := t.target.output.Path
	if !strings.Contains(pattern, seedMark) {
		return usagef("a range of seeds makes a file for each; name them with %s for the seed, as in -o 'task%[1]s.cnf'", seedMark)
	}
	if slices.ContainsFunc([]string{"dump-layers", "dump-dependency-graph", "check-var-set-size"}, command.Flags().Changed) {
		return usagef("the side files of Transalg 1.1.6 are for one formula, not for a range of seeds")
	}
	problem, err := t.problem.loadUnplanted(t.common, t.input)
	if err != nil {
		return err
	}
	var batch batchReport
	seeds := t.problem.seeds
	for seed := seeds.first; ; seed++ {
		planted, err := problem.Plant(seed, t.problem.reveals...)
		if err == nil && seed == seeds.first {
			err = errors.Join(t.printWarnings(planted), t.checkObjective(planted))
		}
		if err != nil {
			return err
		}
		t.target.output.Path = withSeed(pattern, seed)
		report, err := t.target.write(t.common, planted, t.encoding.options, nil)
		if err != nil {
			return err
		}
		if t.json {
			report.Input = t.input
			batch.Instances = append(batch.Instances, report)
		} else {
			fmt.Fprintf(os.Stderr, "%s: %s\n", report.Path, report.summary())
		}
		if seed == seeds.last {
			break
		}
	}
	batch.Seconds = time.Since(start).Seconds()
	return t.conclude(batch, "all written, in %.2f s", batch.Seconds)
}
