package symbolic

import "transalg/circuit"

// Folding cannot see that `while (n > 0) n--` ends, or that a guarded index is
// in range. A refuter proves such conditions false by trying every value of a
// few nodes through which all their inputs pass. Treating those nodes as free
// only adds cases, so a proof is sound; failing to find one proves nothing.
type refuter struct {
	circuit *circuit.Circuit
	// budget bounds the work of all proofs in a run, counted in gates simulated.
	budget int
	// settled remembers whether a condition was refuted.
	settled map[circuit.Lit]bool
	values  circuit.Simulation
}

const (
	refutationBudget = 1 << 27
	maxFreeNodes     = 16
	maxFrontier      = 96
)

// assumeFalse records a condition that is false by construction.
func (r *refuter) assumeFalse(l circuit.Lit) { r.settle(l, true) }

func (r *refuter) settle(l circuit.Lit, refuted bool) bool {
	if r.settled == nil {
		r.settled = map[circuit.Lit]bool{}
	}
	r.settled[l] = refuted
	return refuted
}

// refutes reports whether l was proved false for all inputs.
func (r *refuter) refutes(l circuit.Lit) bool {
	if l.IsConst() {
		return l == circuit.False
	}
	if refuted, ok := r.settled[l]; ok || r.budget <= 0 {
		return refuted
	}
	// The cone is tried each time it has doubled.
	const expansionCost = 16
	c := cone{circuit: r.circuit, frontier: []int{l.Node()}}
	var free []int
	usable := 0
	tried := 0
	for len(c.frontier) <= maxFrontier && r.budget > 0 && c.grow() {
		r.budget -= expansionCost
		if len(c.frontier) > maxFreeNodes {
			continue
		}
		usable = len(c.gates)
		free = append(free[:0], c.frontier...)
		if usable > 2*tried+8 {
			tried = usable
			if r.neverTrue(l, c.gates, free) {
				return r.settle(l, true)
			}
		}
	}
	return r.settle(l, usable > tried && r.neverTrue(l, c.gates[:usable], free))
}

// neverTrue simulates gates on every value of the free nodes under them.
func (r *refuter) neverTrue(l circuit.Lit, gates, free []int) bool {
	for round := range 1 << max(len(free)-laneNodes, 0) {
		// An odd multiplier visits every round, and reaches large values early.
		r.budget -= r.simulate(gates, free, round*0x26b)
		if r.values.Of(l) != 0 || r.budget <= 0 {
			return false
		}
	}
	return true
}
