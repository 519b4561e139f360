package family

import (
	"context"
	"fmt"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/unit"
	"transalg/internal/family/checkpoint"
	"transalg/internal/family/split"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/solver"
	"transalg/tseitin"
)

// This file lists what tuning compares. An encoding, an order or a solver that the user has chosen is not varied.

// An entrant is a formula of the problem, with a solver.
type entrant struct {
	variant
	contender
}

// A variant is one formula, with its literals for the bits that tasks may fix.
type variant struct {
	encoding problem.EncodeOptions
	formula  *cnf.Formula
	units    *unit.Propagator
	bits     split.Bits
}

// A contender is a solver, with the value of --solver that gives it.
type contender struct {
	flag   string
	choice solver.Choice
}

func (e entrant) String() string {
	return fmt.Sprintf("%s, with the encoding %s and the order %s", e.choice.Name, e.encoding.Encoding, e.encoding.Order)
}

// newEntrants puts the default first.
func (t *tuner) newEntrants(ctx context.Context, bits checkpoint.Split) (entrants []entrant, err error) {
	variants, err := t.variants(ctx, bits)
	if err != nil {
		return nil, err
	}
	for _, c := range t.contenders() {
		for _, v := range variants {
			entrants = append(entrants, entrant{v, c})
		}
	}
	return entrants, nil
}

// contenders are those for tasks if a split is named, and otherwise for one long call.
func (t *tuner) contenders() []contender {
	list := []contender{{t.solving.Solver, t.choice}}
	if t.solving.IsAuto() {
		for _, choice := range t.choice.Apart() {
			list = append(list, contender{choice.Name, choice})
		}
	}
	// Under auto the built-in solver takes the quick tasks, but an installed one has a long call to itself.
	if len(list) > 1 && (len(t.Split) == 0 || t.choice.Incremental()) {
		list[1].flag = list[0].flag
		list = list[1:]
	}
	for i := range list {
		list[i].choice.Carry = len(t.Split) > 0
	}
	return list
}

// variants has no formula twice.
func (t *tuner) variants(ctx context.Context, bits checkpoint.Split) (variants []variant, err error) {
	for i, encoding := range t.encodings() {
		j := t.job
		if i > 0 {
			j, err = newJob(ctx, t.Problem, t.encodingWith(encoding))
		}
		if err == nil {
			err = j.divide(bits)
		}
		if err != nil {
			return nil, err
		}
		isTwin := func(v variant) bool { return haveSameClauses(v.formula, j.formula) }
		if !slices.ContainsFunc(variants, isTwin) {
			variants = append(variants, variant{encoding, j.formula, unit.New(j.formula), j.family.(split.Bits)})
		}
	}
	return variants, nil
}

// encodings begins with the user's own.
func (t *tuner) encodings() []problem.EncodeOptions {
	given := t.solving.EncodeOptions
	list := []problem.EncodeOptions{given}
	if program.Of(t.Problem) == nil {
		return list
	}
	for _, encoding := range []tseitin.Encoding{tseitin.Mapped, tseitin.Stepwise, tseitin.Gatewise} {
		for _, order := range []tseitin.Order{tseitin.AutoOrder, tseitin.Forward, tseitin.Backward} {
			keepsEncoding := given.Encoding == tseitin.Mapped || given.Encoding == encoding
			keepsOrder := given.Order == tseitin.AutoOrder || given.Order == order
			other := given
			other.Encoding = encoding
			other.Order = order
			if keepsEncoding && keepsOrder && other != given {
				list = append(list, other)
			}
		}
	}
	return list
}

func haveSameClauses(f, g *cnf.Formula) bool {
	return f.NumLiterals() == g.NumLiterals() && slices.EqualFunc(slices.Collect(f.Clauses()), slices.Collect(g.Clauses()), slices.Equal)
}
