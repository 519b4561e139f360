package pb

import (
	"cmp"
	"math/big"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/clique"
)

// Literals of which at most one holds act in a sum as one variable with several values. Every encoding gets smaller
// and propagates more when it knows of such groups (compare Bofill, Coll, Suy and Villaret, "Compact MDDs for
// pseudo-Boolean constraints with at-most-one relations in resource-constrained scheduling problems").

// A Sum is Constant plus one term, or none, from each group. Weights are positive.
type Sum struct {
	Constant *big.Int
	Groups   [][]Term
}

// families divides the variables among sets of literals of which at most one holds.
type families struct {
	of   []member // by variable
	list []family // from 1
}

type member struct {
	family int32
	lit    cnf.Lit
}

type family struct {
	size  int
	exact bool // one of them does hold
}

func findFamilies(variables int, inequalities []*inequality) *families {
	fs := &families{of: make([]member, variables+1), list: make([]family, 1)}
	var sets, pairs []*inequality
	for _, q := range inequalities {
		if q.isAtMostOne() && len(q.terms) == 2 {
			pairs = append(pairs, q)
		} else if q.isAtMostOne() {
			sets = append(sets, q)
		}
	}
	slices.SortStableFunc(sets, func(x, y *inequality) int { return len(y.terms) - len(x.terms) })
	for _, q := range sets {
		fs.add(q.lits(-1))
	}
	fs.addCliques(pairs)
	for _, q := range inequalities {
		if !q.isClause() || len(q.terms) == 0 {
			continue
		}
		id := fs.of[q.terms[0].Lit.Var()].family
		isOutside := func(t Term) bool { return fs.of[t.Lit.Var()] != member{id, t.Lit} }
		if id != 0 && !slices.ContainsFunc(q.terms, isOutside) {
			fs.list[id].exact = true
		}
	}
	return fs
}

// add makes a family of those literals whose variables have none yet.
func (fs *families) add(lits []cnf.Lit) {
	lits = slices.DeleteFunc(lits, func(l cnf.Lit) bool { return fs.of[l.Var()].family != 0 })
	if len(lits) < 2 {
		return
	}
	for _, l := range lits {
		fs.of[l.Var()] = member{int32(len(fs.list)), l}
	}
	fs.list = append(fs.list, family{size: len(lits)})
}

// addCliques finds families that are given pair by pair.
func (fs *families) addCliques(pairs []*inequality) {
	var lits []cnf.Lit
	var graph clique.Graph
	vertices := map[cnf.Lit]int{}
	vertexOf := func(l cnf.Lit) int {
		if _, isKnown := vertices[l]; !isKnown {
			vertices[l] = len(lits)
			lits = append(lits, l)
			graph = append(graph, nil)
		}
		return vertices[l]
	}
	for _, q := range pairs {
		x, y := -q.terms[0].Lit, -q.terms[1].Lit
		if fs.of[x.Var()].family == 0 && fs.of[y.Var()].family == 0 {
			v, w := vertexOf(x), vertexOf(y)
			graph.Connect(v, w)
		}
	}
	cliques := graph.Cover()
	// A variable may be in two, once for each of its literals.
	slices.SortStableFunc(cliques, func(x, y []int) int { return len(y) - len(x) })
	for _, members := range cliques {
		var family []cnf.Lit
		for _, v := range members {
			family = append(family, lits[v])
		}
		fs.add(family)
	}
}

