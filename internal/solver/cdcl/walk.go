package cdcl

import (
	"math"
	"math/rand/v2"
	"slices"
)

// A walk is a local search for phases that satisfy more clauses. It flips a variable of a false clause, and prefers one that
// makes few others false (Balint and Schöning, "Choosing probability distributions for stochastic local search and the role
// of make versus break"). It solves many random formulas that learning cannot.
type walk struct {
	*Solver
	random *rand.Rand
	// current has the value of each literal. A variable that isFixed is never flipped.
	current []value
	isFixed []bool
	// given lists the clauses that are not learnt. The other fields know them by their places in it.
	given       []ref
	occurrences [][]int32
	trueCounts  []int32
	// broken lists the false clauses, and brokenAt has the place of each in that list.
	broken, brokenAt []int32
	// chances has the weight of a flip by the number of clauses that it breaks. weights is working memory.
	chances, weights []float64
	steps            int64
}

// walk is called at level 0. It leaves the best assignment that it meets as the saved phases.
func (s *Solver) walk() {
	const share, wordsPerStep = 0.03, 4
	steps := int64(share * float64(s.ticks-s.walkedAt))
	// A short walk is not worth its lists of occurrences.
	if steps < int64(len(s.words)/wordsPerStep) {
		return
	}
	s.walkedAt = s.ticks
	w := s.newWalk(steps)
	fewest := len(w.broken)
	var unsaved []variable
	for len(w.broken) > 0 && w.steps > 0 {
		l, ok := w.pick(w.given[w.broken[w.random.IntN(len(w.broken))]])
		if !ok {
			return
		}
		w.flip(l)
		unsaved = append(unsaved, l.variable())
		if len(w.broken) < fewest {
			fewest = len(w.broken)
			for _, v := range unsaved {
				s.saved[v] = w.current[v.lit()]
			}
			unsaved = unsaved[:0]
		}
	}
}

func (s *Solver) newWalk(steps int64) *walk {
	w := &walk{
		Solver:      s,
		random:      rand.New(rand.NewPCG(uint64(s.rephasings), uint64(s.ticks))),
		current:     make([]value, len(s.values)),
		isFixed:     make([]bool, len(s.states)),
		occurrences: make([][]int32, len(s.values)),
		steps:       steps,
	}
	for v, phase := range s.saved {
		w.current[variable(v).lit()] = phase
		w.current[variable(v).lit().not()] = -phase
	}
	for _, l := range slices.Concat(s.assumptions, s.assigned) {
		w.current[l] = isTrue
		w.current[l.not()] = isFalse
		w.isFixed[l.variable()] = true
	}
	literals := 0
	for r := range s.clauses() {
		if !s.isLearnt(r) {
			w.connect(r)
			literals += s.length(r)
		}
	}
	w.chances = chancesFor(float64(literals) / float64(len(w.given)+1))
	return w
}

// chancesFor takes the mean length of a clause. The best base for random clauses is about 2.5 at three literals, and 3.7 at five.
func chancesFor(length float64) []float64 {
	const mostBreaks = 64
	base := min(2.5*math.Pow(1.22, length-3), 7)
	chances := make([]float64, mostBreaks)
	for breaks := range chances {
		chances[breaks] = math.Pow(base, -float64(breaks))
	}
	return chances
}

func (w *walk) connect(r ref) {
	clause := int32(len(w.given))
	count := int32(0)
	for _, l := range w.lits(r) {
		w.occurrences[l] = append(w.occurrences[l], clause)
		if w.current[l] == isTrue {
			count++
		}
	}
	w.given = append(w.given, r)
	w.trueCounts = append(w.trueCounts, count)
	w.brokenAt = append(w.brokenAt, 0)
	if count == 0 {
		w.markBroken(clause)
	}
}

func (w *walk) markBroken(clause int32) {
	w.brokenAt[clause] = int32(len(w.broken))
	w.broken = append(w.broken, clause)
}

// pick draws a literal of a false clause. There is none if all are fixed.
func (w *walk) pick(r ref) (l lit, ok bool) {
	total := 0.0
	w.weights = w.weights[:0]
	for _, l := range w.lits(r) {
		if !w.isFixed[l.variable()] {
			total += w.chances[min(w.breaks(l), len(w.chances)-1)]
		}
		w.weights = append(w.weights, total)
	}
	drawn := total * w.random.Float64()
	place := slices.IndexFunc(w.weights, func(sum float64) bool { return sum > drawn })
	if place < 0 {
		return 0, false
	}
	return w.lits(r)[place], true
}

// breaks counts the clauses that making a literal true would make false.
func (w *walk) breaks(l lit) (count int) {
	const occurrencesPerStep = 16
	w.steps -= 1 + int64(len(w.occurrences[l.not()])/occurrencesPerStep)
	for _, clause := range w.occurrences[l.not()] {
		if w.trueCounts[clause] == 1 {
			count++
		}
	}
	return count
}

func (w *walk) flip(l lit) {
	w.current[l] = isTrue
	w.current[l.not()] = isFalse
	for _, clause := range w.occurrences[l] {
		w.trueCounts[clause]++
		if w.trueCounts[clause] == 1 {
			last := w.broken[len(w.broken)-1]
			w.broken[w.brokenAt[clause]] = last
			w.brokenAt[last] = w.brokenAt[clause]
			w.broken = w.broken[:len(w.broken)-1]
		}
	}
	for _, clause := range w.occurrences[l.not()] {
		w.trueCounts[clause]--
		if w.trueCounts[clause] == 0 {
			w.markBroken(clause)
		}
	}
}
