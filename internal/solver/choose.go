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

// A dialect is how a program wants to be called. It has no option for silence: builds of one solver differ in
// those, and Kissat and CaDiCaL refuse -q when they are configured for a competition.
type dialect struct {
	// resultFile is set if it writes its answer to a second file, as MiniSat does.
	resultFile bool
	readsXor   bool
	// readsCubes is set if it should take iCNF. CaDiCaL does from version 1.3.0.
	readsCubes bool
	// getsSymbols is set for a program that we do not know, which may go by the symbol map.
	getsSymbols bool
	// writesProof is set if it writes DRAT to a second file, as text under --no-binary.
	writesProof bool
}

// Auto asks for the best solver installed. The others need no installing: Builtin is our own, and LCE enumerates L-classes.
const (
	Auto     = "auto"
	Builtin  = "builtin"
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
	{"kissat", []string{"kissat"}, dialect{writesProof: true}},
	{"cadical", []string{"cadical"}, dialect{readsCubes: true, writesProof: true}},
	{"cryptominisat", []string{"cryptominisat5", "cryptominisat"}, dialect{readsXor: true}},
	{"minisat", []string{"minisat"}, dialect{resultFile: true}},
}

func (o outside) find() (program, error) {
	for _, file := range o.programs {
		if path, err := exec.LookPath(file); err == nil {
			return program{Name: o.name, path: path, dialect: o.dialect}, nil
		}
	}
	return program{}, fmt.Errorf("solver %s is not installed: there is no program %s on the PATH", o.name, o.programs[0])
}

// installed lists the known solvers that are on the PATH, best first.
func installed() (found []program) {
	for _, k := range known {
		if p, err := k.find(); err == nil {
			found = append(found, p)
		}
	}
	return found
}

// firstOf chooses the first of some solvers, with the others as its spares.
func firstOf(programs ...program) Choice { return Choice{program: programs[0], spares: programs[1:]} }

// Names lists what Choose accepts besides a path.
func Names() []string {
	names := []string{Auto, Builtin, Embedded}
	for _, k := range known {
		names = append(names, k.name)
	}
	return append(names, LCE)
}

func isAuto(name string) bool { return name == "" || name == Auto }

func isOwn(name string) bool { return name == Builtin || name == Embedded || name == LCE }

// Choose finds a solver by name or by path, which options for a program may follow. The empty name means Auto.
func Choose(name string) (Choice, error) {
	switch {
	case isAuto(name):
		return Best(), nil
	case isOwn(name) || name == linkedName:
		return firstOf(program{Name: name}), nil
	case IsMILP(name):
		return Choice{}, fmt.Errorf("solver %s finds one solution of an integer program or a constraint problem; "+
			"to give it anything else, write that with -f lp", name)
	}
	p, err := findWithOptions(name)
	return firstOf(p), err
}

// Best is the choice that Auto stands for.
func Best() Choice {
	if linkedName != "" {
		return firstOf(program{Name: linkedName})
	}
	choice := firstOf(append(installed(), program{Name: Builtin})...)
	choice.mayLead = true
	return choice
}

// Apart returns the solver and each of its spares, as if the user had named it.
func (c Choice) Apart() []Choice {
	choices := []Choice{firstOf(c.program)}
	for _, p := range c.spares {
		choices = append(choices, firstOf(p))
	}
	return choices
}

// Team is the built-in solver on so many cores. If they are several, advanced is told how far it is, unless that is nil.
func Team(cores int, advanced func(Progress)) Choice {
	return Choice{program: program{Name: Builtin}, cores: cores, advanced: advanced}
}

// findWithOptions splits options at white space. No shell sees them.
func findWithOptions(command string) (program, error) {
	p, err := findProgram(command)
	name, options, hasOptions := strings.Cut(command, " -")
	if err == nil || !hasOptions {
		return p, err
	}
	name = strings.TrimSpace(name)
	if isAuto(name) || isOwn(name) || IsMILP(name) {
		return program{}, fmt.Errorf("solver %s takes no options; they are for the program of a SAT solver", name)
	}
	p, err = findProgram(name)
	p.Name = command
	p.options = strings.Fields("-" + options)
	return p, err
}

func findProgram(name string) (program, error) {
	if i := slices.IndexFunc(known, func(k outside) bool { return k.name == name }); i >= 0 {
		return known[i].find()
	}
	path, err := exec.LookPath(name)
	if err != nil {
		choices := enum.List(append(Names(), "the path of a program"))
		return program{}, fmt.Errorf("cannot run solver %q: choose %s", name, choices)
	}
	base := strings.ToLower(filepath.Base(name))
	return program{Name: name, path: path, dialect: dialect{
		resultFile:  strings.HasPrefix(base, "minisat") || strings.HasPrefix(base, "glucose"),
		readsXor:    strings.HasPrefix(base, "cryptominisat"),
		readsCubes:  strings.HasPrefix(base, "cadical"),
		getsSymbols: true,
		writesProof: strings.HasPrefix(base, "cadical") || strings.HasPrefix(base, "kissat"),
	}}, nil
}

// ChooseForProof is like Choose, for a solver that writes DRAT.
func ChooseForProof(name string) (Choice, error) {
	const able = "only the solvers builtin, kissat and cadical write a DRAT proof"
	if name == Builtin {
		return Choose(name)
	}
	if isAuto(name) {
		provers := slices.DeleteFunc(installed(), func(p program) bool { return !p.writesProof })
		return firstOf(append(provers, program{Name: Builtin})...), nil
	}
	p, err := findWithOptions(name)
	if err != nil && (name == "kissat" || name == "cadical") {
		return Choice{}, err
	}
	if err != nil || !p.writesProof {
		return Choice{}, fmt.Errorf("%s; solver %s gives none", able, name)
	}
	return firstOf(p), nil
}
