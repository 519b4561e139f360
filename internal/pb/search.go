package pb

import (
	"context"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"transalg/cnf"
)

// Local search finds good solutions far sooner than a run of SAT calls, which are then needed
// mostly for the proof. It repairs one violated constraint after another by the best flip, and makes
// those that stay violated weigh more; while all hold, the objective gains weight instead
// (Lei, Cai, Luo and Hoos, "Efficient local search for pseudo Boolean optimization").
// It works in floating point, so what it finds is only a candidate.
type search struct {
	rows    []row
	columns [][]entry // by variable
	costs   []float64 // of setting each variable
	costly  []cnf.Lit

	x             cnf.Model
	flipped       []int
	violated      []int
	cost, urgency float64
	// work counts the entries that have been read, and stands in for time.
	steps, work int
	random      *rand.Rand
}

// A row is an inequality. It is violated while its surplus is negative.
type row struct {
	lits            []cnf.Lit
	surplus, weight float64
	perUnit         float64 // the inverse of its mean coefficient
	position        int     // in search.violated, while it is there
}

type entry struct {
	row int
	// gain is what setting the variable adds to the surplus.
	gain float64
}

func float(x *big.Int) float64 {
	f, _ := x.Float64()
	return f
}

func newSearch(variables int, constraints []Constraint, objective *Objective) *search {
	s := &search{
		columns: make([][]entry, variables+1),
		costs:   make([]float64, variables+1),
		x:       make(cnf.Model, variables+1),
		flipped: make([]int, variables+1),
		random:  rand.New(rand.NewPCG(1, 1)),
	}
	noneFixed := make([]cnf.Lit, variables+1)
	for i := range constraints {
		sides, forced := normalize(&constraints[i], noneFixed)
		for _, l := range forced {
			sides = append(sides, inequality{[]Term{{one, l}}, one})
		}
		for _, q := range sides {
			s.addRow(&q)
		}
	}
	terms, _ := merge(objective.Terms, noneFixed)
	mean := 0.0
	for _, t := range terms {
		mean += math.Abs(float(t.Weight)) / float64(len(terms))
	}
	for _, t := range terms {
		s.costs[t.Lit] = float(t.Weight) / mean
		s.costly = append(s.costly, t.Lit*cnf.Lit(t.Weight.Sign()))
	}
	return s
}

func (s *search) addRow(q *inequality) {
	r := row{lits: q.lits(1), surplus: -float(q.degree), weight: 1}
	all := 0.0
	for _, t := range q.terms {
		weight := float(t.Weight)
		all += weight
		if t.Lit < 0 {
			r.surplus += weight
			weight = -weight
		}
		s.columns[t.Lit.Var()] = append(s.columns[t.Lit.Var()], entry{len(s.rows), weight})
	}
	r.perUnit = float64(len(q.terms)) / all
	if r.surplus < 0 {
		r.position = len(s.violated)
		s.violated = append(s.violated, len(s.rows))
	}
	s.rows = append(s.rows, r)
}

func (s *search) direction(v cnf.Lit) float64 {
	if s.x[v] {
		return -1
	}
	return 1
}

// score is how much flipping a variable would help. The conversions keep
// compilers from fusing operations, so that every processor finds the same.
func (s *search) score(v cnf.Lit) float64 {
	direction := s.direction(v)
	score := float64(-direction * s.costs[v] * s.urgency)
	for _, e := range s.columns[v] {
		r := &s.rows[e.row]
		if after := r.surplus + direction*e.gain; after < 0 || r.surplus < 0 {
			score += float64((min(after, 0) - min(r.surplus, 0)) * r.perUnit * r.weight)
		}
	}
	s.work += 4 + len(s.columns[v])
	return score
}

func (s *search) flip(v cnf.Lit) {
	direction := s.direction(v)
	s.x[v] = !s.x[v]
	s.flipped[v] = s.steps
	s.cost += direction * s.costs[v]
	for _, e := range s.columns[v] {
		r := &s.rows[e.row]
		before := r.surplus
		r.surplus += direction * e.gain
		if r.surplus < 0 && before >= 0 {
			r.position = len(s.violated)
			s.violated = append(s.violated, e.row)
		} else if r.surplus >= 0 && before < 0 {
			last := s.violated[len(s.violated)-1]
			s.violated[r.position] = last
			s.rows[last].position = r.position
			s.violated = s.violated[:len(s.violated)-1]
		}
	}
	s.work += 16 + len(s.columns[v])
}

