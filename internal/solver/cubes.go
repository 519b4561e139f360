package solver

import (
	"bytes"
	"context"
	"io"
	"iter"
	"slices"
	"strconv"
	"time"

	"transalg/cnf"
	"transalg/internal/dimacs"
)

// SolveCubes looks for a model of the common literals and any one of the cubes. The status is Unsatisfiable only if
// every cube is refuted. A solver that reads iCNF gets them all in one run, and keeps its learnt clauses.
// The cubes may be read more than once.
func SolveCubes(ctx context.Context, s Solver, common []cnf.Lit, cubes iter.Seq[[]cnf.Lit]) (dimacs.Status, cnf.Model, error) {
	if taker, ok := s.(cubeTaker); ok {
		return taker.takeCubes(ctx, common, cubes)
	}
	if e, ok := s.(*external); ok && e.readsCubes {
		status, model, err := e.solveCubes(ctx, common, cubes)
		if err == nil || !e.refusesCubes(ctx) {
			return status, model, err
		}
		e.readsCubes = false
	}
	for cube := range cubes {
		status, model, err := s.Solve(ctx, slices.Concat(common, cube)...)
		if status != dimacs.Unsatisfiable {
			return status, model, err
		}
	}
	return dimacs.Unsatisfiable, nil, nil
}

// A cubeTaker has a way of its own to solve cubes.
type cubeTaker interface {
	takeCubes(ctx context.Context, common []cnf.Lit, cubes iter.Seq[[]cnf.Lit]) (dimacs.Status, cnf.Model, error)
}

// ForCubes puts first a solver that takes many cubes in one run, if there is one among the spares.
func (c Choice) ForCubes() Choice {
	if i := slices.IndexFunc(c.spares, func(p program) bool { return p.readsCubes }); i >= 0 {
		others := slices.Concat([]program{c.program}, c.spares[:i], c.spares[i+1:])
		c.program = c.spares[i]
		c.spares = others
	}
	return c
}

// refusesCubes tells a program that reads no iCNF from one that failed on a task, by trying it on the smallest file.
// A time limit does not cut that short, or a run of brief tasks would never find out.
func (s *external) refusesCubes(ctx context.Context) bool {
	const patience = 2 * time.Second
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), patience)
	defer cancel()
	trial := &external{program: s.program, formula: new(cnf.Formula)}
	v := trial.formula.NewVar()
	_, _, err := trial.solveCubes(ctx, []cnf.Lit{v}, slices.Values([][]cnf.Lit{{-v}}))
	return err != nil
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
		if err := s.shown(f).WriteDIMACS(&text); err != nil {
			return err
		}
		_, clauses, _ := bytes.Cut(text.Bytes(), []byte("\n"))
		_, err := w.Write(slices.Concat([]byte("p inccnf\n"), clauses, lines))
		return err
	})
}
