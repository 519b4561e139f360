package family

import (
	"context"
	"fmt"
	"io"
	"iter"
	"math/big"
	"slices"
	"strings"

	"transalg/cnf"
	"transalg/internal/format"
	"transalg/internal/limits"
	"transalg/internal/problem"
)

// An Export is a family for other solvers. Its fields are those of transalg.Family.
type Export struct {
	Split   []string
	Tasks   *big.Int
	Warning error

	job *job
}

// NewExport encodes and divides a problem. The formula has the cost only if the split is by the objective.
func NewExport(ctx context.Context, p *problem.Problem, encoding problem.EncodeOptions, options SplitOptions) (*Export, error) {
	e := problem.Encoding{Options: encoding, WithCost: options.byObjective(p), ForFile: true}
	if e.WithCost {
		if guess := p.Guess(ctx).Solution; guess != nil {
			e.Ceiling = guess.Cost
		}
	}
	j, err := newJob(ctx, p, e)
	if err != nil {
		return nil, err
	}
	chosen, err := j.chooseSplit(options, false)
	if err != nil {
		return nil, err
	}
	if err := j.divide(chosen); err != nil {
		return nil, err
	}
	return &Export{Split: j.names(), Tasks: j.family.Size(), Warning: j.splitWarning(options), job: j}, nil
}

// WriteICNF writes the formula, with the cubes of the tasks from first up to but not including end.
func (e *Export) WriteICNF(w io.Writer, first, end *big.Int) error {
	if err := e.checkRange(first, end); err != nil {
		return err
	}
	formula := e.job.formula.Clone()
	title := fmt.Sprintf("tasks %d:%d of %d, split on %s", first, end, e.Tasks, strings.Join(e.Split, " "))
	formula.Comments = append(formula.Comments, title)
	if e.job.counter != nil {
		return e.writeBounds(w, formula, e.tasks(first, end))
	}
	return format.WriteICNF(w, formula, func(yield func([]cnf.Lit) bool) {
		for task := range e.tasks(first, end) {
			if !yield(task.Cube) {
				return
			}
		}
	})
}

func (e *Export) checkRange(first, end *big.Int) error {
	count := new(big.Int).Sub(end, first)
	if first.Sign() < 0 || count.Sign() <= 0 || end.Cmp(e.Tasks) > 0 {
		return fmt.Errorf("the tasks %d:%d are empty or out of range: the family has %d", first, end, e.Tasks)
	}
	bounds := e.job.problem.Limits
	literals := count.Mul(count, big.NewInt(int64(len(e.Split))))
	if literals.Cmp(big.NewInt(limits.Steps.In(bounds))) > 0 {
		const tooMany = "the cubes would have %d literals; write some of them with --tasks, or: %s"
		return fmt.Errorf(tooMany, literals, limits.Steps.Exceeded(bounds))
	}
	return nil
}

func (e *Export) tasks(first, end *big.Int) iter.Seq[problem.Task] {
	return func(yield func(problem.Task) bool) {
		for index := new(big.Int).Set(first); index.Cmp(end) < 0; index.Add(index, big.NewInt(1)) {
			if !yield(e.job.family.Task(index)) {
				return
			}
		}
	}
}

// writeBounds gives each interval of the objective a variable that selects its bound. That variable is its cube.
func (e *Export) writeBounds(w io.Writer, formula *cnf.Formula, tasks iter.Seq[problem.Task]) error {
	counter, err := e.job.counter.Portable().In(formula)
	if err != nil {
		return err
	}
	var cubes [][]cnf.Lit
	for task := range tasks {
		selector := formula.NewVar()
		counter.AtMost(task.Ceiling, -selector)
		bound := e.job.problem.Objective(task.Ceiling).RatString()
		formula.Comments = append(formula.Comments, fmt.Sprintf("variable %d bounds the objective by %s", selector, bound))
		cubes = append(cubes, []cnf.Lit{selector})
	}
	return format.WriteICNF(w, formula, slices.Values(cubes))
}
