// Package guess solves a circuit that becomes affine once a few of its inputs are fixed, such as the register that
// clocks or selects in a keystream generator. For each guess of those it solves a linear system.
//
// choose.go finds the inputs to guess, and searcher.go makes and solves the systems. Start reading at guess.go.
package guess

import (
	"slices"

	"transalg/internal/core/derive"
	"transalg/internal/core/gf2"
	"transalg/internal/search/bitslice"
)

// A Space implements [search.Space]. Its parts are runs of consecutive guesses.
//
// An affine function is known by its values at zero and at each unit vector. So the lanes of a vector hold those points for a
// few guesses, and one run of the circuit gives each goal's row of each guess's matrix. What the guess does not affect is
// computed only once.
type Space struct {
	// Guessed and Unknown are positions of inputs.
	Guessed, Unknown []int

	inputs int
	// words is the length of a row, whose last column is the constant.
	words int
	// filter has the first goals, which refute nearly every wrong guess, and whole has all.
	filter, whole equations
}

// equations is a program whose outputs must all be true.
type equations struct {
	program *bitslice.Program
	count   int
}

// mostGuessed is the most inputs that can be guessed.
const mostGuessed = 62

// New takes a system without tables, and the positions of the inputs that it reads.
// It returns nil unless guessing at most so many of them is enough.
func New(s derive.System, inputs []int, most int) (*Space, error) {
	most = min(most, mostGuessed)
	if len(inputs)-most >= bitslice.Lanes {
		return nil, nil
	}
	guessed, found := choose(s, inputs, most)
	if !found || len(inputs)-len(guessed) >= bitslice.Lanes {
		return nil, nil
	}
	space := &Space{Guessed: slices.Sorted(slices.Values(guessed)), inputs: len(s.Circuit.Inputs())}
	space.Unknown = slices.DeleteFunc(slices.Clone(inputs), func(input int) bool { return slices.Contains(guessed, input) })
	space.words = gf2.Words(len(space.Unknown) + 1)

	goals := slices.Sorted(slices.Values(s.Goals))
	var err error
	compile := func(count int) equations {
		program, failure := bitslice.Compile(derive.System{Circuit: s.Circuit, Kept: goals[:count]}, inputs, guessed)
		if failure != nil {
			err = failure
		}
		return equations{program: program, count: count}
	}
	space.whole = compile(len(goals))
	space.filter = space.whole
	if enough := 3*len(space.Unknown)/2 + 48; enough < len(goals) {
		space.filter = compile(enough)
	}
	return space, err
}

// perRun is how many guesses fit side by side in a vector.
func (s *Space) perRun() uint64 { return uint64(bitslice.Words / s.words) }

func (s *Space) guesses() uint64 { return 1 << len(s.Guessed) }

// Parts implements [search.Space].
func (s *Space) Parts() uint64 { return (s.guesses() + s.perRun() - 1) / s.perRun() }

// PartSeconds implements [search.Space].
func (s *Space) PartSeconds() float64 {
	const perAddition, perWord = 2e-9, 0.4e-9
	_, run := s.filter.program.Seconds()
	rank := float64(min(len(s.Unknown), s.filter.count))
	elimination := (rank*rank/4 + rank + 8) * (perAddition + perWord*float64(s.words))
	return run + elimination*float64(s.perRun())
}
