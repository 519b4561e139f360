// Package parse has modernc.org/cc preprocess, parse and type-check a C file, as gcc would on x86-64 Linux. It asks
// nothing of the host: the headers are those of the folder include. Start reading at parse.go.
package parse

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	cc "modernc.org/cc/v4"

	"transalg/internal/limits"
	"transalg/internal/source"
)

// Options are those of a compiler, and the limits.
type Options struct {
	// Defines may have a name with parameters, such as "F(x)".
	Defines     map[string]string
	IncludeDirs []string
	Limits      limits.Limits
}

// A Unit is a checked file.
type Unit struct {
	AST *cc.AST
	// Included lists the user's other files that went into it.
	Included []*source.File
	Warnings []*source.Diagnostic
	files    *fileSystem
}

// The names of the texts that come before and after the user's file. cc gives a meaning to the first.
const (
	predefinedName = "<predefined>"
	libraryName    = "<library>"
	definesName    = "<command line>"
	endName        = "<end>"
)

// fallbacks are for a file that is an error with glibc's headers, but has a meaning with those of other systems.
// Our headers test these macros.
var fallbacks = []struct{ defines, warning string }{
	{"#define __MORE_NAMES 1\n", "the headers were made to give more names than glibc's do"},
	{"#define __MORE_NAMES 1\n#define __FEWER_NAMES 1\n#undef linux\n#undef unix\n", "the headers were made to give fewer names than glibc's do"},
}

// File checks a file. An error is a *source.Diagnostic.
func File(file *source.File, options Options) (*Unit, error) {
	first, err := newAttempt(file, options, "")
	if err != nil {
		return nil, err
	}
	unit, err := first.check()
	failure, ok := errors.AsType[*source.Diagnostic](err)
	if !ok {
		return unit, err
	}
	failure = first.files.blameUnknownType(first.config, first.sources, failure)
	for _, fallback := range fallbacks {
		other, err := newAttempt(file, options, fallback.defines)
		if err != nil {
			continue
		}
		if unit, err := other.check(); err == nil {
			place := first.files.placeOf(failure)
			unit.Warnings = append(unit.Warnings, place.Warningf("gcc would stop here (%s), so %s", failure.Message, fallback.warning))
			return unit, nil
		}
	}
	return nil, failure
}

// An attempt is a file whose expansion is within the limits, with one choice of the names that headers give.
type attempt struct {
	files   *fileSystem
	config  *cc.Config
	sources []cc.Source
	options Options
}

func newAttempt(file *source.File, options Options, fallback string) (*attempt, error) {
	files := newFileSystem(file, options.Limits)
	defines, err := definitions(options.Defines)
	if err != nil {
		return nil, err
	}
	sources := []cc.Source{
		files.builtInSource(predefinedName, append(embedded("predefined.h"), fallback...)),
		files.builtInSource(libraryName, embedded("library.h")),
		files.source(defines),
		files.source(file),
		// cc may loop for ever at the end of a file that is cut short. This fits only between declarations.
		{Name: endName, Value: "_Static_assert(1, \"\");\n"},
	}
	config, err := newConfig(files, options)
	if err != nil {
		return nil, err
	}
	return &attempt{files, config, sources, options}, files.checkExpansion(config, sources)
}

func (a *attempt) check() (*Unit, error) {
	parsed, err := a.files.precheck(a.config, a.sources)
	if err != nil {
		return nil, err
	}
	sources, err := a.files.edited(a.config, a.sources, parsed)
	if err != nil {
		return nil, err
	}
	macros := parsed.Macros
	tree, err := a.files.translate(a.config, sources)
	if err != nil {
		return nil, err
	}
	tree.Macros = macros
	unit := &Unit{AST: tree, Included: a.files.included, files: a.files}
	unit.warnOfLostDefines(a.options.Defines)
	return unit, nil
}

func (f *fileSystem) translate(config *cc.Config, sources []cc.Source) (*cc.AST, error) {
	f.rewind()
	tree, err := cc.Translate(config, sources)
	if err != nil {
		return nil, f.diagnose(err)
	}
	return tree, nil
}

func newConfig(files *fileSystem, options Options) (*cc.Config, error) {
	abi, err := cc.NewABI("linux", "amd64")
	if err != nil {
		return nil, err
	}
	var system []string
	for _, folder := range options.IncludeDirs {
		system = append(system, withoutLinks(folder))
	}
	system = append(system, headerFolder, programFolder)
	const besideTheIncluder = ""
	return &cc.Config{
		ABI:                        abi,
		ABILayout:                  true,
		IgnoreNegativeShiftAmounts: true,
		DefaultSizeT:               cc.ULong,
		DefaultPtrdiffT:            cc.Long,
		DefaultWcharT:              cc.Int,
		FS:                         files,
		FSOnly:                     true,
		IncludePaths:               slices.Concat([]string{countingFolder, absoluteFolder, besideTheIncluder}, system),
		SysIncludePaths:            slices.Concat([]string{countingFolder, absoluteFolder}, system),
		ExpansionLimit:             int(expansionWork * limits.Tokens.In(options.Limits)),
		HasBuiltin:                 hasBuiltin,
	}, nil
}

func hasBuiltin(name string) bool {
	return strings.HasPrefix(name, "__builtin_") && strings.Contains(string(embedded("library.h")), name+"(")
}

func definitions(defines map[string]string) (*source.File, error) {
	var text []byte
	for _, name := range slices.Sorted(maps.Keys(defines)) {
		if strings.ContainsAny(name+defines[name], "\r\n") {
			return nil, fmt.Errorf("-D %s has more than one line", source.Quote(name))
		}
		text = fmt.Appendf(text, "#define %s %s\n", name, defines[name])
	}
	return source.NewFile(definesName, text), nil
}

// warnOfLostDefines tells of a -D that a #define has replaced. In TA it would have been the other way round.
func (u *Unit) warnOfLostDefines(defines map[string]string) {
	for _, name := range slices.Sorted(maps.Keys(defines)) {
		macro := u.AST.Macros[name]
		if macro != nil && !macro.IsConst && macro.Position().Filename != definesName {
			const warning = "this #define replaces -D %s; to let -D win, put it inside #ifndef %[1]s"
			u.Warnings = append(u.Warnings, u.Pos(macro).Warningf(warning, name))
		}
	}
}

// Pos returns the place of a node or a token. That of a macro's expansion is where the macro was used.
func (u *Unit) Pos(n cc.Node) source.Pos { return u.files.posOf(n) }

// IsLibrary reports whether a node is a part of the built-in library.
func (u *Unit) IsLibrary(n cc.Node) bool { return u.Pos(n).File.Name == libraryName }
