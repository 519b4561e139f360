package search

import (
	"context"
	"math"
	"math/big"
	"slices"
	"sync"

	"transalg/circuit"
	"transalg/internal/core/derive"
	"transalg/internal/search/bitslice"
	"transalg/internal/search/schedule"
)

// A DirectMethod solves a circuit without a SAT solver. It proposes nothing for a task that it does not suit,
// and may then give an error that says why.
type DirectMethod func(ctx context.Context, task *Task) (*Proposal, error)

// A Task is a circuit for the direct methods, in two forms: as derivation has left it, and as it was written.
type Task struct {
	// System is the first form, without tables.
	derive.System
	Unknowns
	// Source is the second. It has no record of words, and no elements, until the search for structure begins.
	Source    Source
	Reduction *derive.Reduction
	// Plain returns a form between the two. It is made once.
	Plain func() *Plain
	Terms
}

// Terms say what is wanted of a method.
type Terms struct {
	// Whole says that the search will not stop at its first solution.
	Whole bool
	// Seed may vary the order of a search.
	Seed uint64
	// IsNamed says that the user has asked for the method, which should then stretch its limits.
	IsNamed bool
	// ToBeat is the time of the best method so far, in seconds on one core.
	ToBeat float64
	// TableBytes is the most memory that a table may take.
	TableBytes int64
	// Best plans a smaller problem, and returns the soonest proposal that is complete, or nil.
	Best func(context.Context, Source) *Proposal
	// BestOfAll takes longer, and may return a finder unless the search is Whole.
	BestOfAll func(context.Context, Source) *Proposal
}

// NewTask takes a source and its reduction.
func NewTask(source Source, reduction *derive.Reduction, terms Terms) *Task {
	t := &Task{System: bitslice.Lower(reduction.System), Source: source, Reduction: reduction, Terms: terms}
	if reduction.Impossible {
		t.Goals = []circuit.Lit{circuit.False}
	}
	t.Unknowns = newUnknowns(t.System, reduction.Free(), reduction.Complete)
	t.Plain = sync.OnceValue(t.newPlain)
	return t
}

// Unknowns are the inputs that a system leaves free, by their positions.
type Unknowns struct {
	// Inputs are those that it reads, and idle the others.
	Inputs, idle []int
	// complete sets the inputs that are not free.
	complete func(inputs []bool)
}

func newUnknowns(s derive.System, free []int, complete func([]bool)) Unknowns {
	u := Unknowns{complete: complete}
	needed := s.Circuit.Cone(s.Goals, s.Kept)
	for _, input := range free {
		if needed[s.Circuit.Inputs()[input].Node()] {
			u.Inputs = append(u.Inputs, input)
		} else {
			u.idle = append(u.idle, input)
		}
	}
	return u
}

// Completed turns a search for values of the Inputs into one for whole inputs of the source.
func (u Unknowns) Completed(search Search) Search {
	return func(ctx context.Context, crew schedule.Crew, sink Sink) bool {
		if sink.Found == nil {
			return search(ctx, crew, Sink{Counted: func(count *big.Int) { sink.Counted(new(big.Int).Lsh(count, uint(len(u.idle)))) }})
		}
		return search(ctx, crew, Sink{Found: func(solution []bool) bool { return u.withIdleInputs(ctx, solution, sink) }})
	}
}

func (u Unknowns) withIdleInputs(ctx context.Context, solution []bool, sink Sink) bool {
	for values := range AllValues(len(u.idle)) {
		inputs := slices.Clone(solution)
		for i, input := range u.idle {
			inputs[input] = values[i]
		}
		u.complete(inputs)
		if ctx.Err() != nil || !sink.Found(inputs) {
			return false
		}
	}
	return true
}

// A Proposal is what a method would do about a task.
type Proposal struct {
	// Summary says in a line what the method has found, and will do.
	Summary string
	schedule.Prediction
	// IsComplete says that the search meets each solution exactly once. Otherwise the method can only find some.
	IsComplete bool
	// Search gives whole inputs of the task's source.
	Search Search
	// Minimize, if not nil, gives solutions whose kept signals form ever smaller numbers.
	Minimize Search
	// Outermost, if not nil, lists the inputs on which a family should split the work, best first.
	Outermost []int
}

// A Search gives solutions to a sink, until that wants no more or ctx ends. It reports whether it has tried everything.
// Called again, it may start afresh.
type Search func(ctx context.Context, crew schedule.Crew, sink Sink) (isExhausted bool)

// A Sink takes solutions, from one goroutine at a time. Only one of its functions is set.
type Sink struct {
	// Found may keep the slice.
	Found func(inputs []bool) (wantsMore bool)
	// Counted is told of so many more solutions.
	Counted func(count *big.Int)
}

// Take gives the sink one solution.
func (s Sink) Take(inputs []bool) (wantsMore bool) {
	if s.Found != nil {
		return s.Found(inputs)
	}
	s.Counted(big.NewInt(1))
	return true
}

// Mapped returns a sink that passes each solution through a function.
func (s Sink) Mapped(change func([]bool) []bool) Sink {
	if s.Found == nil {
		return s
	}
	return Sink{Found: func(inputs []bool) bool { return s.Found(change(inputs)) }}
}

// Predict gives the time of a space. A solution is likely after so many parts, unless that is 0.
func Predict(space Space, likelyParts float64) schedule.Prediction {
	prediction := schedule.Prediction{Worst: float64(space.Parts()) * space.PartSeconds(), Likely: likelyParts * space.PartSeconds()}
	if space.Parts() == Endless {
		prediction.Worst = math.Inf(1)
	}
	return prediction
}
