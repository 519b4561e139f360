package transalg

import (
	"io"

	"transalg/cnf"
	"transalg/internal/format"
	"transalg/internal/mixed"
	"transalg/internal/problem"
)

// A Format is a form of output. Its name is also the extension of its files.
type Format string

// The formats. docs/formats.md describes them.
const (
	CNF     Format = "cnf"
	XCNF    Format = "xcnf"    // DIMACS with native XOR clauses
	DNF     Format = "dnf"     // the negation of the CNF
	ANF     Format = "anf"     // polynomials over GF(2)
	AIG     Format = "aig"     // binary AIGER
	AAG     Format = "aag"     // ASCII AIGER
	LS      Format = "ls"      // the equation list of Transalg 1.1.6
	Dot     Format = "dot"     // a drawing of the circuit, for Graphviz
	OPB     Format = "opb"     // pseudo-Boolean constraints and an objective
	WCNF    Format = "wcnf"    // MaxSAT
	LP      Format = "lp"      // an integer or mixed-integer linear program
	AMPL    Format = "ampl"    // a constraint problem as polynomials
	Diagram Format = "diagram" // a drawing of the disjunctive diagram, for Graphviz
)

// Formats lists the names of the formats.
func Formats() []string { return format.Names() }

// A Transform turns a formula into a polynomial for the format AMPL.
type Transform = mixed.Transform

// The transforms. docs/reals.md describes them.
const (
	T1 = mixed.T1
	T2 = mixed.T2
	T3 = mixed.T3
)

// TranslateOptions adjust a translation. The zero value gives a plain CNF.
type TranslateOptions struct {
	EncodeOptions
	Format Format
	// Project adds a "c p show" line, which tells model counters to count inputs.
	Project bool
	// Layers adds comments that list the variables by depth.
	Layers bool
	// Compress rewrites the clauses of CNF, XCNF and DNF with fewer literals and more variables, where
	// that is possible. It leaves alone the formula of a program, whose variables all follow from its inputs.
	Compress bool
	// Transform is for AMPL, which has a constraint for each conjunct unless OnePolynomial is set.
	Transform     Transform
	OnePolynomial bool
}

// A Translation is a problem in one format, ready to be written.
type Translation struct {
	// Formula is nil if the translation holds a circuit or constraints rather than clauses. Then one of the counts is set.
	Formula            *cnf.Formula
	Gates, Constraints int
	// Saved is how many literals Compress took out.
	Saved int

	inner *format.Translation
}

// Translate puts a problem in a format. Only a program has the forms that need a circuit or equations.
func (p *Problem) Translate(options TranslateOptions) (*Translation, error) {
	t, err := format.Translate(p.inner, format.Options{
		EncodeOptions: problem.EncodeOptions(options.EncodeOptions),
		Format:        string(options.Format),
		Project:       options.Project,
		Layers:        options.Layers,
		Compress:      options.Compress,
		Transform:     options.Transform,
		OnePolynomial: options.OnePolynomial,
	})
	if err != nil {
		return nil, err
	}
	return &Translation{Formula: t.Formula, Gates: t.Gates, Constraints: t.Constraints, Saved: t.Saved, inner: t}, nil
}

// Write writes the translation.
func (t *Translation) Write(w io.Writer) error { return t.inner.Write(w) }

// WriteDependencyGraph writes which variable reads which, as Transalg 1.1.6 does.
// For a format that holds a circuit, this and the other reports describe the CNF.
func (t *Translation) WriteDependencyGraph(w io.Writer) error {
	system, err := t.inner.System()
	if err != nil {
		return err
	}
	return system.WriteDependencyGraph(w)
}

// WriteWideEquations writes the definitions that read more than nine variables, as in format ls.
func (t *Translation) WriteWideEquations(w io.Writer) error {
	system, err := t.inner.System()
	if err != nil {
		return err
	}
	return system.WriteWideEquations(w)
}

// LayerFiles returns, by name, the text of the files in which Transalg 1.1.6 lists the variables by depth.
func (t *Translation) LayerFiles() (map[string]string, error) {
	system, err := t.inner.System()
	if err != nil {
		return nil, err
	}
	return system.Layers().Files(), nil
}
