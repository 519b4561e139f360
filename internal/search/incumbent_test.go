package search

import (
	"math/big"
	"testing"

	"transalg/internal/dimacs"
	"transalg/internal/problem"
)

// minimizing is a front end whose objective is its cost.
type minimizing struct {
	problem.FrontEnd
	problem.Optimizer
}

func (minimizing) CostUnit() *big.Rat { return big.NewRat(1, 1) }

func costing(cost int64) *problem.Solution { return &problem.Solution{Cost: big.NewInt(cost)} }

func TestAQuestionEndsOnceItIsAnswered(t *testing.T) {
	for _, c := range []struct {
		floor, cost int64
		isAnswered  bool
	}{{10, 11, false}, {11, 20, true}, {0, 10, true}} {
		incumbent := NewIncumbent(&problem.Problem{Front: minimizing{}}, Options{})
		asking, release := incumbent.Asking(t.Context(), big.NewInt(10))
		incumbent.Raise(big.NewInt(c.floor), "one")
		incumbent.Improve(costing(c.cost))
		if isAnswered := asking.Err() != nil; isAnswered != c.isAnswered {
			t.Errorf("floor %d, cost %d: answered is %t", c.floor, c.cost, isAnswered)
		}
		release()
	}
}

func TestTheProofBelongsToWhoeverRaisedTheFloor(t *testing.T) {
	incumbent := NewIncumbent(&problem.Problem{Front: minimizing{}}, Options{})
	incumbent.Raise(big.NewInt(7), "one")
	incumbent.Raise(big.NewInt(5), "other")
	incumbent.Improve(costing(7))
	incumbent.Improve(costing(9))
	answer := incumbent.Answer(dimacs.Unknown, "other")
	if answer.Status != dimacs.Optimal || answer.Solver != "one" || answer.Solution.Cost.Int64() != 7 {
		t.Errorf("got %+v", answer)
	}
}

func TestNeitherAnEstimateNorARefutedVerdictProvesAnything(t *testing.T) {
	incumbent := NewIncumbent(&problem.Problem{Front: minimizing{}}, Options{})
	incumbent.Improve(costing(7))
	incumbent.Estimate(big.NewRat(7, 1))
	for _, verdict := range []*Answer{{Status: dimacs.Unsatisfiable}, {Status: dimacs.Optimal, Solution: costing(8)}} {
		if answer := incumbent.Conclude(verdict); answer.Status != dimacs.Satisfiable || answer.Solution.Cost.Int64() != 7 {
			t.Errorf("%s became %+v", verdict.Status, answer)
		}
	}
}
