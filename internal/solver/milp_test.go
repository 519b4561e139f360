package solver

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"
	"time"

	"transalg/internal/core/cnftest"
	"transalg/internal/core/lp"
	"transalg/internal/dimacs"
)

// marketSplit is far beyond both solvers, which have a solution at once (Cornuéjols and Dawande, "A class of hard small 0-1 programs").
func marketSplit() *lp.Program {
	const rows, columns = 7, 60
	random := rand.New(rand.NewPCG(1, 22))
	p := new(lp.Program)
	for i := range columns {
		p.NewColumn(lp.Column{Name: "x" + strconv.Itoa(i), Low: new(big.Rat), High: big.NewRat(1, 1), Whole: true})
	}
	for i := range rows {
		shortfall := lp.Term{Factor: big.NewRat(1, 1), Column: p.NewColumn(lp.Column{Name: "s" + strconv.Itoa(i), Low: new(big.Rat)})}
		row := lp.Row{Terms: []lp.Term{shortfall}, Relation: "=", Bound: big.NewRat(25*columns, 1)}
		for column := range columns {
			row.Terms = append(row.Terms, lp.Term{Factor: big.NewRat(1+random.Int64N(99), 1), Column: column})
		}
		p.Rows = append(p.Rows, row)
		p.Objective = append(p.Objective, shortfall)
	}
	return p
}

func TestAMILPSolverGivesItsIncumbentAtADeadline(t *testing.T) {
	for name, tool := range map[string]string{"cbc": "cbc", "glpk": "glpsol"} {
		t.Run(name, func(t *testing.T) {
			cnftest.NeedTool(t, tool)
			t.Parallel()
			ctx, cancel := context.WithTimeout(t.Context(), 2*time.Second)
			defer cancel()
			p := marketSplit()
			result := cnftest.Must(cnftest.Must(ChooseMILP(name)).Solve(ctx, p))
			if result.Status != dimacs.Satisfiable || len(result.Values) != len(p.Columns) || ctx.Err() == nil {
				t.Fatalf("got %s with %d values", result.Status, len(result.Values))
			}
			// The relaxation has no shortfall.
			if result.Slack < result.Objective || name == "cbc" && result.Slack > result.Objective+1 {
				t.Errorf("the objective %g has a slack of %g", result.Objective, result.Slack)
			}
		})
	}
}

func TestALogWithoutABoundLeavesAnySlack(t *testing.T) {
	if slack := slackOfCBC([]byte("Result - Stopped on time limit\n\nLower bound: nan\n"), 5); !math.IsInf(slack, 1) {
		t.Errorf("got %g", slack)
	}
}
