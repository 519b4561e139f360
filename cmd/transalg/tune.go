package main

import (
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"transalg"
	"transalg/internal/base/human"
	"transalg/internal/solver"
)

type tuningReport struct {
	Flags   []string `json:"flags"`
	Gain    float64  `json:"gain"`
	Sampled int      `json:"sampled"`
	Method  string   `json:"method,omitempty"`
	solutionReport
	Seconds float64 `json:"seconds"`
}

func (e *estimateCommand) runTuning(ctx context.Context, problem *transalg.Problem, options transalg.SolveOptions, start time.Time) error {
	tuning, err := problem.Tune(ctx, transalg.TuneOptions{SolveOptions: options, Time: time.Duration(e.tune), Seed: e.options.Seed})
	if err != nil {
		return err
	}
	r := tuningReport{
		Flags:          flagsOf(tuning),
		Gain:           tuning.Gain,
		Sampled:        tuning.Sampled,
		Method:         tuning.Method,
		solutionReport: hexadecimal.reportSolution(tuning.Solution),
		Seconds:        time.Since(start).Seconds(),
	}
	return e.print(r, func(w io.Writer) {
		fmt.Fprintf(w, "flags = %s\ngain = %.2f\nsampled = %d\n", strings.Join(quoted(r.Flags), " "), r.Gain, r.Sampled)
		fmt.Fprintln(w, "c", verdictOf(tuning))
		printSampledSolution(w, problem, tuning.Solution)
	})
}

// flagsOf leaves out those at their defaults.
func flagsOf(t *transalg.Tuning) []string {
	flags := []string{}
	if t.Encoding != transalg.Mapped {
		flags = append(flags, "--encoding", t.Encoding.String())
	}
	if t.Order != transalg.AutoOrder {
		flags = append(flags, "--order", t.Order.String())
	}
	if t.Solver != solver.Auto {
		flags = append(flags, "--solver", t.Solver)
	}
	return flags
}

// quoted keeps a solver with its options as one word for a shell.
func quoted(words []string) (list []string) {
	for _, word := range words {
		if strings.ContainsAny(word, " '") {
			word = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
		list = append(list, word)
	}
	return list
}

func verdictOf(t *transalg.Tuning) string {
	switch {
	case t.Method != "":
		return fmt.Sprintf("change nothing: solve will use the method %s, which is sooner than any SAT solver", t.Method)
	case t.Gain == 1:
		return "change nothing: no other setting was clearly quicker"
	}
	return fmt.Sprintf("with these flags, %s took %.2f of the time", human.Count(t.Sampled, "fresh task"), 1/t.Gain)
}
