package solver

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"transalg/internal/base/files"
	"transalg/internal/core/lp"
	"transalg/internal/dimacs"
	"transalg/internal/limits"
)

// A MILP is a program that solves mixed-integer linear programs in floating point.
type MILP struct {
	Name, path string
	// spare is the other one, if the choice was ours and both are installed.
	spare *MILP
}

// Spare returns the solver that takes over after an error, or nil. That the objective is unbounded is no failure.
func (m MILP) Spare(err error) *MILP {
	if err == nil || errors.Is(err, errUnbounded) {
		return nil
	}
	return m.spare
}

// IsMILP reports whether a name or a path is that of such a solver.
func IsMILP(name string) bool {
	program := strings.TrimSuffix(filepath.Base(name), ".exe")
	return name == "glpk" || program == "cbc" || program == "glpsol"
}

// ChooseMILP finds "cbc" or "glpk", or for Auto the first of them. A path counts as the one that its name starts with.
func ChooseMILP(name string) (MILP, error) {
	var found []MILP
	for _, known := range []MILP{{Name: "cbc", path: "cbc"}, {Name: "glpk", path: "glpsol"}} {
		program := known.path
		if strings.HasPrefix(filepath.Base(name), known.path) {
			program = name
		} else if name != "" && name != Auto && name != known.Name {
			continue
		}
		if path, err := exec.LookPath(program); err == nil {
			found = append(found, MILP{Name: known.Name, path: path})
		}
	}
	if len(found) == 0 {
		return MILP{}, errors.New("this model needs CBC or GLPK: install cbc or glpsol and name no other solver, " +
			"or write the model with -f lp or -f ampl")
	}
	if len(found) > 1 {
		found[0].spare = &found[1]
	}
	return found[0], nil
}

// CheckPrecision returns why this solver's "optimal" or "infeasible" might be wrong for a program, or nil.
func (m MILP) CheckPrecision(p *lp.Program) error {
	if err := p.CheckPrecision(); err != nil || m.Name != "glpk" {
		return err
	}
	return p.CheckPivots()
}

// A Result is what a solver reported. It has not been checked.
type Result struct {
	Status dimacs.Status
	// Values and Objective are set if the status is Optimal or Satisfiable.
	Values    []float64
	Objective float64
	// Slack is how much better than a Satisfiable result a solution may be. It may be infinite.
	Slack float64
	// Coarse says that the solver may have passed over a slightly better solution.
	Coarse bool
}

// Solve looks for an optimum. When ctx ends first, there is no error, and the status is Unknown, or at a deadline perhaps Satisfiable.
func (m MILP) Solve(ctx context.Context, p *lp.Program) (Result, error) {
	result, err := m.solveOnce(ctx, p)
	if result.Status == dimacs.Unsatisfiable {
		return m.confirmInfeasible(ctx, p)
	}
	// GLPK's tolerance grows with the objective, so it runs again with a constant that brings the optimum near zero.
	const mostShifts = 3
	origin := 0.0
	for shifts := 0; result.Status == dimacs.Optimal; shifts++ {
		result.Coarse = m.Name == "glpk" && prunesCoarsely(p, result.Objective-origin)
		if !result.Coarse || shifts == mostShifts {
			break
		}
		origin = result.Objective
		finer, err := m.solveOnce(ctx, shifted(p, origin))
		switch {
		case err != nil:
			return Result{}, err
		case finer.Status == dimacs.Unsatisfiable:
			return Result{}, fmt.Errorf("solver %s found a solution, and then said that there is none", m.Name)
		case finer.Status == dimacs.Optimal:
			result = finer
			result.Objective += origin
		default:
			result.Status = dimacs.Satisfiable
		}
	}
	if result.Values != nil {
		result.Values = result.Values[:len(p.Columns)]
	}
	return result, err
}

// confirmInfeasible asks again without the objective where that might be unbounded, which CBC may call infeasible.
func (m MILP) confirmInfeasible(ctx context.Context, p *lp.Program) (Result, error) {
	isOpen := func(t lp.Term) bool { return p.Columns[t.Column].Low == nil || p.Columns[t.Column].High == nil }
	if !slices.ContainsFunc(p.Objective, isOpen) {
		return Result{Status: dimacs.Unsatisfiable}, nil
	}
	rows := p.With()
	rows.Objective = nil
	result, err := m.solveOnce(ctx, rows)
	if result.Values != nil {
		return Result{}, fmt.Errorf("solver %s found solutions but no optimum: the objective seems unbounded", m.Name)
	}
	return result, err
}

// prunesCoarsely reports whether GLPK, which drops a branch that gains less than 10^-7 of the objective, may have
// dropped a better solution.
func prunesCoarsely(p *lp.Program, objective float64) bool {
	harmless := 1e-6
	if step := p.Step(p.Objective); step != nil {
		size, _ := step.Float64()
		harmless = max(harmless, size/10)
	}
	branches := slices.ContainsFunc(p.Columns, func(c lp.Column) bool { return c.Whole && !c.IsFixed() })
	return branches && 1e-7*(1+math.Abs(objective)) > harmless
}

