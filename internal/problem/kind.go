package problem

import (
	"fmt"
	"slices"

	"transalg/circuit"
	"transalg/internal/base/enum"
	"transalg/internal/base/files"
	"transalg/internal/limits"
	"transalg/internal/source"
)

// ReadOptions has the fields of transalg.Options, which documents them.
type ReadOptions struct {
	Kind   string
	Limits limits.Limits
	Exact  bool

	Defines            map[string]string
	SkipUnknownDefines bool
	IncludeDirs        []string
	Watch              []string
	Adder              circuit.Adder
	Multiplier         circuit.Multiplier
}

// A Reader sets a problem's front end, and may add to its files, origin and warnings.
type Reader func(p *Problem, file *source.File, options ReadOptions) error

// A Kind is an input language.
type Kind struct {
	Name       string
	Extensions []string
	Read       Reader
	// IsProgram is set if it has defines, and variables to watch.
	IsProgram bool
}

// Kinds is a table of languages. The first is assumed for a name with an unknown extension.
type Kinds []Kind

// Names lists the languages.
func (kinds Kinds) Names() (names []string) {
	for _, kind := range kinds {
		names = append(names, kind.Name)
	}
	return names
}

func (kinds Kinds) choose(fileName, kindName string) (Kind, error) {
	if kindName == "" {
		extension := files.Extension(fileName)
		i := slices.IndexFunc(kinds, func(kind Kind) bool { return slices.Contains(kind.Extensions, extension) })
		return kinds[max(i, 0)], nil
	}
	i := slices.Index(kinds.Names(), kindName)
	if i < 0 {
		return Kind{}, fmt.Errorf("unknown kind of input %q: choose %s", kindName, enum.List(kinds.Names()))
	}
	return kinds[i], nil
}

// Read reads a problem in the language that the options or else its name give.
func (kinds Kinds) Read(name string, text []byte, options ReadOptions) (*Problem, error) {
	kind, err := kinds.choose(name, options.Kind)
	if err != nil {
		return nil, err
	}
	needsDefines := len(options.Defines) > 0 && !options.SkipUnknownDefines
	if !kind.IsProgram && (len(options.Watch) > 0 || needsDefines) {
		return nil, fmt.Errorf("%s is not a program, so it has no defines and no variables to watch", name)
	}
	file := source.NewFile(name, text)
	p := &Problem{Name: name, Kind: kind.Name, Files: []string{name}, Origin: []string{file.Text}, Limits: options.Limits}
	if err := kind.Read(p, file, options); err != nil {
		return nil, withKindHint(err, file, kind.Name)
	}
	return p, nil
}

// SourceKind is the problem's kind, but "csp" also for DIMACS that was translated from that kind.
func (p *Problem) SourceKind() string {
	if front, ok := p.Front.(Clausal); ok {
		symbols := Fixable(front.Clauses().Formula.Symbols)
		if len(symbols) > 0 && symbols[0].Coding != "" {
			return "csp"
		}
	}
	return p.Kind
}
