// Package direct solves a circuit without a SAT solver. After derivation it takes the quicker of a sweep and
// guessing, whose times can both be predicted, and runs that on every core.
//
// Start reading at plan.go. run.go has the searches, and tasks.go serves the workers of a family.
package direct

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"transalg/circuit"
	"transalg/internal/base/human"
	"transalg/internal/core/derive"
	"transalg/internal/search"
	"transalg/internal/search/bitslice"
	"transalg/internal/search/guess"
	"transalg/internal/search/sweep"
)

// A Request says which methods may be used, and what for.
type Request struct {
	// Method is search.BySimulation or search.ByLinearAlgebra, or anything else for the quicker.
	Method   string
	NoDerive bool
	// Whole says that the search will not stop at its first solution.
	Whole bool
	// Seed varies the order of a sweep.
	Seed uint64
}

// Reduce is the first step of a plan. A sweep that is asked for by name uses no derivation.
func (r Request) Reduce(ctx context.Context, s derive.System) *derive.Reduction {
	if r.NoDerive || r.Method == search.BySimulation {
		return derive.Fold(s)
	}
	return derive.Reduce(ctx, s)
}

// A Plan is a way to solve a reduced system.
type Plan struct {
	// Method is search.BySimulation or search.ByLinearAlgebra.
	Method string
	// Seconds is the predicted time on one core. It is infinite if there is no way.
	Seconds float64
	// Outermost lists the inputs on which to split the work, best first.
	Outermost []int

	reduction *derive.Reduction
	space     search.Space
	// parts is how many of them the prediction covers.
	parts float64
	// read and idle are the free inputs that matter and that do not.
	read, idle []int
	summary    string
}

// Beyond so many unknown bits and goals, a sweep is not even worth planning.
const mostSweptBits = 96

// Plan chooses the method. It fails only if the one that is named cannot be used.
func (r Request) Plan(reduction *derive.Reduction) (*Plan, error) {
	s := bitslice.Lower(reduction.System)
	if reduction.Impossible {
		s.Goals = []circuit.Lit{circuit.False}
	}
	p := &Plan{Seconds: math.Inf(1), reduction: reduction}
	needed := s.Circuit.Cone(s.Goals, s.Kept)
	for _, input := range reduction.Free() {
		if needed[s.Circuit.Inputs()[input].Node()] {
			p.read = append(p.read, input)
		} else {
			p.idle = append(p.idle, input)
		}
	}
	switch {
	case r.Method == search.BySimulation:
		return p, p.considerSweep(s, r)
	case len(p.read) == 0:
		err := p.considerSweep(s, r)
		p.Method = search.ByLinearAlgebra
		p.summary = "derivation leaves nothing to search"
		return p, err
	case r.Method == search.ByLinearAlgebra:
		return p, p.requireGuessing(s)
	}
	// A circuit that is too wide for these methods is left to the SAT solver.
	if len(p.read) <= mostSweptBits || !r.Whole && len(s.Goals) <= mostSweptBits {
		_ = p.considerSweep(s, r)
	}
	const worthImproving, mostGuessed = 0.02, 44
	if len(s.Kept) == 0 && p.Seconds > worthImproving {
		_ = p.considerGuessing(s, min(mostGuessed, len(p.read)-1))
	}
	return p, nil
}

func (p *Plan) considerSweep(s derive.System, r Request) error {
	space, err := sweep.New(s, p.read, r.Seed)
	if err != nil {
		return err
	}
	unknown := human.Count(len(p.read), "unknown bit")
	parts := float64(space.Parts())
	p.summary = unknown + ": trying all"
	switch {
	case space.IsRandom && r.Whole:
		return fmt.Errorf("%s are too many to try them all", unknown)
	case space.Size < math.Ldexp(1, len(p.read)-1):
		p.summary += fmt.Sprintf(" %s that the asserts allow", human.Power(space.Size))
	}
	const worthShortening = 0.02
	if !r.Whole && parts*space.PartSeconds() > worthShortening {
		if expected := space.PartsToSolution(); space.IsRandom || expected < parts/4 {
			parts = expected
			p.summary = unknown + ", but few conditions: trying inputs at random"
		}
	}
	p.adopt(search.BySimulation, space, parts, space.Outermost())
	return nil
}

func (p *Plan) considerGuessing(s derive.System, most int) error {
	space, err := guess.New(s, p.read, most)
	if space == nil || err != nil || float64(space.Parts())*space.PartSeconds() >= p.Seconds {
		return err
	}
	p.adopt(search.ByLinearAlgebra, space, float64(space.Parts()), slices.Concat(space.Guessed, space.Unknown))
	p.summary = fmt.Sprintf("%s: guessing %d and solving linearly for the rest",
		human.Count(len(p.read), "unknown bit"), len(space.Guessed))
	return nil
}

func (p *Plan) requireGuessing(s derive.System) error {
	if len(s.Kept) > 0 {
		return errors.New("solver linear cannot optimise; solver simulation can")
	}
	if err := p.considerGuessing(s, guess.MostGuessed); err != nil || p.space != nil {
		return err
	}
	return fmt.Errorf("solver linear does not suit this problem: derivation leaves %s, and no %d were found whose "+
		"guessing makes the rest affine", human.Count(len(p.read), "unknown bit"), guess.MostGuessed)
}

func (p *Plan) adopt(method string, space search.Space, parts float64, outermost []int) {
	p.Method = method
	p.space = space
	p.parts = parts
	p.Seconds = parts * space.PartSeconds()
	p.Outermost = outermost
}

// Describe says what the plan does, and how long that takes on so many cores.
func (p *Plan) Describe(cores int) string {
	if len(p.read) == 0 {
		return p.summary
	}
	return p.summary + ", " + human.About(p.Seconds/float64(cores))
}

// IsExhaustive is false if the prediction counts on an early solution.
func (p *Plan) IsExhaustive() bool { return p.space != nil && p.parts == float64(p.space.Parts()) }

// Patience is how long to wait before giving up on a prediction that counts on an early solution. It
// takes the goals to be independent, so it can be wrong by any factor.
func (p *Plan) Patience() time.Duration {
	const least, factor = 0.1, 8
	return human.Duration(least + factor*p.Seconds)
}

// Size describes what is left to search.
func (p *Plan) Size() string { return fmt.Sprintf("2^%d inputs", len(p.read)) }

// SweepSeconds predicts the time of trying every input on one core, however many there are. It is 0 if a sweep cannot run.
func SweepSeconds(s derive.System) float64 {
	reduction := derive.Fold(s)
	space, err := sweep.New(bitslice.Lower(reduction.System), reduction.Free(), 0)
	if err != nil {
		return 0
	}
	return space.WholeSeconds()
}