// group rewrites terms, which have each variable once, as a Sum. It may add variables to f.
// With nil families every term is a group of its own.
func (fs *families) group(f *cnf.Formula, terms []Term) Sum {
	s := Sum{Constant: new(big.Int), Groups: make([][]Term, 0, len(terms))}
	var related []Term
	singles := make([]Term, 0, len(terms))
	single := func(t Term) {
		if t.Weight.Sign() < 0 {
			t = s.flip(t)
		}
		singles = append(singles, t)
		s.Groups = append(s.Groups, singles[len(singles)-1:len(singles):len(singles)])
	}
	for _, t := range terms {
		if fs != nil && fs.of[t.Lit.Var()].family != 0 {
			related = append(related, t)
		} else {
			single(t)
		}
	}
	familyOf := func(t Term) int32 { return fs.of[t.Lit.Var()].family }
	slices.SortStableFunc(related, func(x, y Term) int { return cmp.Compare(familyOf(x), familyOf(y)) })
	for len(related) > 0 {
		end := 1
		for end < len(related) && familyOf(related[end]) == familyOf(related[0]) {
			end++
		}
		if !fs.addGroup(f, &s, related[:end]) {
			for _, t := range related[:end] {
				single(t)
			}
		}
		related = related[end:]
	}
	return s
}

// flip writes w·x as w - w·¬x.
func (s *Sum) flip(t Term) Term {
	s.Constant.Add(s.Constant, t.Weight)
	return Term{negated(t.Weight), -t.Lit}
}

// addGroup adds terms of one family as a group whose least value is 0, unless that does not pay.
func (fs *families) addGroup(f *cnf.Formula, s *Sum, terms []Term) bool {
	for i, t := range terms {
		if t.Lit != fs.of[t.Lit.Var()].lit {
			terms[i] = s.flip(t)
		}
	}
	whole := fs.list[fs.of[terms[0].Lit.Var()].family]
	least := slices.MinFunc(terms, func(x, y Term) int { return x.Weight.Cmp(y.Weight) }).Weight
	var group []Term
	switch {
	case whole.exact && len(terms) == whole.size:
	case least.Sign() > 0:
		least = zero
	case len(terms) < 3:
		return false
	default:
		// Choosing none of them is no longer the cheapest, so it needs a literal.
		none := f.NewVar()
		some := []cnf.Lit{none}
		for _, t := range terms {
			f.Add(-none, -t.Lit)
			some = append(some, t.Lit)
		}
		f.Add(some...)
		group = append(group, Term{negated(least), none})
	}
	s.Constant.Add(s.Constant, least)
	for _, t := range terms {
		if t.Weight.Cmp(least) > 0 {
			group = append(group, Term{difference(t.Weight, least), t.Lit})
		}
	}
	if len(group) > 0 {
		s.Groups = append(s.Groups, group)
	}
	return true
}

// Most returns the greatest value of the groups together.
func (s Sum) Most() *big.Int {
	most := new(big.Int)
	for _, group := range s.Groups {
		most.Add(most, slices.MaxFunc(group, func(x, y Term) int { return x.Weight.Cmp(y.Weight) }).Weight)
	}
	return most
}

// In returns the value in a model. Of a group in which several terms hold, the heaviest counts.
func (s Sum) In(x cnf.Model) *big.Int {
	value := new(big.Int).Set(s.Constant)
	for _, group := range s.Groups {
		heaviest := zero
		for _, t := range group {
			if x.Holds(t.Lit) && t.Weight.Cmp(heaviest) > 0 {
				heaviest = t.Weight
			}
		}
		value.Add(value, heaviest)
	}
	return value
}

// A choice is a group with small weights, in ascending order.
type choice []option

type option struct {
	weight int64
	lit    cnf.Lit
}

func (c choice) most() int64 { return c[len(c)-1].weight }

// choices returns the groups, heaviest first. ok is false if the weights are too large.
func (s Sum) choices() (choices []choice, ok bool) {
	if s.Most().BitLen() > 60 {
		return nil, false
	}
	options := make([]option, 0, len(s.Groups))
	for _, group := range s.Groups {
		first := len(options)
		for _, t := range group {
			options = append(options, option{t.Weight.Int64(), t.Lit})
		}
		c := options[first:len(options):len(options)]
		slices.SortStableFunc(c, func(x, y option) int { return cmp.Compare(x.weight, y.weight) })
		choices = append(choices, c)
	}
	slices.SortStableFunc(choices, func(x, y choice) int { return cmp.Compare(y.most(), x.most()) })
	return choices, true
}
