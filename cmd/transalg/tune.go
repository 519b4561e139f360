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
	// If Method is set, the flags change nothing, and SATFlags has those that won.
	Method   string   `json:"method,omitempty"`
	SATFlags []string `json:"sat_flags,omitempty"`
	solutionReport
	Seconds float64 `json:"seconds"`
}

func (e *estimateCommand) runTuning(ctx context.Context, problem *transalg.Problem, options transalg.SolveOptions, start time.Time) error {
	tuning, err := problem.Tune(ctx, transalg.TuneOptions{SolveOptions: options, Time: time.Duration(e.tune), Seed: e.options.Seed})
	if err != nil {
		return err
	}
	r := tuningReport{
		Flags:          flagsOf(tuning.EncodeOptions, tuning.Solver),
		Gain:           tuning.Gain,
		Sampled:        tuning.Sampled,
		Method:         tuning.Method,
		solutionReport: hexadecimal.reportSolution(tuning.Solution),
		Seconds:        time.Since(start).Seconds(),
	}
	if tuning.Method != "" {
		r.SATFlags = r.Flags
		r.Flags = flagsOf(options.EncodeOptions, options.Solver)
		r.Gain = 1
	}
	return e.print(r, func(w io.Writer) {
		fmt.Fprintf(w, "flags = %s\ngain = %.2f\nsampled = %d\n", forShell(r.Flags), r.Gain, r.Sampled)
		printVerdict(w, tuning)
		printSampledSolution(w, problem, tuning.Solution)
	})
}

// flagsOf leaves out those at their defaults.
func flagsOf(e transalg.EncodeOptions, solverName string) []string {
	flags := []string{}
	if e.Encoding != transalg.Mapped {
		flags = append(flags, "--encoding", e.Encoding.String())
	}
	if e.Order != transalg.AutoOrder {
		flags = append(flags, "--order", e.Order.String())
	}
	if solverName != solver.Auto {
		flags = append(flags, "--solver", solverName)
	}
	return flags
}

// forShell keeps a solver with its options as one word.
func forShell(words []string) string {
	var list []string
	for _, word := range words {
		if strings.ContainsAny(word, " '") {
			word = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
		list = append(list, word)
	}
	return strings.Join(list, " ")
}

func printVerdict(w io.Writer, t *transalg.Tuning) {
	if t.Method != "" {
		fmt.Fprintf(w, "c change nothing: solve will use the method %s, which should be sooner than any SAT solver\n", t.Method)
	}
	if t.Gain == 1 {
		fmt.Fprintln(w, "c no other setting made a SAT solver clearly quicker")
		return
	}
	flags := forShell(flagsOf(t.EncodeOptions, t.Solver))
	fmt.Fprintf(w, "c with %s, a SAT solver took %.2f of the time on %s\n", flags, 1/t.Gain, human.Count(t.Sampled, "fresh task"))
}
