package enumerate

import (
	"context"
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search"
)

// byBlocking rules out each solution in turn with a clause.
func (e *enumeration) byBlocking(ctx context.Context) error {
	s, err := search.NewSession(e.problem, e.options)
	if err != nil {
		return err
	}
	defer s.Close()
	defer func() { e.answer.Solver = s.Choice().Name }()
	_, err = s.Load(ctx, problem.Encoding{})
	if err != nil {
		return err
	}
	variables := e.problem.Front.Projection(s.Formula)
	each := big.NewInt(1)
	if e.found == nil {
		// A variable that no clause mentions just doubles the count.
		all := len(variables)
		variables = mentioned(s.Formula, variables)
		each.Lsh(each, uint(all-len(variables)))
	}
	for {
		result, err := s.Next(ctx)
		if result.Status != dimacs.Satisfiable {
			e.answer.Complete = result.Status == dimacs.Unsatisfiable
			return err
		}
		e.answer.Count.Add(e.answer.Count, each)
		if e.found != nil && !e.found(result.Solution) {
			return nil
		}
		differs := make([]cnf.Lit, len(variables))
		for i, v := range variables {
			differs[i] = problem.Having(v, !result.Model[v])
		}
		s.Formula.Add(differs...)
	}
}

func mentioned(f *cnf.Formula, variables []cnf.Lit) []cnf.Lit {
	occurs := make([]bool, f.NumVariables()+1)
	for _, clause := range slices.AppendSeq(slices.Clone(f.Xors()), f.Clauses()) {
		for _, l := range clause {
			occurs[l.Var()] = true
		}
	}
	return slices.DeleteFunc(variables, func(v cnf.Lit) bool { return !occurs[v] })
}
