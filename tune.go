package transalg

import (
	"cmp"
	"context"
	"time"
)

// TuneOptions adjust tuning. An Encoding, an Order or a Solver that is not the default is kept. With a Split, the settings
// are compared on its tasks, and otherwise on parts of the whole problem. Jobs is the number of cores, and zero means all.
type TuneOptions struct {
	SolveOptions
	// Time is about how long to take; zero means two minutes. Seed chooses the tasks.
	Time time.Duration
	Seed uint64
}

// A Tuning is the quickest settings that were found. They are those of the options unless others are clearly better.
type Tuning struct {
	EncodeOptions
	Solver string
	// Gain is the time of the given settings over that of these, on Sampled tasks that had no part in the choice.
	Gain    float64
	Sampled int
	// Method, unless it is empty, needs no SAT solver and is predicted to be sooner still. Solve then does best
	// with the given settings, since naming a Solver rules it out.
	Method string
	// Solution is one that was met on the way, or nil.
	Solution *Solution
}

// Tune races the encodings, the orders and the installed SAT solvers, on a program or DIMACS without an objective.
func (p *Problem) Tune(ctx context.Context, options TuneOptions) (*Tuning, error) {
	t, err := options.asFamily().Tune(ctx, p.inner, options.onOneMachine(), cmp.Or(options.Time, 2*time.Minute), options.Seed)
	if err != nil {
		return nil, err
	}
	return &Tuning{
		EncodeOptions: EncodeOptions(t.Encoding), Solver: t.Solver, Gain: t.Gain, Sampled: t.Sampled,
		Method: t.Method, Solution: publicSolution(t.Solution),
	}, nil
}
