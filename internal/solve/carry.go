package solve

import (
	"slices"
	"strconv"
	"strings"

	"github.com/crillab/gophersat/solver"

	"transalg/cnf"
)

// gophersat has no reliable assumptions, so each task needs a new instance, and learnt clauses are carried over by hand.
// They come from its proof. It keeps the literals of unit clauses in what it learns, so each lemma
// follows from the longer clauses alone. Assumptions are units, added last: no lemma rests on them.

// A lemma is useful if it is short. Only the latest are kept.
const (
	longestLemma = 12
	mostLemmas   = 4000
)

// solveCarrying runs an instance whose last additions were the assumptions, and keeps its useful lemmas.
func (s *gophersat) solveCarrying() solver.Status {
	proof, read := make(chan string, 256), make(chan struct{})
	go func() {
		defer close(read)
		for line := range proof {
			if length := strings.Count(line, " "); length > 0 && length <= longestLemma {
				s.lemmas = append(s.lemmas, parseLemma(line))
			}
			if len(s.lemmas) == 2*mostLemmas {
				s.lemmas = slices.Delete(s.lemmas, 0, mostLemmas)
			}
		}
	}()
	s.instance.Certified, s.instance.CertChan = true, proof
	status := s.instance.Solve()
	close(proof)
	<-read
	return status
}

func parseLemma(line string) (lemma []cnf.Lit) {
	for word := range strings.FieldsSeq(line) {
		if l, _ := strconv.Atoi(word); l != 0 {
			lemma = append(lemma, cnf.Lit(l))
		}
	}
	return lemma
}

// buildCarrying returns an instance of the formula, the lemmas and then the assumptions, or nil if they plainly conflict.
func (s *gophersat) buildCarrying(assumptions []cnf.Lit) *solver.Solver {
	if s.instance = s.build(nil); s.instance == nil {
		return nil
	}
	for _, lemma := range s.lemmas[max(len(s.lemmas)-mostLemmas, 0):] {
		s.append(lemma)
	}
	for i := range assumptions {
		s.append(assumptions[i : i+1])
	}
	return s.instance
}
