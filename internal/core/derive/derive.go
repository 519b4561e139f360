// Package derive works out what follows from the goals of a circuit, without search.
//
// It takes turns at three things, until none of them finds anything new: propagating values through single gates in
// both directions (propagate.go), tabulating small windows such as S-boxes (windows.go), and Gaussian elimination on the
// affine parts (linear.go). After each finding it rebuilds a smaller circuit (rebuild.go). Start reading at derive.go.
package derive

import (
	"context"
	"slices"

	"transalg/circuit"
)

// A System asks for the inputs of a circuit under which all goals hold.
type System struct {
	Circuit *circuit.Circuit
	Goals   []circuit.Lit
	// Kept are further signals that are wanted, such as a cost.
	Kept circuit.Word
}

// A Reduction is a simpler system with the same inputs, of which it reads only the free ones. [Reduction.Complete] maps its
// solutions one to one to those of the original, and on a solution the kept signals have the original values.
type Reduction struct {
	System
	// Impossible says that there is no solution. The other fields then mean nothing.
	Impossible bool

	original System
	// image holds the literal that equals each original node in every solution, or missing.
	image circuit.Image
	// states says what has become of each input.
	states []inputState
	// eliminations lists the substitutions in the order in which they were made.
	eliminations []*elimination
	// work is what may still be spent, in visits of a gate.
	work int
}

type inputState uint8

const (
	free inputState = iota
	alwaysFalse
	alwaysTrue
	eliminated
)

const missing = ^circuit.Lit(0)

// mostWork is a few seconds. Stopping early leaves a right result that is less simple.
const mostWork = 1 << 26

func newReduction(s System) *Reduction {
	r := &Reduction{System: s, original: s, states: make([]inputState, len(s.Circuit.Inputs())), work: mostWork}
	r.image = make(circuit.Image, s.Circuit.Len())
	for n := range r.image {
		r.image[n] = circuit.NodeLit(n)
	}
	return r
}

// Fold only puts in the goals that fix inputs, and takes conjunctions apart.
func Fold(s System) *Reduction {
	r := newReduction(s)
	known := make(values, s.Circuit.Len())
	r.Goals = conjuncts(s.Circuit, s.Goals)
	for _, l := range r.Goals {
		if s.Circuit.Op(l.Node()) == circuit.OpInput {
			known.set(l)
		}
	}
	r.rebuild(known, nil)
	r.Goals = conjuncts(r.Circuit, r.Goals)
	return r
}

// conjuncts replaces each goal that is a conjunction by its parts.
func conjuncts(c *circuit.Circuit, goals []circuit.Lit) (parts []circuit.Lit) {
	seen := map[circuit.Lit]bool{}
	for pending := slices.Clone(goals); len(pending) > 0; pending = pending[1:] {
		l := pending[0]
		switch {
		case seen[l]:
		case !l.Negated() && c.Op(l.Node()) == circuit.OpAnd:
			pending = append(pending, c.Operands(l.Node())...)
		default:
			parts = append(parts, l)
		}
		seen[l] = true
	}
	return parts
}

// Reduce derives all that it can. If ctx ends first, the result is right but less simple.
func Reduce(ctx context.Context, s System) *Reduction {
	r := newReduction(s)
	r.simplify(true)
	for !r.Impossible && len(r.Goals) > 0 && r.work > 0 && ctx.Err() == nil {
		if !r.simplify(false) && !r.tabulateWindows() && !r.eliminate(ctx) {
			break
		}
	}
	return r
}

// simplify propagates the goals, and rebuilds the circuit if that is asked for or pays. It reports whether it did.
func (r *Reduction) simplify(always bool) bool {
	const overhead = 2000
	r.work -= r.Circuit.Len() + overhead
	p := newPropagator(r.Circuit, r.Goals, r.Kept)
	if !p.propagate(r.Goals) {
		r.Impossible = true
		return true
	}
	if !always && !p.hasNews() {
		return false
	}
	r.Goals = p.trail
	r.rebuild(p.known, nil)
	return true
}

// require adds goals that follow from the others, and reports whether any is new.
func (r *Reduction) require(facts []circuit.Lit) bool {
	isGoal := map[circuit.Lit]bool{circuit.True: true}
	for _, l := range r.Goals {
		isGoal[l] = true
	}
	before := len(r.Goals)
	for _, l := range facts {
		if !isGoal[l] {
			isGoal[l] = true
			r.Goals = append(r.Goals, l)
		}
	}
	return len(r.Goals) > before
}

// Free lists the inputs that are left, by their positions.
func (r *Reduction) Free() (inputs []int) {
	for i, f := range r.states {
		if f == free {
			inputs = append(inputs, i)
		}
	}
	return inputs
}

// Read lists the free inputs on which a goal or a kept signal depends.
func (r *Reduction) Read() []int {
	needed := r.Circuit.Cone(r.Goals, r.Kept)
	return slices.DeleteFunc(r.Free(), func(input int) bool { return !needed[r.Circuit.Inputs()[input].Node()] })
}

// Complete takes a value for each free input, and fills in the others.
func (r *Reduction) Complete(inputs []bool) {
	for i, f := range r.states {
		if f != free {
			inputs[i] = f == alwaysTrue
		}
	}
	for _, e := range slices.Backward(r.eliminations) {
		e.solve(inputs)
	}
}

// Constants returns the literals of the original circuit that were found to hold in every solution.
func (r *Reduction) Constants() (facts []circuit.Lit) {
	for n := 1; n < len(r.image); n++ {
		if r.image[n].IsConst() {
			facts = append(facts, circuit.NodeLit(n).NotIf(r.image[n] == circuit.False))
		}
	}
	return facts
}

// Parities returns the short linear equations that elimination found among the inputs. In every
// solution, an even number of each one's literals hold. They are literals of the original circuit.
func (r *Reduction) Parities() (parities []circuit.Word) {
	// Once few inputs are left, any equation is short enough to be worth a solver's while.
	const short, few = 4, 24
	longest := short
	if len(r.Free()) <= few {
		longest = few + 1
	}
	for _, e := range r.eliminations {
		parities = append(parities, e.parities(r.original.Circuit.Inputs(), longest)...)
	}
	return parities
}
