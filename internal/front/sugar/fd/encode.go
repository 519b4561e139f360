package fd

import (
	"fmt"
	"slices"

	"transalg/circuit"
	"transalg/cnf"
	"transalg/internal/csp"
	"transalg/internal/limits"
	"transalg/internal/pb"
	"transalg/internal/source"
	"transalg/tseitin"
)

func isLog(e csp.Encoding) bool { return e == csp.Log || e == csp.LogSupport }

// A Request says what is wanted of an encoding.
type Request struct {
	Encoding   csp.Encoding
	PBEncoding pb.Encoding
	// Within confines some variables further.
	Within []Confinement
	// WithCost asks for the first objective as a sum to minimise, and InAddends for the sum that it stands for.
	WithCost, InAddends bool
}

// A Confinement keeps a variable within a range, which may be empty.
type Confinement struct {
	Variable int
	Range
}

// A threshold says how many clauses Auto may spend on propagation: the most values of a variable in the order
// encoding, and the most clauses for one constraint. Each is tried in turn until the whole formula is affordable.
type threshold struct{ values, clauses int64 }

var thresholds = []threshold{{1 << 14, 200_000}, {1 << 10, 10_000}, {1 << 6, 500}, {2, 0}}

const (
	affordableClauses = 12_000_000
	// keptValues is the largest declared domain that a named encoding leaves as it is, so that small examples come
	// out as in the textbooks.
	keptValues = 8
	// mostLogTuples is the largest constraint that the log encodings write tuple by tuple.
	mostLogTuples = 1024
)

// An encoder works in two phases. It first allocates variables and counts the clauses that each part will take, and
// only then writes them. So it can refuse a formula that is too large, or try a lower threshold, before any work is
// done.
type encoder struct {
	domains
	encoding  csp.Encoding
	threshold threshold
	formula   *cnf.Formula
	integers  []*integer
	// at is the constraint in hand.
	at source.Pos

	planned, room int64
	work          []func()
	selectors     map[string]cnf.Lit
	// What is too large for clauses of its own goes to the pseudo-Boolean encoder or into a circuit.
	sums     []pb.Constraint
	products tseitin.Task
}

// tooLarge is the panic that ends the first phase when the clauses would not fit.
type tooLarge struct{ at source.Pos }

// Encode fills an empty formula. The model must have no real variable. The sum is the cost, if one was asked for.
func (m *Model) Encode(f *cnf.Formula, r Request) (pb.Sum, *pb.Encoder, error) {
	constraints := slices.Clip(m.flat.constraints)
	kept := make([]bool, len(m.flat.domains))
	for _, c := range r.Within {
		x := single(c.Variable)
		at := m.Variables[c.Variable].Pos
		atLeast := constraint{atoms: []atom{notAbove(linear{constant: c.Range[0]}, x)}, pos: at}
		atMost := constraint{atoms: []atom{notAbove(x, linear{constant: c.Range[1]})}, pos: at}
		constraints = append(constraints, atLeast, atMost)
	}
	for i, v := range m.Variables {
		kept[i] = r.Encoding != csp.Auto && v.Domain.size() <= keptValues
	}
	narrowed, possible := narrow(m.flat.domains, slices.Concat(constraints, m.flat.implied), kept)
	if !possible {
		constraints = []constraint{{}}
		for i, d := range narrowed {
			narrowed[i] = between(d.Min(), d.Min())
		}
	}

	for i, threshold := range thresholds {
		isLast := r.Encoding != csp.Auto || i == len(thresholds)-1
		e := &encoder{
			domains:   slices.Clone(narrowed),
			encoding:  r.Encoding,
			threshold: threshold,
			formula:   new(cnf.Formula),
			room:      limits.Clauses(m.bounds),
			selectors: map[string]cnf.Lit{},
			products:  tseitin.Task{Circuit: circuit.New()},
		}
		if !isLast {
			e.room = min(e.room, affordableClauses)
		}
		cost, failure := e.schedule(m, constraints, r)
		if failure == nil {
			*f = *e.write()
			encoder := pb.NewEncoder(f, r.PBEncoding, m.bounds)
			return cost, encoder, encoder.Encode(e.sums)
		}
		if isLast {
			return pb.Sum{}, nil, failure.at.Errorf("%s", refusal(r.Encoding, m.bounds))
		}
	}
	panic("csp: no threshold is last")
}

func refusal(encoding csp.Encoding, bounds limits.Limits) string {
	advice := ""
	if encoding != csp.Auto {
		advice = "use --int-encoding auto, or "
	}
	return fmt.Sprintf("%s limit exceeded: with this, the encoding %s takes more than %d clauses (%sraise it with --%s)",
		limits.Gates.Name, encoding, limits.Clauses(bounds), advice, limits.Gates.Flag)
}

