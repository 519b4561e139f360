// Package fraig merges the gates of a circuit that compute the same function. When two programs agree at many inner
// points, such as after each round, their miter then falls apart before a SAT solver sees it.
//
// Random simulation proposes that a gate equals an earlier one. Everything under the two has been merged already,
// so they differ only in a small region, and prove.go decides that region exactly. A gate is merged only with a proof.
// Start reading at fraig.go.
package fraig

import (
	"context"
	"math/bits"
	"math/rand/v2"

	"transalg/circuit"
)

// A signature is the values of a literal on some random inputs.
type signature [8]uint64

// isRare reports whether a signature is nearly constant. Such gates look alike, but seldom are.
func (s signature) isRare() bool {
	const total, few = 64 * len(s), 8
	ones := 0
	for _, word := range s {
		ones += bits.OnesCount64(word)
	}
	return min(ones, total-ones) < few
}

type merger struct {
	circuit *circuit.Circuit
	random  *rand.Rand
	// values has a simulation of the circuit so far for each word of a signature.
	values [len(signature{})]circuit.Simulation
	// first has the earliest literal with each signature whose first bit is 0.
	first map[signature]circuit.Lit
	// merged has, for each node, the literal that stands for it.
	merged circuit.Image
	prover prover
}

// Merge returns a circuit with the same inputs, and where the roots are in it. It merges nothing more once ctx has ended.
func Merge(ctx context.Context, from *circuit.Circuit, roots ...[]circuit.Lit) (*circuit.Circuit, circuit.Image) {
	c := circuit.New()
	m := &merger{circuit: c, random: rand.New(rand.NewPCG(1, 1)), first: map[signature]circuit.Lit{}, prover: newProver(c)}
	for range from.Inputs() {
		c.NewInput()
	}
	input := func(i int) circuit.Lit { return c.Inputs()[i] }
	build := func(node int, operands []circuit.Lit) circuit.Lit {
		l := c.Copy(from, node, operands)
		for len(m.merged) < c.Len() {
			m.prover.builds = append(m.prover.builds, 0)
			m.merged = append(m.merged, m.representative(ctx, len(m.merged)))
		}
		l = m.merged[l.Node()].NotIf(l.Negated())
		m.prover.builds[l.Node()] = min(m.prover.builds[l.Node()]+1, 2)
		return l
	}
	return c, from.Rebuild(input, build, roots...)
}

// representative takes each node once, in order.
func (m *merger) representative(ctx context.Context, node int) circuit.Lit {
	s := m.simulate(node)
	isNegated := s[0]&1 != 0
	if isNegated {
		for i := range s {
			s[i] = ^s[i]
		}
	}
	l := circuit.NodeLit(node).NotIf(isNegated)
	earlier, ok := m.first[s]
	if !ok {
		m.first[s] = l
	}
	if ok && !s.isRare() && ctx.Err() == nil && m.prover.areEqual(earlier, l) {
		return earlier.NotIf(isNegated)
	}
	return circuit.NodeLit(node)
}

func (m *merger) simulate(node int) (s signature) {
	for i := range s {
		switch m.circuit.Op(node) {
		case circuit.OpFalse:
		case circuit.OpInput:
			s[i] = m.random.Uint64()
		default:
			s[i] = m.circuit.Evaluate(node, m.values[i])
		}
		m.values[i] = append(m.values[i], s[i])
	}
	return s
}
