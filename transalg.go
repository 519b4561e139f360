// Package transalg turns an algorithm written in the TA language into a Boolean
// formula, so that a SAT solver can run it backwards.
//
// [Load] or [Compile] reads a program, [Problem.Encode] makes its clauses, and
// [cnf.Formula.WriteDIMACS] writes them.
package transalg

import (
	"slices"

	"transalg/internal/files"
	"transalg/internal/limits"
	"transalg/internal/source"
	"transalg/interp"
	"transalg/parser"
)

// Version is the version of the library and of the command.
const Version = "2.0.0"

// A Diagnostic is an error or a warning about a place in a file. It has the fields File, Line,
// Column, Message and Calls; as an error it also shows the source line and a caret.
type Diagnostic = source.Diagnostic

// Limits bounds the work and memory that one input may take. It has the fields
// Steps, Gates, Bits, CallDepth, Nesting and Tokens; a zero field means its default.
type Limits = limits.Limits

// Options adjust how a problem is read. The zero value is ready to use.
type Options struct {
	// Defines replaces the value of each named define by a TA expression.
	Defines map[string]string
	Limits  Limits
}

// A Problem is a program that has been run symbolically and is ready to be encoded.
// It is safe for concurrent use.
type Problem struct {
	program *interp.Result
	files   []string
}

// Load reads a TA program from a file, which may be compressed as .gz or .xz.
func Load(path string, options Options) (*Problem, error) {
	text, err := files.Read(path, options.Limits)
	if err != nil {
		return nil, err
	}
	return Compile(path, text, options)
}

// Compile reads a TA program from memory. The name appears in messages, and included
// files are found relative to it. A fault in the program is a *[Diagnostic].
func Compile(name string, text []byte, options Options) (*Problem, error) {
	tree, err := parser.Parse(name, text, parser.Options{Defines: options.Defines, Limits: options.Limits})
	if err != nil {
		return nil, err
	}
	program, err := interp.Run(tree, options.Limits)
	if err != nil {
		return nil, err
	}
	return &Problem{program, tree.Files}, nil
}

// Warnings returns what the program does that is allowed but may not be meant.
func (p *Problem) Warnings() []*Diagnostic { return slices.Clone(p.program.Warnings) }

// Files returns the name of the program and the paths of the files it includes.
func (p *Problem) Files() []string { return slices.Clone(p.files) }

// NumGates returns how many gates the run built, needed or not.
func (p *Problem) NumGates() int {
	return p.program.Circuit.Len() - len(p.program.Circuit.Inputs()) - 1
}
