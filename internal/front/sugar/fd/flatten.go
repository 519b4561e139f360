package fd

import (
	"slices"

	"transalg/internal/source"
)

// A flat problem has only integer variables: the model's, and then one for each
// term that is not linear and each formula that is nested in a disjunction.
type flat struct {
	domains
	// origins says where each variable comes from.
	origins     []source.Pos
	constraints []constraint
	// implied constraints help to narrow domains, and are not encoded.
	implied []constraint
}

// A constraint holds if one of its atoms does, or if its product, relation or all-different part does.
type constraint struct {
	atoms []atom
	// A product makes the last of three variables the product of the others; a relation takes them as its columns.
	isProduct bool
	relation  *relation
	variables []int
	// distinct holds terms of at most one variable each, which must all differ.
	distinct []linear
	pos      source.Pos
}

// Linearity reports whether a model over integers has only linear comparisons, and whether any of them is one of several choices.
func (m *Model) Linearity() (isLinear, hasChoices bool) {
	if m.flat == nil {
		return false, false
	}
	for _, c := range m.flat.constraints {
		if c.variables != nil || c.distinct != nil {
			return false, false
		}
		hasChoices = hasChoices || len(c.atoms) > 1 || len(c.atoms) == 1 && c.atoms[0].comparison == less|greater
	}
	return true, hasChoices
}

type flattener struct {
	*flat
	b *builder
	// implying holds for a formula an atom that implies it. Nothing needs the converse (Plaisted and Greenbaum,
	// "A structure-preserving clause form translation").
	implying  map[Signed]atom
	linears   map[*Expr]linear
	variables map[*Expr]int
	divisions map[[2]*Expr][2]linear
}

func flatten(m *Model, b *builder) *flat {
	f := &flattener{
		flat:      new(flat),
		b:         b,
		implying:  map[Signed]atom{},
		linears:   map[*Expr]linear{},
		variables: map[*Expr]int{},
		divisions: map[[2]*Expr][2]linear{},
	}
	for _, v := range m.Variables {
		b.at = v.Pos
		f.newVariable(v.Domain)
	}
	for _, s := range m.Statements {
		b.at = s.Pos
		f.require(Holds(s.Expr), nil)
	}
	if len(m.Objectives) > 0 {
		f.implied = f.surrogates(m.Objectives[0], m.Maximize)
	}
	return f.flat
}

func (f *flattener) newVariable(d Domain) int {
	f.b.spend(1 + len(d)/4)
	f.domains = append(f.domains, d)
	f.origins = append(f.origins, f.b.at)
	return len(f.domains) - 1
}

func (f *flattener) add(c constraint) {
	for _, a := range c.atoms {
		f.b.spend(1 + len(a.terms)/4)
	}
	c.pos = f.b.at
	f.constraints = append(f.constraints, c)
}

func (f *flattener) either(atoms ...atom) { f.add(constraint{atoms: atoms}) }

// parts returns the operands of a tree of conjunctions or, if op is Or, of disjunctions.
func (f *flattener) parts(formula Signed, op Op) (parts []Signed) {
	seen := map[Signed]bool{}
	pending := []Signed{formula}
	for len(pending) > 0 {
		s := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		f.b.spend(1)
		isNative := s.Op == table || s.Op == allDifferent && s.Positive && op == And
		switch {
		case seen[s]:
		case s.Op == Not:
			pending = append(pending, s.Arg(0).Not())
		case (s.Op == And || s.Op == Or) && (s.Op == op) == s.Positive:
			seen[s] = true
			for _, arg := range slices.Backward(s.Args) {
				pending = append(pending, Signed{arg, s.Positive})
			}
		case s.isGlobal() && !isNative:
			pending = append(pending, Signed{f.b.decompose(s.Expr), s.Positive})
		default:
			seen[s] = true
			parts = append(parts, s)
		}
	}
	return parts
}

// require makes a formula hold unless one of some atoms does.
func (f *flattener) require(formula Signed, unless []atom) {
	for _, s := range f.parts(formula, And) {
		c := constraint{atoms: slices.Clone(unless)}
		switch {
		case s.Op == allDifferent && unless != nil:
			f.require(Holds(f.b.decompose(s.Expr)), unless)
			continue
		case s.Op == allDifferent:
			for _, arg := range s.Args {
				l := f.linear(arg)
				if len(l.terms) > 1 {
					l = single(f.variable(arg))
				}
				c.distinct = append(c.distinct, l)
			}
			if c.distinct == nil {
				continue
			}
		case s.Op == table:
			c.relation = &relation{s.relation.arity, s.relation.tuples, s.relation.supports == s.Positive}
			for _, arg := range s.Args {
				c.variables = append(c.variables, f.variable(arg))
			}
		case s.Op == Iff:
			f.either(append(slices.Clone(unless), f.atom(Holds(s.Args[0]).Not()), f.atom(s.Arg(1)))...)
			c.atoms = append(c.atoms, f.atom(Holds(s.Args[0])), f.atom(s.Arg(1).Not()))
		default:
			for _, disjunct := range f.parts(s, Or) {
				c.atoms = append(c.atoms, f.atom(disjunct))
			}
		}
		f.add(c)
	}
}

// exactAtom returns the atom that a formula is, if it is one.
func (f *flattener) exactAtom(s Signed) (a atom, ok bool) {
	switch s.Op {
	case Not:
		return f.exactAtom(s.Arg(0).Not())
	case Constant:
		a = atom{linear{constant: 1 - s.Value}, less | same}
	case Name:
		a = isSet(int(s.Value))
	case LessOrEqual:
		a = notAbove(f.linear(s.Args[0]), f.linear(s.Args[1]))
	case Equal:
		a = equal(f.linear(s.Args[0]), f.linear(s.Args[1]))
	default:
		return a, false
	}
	if !s.Positive {
		a = a.negated()
	}
	return a, true
}

func isSet(flag int) atom { return notAbove(linear{constant: 1}, single(flag)) }

// atom returns an atom that implies a formula, and can be true whenever the formula is.
func (f *flattener) atom(s Signed) atom {
	a, ok := f.exactAtom(s)
	if !ok {
		a, ok = f.implying[s]
	}
	if !ok {
		a = isSet(f.newVariable(between(0, 1)))
		f.implying[s] = a
		f.require(s, []atom{a.negated()})
	}
	return a
}
