package solver

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"transalg/internal/base/enum"
)

// This file finds the solver that a name stands for.

// A dialect is how a program wants to be called.
type dialect struct {
	flags []string
	// resultFile is set if it writes its answer to a second file, as MiniSat does.
	resultFile bool
	readsXor   bool
	// readsCubes is set if it takes iCNF.
	readsCubes bool
	// writesProof is set if it writes DRAT to a second file, as text under --no-binary.
	writesProof bool
}

// Auto asks for the best solver installed, Embedded for the one that needs no installing, and LCE for the
// enumeration of L-classes.
const (
	Auto     = "auto"
	Embedded = "gophersat"
	LCE      = "lce"
)

// An outside solver has the names of its programs.
type outside struct {
	name     string
	programs []string
	dialect
}

// known lists the outside solvers, best first.
var known = []outside{
	{"kissat", []string{"kissat"}, dialect{flags: []string{"-q"}, writesProof: true}},
	{"cadical", []string{"cadical"}, dialect{flags: []string{"-q"}, readsCubes: true, writesProof: true}},
	{"cryptominisat", []string{"cryptominisat5", "cryptominisat"}, dialect{flags: []string{"--verb", "0"}, readsXor: true}},
	{"minisat", []string{"minisat"}, dialect{resultFile: true}},
}

func (o outside) find() (Choice, error) {
	for _, program := range o.programs {
		if path, err := exec.LookPath(program); err == nil {
			return Choice{Name: o.name, path: path, dialect: o.dialect}, nil
		}
	}
	return Choice{}, fmt.Errorf("solver %s is not installed: there is no program %s on the PATH", o.name, o.programs[0])
}

// Names lists what Choose accepts besides a path.
func Names() []string {
	names := []string{Auto, Embedded}
	for _, k := range known {
		names = append(names, k.name)
	}
	return append(names, LCE)
}

func isAuto(name string) bool { return name == "" || name == Auto }

// Choose finds a solver by name or by path, which options for a program may follow. The empty name means Auto.
func Choose(name string) (Choice, error) {
	switch {
	case linkedName != "" && (isAuto(name) || name == linkedName):
		return Choice{Name: linkedName}, nil
	case name == LCE || name == Embedded:
		return Choice{Name: name}, nil
	case IsMILP(name):
		return Choice{}, fmt.Errorf("solver %s finds one solution of an integer program or a constraint problem; "+
			"to give it anything else, write that with -f lp", name)
	case !isAuto(name):
		return chooseWithOptions(name)
	}
	for _, k := range known {
		if choice, err := k.find(); err == nil {
			return choice, nil
		}
	}
	return Choice{Name: Embedded}, nil
}

// chooseWithOptions splits options at white space. No shell sees them.
func chooseWithOptions(command string) (Choice, error) {
	choice, err := chooseProgram(command)
	name, options, hasOptions := strings.Cut(command, " -")
	if err == nil || !hasOptions {
		return choice, err
	}
	name = strings.TrimSpace(name)
	if isAuto(name) || name == Embedded || name == LCE || IsMILP(name) {
		return Choice{}, fmt.Errorf("solver %s takes no options; they are for the program of a SAT solver", name)
	}
	choice, err = chooseProgram(name)
	choice.Name = command
	choice.hasOptions = true
	own := strings.Fields("-" + options)
	// A solver may refuse an option that it is given twice.
	if len(choice.flags) > 0 && strings.Contains(" -"+options, " "+choice.flags[0]) {
		choice.flags = nil
	}
	choice.flags = slices.Concat(choice.flags, own)
	return choice, err
}

func chooseProgram(name string) (Choice, error) {
	if i := slices.IndexFunc(known, func(k outside) bool { return k.name == name }); i >= 0 {
		return known[i].find()
	}
	path, err := exec.LookPath(name)
	if err != nil {
		choices := enum.List(append(Names(), "the path of a program"))
		return Choice{}, fmt.Errorf("cannot run solver %q: choose %s", name, choices)
	}
	base := strings.ToLower(filepath.Base(name))
	return Choice{Name: name, path: path, dialect: dialect{
		resultFile:  strings.HasPrefix(base, "minisat") || strings.HasPrefix(base, "glucose"),
		readsXor:    strings.HasPrefix(base, "cryptominisat"),
		readsCubes:  strings.HasPrefix(base, "cadical"),
		writesProof: strings.HasPrefix(base, "cadical") || strings.HasPrefix(base, "kissat"),
	}}, nil
}

// ChooseForProof is like Choose, for a program that writes DRAT.
func ChooseForProof(name string) (Choice, error) {
	const able = "only the programs kissat and cadical write a DRAT proof"
	if isAuto(name) {
		for _, k := range known {
			if choice, err := k.find(); err == nil && k.writesProof {
				return choice, nil
			}
		}
		return Choice{}, fmt.Errorf("%s, and neither is installed", able)
	}
	choice, err := chooseWithOptions(name)
	if err != nil && (name == "kissat" || name == "cadical") {
		return Choice{}, err
	}
	if err != nil || !choice.writesProof {
		return Choice{}, fmt.Errorf("%s; solver %s gives none", able, name)
	}
	return choice, nil
}
