package symbolic

import (
	"slices"

	"transalg/circuit"
)

// A cone is the gates between some nodes and a frontier, through which all their inputs pass.
// It grows downwards, the latest node first.
type cone struct {
	circuit *circuit.Circuit
	// gates are from the top down, and the frontier ascends.
	gates, frontier []int
}

func (c *cone) include(lits []circuit.Lit) {
	for _, l := range lits {
		if at, found := slices.BinarySearch(c.frontier, l.Node()); !found {
			c.frontier = slices.Insert(c.frontier, at, l.Node())
		}
	}
}

// grow takes in one gate of the frontier. It reports false if only inputs are left.
func (c *cone) grow() bool {
	for i, node := range slices.Backward(c.frontier) {
		if c.circuit.Op(node) != circuit.OpInput {
			c.gates = append(c.gates, node)
			c.frontier = slices.Delete(c.frontier, i, i+1)
			c.include(c.circuit.Operands(node))
			return true
		}
	}
	return false
}

// laneNodes is how many nodes take all their values within one word of a simulation.
const laneNodes = 6

// simulate evaluates gates, listed from the top down, on 64 values of the free nodes under them: those
// whose higher bits are the given round. It returns the work done, in gates.
func (r *refuter) simulate(gates, free []int, round int) (work int) {
	lanes := [laneNodes]uint64{
		0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0,
		0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000,
	}
	if missing := r.circuit.Len() - len(r.values); missing > 0 {
		r.values = append(r.values, make([]uint64, missing)...)
	}
	for i, node := range free {
		if i < laneNodes {
			r.values[node] = lanes[i]
		} else {
			r.values[node] = -uint64(round >> (i - laneNodes) & 1)
		}
	}
	for _, node := range slices.Backward(gates) {
		r.values[node] = r.circuit.Evaluate(node, r.values)
		work++
		if r.circuit.Op(node) == circuit.OpTable {
			work += 256
		}
	}
	return work
}

// Values finds a few signals that determine a word of at most 31 bits. Element r of values is the word where those
// signals are the bits of r. An address such as 6·i + 4 is so traced back to i. It reports false if more than most are needed.
func (m *Machine) Values(w circuit.Word, most int) (selector circuit.Word, values []int, ok bool) {
	selector = w.Support()
	gates, free := m.narrowestCut(selector)
	if len(free) > most {
		return nil, nil, false
	}
	count := 1 << len(free)
	m.CheckBits(m.At, count)
	m.Spend(Product(count, GateSteps))
	if len(gates) == 0 {
		return selector, w.Values(selector), true
	}
	values = make([]int, count)
	for r := range values {
		lane := r % (1 << laneNodes)
		if lane == 0 {
			m.Spend(m.refuter.simulate(gates, free, r>>laneNodes))
		}
		for i, l := range w {
			values[r] |= int(m.refuter.values.Of(l)>>lane&1) << i
		}
	}
	selector = nil
	for _, node := range free {
		selector = append(selector, circuit.NodeLit(node))
	}
	return selector, values, true
}

// narrowestCut returns the smallest frontier that it finds under some signals, and the gates above it.
func (m *Machine) narrowestCut(signals []circuit.Lit) (gates, free []int) {
	const mostGates, widestFrontier = 512, 48
	c := cone{circuit: m.Circuit}
	c.include(signals)
	free = slices.Clone(c.frontier)
	for len(free) > 1 && len(c.gates) < mostGates && len(c.frontier) <= widestFrontier && c.grow() {
		m.Spend(GateSteps)
		if len(c.frontier) < len(free) {
			gates = c.gates
			free = slices.Clone(c.frontier)
		}
	}
	return gates, free
}

// DependsOn reports whether a signal is computed from any of some inputs, which were made one after another.
func (m *Machine) DependsOn(l circuit.Lit, inputs circuit.Word) bool {
	first, last := inputs[0].Node(), inputs[len(inputs)-1].Node()
	seen := map[int]bool{}
	for pending := []circuit.Lit{l}; len(pending) > 0; {
		node := pending[len(pending)-1].Node()
		pending = pending[:len(pending)-1]
		m.Spend(GateSteps)
		switch {
		case node < first || seen[node]:
		case node <= last:
			return true
		default:
			seen[node] = true
			pending = append(pending, m.Circuit.Operands(node)...)
		}
	}
	return false
}
