// Package transalg turns an algorithm written in C or in the TA language into a Boolean
// formula, so that a SAT solver can run it backwards. It also encodes and solves
// pseudo-Boolean and integer programs, MaxSAT, quadratic assignment and constraint problems.
//
// [Load] or [Compile] reads a problem. [Problem.Fix] and [Problem.Plant] give values to
// its inputs and outputs. [Problem.Encode] and [Problem.Translate] make a formula
// of it, [Problem.Run] evaluates it, and [Problem.Solve] finds its inputs.
package transalg

import (
	"math/big"
	"slices"

	"transalg/circuit"
	"transalg/internal/base/files"
	"transalg/internal/limits"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/search/plant"
	"transalg/internal/source"
)

// Version is the version of the library and of the command.
const Version = "2.0.0"

// A Diagnostic is an error or a warning about a place in a file. It has the fields File, Line,
// Column, Message and Calls; as an error it also shows the source line and a caret.
type Diagnostic = source.Diagnostic

// Limits bounds the work and memory that one input may take. It has the fields
// Steps, Gates, Bits, CallDepth, Nesting, Tokens and Bytes; a zero field means its default.
type Limits = limits.Limits

// Options adjust how a problem is read. The zero value is ready to use.
type Options struct {
	// Kind is one of [Kinds]. If it is empty the name's extension decides, and an unknown one means "ta".
	Kind   string
	Limits Limits
	// Exact takes the decimals of OPB, WBO, MPS and LP files as they are written. Otherwise a long decimal
	// that was clearly printed from a simple fraction, such as 0.333333333333, is read as that fraction.
	Exact bool

	// Defines replaces the value of each named define by a TA expression. For C, it defines macros.
	Defines map[string]string
	// SkipUnknownDefines passes over the names that the program lacks, which otherwise are an error.
	SkipUnknownDefines bool
	// IncludeDirs are searched for the files that a C program includes.
	IncludeDirs []string
	// Watch names the variables whose value at every step is wanted: a global, a local, or "function.local".
	Watch      []string
	Adder      circuit.Adder
	Multiplier circuit.Multiplier
}

// A Problem has been read and is ready to be encoded. It never changes, so it is safe for concurrent use.
type Problem struct{ inner *problem.Problem }

func wrapProblem(inner *problem.Problem, err error) (*Problem, error) {
	if err != nil {
		return nil, err
	}
	return &Problem{inner}, nil
}

// Load reads a problem from a file, which may be compressed as .gz, .xz, .zst, .bz2 or .lzma.
func Load(path string, options Options) (*Problem, error) {
	text, err := files.Read(path, options.Limits)
	if err != nil {
		return nil, err
	}
	return Compile(path, text, options)
}

// Compile reads a problem from memory. The name appears in messages, and included
// files are found relative to it. A fault in the text is a *[Diagnostic].
func Compile(name string, text []byte, options Options) (*Problem, error) {
	return wrapProblem(kinds.Read(name, text, problem.ReadOptions(options)))
}

// Kind returns the kind of input that the problem was read as.
func (p *Problem) Kind() string { return p.inner.Kind }

// SourceKind is like Kind, but gives "csp" also for DIMACS that was translated from that kind.
func (p *Problem) SourceKind() string { return p.inner.SourceKind() }

// Warnings returns what the problem does that is allowed but may not be meant.
func (p *Problem) Warnings() []*Diagnostic { return slices.Clone(p.inner.Warnings) }

// Files returns the problem's name and the paths of the other files that went into it.
func (p *Problem) Files() []string { return slices.Clone(p.inner.Files) }

// Defines returns the names of a program's defines.
func (p *Problem) Defines() []string {
	if front := program.Of(p.inner); front != nil {
		return front.Defines()
	}
	return nil
}

// NumGates returns how many gates the run of a program built, needed or not.
func (p *Problem) NumGates() int {
	front := program.Of(p.inner)
	if front == nil {
		return 0
	}
	c := front.Circuit
	return c.Len() - len(c.Inputs()) - 1
}

// HasObjective reports whether Solve optimises.
func (p *Problem) HasObjective() bool { return p.inner.HasObjective() }

// Fix returns the problem with some inputs or outputs given values, each as NAME=VALUE.
//
// NAME is like key, key[3], M[2] or key[0:40]. VALUE is a number, whose least significant bit
// is element 0 (0x1f, 0b11, 31); bits in index order (bits:0110); bytes with byte 0
// first (bytes:616263 or text:abc); the numbers along the last dimension (words:0x1f,0), or their big-endian
// bytes (bytes-be:0000001f); or @FILE, for a file that holds one of these.
// A variable of an integer program or of a constraint problem takes a decimal number, or true or false.
func (p *Problem) Fix(assignments ...string) (*Problem, error) {
	return wrapProblem(p.inner.Fix(assignments...))
}

// Repeat returns the problem of so many runs of a program. Each input and output gains a first dimension,
// but for the inputs named in shared, which are the same in all runs. It must come before Fix and Plant.
func (p *Problem) Repeat(runs int, shared ...string) (*Problem, error) {
	return wrapProblem(program.Repeat(p.inner, runs, shared))
}

// Assert returns a program with only the inputs for which a condition holds. That is a TA expression over the
// inputs and outputs, in which !, && and || are logical.
func (p *Problem) Assert(condition string) (*Problem, error) {
	return wrapProblem(program.Ask(p.inner, program.Question{Verb: program.Assert, Expression: condition}))
}

// Minimize returns a program with a TA expression over its inputs and outputs as its objective.
func (p *Problem) Minimize(expression string) (*Problem, error) {
	return wrapProblem(program.Ask(p.inner, program.Question{Verb: program.Minimize, Expression: expression}))
}

// Maximize is like Minimize, for the greatest value.
func (p *Problem) Maximize(expression string) (*Problem, error) {
	return wrapProblem(program.Ask(p.inner, program.Question{Verb: program.Maximize, Expression: expression}))
}

// Plant returns a satisfiable instance of a program. It draws a secret input from the seed, among those
// that keep to the asserts and to what is already fixed, and fixes the outputs to the secret's.
// Each name in reveal, such as reg[135:177], fixes those bits of the secret as well.
func (p *Problem) Plant(seed uint64, reveal ...string) (*Problem, error) {
	return wrapProblem(plant.Plant(p.inner, seed, reveal))
}

// Planted returns the secret of a problem that Plant made.
func (p *Problem) Planted() []Value { return publicValues(p.inner.Planted) }

// Bound returns the problem with only the solutions whose objective is at least as good as the bound.
func (p *Problem) Bound(bound *big.Rat) (*Problem, error) { return wrapProblem(p.inner.Bound(bound)) }
