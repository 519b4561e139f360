package solver

import (
	"bytes"
	"context"
	"io"
	"iter"
	"slices"
	"strconv"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

// SolveCubes looks for a model of the common literals and any one of the cubes. The status is Unsatisfiable only if
// every cube is refuted. A solver that reads iCNF gets them all in one run, and keeps its learnt clauses.
func SolveCubes(ctx context.Context, s Solver, common []cnf.Lit, cubes iter.Seq[[]cnf.Lit]) (dimacs.Status, cnf.Model, error) {
	if program, ok := s.(*external); ok && program.readsCubes {
		return program.solveCubes(ctx, common, cubes)
	}
	for cube := range cubes {
		status, model, err := s.Solve(ctx, slices.Concat(common, cube)...)
		if status != dimacs.Unsatisfiable {
			return status, model, err
		}
	}
	return dimacs.Unsatisfiable, nil, nil
}

// ChooseForCubes is like Choose, but if the choice is ours, it prefers a solver that takes many cubes in one run.
func ChooseForCubes(name string) (Choice, error) {
	if isAuto(name) {
		if choice, err := Choose("cadical"); err == nil {
			return choice, nil
		}
	}
	return Choose(name)
}

func (s *external) solveCubes(ctx context.Context, common []cnf.Lit, cubes iter.Seq[[]cnf.Lit]) (dimacs.Status, cnf.Model, error) {
	var lines []byte
	for cube := range cubes {
		lines = append(lines, 'a')
		for _, l := range cube {
			lines = strconv.AppendInt(append(lines, ' '), int64(l), 10)
		}
		lines = append(lines, " 0\n"...)
	}
	if lines == nil {
		return dimacs.Unsatisfiable, nil, nil
	}
	f := assuming(s.formula, common)
	return s.run(ctx, f, func(w io.Writer) error {
		var text bytes.Buffer
		if err := dimacs.Bare(f).WriteDIMACS(&text); err != nil {
			return err
		}
		_, clauses, _ := bytes.Cut(text.Bytes(), []byte("\n"))
		_, err := w.Write(slices.Concat([]byte("p inccnf\n"), clauses, lines))
		return err
	})
}
