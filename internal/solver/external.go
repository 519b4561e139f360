package solver

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"transalg/cnf"
	"transalg/internal/base/files"
	"transalg/internal/dimacs"
	"transalg/internal/limits"
	"transalg/internal/source"
)

// An external solver is a program that is run afresh, on a temporary file, for each call.
type external struct {
	program
	proof   string
	formula *cnf.Formula
}

func (*external) Close() error { return nil }

func (s *external) Solve(ctx context.Context, assumptions ...cnf.Lit) (dimacs.Status, cnf.Model, error) {
	f := assuming(s.formula, assumptions)
	return s.run(ctx, f, s.shown(f).WriteDIMACS)
}

// shown returns f as the program gets it. Other comments than the symbol map could give away a planted solution,
// or make a solver print only part of the model.
func (s *external) shown(f *cnf.Formula) *cnf.Formula {
	if !s.getsSymbols {
		return dimacs.Bare(f)
	}
	f = f.Clone()
	f.Comments = nil
	return f
}

// run gives the solver the file that write makes, and checks a model against f.
func (s *external) run(ctx context.Context, f *cnf.Formula, write func(io.Writer) error) (dimacs.Status, cnf.Model, error) {
	dir, err := os.MkdirTemp("", "transalg-")
	if err != nil {
		return "", nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	status, model, err := s.solveIn(ctx, dir, f, write)
	switch {
	case err != nil && ctx.Err() != nil:
		return dimacs.Unknown, nil, nil //nolint:nilerr // it was stopped on purpose
	case err != nil:
		return "", nil, fmt.Errorf("solver %s %w", s.Name, err)
	}
	return status, model, nil
}

func (s *external) solveIn(
	ctx context.Context, dir string, f *cnf.Formula, write func(io.Writer) error,
) (dimacs.Status, cnf.Model, error) {
	task := filepath.Join(dir, "task.cnf")
	result := filepath.Join(dir, "result")
	if err := files.Write(ctx, task, write); err != nil {
		return "", nil, fmt.Errorf("was not started: %w", err)
	}
	arguments := append(slices.Clone(s.options), task)
	said := newComplaints(dir)
	if s.proof != "" {
		_ = os.Remove(s.proof) // a solver that failed may have begun it
		arguments = slices.Concat(s.options, []string{"--no-binary", task, s.proof})
		said = newComplaints(dir, filepath.Dir(s.proof))
	}
	if s.resultFile {
		arguments = append(arguments, result)
	}
	command := exec.CommandContext(ctx, s.path, arguments...)
	// CaDiCaL's line for each cube can double the time of a block. Unlike -q, this is harmless in every build.
	command.Env = append(os.Environ(), "CADICAL_QUIET=1")
	stdout := &answerLines{room: 1<<20 + 16*f.NumVariables()}
	command.Stdout = io.MultiWriter(stdout, &said.stdout)
	command.Stderr = &said.stderr
	err := runConfined(ctx, command)
	if command.ProcessState == nil {
		return "", nil, fmt.Errorf("was not started: %w", err)
	}

	// 15 is CryptoMiniSat's status for unknown.
	code := command.ProcessState.ExitCode()
	statuses := map[int]dimacs.Status{0: "", 10: dimacs.Satisfiable, 15: dimacs.Unknown, 20: dimacs.Unsatisfiable}
	implied, regular := statuses[code]
	if !regular {
		return "", nil, fmt.Errorf("crashed (%s)%s", command.ProcessState, said)
	}
	if stdout.room < 0 {
		return "", nil, errors.New("printed nonsense: far more than any answer needs")
	}
	output := stdout.kept
	if written, err := files.ReadRegular(result, limits.Limits{}); err == nil {
		output = written
	}
	if len(s.options) > 0 && code == 0 && len(output) == 0 {
		return dimacs.Unknown, nil, nil // CaDiCaL ends so at a limit of its own
	}
	status, model, err := dimacs.ReadAnswer(source.NewFile("its output", output), f)
	if d, ok := errors.AsType[*source.Diagnostic](err); ok {
		return "", nil, fmt.Errorf("printed nonsense: %s%s", d.Message, said)
	}
	if err != nil {
		return "", nil, fmt.Errorf("returned a false model: %w", errors.Unwrap(err))
	}
	if implied != "" && implied != status {
		return "", nil, fmt.Errorf("printed nonsense: it said %s, but exited with status %d", status, code)
	}
	return status, model, nil
}
