package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/cnf"
	"transalg/internal/base/enum"
	"transalg/internal/base/files"
)

// targetFlags are the flags of the commands that write a problem in some format.
type targetFlags struct {
	output  output
	format  string
	options transalg.TranslateOptions
}

func (t *targetFlags) addFlags(command *cobra.Command) {
	t.output.addFlag(command)
	flags := command.Flags()
	flags.StringVarP(&t.format, "format", "f", "",
		"the output's `FORMAT`, if its extension does not tell: "+enum.List(transalg.Formats()))
	flags.BoolVar(&t.options.Project, "project", false, `add a "c p show" line that lists the inputs`)
	completeWords(command, "format", transalg.Formats()...)
}

// check settles the format. As in Transalg 1.1.6, -f aig is ASCII, unless the output's name ends in .aig.
func (t *targetFlags) check(c *common) error {
	extension := strings.TrimPrefix(files.Extension(t.output.Path), ".")
	switch known := transalg.Formats(); {
	case t.format == "" && slices.Contains(known, extension):
		t.format = extension
	case t.format == "":
		t.format = "cnf"
		if err := c.warnOfExtension(t.output.Path, t.format); err != nil {
			return err
		}
	case t.format == "aig" && extension != "aig":
		t.format = "aag"
	case !slices.Contains(known, t.format):
		return usagef("unknown format %q: choose %s", t.format, enum.List(known))
	}
	t.options.Format = transalg.Format(t.format)
	isDIMACS := slices.Contains([]transalg.Format{transalg.CNF, transalg.XCNF, transalg.DNF}, t.options.Format)
	if t.options.Project && !isDIMACS {
		return usagef("--project adds a line to DIMACS, so it needs the format cnf, xcnf or dnf")
	}
	if t.options.Compress && !isDIMACS {
		return usagef("--compress rewrites clauses, so it needs the format cnf, xcnf or dnf")
	}
	return nil
}

// dropsObjective is true of the formats for solvers that hold only constraints.
func (t *targetFlags) dropsObjective() bool {
	switch t.options.Format {
	case transalg.OPB, transalg.WCNF, transalg.LP, transalg.AMPL, transalg.Dot, transalg.Diagram:
		return false
	}
	return true
}

type translateReport struct {
	Input string `json:"input,omitempty"`
	output
	Format   string            `json:"format"`
	Encoding transalg.Encoding `json:"encoding"`
	*formulaReport
	Gates       int                    `json:"gates"`
	Constraints int                    `json:"constraints,omitempty"`
	Seconds     float64                `json:"seconds,omitempty"`
	Planted     []valueReport          `json:"planted,omitempty"`
	Warnings    []*transalg.Diagnostic `json:"warnings,omitempty"`
}

type formulaReport struct {
	Variables int          `json:"variables"`
	Clauses   int          `json:"clauses"`
	Literals  int          `json:"literals"`
	Inputs    int          `json:"inputs"`
	Outputs   int          `json:"outputs"`
	Symbols   []cnf.Symbol `json:"symbols,omitempty"`
}

func (r *translateReport) summary() string {
	rowFormats := []transalg.Format{transalg.OPB, transalg.LP, transalg.AMPL}
	if r.formulaReport == nil && slices.Contains(rowFormats, transalg.Format(r.Format)) {
		return fmt.Sprintf("%d constraints", r.Constraints)
	}
	if r.formulaReport == nil {
		return fmt.Sprintf("%d gates", r.Gates)
	}
	return fmt.Sprintf("%d variables (%d inputs, %d outputs), %d clauses, %d literals",
		r.Variables, r.Inputs, r.Outputs, r.Clauses, r.Literals)
}

// write translates and writes. Side files come first, so that a failure leaves the main output untouched.
func (t *targetFlags) write(
	c *common, problem *transalg.Problem, encoding transalg.EncodeOptions,
	sideFiles func(*transalg.Problem, *transalg.Translation) error,
) (*translateReport, error) {
	if err := files.Spare(t.output.Path, problem.Files()); err != nil {
		return nil, err
	}
	start := time.Now()
	t.options.EncodeOptions = encoding
	translation, err := problem.Translate(t.options)
	if err == nil && sideFiles != nil {
		err = sideFiles(problem, translation)
	}
	if err != nil {
		return nil, err
	}
	c.stage(start, "encoded as %s", encoding.Encoding)
	if t.options.Compress && translation.Saved == 0 {
		fmt.Fprintln(os.Stderr, "note: --compress left the formula as it is: "+
			"it saves no literal here, or the formula is that of a program")
	}

	start = time.Now()
	if err := c.write(&t.output, translation.Write); err != nil {
		return nil, err
	}
	c.stage(start, "wrote %s", t.format)

	r := &translateReport{
		output:      t.output,
		Format:      t.format,
		Encoding:    encoding.Encoding,
		Gates:       translation.Gates,
		Constraints: translation.Constraints,
		Planted:     hexadecimal.report(problem.Planted()),
		Warnings:    problem.Warnings(),
	}
	if f := translation.Formula; f != nil {
		r.Gates = problem.NumGates()
		r.formulaReport = &formulaReport{
			Variables: f.NumVariables(),
			Clauses:   f.NumClauses(),
			Literals:  f.NumLiterals(),
			Inputs:    f.NumBits(cnf.Input),
			Outputs:   f.NumBits(cnf.Output),
			Symbols:   f.Symbols,
		}
	}
	if t.options.Format == transalg.LS && !c.json {
		// This format has no comments to hold the secret.
		hexadecimal.print(os.Stderr, "planted ", problem.Planted())
	}
	return r, nil
}
