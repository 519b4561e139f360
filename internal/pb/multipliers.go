package pb

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"transalg/cnf"
)

// Single flips rarely mend the last few rows of a partitioning model. This search moves a whole row at a time: it sets the row's Lagrangian
// multiplier so that the cheapest literals just satisfy it, and then makes those a little cheaper still, and the others dearer. That bias grows
// until all rows agree (Wedelin, "An algorithm for large scale 0-1 integer programming with application to airline crew scheduling";
// Bastert, Hummel and de Vries, "A generalized Wedelin heuristic for integer programming").
type pricing struct {
	rows []pricedRow
	// costs is that of setting each variable, and reduced the same with all multipliers and biases.
	costs, reduced []float64
	x              cnf.Model
	random         *rand.Rand
	ranked         []rankedTerm
	work           int
	// nearest is the assignment that has violated fewest rows.
	nearest cnf.Model
	fewest  int
}

// A pricedRow keeps a sum of positive weights within two bounds, which may be infinite.
type pricedRow struct {
	terms        []pricedTerm
	lower, upper float64
	multiplier   float64
}

type pricedTerm struct {
	lit          cnf.Lit
	weight, bias float64
}

// A rankedTerm has the reduced cost of a unit of its weight.
type rankedTerm struct {
	*pricedTerm
	price float64
}

// isPartitioning reports whether a good part of the terms is in rows of which exactly one holds.
func isPartitioning(constraints []Constraint) bool {
	all, partitioning := 0, 0
	for _, c := range constraints {
		all += len(c.Terms)
		isOther := func(t Term) bool { return t.Weight.Cmp(c.Lower) != 0 }
		if c.Lower != nil && c.Upper != nil && c.Lower.Cmp(c.Upper) == 0 && !slices.ContainsFunc(c.Terms, isOther) {
			partitioning += len(c.Terms)
		}
	}
	return 4*partitioning > all
}

func newPricing(costs []float64, constraints []Constraint) *pricing {
	p := &pricing{costs: costs, x: make(cnf.Model, len(costs)), random: rand.New(rand.NewPCG(1, 2))}
	noneFixed := make([]cnf.Lit, len(costs))
	for _, c := range constraints {
		terms, constant := merge(c.Terms, noneFixed)
		offset := float(constant)
		r := pricedRow{lower: math.Inf(-1), upper: math.Inf(1)}
		for _, t := range terms {
			weight := float(t.Weight)
			offset += min(weight, 0)
			r.terms = append(r.terms, pricedTerm{lit: t.Lit * cnf.Lit(t.Weight.Sign()), weight: math.Abs(weight)})
		}
		if c.Lower != nil {
			r.lower = float(c.Lower) - offset
		}
		if c.Upper != nil {
			r.upper = float(c.Upper) - offset
		}
		p.rows = append(p.rows, r)
	}
	return p
}

func sign(l cnf.Lit) float64 { return math.Copysign(1, float64(l)) }

// discount makes a literal cheaper. The conversions here and below keep compilers from fusing operations.
func (p *pricing) discount(l cnf.Lit, amount float64) {
	p.reduced[l.Var()] -= float64(sign(l) * amount)
}

func (p *pricing) restart() {
	const noise = 1e-4
	p.reduced = slices.Clone(p.costs)
	for v := range p.reduced {
		p.reduced[v] += float64(noise * p.random.Float64()) // to break ties
		p.x[v] = p.reduced[v] < 0
	}
	for i := range p.rows {
		r := &p.rows[i]
		r.multiplier = 0
		for j := range r.terms {
			r.terms[j].bias = 0
		}
	}
}

func (p *pricing) violated() (rows []*pricedRow) {
	for i := range p.rows {
		r := &p.rows[i]
		sum := 0.0
		for _, t := range r.terms {
			if p.x.Holds(t.lit) {
				sum += t.weight
			}
		}
		if sum < r.lower || sum > r.upper {
			rows = append(rows, r)
		}
		p.work += 4 + len(r.terms)
	}
	return rows
}

// rank takes a row's multiplier and half of its biases out of the costs, and sorts its terms by price.
func (p *pricing) rank(r *pricedRow) {
	p.ranked = p.ranked[:0]
	for i := range r.terms {
		t := &r.terms[i]
		t.bias /= 2
		p.discount(t.lit, -t.bias-float64(t.weight*r.multiplier))
		p.ranked = append(p.ranked, rankedTerm{t, sign(t.lit) * p.reduced[t.lit.Var()] / t.weight})
	}
	slices.SortFunc(p.ranked, func(x, y rankedTerm) int { return cmp.Compare(x.price, y.price) })
	p.work += 20 * len(r.terms)
}

// satisfy sets the cheapest literals of a row, and biases them by a share of their lead over the others, and a little more.
func (p *pricing) satisfy(r *pricedRow, share, least float64) {
	if len(r.terms) == 0 {
		return
	}
	p.rank(r)
	count, sum := 0, 0.0
	for _, t := range p.ranked {
		if sum >= r.lower && (t.price >= 0 || sum+t.weight > r.upper) {
			break
		}
		count++
		sum += t.weight
	}
	dearestSet := p.ranked[max(count-1, 0)].price
	cheapestUnset := p.ranked[min(count, len(p.ranked)-1)].price
	r.multiplier = (dearestSet + cheapestUnset) / 2
	if r.multiplier > 0 && math.IsInf(r.lower, -1) || r.multiplier < 0 && math.IsInf(r.upper, 1) {
		r.multiplier = 0
	}
	lead := float64(share*(cheapestUnset-dearestSet)) + least
	for place, t := range p.ranked {
		isSet := place < count
		bias := lead
		if !isSet {
			bias = -bias
		}
		t.bias += bias
		p.discount(t.lit, bias+float64(t.weight*r.multiplier))
		p.x[t.lit.Var()] = isSet == (t.lit > 0)
	}
}

// search returns the assignment that has violated fewest rows, as soon as that is none.
func (p *pricing) search(ctx context.Context, limit int) cnf.Model {
	// A greater bias finds a solution sooner, but a worse one. These are in units of the mean cost.
	biases := []float64{0.02, 0.05, 0.01}
	for try := 0; try == 0 || p.fewest > 0 && p.work < limit && ctx.Err() == nil; try++ {
		p.restart()
		p.tighten(ctx, biases[try%len(biases)], limit)
	}
	return p.nearest
}

// tighten raises the bias, more slowly as fewer rows are violated, until none is or the multipliers run away.
func (p *pricing) tighten(ctx context.Context, leastBias float64, limit int) {
	const step, strongest, runaway = 0.003, 0.6, 100
	for strength := 0.0; strength < strongest; {
		violated := p.violated()
		if p.nearest == nil || len(violated) < p.fewest {
			p.fewest = len(violated)
			p.nearest = slices.Clone(p.x)
		}
		hasRunAway := slices.ContainsFunc(violated, func(r *pricedRow) bool { return math.Abs(r.multiplier) > runaway })
		if p.fewest == 0 || hasRunAway || p.work >= limit || ctx.Err() != nil {
			return
		}
		p.random.Shuffle(len(violated), func(i, j int) { violated[i], violated[j] = violated[j], violated[i] })
		for _, r := range violated {
			p.satisfy(r, strength/(1-strength), leastBias)
		}
		strength += step * float64(len(violated)) / float64(len(p.rows))
	}
}