// best samples the literals that have the given value, and returns the variable most worth flipping, or 0.
func (s *search) best(lits []cnf.Lit, value bool, sample int) (best cnf.Lit, bestScore float64) {
	start := s.random.IntN(len(lits) + 1)
	tabu := 1 + s.random.IntN(4)
	tried := 0
	for i := 0; i < len(lits) && tried < sample; i++ {
		l := lits[(start+i)%len(lits)]
		s.work++
		if s.x.Holds(l) != value || s.flipped[l.Var()] > 0 && s.steps-s.flipped[l.Var()] <= tabu {
			continue
		}
		tried++
		score := s.score(l.Var())
		if best == 0 || score > bestScore || score == bestScore && s.flipped[l.Var()] < s.flipped[best] {
			best = l.Var()
			bestScore = score
		}
	}
	return best, bestScore
}

// Guess returns the cheapest assignment that seems to keep to the constraints, or else the one that came nearest.
// The same model always gives the same, unless ctx ends first.
func Guess(ctx context.Context, variables int, constraints []Constraint, objective *Objective) cnf.Model {
	const workPerPart, mostRepairing, mostPricing, mostImproving = 20_000, 60_000_000, 600_000_000, 150_000_000
	s := newSearch(variables, constraints, objective)
	bySize := workPerPart * (variables + len(s.rows))
	nearest := s.repair(ctx, min(bySize, mostRepairing))
	if len(s.violated) > 0 && isPartitioning(constraints) {
		nearest = newPricing(s.costs, constraints).search(ctx, min(20*bySize, mostPricing))
		s.moveTo(nearest)
	}
	if len(s.violated) > 0 {
		return nearest
	}
	return s.improve(ctx, min(bySize, mostImproving/5), mostImproving)
}

// goesOn counts a step, unless the work has reached a limit or ctx has ended.
func (s *search) goesOn(ctx context.Context, limit int) bool {
	s.steps++
	s.work += 16
	return s.work < limit && (s.steps%1024 != 0 || ctx.Err() == nil)
}

func (s *search) someViolated() []cnf.Lit {
	return s.rows[s.violated[s.random.IntN(len(s.violated))]].lits
}

func (s *search) moveTo(x cnf.Model) {
	for v := range x {
		if x[v] != s.x[v] {
			s.flip(cnf.Lit(v))
		}
	}
}

// repair returns the assignment that has violated fewest rows, as soon as that is none. It ignores the objective, and never flips
// for the worse (compare Luteberget and Sartor, "Feasibility Jump: an LP-free Lagrangian MIP heuristic").
func (s *search) repair(ctx context.Context, limit int) (nearest cnf.Model) {
	const sample = 1000
	nearest = slices.Clone(s.x)
	fewest := len(s.violated)
	for len(s.violated) > 0 && s.goesOn(ctx, limit) {
		if v, score := s.best(s.someViolated(), false, sample); score > 0 {
			s.flip(v)
			continue
		}
		if len(s.violated) < fewest {
			fewest = len(s.violated)
			copy(nearest, s.x)
			s.work += len(s.x) / 16
		}
		s.penalize()
	}
	if len(s.violated) < fewest {
		return slices.Clone(s.x)
	}
	return nearest
}

// improve starts from a solution. It goes on for several times as long as the latest improvement took, within two bounds.
func (s *search) improve(ctx context.Context, least, most int) (best cnf.Model) {
	const sample = 40
	best = slices.Clone(s.x)
	record := s.cost
	s.urgency = 0.5
	s.work = 0
	for limit := least; s.goesOn(ctx, limit); {
		var v cnf.Lit
		var score float64
		if len(s.violated) > 0 {
			v, score = s.best(s.someViolated(), false, sample)
		} else {
			v, score = s.best(s.costly, true, sample)
		}
		if score <= 0 {
			s.reweigh(record)
		}
		if v != 0 {
			s.flip(v)
		}
		if len(s.violated) == 0 && s.cost < record-1e-9 {
			copy(best, s.x)
			record = s.cost
			s.work += len(s.x) / 16
			limit = min(max(limit, 4*s.work), most)
		}
	}
	return best
}

func (s *search) penalize() {
	for _, i := range s.violated {
		s.rows[i].weight++
	}
	s.work += len(s.violated)
}

// reweigh is called at a local minimum. Old weights fade, so that recent violations count most.
func (s *search) reweigh(record float64) {
	const urgencyStep, fadeAt = 0.1, 50
	s.penalize()
	if len(s.violated) == 0 || s.cost >= record-1e-9 && len(s.violated) == 1 {
		s.urgency += urgencyStep
	}
	if s.urgency > fadeAt {
		for i := range s.rows {
			s.rows[i].weight = 1 + float64(s.rows[i].weight/2)
		}
		s.urgency /= 2
		s.work += len(s.rows)
	}
}
