package cores

import (
	"context"
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/dimacs"
	"transalg/internal/pb"
)

// A term costs its weight where its literal holds. The weight falls as cores are paid for.
type term struct {
	lit    cnf.Lit
	weight *big.Int
	// counter is set if the literal is the highest output of a core that has a term so far.
	counter *counter
}

// A core is literals of which at least one holds. That one is paid for, and each further one costs the weight.
type core struct {
	lits   []cnf.Lit
	weight *big.Int
}

// A counter is a core whose outputs have been made terms, up to the one for so many true literals.
type counter struct {
	*totalizer
	weight *big.Int
	count  int
}

// assumptions say that the terms are false.
func assumptions(terms []*term) []cnf.Lit {
	lits := make([]cnf.Lit, len(terms))
	for i, t := range terms {
		lits[i] = -t.lit
	}
	return lits
}

func heaviestFirst(terms []*term) []*term {
	return slices.SortedStableFunc(slices.Values(terms), func(x, y *term) int { return y.weight.Cmp(x.weight) })
}

func leastWeight(terms []*term) *big.Int {
	return slices.MinFunc(terms, func(x, y *term) int { return x.weight.Cmp(y.weight) }).weight
}

func (a *ascent) addTerm(l cnf.Lit, weight *big.Int) *term {
	t := a.byLit[l]
	if t == nil {
		t = &term{lit: l, weight: new(big.Int)}
		a.sat.Freeze(l.Var())
		a.byLit[l] = t
		a.terms = append(a.terms, t)
	}
	t.weight.Add(t.weight, weight)
	return t
}

// addTerms takes the problem's cost.
func (a *ascent) addTerms() {
	a.floor = new(big.Int).Set(a.cost.Constant)
	for _, group := range a.cost.Groups {
		if len(group) == 1 {
			a.addTerm(group[0].Lit, group[0].Weight)
		} else {
			a.addLadder(group)
		}
	}
}

// addLadder gives a group, of which at most one holds, a term for each step from one of its weights to the next.
// A core then needs just one literal of the group.
func (a *ascent) addLadder(group []pb.Term) {
	ascending := slices.SortedStableFunc(slices.Values(group), func(x, y pb.Term) int { return x.Weight.Cmp(y.Weight) })
	height := new(big.Int)
	var rung cnf.Lit
	for _, t := range ascending {
		if t.Weight.Cmp(height) > 0 {
			higher := a.newVariable()
			if rung != 0 {
				a.sat.Add(-higher, rung)
			}
			a.addTerm(higher, new(big.Int).Sub(t.Weight, height))
			rung = higher
			height = t.Weight
		}
		a.sat.Add(-t.Lit, rung)
	}
}

// termsFrom returns those of at least some weight, the heaviest first.
func (a *ascent) termsFrom(least *big.Int) []*term {
	return heaviestFirst(slices.DeleteFunc(slices.Clone(a.terms), func(t *term) bool { return t.weight.Cmp(least) < 0 }))
}

// stratumBelow returns the least weight to assume next: just over half of the heaviest that is left out. Nil leaves out all.
func (a *ascent) stratumBelow(stratum *big.Int) *big.Int {
	heaviest := new(big.Int)
	for _, t := range a.terms {
		if t.weight.Cmp(heaviest) > 0 && (stratum == nil || t.weight.Cmp(stratum) < 0) {
			heaviest = t.weight
		}
	}
	half := new(big.Int).Rsh(heaviest, 1)
	return half.Add(half, big.NewInt(1))
}

// harden forbids the terms that a better solution cannot afford. It drops those, and the ones without weight.
func (a *ascent) harden() {
	room := a.Ceiling()
	if room != nil {
		room.Sub(room, a.floor)
	}
	a.terms = slices.DeleteFunc(a.terms, func(t *term) bool {
		isSpent := t.weight.Sign() == 0
		isTooDear := !isSpent && room != nil && t.weight.Cmp(room) > 0
		if isTooDear {
			a.sat.Add(-t.lit)
		}
		return isSpent || isTooDear
	})
}

// pay moves the least weight of a core from each of its terms to the floor.
func (a *ascent) pay(terms []*term) {
	paid := core{weight: new(big.Int).Set(leastWeight(terms))}
	a.floor.Add(a.floor, paid.weight)
	for _, t := range terms {
		t.weight.Sub(t.weight, paid.weight)
		paid.lits = append(paid.lits, t.lit)
		if t.counter != nil {
			a.countFurther(t.counter)
			t.counter = nil
		}
	}
	a.sat.Add(paid.lits...)
	if len(terms) > 1 {
		a.uncounted = append(a.uncounted, paid)
	}
}

// countFurther makes a term of the next output, and returns it. That is nil if all are counted.
func (a *ascent) countFurther(c *counter) *term {
	if c.count == c.size {
		return nil
	}
	c.count++
	t := a.addTerm(a.atLeast(c.totalizer, c.count), c.weight)
	t.counter = c
	return t
}

func (a *ascent) countCores(ctx context.Context) {
	for _, paid := range a.uncounted {
		a.exhaust(ctx, &counter{totalizer: newTotalizer(paid.lits), weight: paid.weight, count: 1})
	}
	a.uncounted = nil
}

// exhaust pays for more literals of a new core for as long as it is quick to show that more must hold
// (Ignatiev, Morgado and Marques-Silva, "RC2: an efficient MaxSAT solver").
func (a *ascent) exhaust(ctx context.Context, c *counter) {
	const budget = 1000
	next := a.countFurther(c)
	for next != nil && a.solveAside(ctx, budget, []*term{next}) == dimacs.Unsatisfiable {
		a.floor.Add(a.floor, c.weight)
		a.sat.Add(next.lit)
		next.weight.SetInt64(0)
		next = a.countFurther(c)
	}
}
