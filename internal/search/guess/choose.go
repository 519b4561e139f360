package guess

import (
	"math/bits"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/derive"
)

// Whether the goals are affine in some inputs is judged by degree: a gate is nonlinear if it multiplies two signals that
// both depend on those inputs. That can only err towards nonlinear. One pass over the circuit judges 64 sets of inputs.

type judge struct {
	derive.System
	// In each bit, depends marks the nodes that depend on one set of inputs, and isNonlinear those that are not affine in it.
	depends, isNonlinear []uint64
}

// nonlinear takes the sets that each of the inputs is in, and returns the sets in which some goal is not affine.
func (j *judge) nonlinear(inputs []int, sets []uint64) (failed uint64) {
	c := j.Circuit
	for i, input := range inputs {
		j.depends[c.Inputs()[input].Node()] = sets[i]
	}
	for n := range c.Len() {
		if c.Op(n) <= circuit.OpInput {
			continue
		}
		var operands [3]uint64
		var nonlinear uint64
		for i, l := range c.Operands(n) {
			operands[i] = j.depends[l.Node()]
			nonlinear |= j.isNonlinear[l.Node()]
		}
		x, y, z := operands[0], operands[1], operands[2]
		switch c.Op(n) {
		case circuit.OpAnd, circuit.OpMux:
			nonlinear |= x & (y | z)
		case circuit.OpMajority:
			nonlinear |= x&y | z&(x|y)
		}
		j.depends[n] = x | y | z
		j.isNonlinear[n] = nonlinear
	}
	for _, goal := range j.Goals {
		failed |= j.isNonlinear[goal.Node()]
	}
	return failed
}

// choose returns at most so many of the inputs, such that the goals are affine in the others once those are fixed.
func choose(s derive.System, inputs []int, most int) (guessed []int, found bool) {
	j := &judge{System: s, depends: make([]uint64, s.Circuit.Len()), isNonlinear: make([]uint64, s.Circuit.Len())}
	alone, ok := j.nonlinearAlone(inputs, most)
	if !ok {
		return nil, false
	}
	// Whichever register comes first in the order stays unknown, so several beginnings are tried.
	const beginnings, mostVisits = 8, 1 << 27
	for i := range min(beginnings, max(mostVisits/(s.Circuit.Len()*(most+1)), 2)) {
		first := int(bits.Reverse8(uint8(i))) * len(inputs) / 256
		order := slices.Concat(inputs[first:], inputs[:first])
		if set, ok := j.greedily(order, alone, most); ok {
			guessed, found = set, true
			most = len(set) - 1
		}
	}
	return guessed, found
}

// nonlinearAlone finds the inputs that must be guessed whatever else is. It gives up once they are too many.
func (j *judge) nonlinearAlone(inputs []int, most int) (alone map[int]bool, ok bool) {
	alone = map[int]bool{}
	sets := make([]uint64, len(inputs))
	for first := 0; first < len(inputs) && len(alone) <= most; first += 64 {
		clear(sets)
		for i := range min(64, len(inputs)-first) {
			sets[first+i] = 1 << i
		}
		for failed := j.nonlinear(inputs, sets); failed != 0; failed &= failed - 1 {
			alone[inputs[first+bits.TrailingZeros64(failed)]] = true
		}
	}
	return alone, len(alone) <= most
}

// greedily leaves each input in turn unknown, if the goals stay affine. Set i of a pass has the next i+1 inputs.
func (j *judge) greedily(order []int, alone map[int]bool, most int) (guessed []int, ok bool) {
	const all = ^uint64(0)
	sets := make([]uint64, len(order))
	next := 0
	for next < len(order) && len(guessed) <= most {
		if alone[order[next]] {
			guessed = append(guessed, order[next])
			next++
			continue
		}
		trial := sets[next:min(next+64, len(order))]
		for i := range trial {
			trial[i] = all << i
		}
		accepted := min(bits.TrailingZeros64(j.nonlinear(order, sets)), len(trial))
		clear(trial)
		for i := range accepted {
			trial[i] = all
		}
		next += accepted
		if accepted < len(trial) {
			guessed = append(guessed, order[next])
			next++
		}
	}
	return guessed, len(guessed) <= most
}
