package descend

import (
	"context"
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/pb"
	"transalg/internal/problem"
)

// The exact MaxSAT scheme of Kolokolov and his colleagues. Each term of the cost is a soft clause, violated where its
// literal holds. With the heaviest first, the vectors that say which are kept are taken in descending lexicographic
// order, and a solver is asked only about those that would beat the incumbent. The objective is never encoded.
type vectorSearch struct {
	*descent
	terms []pb.Term
	// kept is the start of the vector; the rest is open.
	kept []bool
	// lost[i] is the constant plus the weight of what the first i do not keep, and open[i] the weight of the others.
	lost, open []*big.Int
}

func (d *descent) byVectors(ctx context.Context, cost pb.Sum) (dimacs.Status, error) {
	v := &vectorSearch{descent: d, terms: slices.Concat(cost.Groups...), lost: []*big.Int{cost.Constant}}
	slices.SortStableFunc(v.terms, func(x, y pb.Term) int { return y.Weight.Cmp(x.Weight) })
	v.open = make([]*big.Int, len(v.terms)+1)
	v.open[len(v.terms)] = new(big.Int)
	for i, t := range slices.Backward(v.terms) {
		v.open[i] = new(big.Int).Add(v.open[i+1], t.Weight)
	}
	more := true
	for more {
		length := len(v.kept)
		switch {
		case ctx.Err() != nil:
			return dimacs.Unknown, nil //nolint:nilerr // being stopped is not an error
		case v.lost[length].Cmp(v.Best().Cost) >= 0:
			more = v.lowerBefore(v.hopeless())
		case new(big.Int).Add(v.lost[length], v.open[length]).Cmp(v.Best().Cost) >= 0:
			v.kept = append(v.kept, true)
			v.lost = append(v.lost, v.lost[length])
		default:
			status, refuted, err := v.subSAT(ctx)
			if status == dimacs.Unsatisfiable {
				more = v.lowerBefore(refuted)
			} else if status != dimacs.Satisfiable {
				return status, err
			}
		}
	}
	return dimacs.Unsatisfiable, nil
}

// hopeless returns the length of a start that cannot beat the incumbent, given that the whole vector cannot. It ends at the
// last violated clause but one: any later vector with that start loses a clause at least as heavy as the last.
func (v *vectorSearch) hopeless() int {
	violated := 0
	for i, kept := range slices.Backward(v.kept) {
		if !kept {
			violated++
		}
		if violated == 2 {
			return i
		}
	}
	return 0
}

// lowerBefore moves to the greatest vector below all that share the first so many places. It reports whether there is one.
func (v *vectorSearch) lowerBefore(length int) bool {
	for i := length - 1; i >= 0; i-- {
		if v.kept[i] {
			v.kept = append(v.kept[:i], false)
			v.lost = append(v.lost[:i+1], new(big.Int).Add(v.lost[i], v.terms[i].Weight))
			return true
		}
	}
	return false
}

// subSAT improves the incumbent, or else finds by bisection the shortest start of the vector that has no solution.
func (v *vectorSearch) subSAT(ctx context.Context) (status dimacs.Status, refuted int, err error) {
	assumptions := make([]cnf.Lit, len(v.kept))
	for i, kept := range v.kept {
		assumptions[i] = problem.Having(v.terms[i].Lit, !kept)
	}
	result, err := v.session.Next(ctx, assumptions...)
	if result.Status == dimacs.Satisfiable && result.Solution.Cost.Cmp(v.Best().Cost) >= 0 {
		return "", 0, v.beyondBound()
	}
	if result.Status != dimacs.Unsatisfiable {
		v.Improve(result.Solution)
		return result.Status, 0, err
	}
	refuted = len(assumptions)
	low := 0
	for low < refuted {
		middle := (low + refuted) / 2
		result, err := v.session.Next(ctx, assumptions[:middle]...)
		switch result.Status {
		case dimacs.Satisfiable:
			low = middle + 1
		case dimacs.Unsatisfiable:
			refuted = middle
		default:
			return result.Status, 0, err
		}
	}
	return dimacs.Unsatisfiable, refuted, nil
}
