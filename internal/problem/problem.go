// Package problem is the contract between the input languages and everything that writes or solves what they read.
//
// A [Problem] is a [FrontEnd] together with what the user has added, such as fixed bits. Every front end can write
// clauses and check a solution. What else it can do, it says by implementing the small interfaces of abilities.go.
// Start reading at problem.go, and then abilities.go.
package problem

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/limits"
	"transalg/internal/source"
)

// A Problem has been read and is ready to be encoded. Once it is handed out it never changes; use Clone to add to it.
type Problem struct {
	Name, Kind string
	Front      FrontEnd
	// Files holds the name, and the paths of the other files that went into the problem.
	Files    []string
	Warnings []*source.Diagnostic
	Limits   limits.Limits
	// Origin holds the texts, defines and bounds that make the problem what it is. The first is the file's own text.
	Origin []string

	// Fixed is sorted by port and bit.
	Fixed []FixedBit
	// Planted is the secret input from which the fixed outputs were computed, if any.
	Planted []Value
}

// A FrontEnd is a problem in one input language.
type FrontEnd interface {
	// Ports lists the named arrays of bits that can be fixed.
	Ports() []assign.Port
	// HasVariable is false for a bit of a port that is always 0 and has no variable.
	HasVariable(port, bit int) bool
	// Encode adds clauses and symbols to an empty formula. It returns the cost if the encoding asks for it.
	Encode(f *cnf.Formula, fixed []FixedBit, e Encoding) (*CostSum, error)
	// Check holds a model of that formula against the problem as it was read, and names its values.
	Check(f *cnf.Formula, model cnf.Model, fixed []FixedBit) (*Solution, error)
	// Projection returns the variables that tell two solutions apart. It may add clauses to make them do so.
	Projection(f *cnf.Formula) []cnf.Lit
}

// Clone returns a problem that can be added to.
func (p *Problem) Clone() *Problem {
	twin := *p
	twin.Files = slices.Clone(p.Files)
	twin.Warnings = slices.Clone(p.Warnings)
	twin.Origin = slices.Clone(p.Origin)
	twin.Fixed = slices.Clone(p.Fixed)
	return &twin
}

// AddOrigin notes the further files and the defines that went into a program.
func (p *Problem) AddOrigin(included []*source.File, defines map[string]string) {
	for _, file := range included {
		p.Files = append(p.Files, file.Name)
		p.Origin = append(p.Origin, file.Text)
	}
	for _, name := range slices.Sorted(maps.Keys(defines)) {
		p.Origin = append(p.Origin, "define "+name+" "+defines[name])
	}
}

// Check holds a model of the problem's formula against the problem itself. A failure is a fault of ours.
func (p *Problem) Check(f *cnf.Formula, model cnf.Model) (*Solution, error) {
	solution, err := p.Front.Check(f, model, p.Fixed)
	if err == nil && !agree(solution.Values, ValuesIn(f.Symbols, model)) {
		err = errors.New("its inputs give other values")
	}
	if err != nil {
		return nil, fmt.Errorf("internal error: a model of the formula does not solve %s: %w", p.Name, err)
	}
	solution.Objective = p.Objective(solution.Cost)
	return solution, nil
}

// agree reports whether the checked values begin with those of the formula. Eliminated variables may follow.
func agree(checked, inFormula []Value) bool {
	sameBits := func(x, y Value) bool { return slices.Equal(x.Bits, y.Bits) }
	return len(checked) >= len(inFormula) && slices.EqualFunc(checked[:len(inFormula)], inFormula, sameBits)
}

// Hash identifies the problem by what its author gave. Checkpoints hold it, so it must never change.
func (p *Problem) Hash() string {
	h := sha256.New()
	fmt.Fprintf(h, "%s\n", p.Kind)
	for _, text := range p.Origin {
		fmt.Fprintf(h, "%d\n%s", len(text), text)
	}
	for _, bit := range p.Fixed {
		fmt.Fprintf(h, "fix %d %d %t\n", bit.Port, bit.Index, bit.Value)
	}
	return fmt.Sprintf("%x", h.Sum(nil))
}

// PlantedComments returns the comment lines that record the secret in a written formula.
func (p *Problem) PlantedComments() (comments []string) {
	for _, v := range p.Planted {
		comments = append(comments, "planted "+v.String())
	}
	return comments
}