// shifted measures the objective from another origin.
func shifted(p *lp.Program, origin float64) *lp.Program {
	twin := p.With()
	twin.AddConstant("origin", new(big.Rat).SetFloat64(-origin))
	return twin
}

func (m MILP) solveOnce(ctx context.Context, p *lp.Program) (Result, error) {
	if slices.ContainsFunc(p.Columns, lp.Column.IsEmpty) {
		return Result{Status: dimacs.Unsatisfiable}, nil // to both solvers this is an error in the file
	}
	dir, err := os.MkdirTemp("", "transalg-")
	if err != nil {
		return Result{}, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	// CBC's preprocessing sometimes changes the answer, but without it version 2.10 crashes on some infeasible programs.
	result, err := m.solveIn(ctx, dir, p, "off")
	if _, crashed := errors.AsType[*exec.ExitError](err); crashed && m.Name == "cbc" {
		result, err = m.solveIn(ctx, dir, p, "on")
	}
	if _, hasDeadline := ctx.Deadline(); hasDeadline && (result.Status == dimacs.Satisfiable || errors.Is(err, errOutOfTime)) {
		<-ctx.Done() // its clock may be a little ahead of ours
	}
	switch {
	case err != nil && ctx.Err() != nil:
		return Result{Status: dimacs.Unknown}, nil //nolint:nilerr // it was stopped on purpose
	case errors.Is(err, errInfeasible):
		return Result{Status: dimacs.Unsatisfiable}, nil
	case err != nil:
		return Result{}, fmt.Errorf("solver %s %w", m.Name, err)
	case len(result.Values) != len(p.WrittenColumns()) || slices.ContainsFunc(result.Values, isNoNumber):
		return Result{}, fmt.Errorf("solver %s printed nonsense: no number for each of %d columns", m.Name, len(p.Columns))
	case isNoNumber(result.Objective):
		return Result{}, fmt.Errorf("solver %s printed nonsense: no number for the objective", m.Name)
	}
	// A solver that runs out of time may take what it has left undone for a proof.
	if ctx.Err() != nil {
		result.Status = dimacs.Satisfiable
	}
	return result, nil
}

func isNoNumber(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }

var (
	errInfeasible = errors.New("infeasible")
	errOutOfTime  = errors.New("ran out of time")
	errUnbounded  = errors.New("found no optimum: the objective is unbounded, if the model has a solution at all")
)

func (m MILP) solveIn(ctx context.Context, dir string, p *lp.Program, preprocess string) (Result, error) {
	task := filepath.Join(dir, "task.lp")
	report := filepath.Join(dir, "report")
	exact := filepath.Join(dir, "values")
	if err := files.Write(ctx, task, p.Write); err != nil {
		return Result{}, fmt.Errorf("was not started: %w", err)
	}
	// GLPK's presolvers take bounds that differ by 0.001 for equal.
	arguments := append([]string{"--lp", task, "--nopresol", "--nointopt", "--write", exact, "--log", report}, m.limitArguments(ctx)...)
	if m.Name == "cbc" {
		// CBC's report has only eight digits.
		arguments = slices.Concat(
			[]string{task, "-preprocess", preprocess, "-increment", "1e-9", "-integerTolerance", "1e-9"},
			m.limitArguments(ctx),
			[]string{"-solve", "-solution", report, "-saveSolution", exact},
		)
	}
	ctx, cancel := withGrace(ctx)
	defer cancel()
	command := exec.CommandContext(ctx, m.path, arguments...)
	said := newComplaints(dir)
	var summary tail
	command.Stdout = io.MultiWriter(&said.stdout, &summary)
	command.Stderr = &said.stderr
	if err := runConfined(ctx, command); err != nil {
		return Result{}, fmt.Errorf("crashed (%w)%s", err, said)
	}
	text, err := files.ReadRegular(report, limits.Limits{})
	if err != nil {
		return Result{}, fmt.Errorf("wrote no answer%s", said)
	}
	values, _ := files.ReadRegular(exact, limits.Limits{}) // the readers say if there are none
	if m.Name == "cbc" {
		return readCBC(string(text), summary.text, values, len(p.WrittenColumns()))
	}
	// GLPK says the second when no row has a term.
	log := string(text)
	if strings.Contains(log, "HAS NO PRIMAL FEASIBLE SOLUTION") || strings.Contains(log, "HAS NO FEASIBLE SOLUTION") {
		return Result{}, errInfeasible
	}
	if strings.Contains(log, "HAS UNBOUNDED") || strings.Contains(log, "HAS NO DUAL FEASIBLE") {
		return Result{}, errUnbounded
	}
	return readGLPK(string(values))
}
