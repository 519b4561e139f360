package transalg

import (
	"context"
	"errors"
	"math/big"

	"transalg/internal/base/enum"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/search/enumerate"
	"transalg/internal/search/pareto"
	"transalg/internal/search/prove"
	"transalg/internal/search/schedule"
	"transalg/internal/solver"
	"transalg/internal/source"
)

// SolveOptions adjust solving. The zero value is ready to use.
type SolveOptions struct {
	EncodeOptions
	ParallelOptions
	// Solver is "builtin" or "gophersat", which need no installing, or "kissat", "cadical", "cryptominisat", "minisat", "lce", or the
	// path of a program. Options may follow a program's name, as in "cadical --sat".
	// Empty or "auto" means the first of those four that is installed, or else the built-in one, which also takes quick calls. If that one fails,
	// Warn is told and the next takes over; the failure of a solver that is named is an error.
	// For a program, "auto" also weighs the methods that need no SAT solver, and may run one beside it or in its place. They can be
	// named: "simulation", "linear", "equations", "parts", "lattice", "middle", "reversal" and "branching". docs/inversion.md describes them.
	// An integer program or a linear constraint problem can take "cbc" or "glpk", and must if it has real variables.
	Solver string
	// Started, if set, is told which solver or method is about to run, and Ended which has stopped. Several may run at a time.
	Started, Ended func(solver string)
	// Planned, if set, is told in a sentence why a program is solved as it is. Advanced is told what fraction
	// of its predicted work the running method without a SAT solver has done. All four may be called from any goroutine.
	Planned  func(plan string)
	Advanced func(fraction float64)

	// TableBytes is the most memory that a meet in the middle may take for its table. Zero means a gibibyte.
	TableBytes int64

	Strategy Strategy
	// Improved, if set, is told of each better solution, and Bounded of a value that the objective cannot beat.
	Improved func(*Solution)
	Bounded  func(*big.Rat)
}

func (o SolveOptions) onOneMachine() search.Options {
	options := search.Options{
		EncodeOptions: problem.EncodeOptions(o.EncodeOptions),
		Solver:        o.Solver,
		Strategy:      search.Strategy(o.Strategy),
		Reporter:      schedule.Reporter{Planned: o.Planned, Started: o.Started, Ended: o.Ended, Advanced: o.Advanced},
		TableBytes:    o.TableBytes,
		Bounded:       o.Bounded,
		Failures:      solver.NewFailures(o.Warn),
	}
	if o.Improved != nil {
		options.Improved = func(s *problem.Solution) { o.Improved(publicSolution(s)) }
	}
	return options
}

// A Strategy is a way to reach an optimum.
type Strategy uint8

// The strategies.
const (
	// Adaptive starts from a solution found by local search, and asks for ever larger improvements for as long as it gets them.
	// Where the solver is left to us, Cores and an installed CBC or GLPK run beside that if they suit the problem.
	Adaptive Strategy = iota
	// Linear is the paper's successive improvement: any better solution will do.
	Linear
	// Bisection halves the range in which the optimum lies.
	Bisection
	// Lexicographic asks about sets of soft clauses in lexicographic order, by default of the solver lce. It starts from local search.
	Lexicographic
	// Cores raises the lower bound, by sets of terms of the objective that cannot all be avoided. It runs on the built-in solver.
	Cores
)

var strategyNames = []string{"adaptive", "linear", "bisection", "lexicographic", "cores"}

func (s Strategy) String() string { return enum.Name(strategyNames, s) }

// MarshalText returns the strategy's name.
func (s Strategy) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText sets s to the strategy of that name.
func (s *Strategy) UnmarshalText(name []byte) error {
	return enum.Parse(strategyNames, "strategy", name, s)
}

// Solve looks for a solution, and for the best one if the problem has an objective. If ctx ends
// first, the status is Unknown, or Satisfiable with the best so far. Any solver but the
// built-in one runs in a process of its own; for gophersat that is this program, started again.
func (p *Problem) Solve(ctx context.Context, options SolveOptions) (*Answer, error) {
	return publicAnswer(options.asFamily().Solve(ctx, p.inner, options.onOneMachine()))
}

// Prove is like Solve for a problem without an objective, on one core, by builtin, kissat or cadical alone. If the
// status is Unsatisfiable, it has written a DRAT proof to the path, and the formula to the same path with the extension .cnf.
func (p *Problem) Prove(ctx context.Context, options SolveOptions, path string) (*Answer, error) {
	if options.asFamily().IsSet() {
		return nil, errors.New("a proof comes from one solver on the whole formula, so a family of tasks gives none")
	}
	return publicAnswer(prove.Solve(ctx, p.inner, options.onOneMachine(), path))
}

// Enumerate calls found with each solution, until it returns false or ctx ends. If found is nil it only counts.
// Solutions differ in their inputs; in DIMACS without inputs, in the projected variables or else in any.
// When no solver is named, a program within reach is enumerated without a SAT solver.
func (p *Problem) Enumerate(ctx context.Context, options SolveOptions, found func(*Solution) bool) (*Answer, error) {
	if options.asFamily().IsSet() {
		return nil, errors.New("solutions cannot be enumerated in parallel")
	}
	return publicAnswer(enumerate.All(ctx, p.inner, options.onOneMachine(), forInner(found)))
}

// Pareto calls found with one solution for each pair of objectives that no other solution beats in one without losing in the
// other, from the best in the first objective to the best in the second, until it returns false or ctx ends.
// The answer has Count and Complete, and the status Optimal once all have been found.
func (p *Problem) Pareto(ctx context.Context, options SolveOptions, found func(*Solution) bool) (*Answer, error) {
	if options.Checkpoint != "" {
		return nil, errors.New("a Pareto front takes no checkpoint")
	}
	return publicAnswer(pareto.Front(ctx, p.inner, options.onOneMachine(), options.asFamily().Solve, forInner(found)))
}

func forInner(found func(*Solution) bool) func(*problem.Solution) bool {
	if found == nil {
		return nil
	}
	return func(s *problem.Solution) bool { return found(publicSolution(s)) }
}

// Decode reads what a solver said about a problem that was read from DIMACS, OPB, WBO or WCNF. It names the values by
// the file's own symbol map, after checking the model against the file. The name appears in messages.
func (p *Problem) Decode(name string, output []byte) (*Answer, error) {
	status, solution, err := p.inner.Decode(source.NewFile(name, output))
	return publicAnswer(&search.Answer{Status: status, Solution: solution}, err)
}