// schedule is the first phase: it allocates the variables and queues the work that write will do.
func (e *encoder) schedule(m *Model, constraints []constraint, r Request) (cost pb.Sum, failure *tooLarge) {
	defer func() {
		if cause := recover(); cause != nil {
			failure, _ = cause.(*tooLarge)
			if failure == nil {
				panic(cause)
			}
		}
	}()
	e.declare(m, constraints)
	for i := range constraints {
		e.at = constraints[i].pos
		e.constraint(&constraints[i])
	}
	if !r.WithCost {
		return pb.Sum{}, nil
	}
	e.at = m.Variables[m.Objectives[0]].Pos
	if r.InAddends {
		return e.weighted(m.addends()), nil
	}
	return e.weighted(m.cost()), nil
}

// reserve counts clauses that are to be written.
func (e *encoder) reserve(clauses int64) {
	e.planned += clauses
	if e.planned > e.room {
		panic(&tooLarge{e.at})
	}
}

// later queues work that writes about so many clauses.
func (e *encoder) later(clauses int64, write func()) {
	e.reserve(clauses)
	e.work = append(e.work, write)
}

func (e *encoder) write() *cnf.Formula {
	for _, write := range e.work {
		write()
	}
	if len(e.products.Asserts) > 0 {
		tseitin.Encode(e.formula, e.products, tseitin.Options{})
	}
	return e.formula
}

// Constant literals stand for what a domain decides. They never reach the formula.
const (
	yes cnf.Lit = 1<<31 - 1
	no          = -yes
)

// add writes the literals of clause and more as one clause, unless one is yes. It leaves out those that are no.
func (e *encoder) add(clause []cnf.Lit, more ...cnf.Lit) {
	var room [16]cnf.Lit
	all := append(append(room[:0], clause...), more...)
	if !slices.Contains(all, yes) {
		e.formula.Add(slices.DeleteFunc(all, func(l cnf.Lit) bool { return l == no })...)
	}
}

// with returns a longer clause, and leaves the old one as it is.
func with(clause []cnf.Lit, more ...cnf.Lit) []cnf.Lit { return slices.Concat(clause, more) }

func (e *encoder) constraint(c *constraint) {
	atoms, satisfied := e.open(c.atoms)
	switch {
	case satisfied:
	case c.isProduct:
		e.product(c.variables[0], c.variables[1], c.variables[2])
	case c.distinct != nil:
		e.allDifferent(c.distinct)
	case c.relation != nil:
		clause, _ := e.literals(atoms, false)
		e.table(c, clause)
	default:
		e.disjunction(atoms)
	}
}

// disjunction takes atoms that are simplified and undecided.
func (e *encoder) disjunction(atoms []atom) {
	if clause, last := e.literals(atoms, true); last != nil {
		e.atom(*last, clause)
	} else {
		e.reserve(1)
		e.add(clause)
	}
}

// literals returns a clause that implies one of the atoms. With spare set, it may leave out one that is
// not a literal, which then needs no variable of its own: the clause is just added to each of its clauses.
func (e *encoder) literals(atoms []atom, spare bool) (clause []cnf.Lit, left *atom) {
	const longestGuard = 3
	spare = spare && len(atoms) <= longestGuard
	for i, a := range atoms {
		if lits, ok := e.asLiterals(a); ok {
			clause = append(clause, lits...)
			continue
		}
		if spare && len(atoms) == 1 {
			return nil, &atoms[i]
		}
		key := fmt.Sprint(a)
		switch {
		case e.selectors[key] == 0 && spare && left == nil:
			left = &atoms[i]
			continue
		case e.selectors[key] == 0:
			e.selectors[key] = e.formula.NewVar()
			e.atom(a, []cnf.Lit{-e.selectors[key]})
		}
		clause = append(clause, e.selectors[key])
	}
	return clause, left
}

// asLiterals returns a clause that says the same as an atom, if there is a short one.
func (e *encoder) asLiterals(a atom) (clause []cnf.Lit, ok bool) {
	if len(a.terms) != 1 {
		return nil, false
	}
	x := e.integers[a.terms[0].variable]
	allowed := a.comparison.solutions(a.terms[0].factor, a.constant)
	switch forbidden := x.intersect(allowed.complement()); {
	case x.coding == cnf.Order && a.comparison == less|same:
		return []cnf.Lit{x.atMost(forbidden.Min() - 1), -x.atMost(forbidden.Max())}, true
	case forbidden.size() == 1:
		return x.differs(forbidden.Min()), true
	case a.comparison == same && e.encoding != csp.Multivalued:
		return []cnf.Lit{e.equals(x, allowed.Min())}, true
	}
	return nil, false
}
