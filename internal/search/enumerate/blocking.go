package enumerate

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/search"
)

// byBlocking is the [search.Method] that rules out each solution in turn with a clause.
func (e *enumeration) byBlocking(ctx context.Context, p *problem.Problem, options search.Options) (*search.Answer, error) {
	s, err := search.NewSession(p, options)
	if err != nil {
		return nil, err
	}
	defer s.Close()
	status := dimacs.Unknown
	if _, err = s.Load(ctx, problem.Encoding{}); err == nil {
		status, err = e.block(ctx, s)
	}
	if err != nil && !errors.Is(err, search.ErrStopped) {
		return nil, err
	}
	return &search.Answer{Status: status, Solver: s.Choice().Name}, nil
}

func (e *enumeration) block(ctx context.Context, s *search.Session) (dimacs.Status, error) {
	variables := e.problem.Front.Projection(s.Formula)
	each := big.NewInt(1)
	if e.found == nil {
		// A variable that no clause mentions just doubles the count.
		all := len(variables)
		variables = mentioned(s.Formula, variables)
		each.Lsh(each, uint(all-len(variables)))
	}
	count := new(big.Int)
	for {
		result, err := s.Next(ctx)
		if result.Status != dimacs.Satisfiable {
			return result.Status, err
		}
		if e.found == nil {
			e.reach(count.Add(count, each))
		} else if !e.listOnce(result.Solution) {
			return dimacs.Satisfiable, nil
		}
		differs := make([]cnf.Lit, len(variables))
		for i, v := range variables {
			differs[i] = problem.Having(v, !result.Model[v])
		}
		s.Formula.Add(differs...)
	}
}

// listOnce lists a solution of the solver's, unless it has given that in an earlier turn.
func (e *enumeration) listOnce(solution *problem.Solution) (wantsMore bool) {
	if e.listed != nil {
		key := keyOf(problem.InputBits(solution.Values))
		if e.listed[key] {
			return true
		}
		e.listed[key] = true
	}
	return e.list(solution)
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
