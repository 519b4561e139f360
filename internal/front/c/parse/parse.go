// Package parse has modernc.org/cc preprocess, parse and type-check a C file, as gcc would on x86-64 Linux. It asks
// nothing of the host: the headers are those of the folder include. Start reading at parse.go.
package parse

import (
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

// File checks a file. An error is a *source.Diagnostic.
func File(file *source.File, options Options) (*Unit, error) {
	files := newFileSystem(file, options.Limits)
	defines, err := definitions(options.Defines)
	if err != nil {
		return nil, err
	}
	sources := []cc.Source{
		files.source(source.NewFile(predefinedName, embedded("predefined.h"))),
		files.source(source.NewFile(libraryName, embedded("library.h"))),
		files.source(defines),
		files.source(file),
		// cc may loop for ever at the end of a file that is cut short. This fits only between declarations.
		{Name: endName, Value: "_Static_assert(1, \"\");\n"},
	}
	config, err := newConfig(files, options)
	if err != nil {
		return nil, err
	}
	if err := files.checkExpansion(config, sources); err != nil {
		return nil, err
	}
	if err := files.precheck(config, sources); err != nil {
		return nil, err
	}
	tree, err := cc.Translate(config, sources)
	if err != nil {
		return nil, files.diagnose(err)
	}
	unit := &Unit{AST: tree, Included: files.included, files: files}
	unit.warnOfLostDefines(options.Defines)
	return unit, nil
}

func newConfig(files *fileSystem, options Options) (*cc.Config, error) {
	abi, err := cc.NewABI("linux", "amd64")
	if err != nil {
		return nil, err
	}
	system := slices.Concat(options.IncludeDirs, []string{headerFolder, absoluteFolder, programFolder})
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
		IncludePaths:               slices.Concat([]string{countingFolder, besideTheIncluder}, system),
		SysIncludePaths:            slices.Concat([]string{countingFolder}, system),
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
func IsLibrary(n cc.Node) bool { return n.Position().Filename == libraryName }
