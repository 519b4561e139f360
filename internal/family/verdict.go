package family

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"transalg/cnf"
	"transalg/internal/core/unit"
	"transalg/internal/family/choose"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/search/direct"
	"transalg/internal/source"
)

// This file ends a search for a set: it tries a rival, and prices and draws the winner.

// sampleBudget is the seconds on one core for the fresh sample, which leaves some for sizing its blocks.
func (s *setSearch) sampleBudget(sampling Sampling) float64 {
	return (1 - searchShare) * sampling.Search.Seconds() * float64(s.Jobs) * 3 / 4
}

// tryRival adopts the inputs that control a program, if Solve would be quicker on those than on the search's set.
func (s *setSearch) tryRival(ctx context.Context, search *choose.Search, sampling Sampling) error {
	const hopeless = 100
	rival, price, err := search.Shorten(ctx, s.byControl())
	if rival == nil || err != nil {
		return err
	}
	own, ownPrice := s.set, s.best.Seconds
	// These samples choose, so they must not be the one that is printed.
	sampling.Seed++
	ownEstimate, err := s.sampleBlocks(ctx, s.timer, sampling, s.sampleBudget(sampling)/4)
	if err != nil || price > hopeless*ownEstimate.Seconds {
		return err
	}
	s.adopt(rival, price)
	rivalEstimate, err := s.sampleBlocks(ctx, s.timer, sampling, s.sampleBudget(sampling)/4)
	if err == nil && (ctx.Err() != nil || ownEstimate.Seconds <= rivalEstimate.Seconds) {
		s.adopt(own, ownPrice)
	}
	return err
}

// byControl ranks the candidates that are inputs of a program. Its inputs are the formula's first variables.
func (s *setSearch) byControl() (ranking []int) {
	front := program.Of(s.Problem)
	if front == nil {
		return nil
	}
	positions := map[cnf.Lit]int{}
	for i, c := range s.candidates {
		positions[c.literal.Var()] = i
	}
	system := front.System(s.Problem.Fixed)
	for _, input := range choose.ByControl(system.Circuit, system.Goals) {
		if position, isCandidate := positions[cnf.Lit(input+1)]; isCandidate {
			ranking = append(ranking, position)
		}
	}
	return ranking
}

// conclude prices the chosen set afresh. If that is stopped too soon, the search's own price stands.
func (s *setSearch) conclude(ctx context.Context, sampling Sampling) (*Estimate, error) {
	e := s.best
	if ctx.Err() == nil {
		fresh, err := s.sampleBlocks(ctx, s.timer, sampling, s.sampleBudget(sampling))
		if err != nil {
			return nil, err
		}
		if fresh.Sampled > 0 {
			fresh.Pattern = e.Pattern
			e = fresh
		}
	}
	e.Solution = s.Best()
	e.AllInputs = s.allInputsSeconds()
	return e, nil
}

// pattern draws each array that has a chosen bit, with # for those bits. A long array takes several lines.
func (s *setSearch) pattern(chosen []candidate) (lines []string) {
	const perLine = 100
	marks := map[int][]rune{}
	width := 0
	for _, c := range chosen {
		if c.Port == byNumber {
			return nil
		}
		port := s.job.ports[c.Port]
		if marks[c.Port] == nil {
			marks[c.Port] = slices.Repeat([]rune{'·'}, port.Size())
		}
		marks[c.Port][c.First] = '#'
		width = max(width, len(port.Name))
	}
	for i, port := range s.job.ports {
		name := source.Printable(port.Name)
		for part := range slices.Chunk(marks[i], perLine) {
			lines = append(lines, fmt.Sprintf("%-*s  %s", width, name, string(part)))
			name = ""
		}
	}
	return lines
}

// allInputsSeconds predicts the time of trying every input: by a sweep for a program, and by unit propagation for DIMACS.
// It is 0 if the inputs are not known.
func (s *setSearch) allInputsSeconds() float64 {
	if front := program.Of(s.Problem); front != nil {
		return min(direct.SweepSeconds(front.System(s.Problem.Fixed)), math.MaxFloat64)
	}
	if s.candidates[0].Port == byNumber {
		return 0
	}
	const tries = 64
	inputs := literalsOf(s.job.candidates(false))
	stack := unit.New(s.job.formula).NewStack()
	mark := stack.Mark()
	random := rand.New(rand.NewPCG(1, 1))
	start := time.Now()
	for range tries {
		for _, l := range inputs {
			stack.Push(problem.Having(l, random.IntN(2) == 0))
		}
		stack.Undo(mark)
	}
	return min(math.Ldexp(time.Since(start).Seconds()/tries, len(inputs)), math.MaxFloat64)
}
