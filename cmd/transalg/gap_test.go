package main

import (
	"math/big"
	"testing"
)

func TestTheGapIsWordedForEitherSense(t *testing.T) {
	for _, c := range []struct {
		best, bound *big.Rat
		want        string
	}{
		{big.NewRat(120, 1), big.NewRat(90, 1), "best 120, lower bound 90, gap 30 (25.00%)"},
		{big.NewRat(-8, 1), big.NewRat(-15, 2), "best -8, upper bound -7.5, gap 0.5 (6.25%)"},
		{new(big.Rat), big.NewRat(-3, 1), "best 0, lower bound -3, gap 3"},
		{nil, big.NewRat(4, 1), "no solution yet, and none is better than 4"},
		{big.NewRat(4, 1), nil, ""},
	} {
		if got := reportGap(c.best, c.bound).sentence; got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
