package solver

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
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
	// Values and Objective are set if the status is Optimal.
	Values    []float64
	Objective float64
	// Coarse says that the solver may have passed over a slightly better solution.
	Coarse bool
}

// Solve looks for an optimum. When ctx ends first, the status is Unknown and there is no error.
func (m MILP) Solve(ctx context.Context, p *lp.Program) (Result, error) {
	result, err := m.solveOnce(ctx, p)
	if result.Status == dimacs.Unsatisfiable {
		return m.confirmInfeasible(ctx, p)
	}
	// GLPK's tolerance grows with the objective, so it runs again with a constant that brings the optimum near zero.
	const mostShifts = 3
	origin := 0.0
	for shifts := 0; result.Status == dimacs.Optimal; shifts++ {
		result.Coarse = m.Name == "glpk" && prunesCoarsely(p, result.Objective)
		if !result.Coarse || shifts == mostShifts {
			result.Values = result.Values[:len(p.Columns)]
			result.Objective += origin
			break
		}
		origin += result.Objective
		result, err = m.solveOnce(ctx, shifted(p, origin))
	}
	if result.Status == dimacs.Unsatisfiable {
		return Result{}, fmt.Errorf("solver %s found a solution, and then said that there is none", m.Name)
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
	if result.Status == dimacs.Optimal {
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
	result.Status = dimacs.Optimal
	return result, nil
}

func isNoNumber(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }

var (
	errInfeasible = errors.New("infeasible")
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
	arguments := []string{"--lp", task, "--nopresol", "--nointopt", "--write", exact, "--log", report}
	if m.Name == "cbc" {
		// CBC's report has only eight digits.
		arguments = []string{
			task, "-preprocess", preprocess, "-increment", "1e-9", "-integerTolerance", "1e-9",
			"-solve", "-solution", report, "-saveSolution", exact,
		}
	}
	command := exec.CommandContext(ctx, m.path, arguments...)
	said := newComplaints(dir)
	command.Stdout = &said.stdout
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
		return readCBC(string(text), values, len(p.WrittenColumns()))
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

// readCBC reads a file of two counts, the objective, two numbers for each row, and then two for each column.
func readCBC(report string, data []byte, columns int) (Result, error) {
	switch verdict, _, _ := strings.Cut(report, " - "); verdict {
	case "Optimal":
	case "Infeasible", "Integer infeasible":
		return Result{}, errInfeasible
	case "Unbounded":
		return Result{}, errUnbounded
	default:
		return Result{}, fmt.Errorf("gave no answer: it said %.60q", verdict)
	}
	start := len(data) - 16*columns
	if start < 16 || int(binary.NativeEndian.Uint32(data[4:])) != columns {
		return Result{}, errors.New("wrote no values")
	}
	result := Result{Values: make([]float64, columns)}
	result.Objective = math.Float64frombits(binary.NativeEndian.Uint64(data[8:]))
	_, err := binary.Decode(data[start:], binary.NativeEndian, result.Values)
	return result, err
}

// readGLPK reads the lines "s mip ROWS COLUMNS STATUS OBJECTIVE" and "j COLUMN VALUE". Without a whole
// column they are "s bas ROWS COLUMNS PRIMAL DUAL OBJECTIVE" and "j COLUMN STATE VALUE …".
func readGLPK(report string) (result Result, err error) {
	var status []string
	for line := range strings.Lines(report) {
		switch words := strings.Fields(line); {
		case len(words) >= 6 && words[0] == "s":
			status = words
		case len(words) >= 3 && words[0] == "j":
			value, err := strconv.ParseFloat(words[min(len(words)-1, 3)], 64)
			if err != nil {
				return Result{}, fmt.Errorf("printed nonsense: %w", err)
			}
			result.Values = append(result.Values, value)
		}
	}
	switch {
	case status == nil:
	case status[4] == "n":
		return Result{}, errInfeasible
	case status[4] == "o" || status[1] == "bas" && status[4] == "f" && status[5] == "f":
		result.Objective, err = strconv.ParseFloat(status[len(status)-1], 64)
		return result, err
	}
	return Result{}, fmt.Errorf("gave no answer: its status is %q", status)
}
