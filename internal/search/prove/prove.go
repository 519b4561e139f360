// Package prove has a SAT solver write a DRAT proof that a problem has no solution, and keeps the formula that it is about.
package prove

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"transalg/cnf"
	"transalg/internal/base/files"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search"
	"transalg/internal/solver"
)

// FormulaPath returns where the formula of a proof is kept.
func FormulaPath(proof string) string {
	stem := strings.TrimSuffix(proof, filepath.Ext(proof))
	if isCompressed := !strings.EqualFold(filepath.Ext(proof), files.Extension(proof)); isCompressed {
		stem = strings.TrimSuffix(stem, filepath.Ext(stem))
	}
	return stem + ".cnf"
}

// Solve asks one solver once. If the answer is Unsatisfiable, it writes the proof to a path, and the formula beside it.
// Nothing is derived beforehand, since the proof would not cover that.
func Solve(ctx context.Context, p *problem.Problem, options search.Options, path string) (*search.Answer, error) {
	if p.HasObjective() {
		return nil, fmt.Errorf("a proof shows that there is no solution, but not that one is optimal; "+
			"write %s as a CNF with a --bound that nothing meets, and prove that", p.Name)
	}
	choice, err := solver.ChooseForProof(options.Solver)
	if err != nil {
		return nil, err
	}
	isInput, err := checkPaths(p, path)
	if err != nil {
		return nil, err
	}
	// A proof can be larger than the folder for temporary files.
	dir, err := os.MkdirTemp(filepath.Dir(path), ".transalg-")
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))
	}
	defer func() { _ = os.RemoveAll(dir) }()
	choice.Proof = filepath.Join(dir, "proof.drat")

	options.NoDerive = true
	s := search.SessionWith(choice, p, options)
	answer, err := s.Decide(ctx, nil)
	if err != nil || answer.Status != dimacs.Unsatisfiable {
		return answer, err
	}
	formula := s.Formula
	if isInput {
		formula = nil
	}
	// A proof that was found in time is not lost to the time limit.
	return answer, keep(context.WithoutCancel(ctx), choice.Proof, path, formula)
}

// checkPaths refuses to overwrite an input. It reports whether the formula's path is the problem's file, and that is the formula.
func checkPaths(p *problem.Problem, path string) (isInput bool, err error) {
	if strings.EqualFold(FormulaPath(path), path) || files.IsStream(path) || path == "-" {
		return false, fmt.Errorf("cannot write a proof to %s: name a file such as proof.drat", path)
	}
	if files.AreSame(FormulaPath(path), p.Name) && isPlainDIMACS(p) {
		return true, files.CheckName(path)
	}
	return false, errors.Join(files.Spare(path, p.Files), files.Spare(FormulaPath(path), p.Files))
}

// isPlainDIMACS reports whether any checker would read the problem's file as the formula that a solver gets.
func isPlainDIMACS(p *problem.Problem) bool {
	front, ok := p.Front.(problem.Clausal)
	if !ok || len(p.Fixed) > 0 || len(p.Warnings) > 0 || len(front.Clauses().Formula.Xors()) > 0 {
		return false
	}
	stored, err := os.ReadFile(p.Name)
	return err == nil && string(stored) == p.Origin[0] && !strings.Contains(p.Origin[0], "\n%")
}

// keep copies the solver's proof to its path, and writes the formula unless that is nil.
func keep(ctx context.Context, written, path string, formula *cnf.Formula) error {
	proof, err := os.Open(written)
	if err != nil {
		return errors.New("the solver found no solution, but wrote no proof")
	}
	defer func() { _ = proof.Close() }() // it was only read
	if formula != nil {
		if err := files.Write(ctx, FormulaPath(path), dimacs.Bare(formula).WriteDIMACS); err != nil {
			return err
		}
	}
	return files.Write(ctx, path, func(w io.Writer) error {
		_, err := io.Copy(w, proof)
		return err
	})
}
