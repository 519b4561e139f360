package main

import (
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"os"
)

// A gapReport says how far an unproved solution may be from the optimum. A field that is not known is empty.
type gapReport struct {
	Bound json.Number `json:"bound,omitempty"`
	Gap   json.Number `json:"gap,omitempty"`
	// sentence says the same to a person.
	sentence string
}

// reportGap takes two values of the objective, either of which may be nil.
func reportGap(best, bound *big.Rat) gapReport {
	if bound == nil {
		return gapReport{}
	}
	r := gapReport{Bound: json.Number(decimal(bound))}
	if best == nil {
		r.sentence = fmt.Sprintf("no solution yet, and none is better than %s", r.Bound)
		return r
	}
	gap := new(big.Rat).Sub(best, bound)
	side := "lower"
	if gap.Sign() < 0 {
		side = "upper"
	}
	r.Gap = json.Number(decimal(gap.Abs(gap)))
	r.sentence = fmt.Sprintf("best %s, %s bound %s, gap %s", decimal(best), side, r.Bound, r.Gap)
	if best.Sign() != 0 {
		share, _ := gap.Quo(gap, best).Float64()
		r.sentence += fmt.Sprintf(" (%.2f%%)", 100*math.Abs(share))
	}
	return r
}

func (r gapReport) printGap() {
	if r.sentence != "" {
		fmt.Fprintln(os.Stderr, r.sentence)
	}
}
