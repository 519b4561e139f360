// Package solver runs SAT solvers behind one interface, and trusts none of them:
// every model is checked before it is returned. Start reading at solver.go. choose.go finds a solver by name,
// external.go runs it as a program, builtin.go runs our own, team.go and board.go on several cores, and embedded.go gophersat. When the choice is ours, lead.go
// keeps quick calls from starting a program, and fallback.go replaces one that fails. milp.go runs CBC or GLPK on a mixed-integer program.
package solver

import (
	"context"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

// A Solver decides one formula. Between calls the formula may gain variables and ordinary clauses.
type Solver interface {
	// Solve returns a model in which the assumptions hold, or says that there is none.
	// When ctx ends first, the status is Unknown and there is no error.
	Solve(ctx context.Context, assumptions ...cnf.Lit) (dimacs.Status, cnf.Model, error)
	// Close ends any process and removes any file.
	Close() error
}

// A Choice is a solver that is ready to be started.
type Choice struct {
	program
	// spares take over in turn when the solver fails. There are none unless the choice was ours.
	spares []program
	// cores is how many the built-in solver uses, if that is more than one.
	cores    int
	advanced func(Progress)
	// mayLead lets the built-in solver take the quick calls.
	mayLead bool
	// Failed, if set, is told when a spare takes over.
	Failed func(Failure)
	// Carry says that calls will differ in their assumptions, so that what is learnt should not rest on them.
	Carry bool
	// Proof, if set, is the file to which a solver from ChooseForProof writes DRAT.
	Proof string
}

// A program is one solver, and how to call it.
type program struct {
	Name string
	path string // empty for a solver that is part of this program
	dialect
	// options are those that the user gave.
	options []string
}

// Incremental reports whether the solver keeps what it has learnt from call to call.
func (c Choice) Incremental() bool { return c.path == "" && c.Name != LCE }

// Start returns a solver for f. It expands f's XOR clauses in place once a solver cannot read them.
func (c Choice) Start(f *cnf.Formula) Solver {
	if len(c.spares) == 0 {
		return c.startAlone(f)
	}
	return c.withLead(f, &fallback{choice: c, formula: f, current: c.startAlone(f)})
}

func (c Choice) startAlone(f *cnf.Formula) Solver {
	if !c.readsXor {
		f.ExpandXors()
	}
	switch {
	case c.path != "":
		return &external{program: c.program, proof: c.Proof, formula: f}
	case c.Name == LCE:
		return &byClasses{feed: feed{formula: f}}
	case c.cores > 1:
		return newTeam(f, c)
	case c.Name == Builtin:
		return &builtin{feed: feed{formula: f}, proofPath: c.Proof}
	case c.Name == Embedded:
		return &embedded{feed: feed{formula: f}, carry: c.Carry}
	}
	return startLinked(f)
}

// assuming returns f with a unit clause for each assumption.
func assuming(f *cnf.Formula, assumptions []cnf.Lit) *cnf.Formula {
	if len(assumptions) > 0 {
		f = f.Clone()
	}
	for _, l := range assumptions {
		f.Add(l)
	}
	return f
}
