package cdcl

import (
	"math/bits"
	"sync"
)

// Solvers of one formula can pass their best learnt clauses to each other (Hamadi, Jabbour and Sais, "ManySAT: a parallel SAT
// solver"). Those follow from the formula alone, so they hold under any assumptions, and in all later calls.

// A member is a solver's place in a team. It is zero for a solver on its own.
type member struct {
	inbox  *inbox
	others []*inbox
	// mostGlue is that of the clauses that it sends.
	mostGlue int
	// received is working memory.
	received []lit
}

// An inbox holds clauses, each after its glue and its length.
type inbox struct {
	mu    sync.Mutex
	words []lit
}

// NewTeam returns solvers that share clauses. Each may run in a goroutine of its own, but must have all clauses
// that any other has been given before it solves. They write no proof, and what they do depends on their timing.
func NewTeam(size int) []*Solver {
	team := make([]*Solver, size)
	for i := range team {
		team[i] = New(nil)
		team[i].inbox = new(inbox)
		// A larger team must send less, or its members would drown in each other's clauses.
		team[i].mostGlue = max(middleGlue+2-bits.Len(uint(size)), bestGlue)
		if i%2 == 1 {
			team[i].initialPhase = isFalse
			team[i].favoursFocus = true
		}
	}
	for _, s := range team {
		for _, other := range team {
			if other != s {
				s.others = append(s.others, other.inbox)
			}
		}
	}
	return team
}

// send passes over a solver that has not taken the earlier clauses.
func (m *member) send(lits []lit, glue int) {
	const longest, mostWords = 40, 1 << 18
	if glue > m.mostGlue || len(lits) > longest {
		return
	}
	for _, box := range m.others {
		box.mu.Lock()
		if len(box.words) < mostWords {
			box.words = append(box.words, lit(glue), lit(len(lits)))
			box.words = append(box.words, lits...)
		}
		box.mu.Unlock()
	}
}

// receive passes over the clauses with a variable that this solver has eliminated.
func (s *Solver) receive() {
	s.backtrack(0)
	s.inbox.mu.Lock()
	s.received, s.inbox.words = s.inbox.words, s.received[:0]
	s.inbox.mu.Unlock()
	for words := s.received; len(words) > 0; {
		glue, end := int(words[0]), 2+int(words[1])
		lits := words[2:end]
		words = words[end:]
		if s.isSatisfied(lits) || s.hasEliminated(lits) {
			continue
		}
		s.addLearntAtRoot(s.unassigned(lits[:0], lits), max(glue, 1))
	}
}
