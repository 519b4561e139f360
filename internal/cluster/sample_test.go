package cluster

import (
	"testing"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
	"transalg/internal/solver"
)

func TestASampleFindsTheFewHardCubesAndTheirShare(t *testing.T) {
	// Of the cubes on ten pairs of equal variables, one in 1,024 gets as far as the pigeons.
	const pairs, budget = 10, 300
	f := cnftest.Pigeonhole(12)
	var variables []cnf.Lit
	for range pairs {
		x, y := f.NewVar(), f.NewVar()
		f.Add(x, -y)
		f.Add(-x, y)
		variables = append(variables, x, y)
	}
	s := cnftest.Must(NewSession(cnftest.Must(Job{Formula: f}.Encode()), solver.Team(1, nil)))
	defer func() { _ = s.Close() }()
	for seed := range uint64(3) {
		got, _ := s.Run(t.Context(), Order{Sample: &Sample{Variables: variables, Count: 4, Seed: seed, Budget: budget}})
		if price := got.Price; got.Outcome != GaveUp || price.Share != 1.0/1024 || price.Conflicts < budget || price.Conflicts > budget+20 {
			t.Errorf("got %+v", got)
		}
	}
}
