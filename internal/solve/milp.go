package solve

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"transalg/internal/dimacs"
	"transalg/internal/files"
	"transalg/internal/limits"
	"transalg/internal/lp"
)

// A MILP is a program that solves mixed-integer linear programs in floating point.
type MILP struct {
	Name, path string
}

// IsMILP reports whether a name is that of such a solver.
func IsMILP(name string) bool { return name == "cbc" || name == "glpk" }

// ChooseMILP finds "cbc" or "glpk", or for Auto the first of them. A path counts as the one that its name starts with.
func ChooseMILP(name string) (MILP, error) {
	for _, known := range []MILP{{"cbc", "cbc"}, {"glpk", "glpsol"}} {
		program := known.path
		if strings.HasPrefix(filepath.Base(name), known.path) {
			program = name
		} else if name != "" && name != Auto && name != known.Name {
			continue
		}
		if path, err := exec.LookPath(program); err == nil {
			return MILP{known.Name, path}, nil
		}
	}
	return MILP{}, errors.New("this model needs CBC or GLPK: install cbc or glpsol and name no other solver, or write the model with -f lp or -f ampl")
}

// Solve returns the value of each column at an optimum. When ctx ends first, the status is Unknown and there is no error.
func (m MILP) Solve(ctx context.Context, p *lp.Program) (dimacs.Status, []float64, error) {
	dir, err := os.MkdirTemp("", "transalg-")
	if err != nil {
		return "", nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	// CBC's preprocessing sometimes changes the answer, but without it version 2.10 crashes on some infeasible programs.
	values, err := m.solveIn(ctx, dir, p, "off")
	if _, crashed := errors.AsType[*exec.ExitError](err); crashed && m.Name == "cbc" {
		values, err = m.solveIn(ctx, dir, p, "on")
	}
	switch {
	case err != nil && ctx.Err() != nil:
		return dimacs.Unknown, nil, nil //nolint:nilerr // it was stopped on purpose
	case errors.Is(err, errInfeasible):
		return dimacs.Unsatisfiable, nil, nil
	case err != nil:
		return "", nil, fmt.Errorf("solver %s %w", m.Name, err)
	case len(values) != len(p.WrittenColumns()) || slices.ContainsFunc(values, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }):
		return "", nil, fmt.Errorf("solver %s printed nonsense: no number for each of %d columns", m.Name, len(p.Columns))
	}
	return dimacs.Optimal, values[:len(p.Columns)], nil
}

var errInfeasible = errors.New("infeasible")

func (m MILP) solveIn(ctx context.Context, dir string, p *lp.Program, preprocess string) ([]float64, error) {
	task, report, exact := filepath.Join(dir, "task.lp"), filepath.Join(dir, "report"), filepath.Join(dir, "values")
	if err := files.Write(ctx, task, p.Write); err != nil {
		return nil, fmt.Errorf("was not started: %w", err)
	}
	// GLPK's presolvers take bounds that differ by 0.001 for equal.
	arguments := []string{"--lp", task, "--nopresol", "--nointopt", "--write", exact, "--log", report}
	if m.Name == "cbc" {
		// CBC's report has only eight digits.
		arguments = []string{task, "-preprocess", preprocess, "-increment", "1e-9", "-integerTolerance", "1e-9", "-solve", "-solution", report, "-saveSolution", exact}
	}
	command, stderr := exec.CommandContext(ctx, m.path, arguments...), &complaint{}
	command.Stderr = stderr
	confine(command)
	err := command.Run()
	if endGroup(command); err != nil {
		return nil, fmt.Errorf("crashed (%w)%s", err, stderr)
	}
	text, err := files.ReadRegular(report, limits.Limits{})
	if err != nil {
		return nil, fmt.Errorf("wrote no answer%s", stderr)
	}
	values, _ := files.ReadRegular(exact, limits.Limits{}) // the readers say if there are none
	if m.Name == "cbc" {
		return readCBC(string(text), values, len(p.WrittenColumns()))
	}
	// GLPK says the second when no row has a term.
	if log := string(text); strings.Contains(log, "HAS NO PRIMAL FEASIBLE SOLUTION") || strings.Contains(log, "HAS NO FEASIBLE SOLUTION") {
		return nil, errInfeasible
	}
	return readGLPK(string(values))
}

// readCBC reads a file of two counts, the objective, two numbers for each row, and then two for each column.
func readCBC(report string, data []byte, columns int) ([]float64, error) {
	verdict, _, _ := strings.Cut(report, " - ")
	if verdict == "Infeasible" || verdict == "Integer infeasible" {
		return nil, errInfeasible
	} else if verdict != "Optimal" {
		return nil, fmt.Errorf("gave no answer: it said %.60q", verdict)
	}
	values := make([]float64, columns)
	if start := len(data) - 16*columns; start >= 16 && int(binary.NativeEndian.Uint32(data[4:])) == columns {
		_, err := binary.Decode(data[start:], binary.NativeEndian, values)
		return values, err
	}
	return nil, errors.New("wrote no values")
}

// readGLPK reads the lines "s mip ROWS COLUMNS STATUS …" and "j COLUMN VALUE". Without a whole
// column they are "s bas ROWS COLUMNS PRIMAL DUAL …" and "j COLUMN STATE VALUE …".
func readGLPK(report string) (values []float64, err error) {
	var status []string
	for line := range strings.Lines(report) {
		switch words := strings.Fields(line); {
		case len(words) >= 6 && words[0] == "s":
			status = words
		case len(words) >= 3 && words[0] == "j":
			value, err := strconv.ParseFloat(words[min(len(words)-1, 3)], 64)
			if err != nil {
				return nil, fmt.Errorf("printed nonsense: %w", err)
			}
			values = append(values, value)
		}
	}
	switch {
	case status == nil:
	case status[4] == "n":
		return nil, errInfeasible
	case status[4] == "o" || status[1] == "bas" && status[4] == "f" && status[5] == "f":
		return values, nil
	}
	return nil, fmt.Errorf("gave no answer: its status is %q", status)
}
