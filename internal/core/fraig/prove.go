package fraig

import (
	"transalg/circuit"
)

// A prover compares the binary decision diagrams of two nodes over the leaves of their region. Taking the leaves as free
// only adds cases, so equal diagrams are a proof. Unlike a SAT solver, diagrams find it easy that a sum of many words is the
// same in any order, provided that the words' bits are interleaved. They are if the bits of one sum, which come
// lowest first, are all proved with one set of diagrams that puts each new leaf on top.
type prover struct {
	circuit  *circuit.Circuit
	diagrams *diagrams
	// known has the diagrams of the nodes in the latest regions.
	known map[int]diagram
	// builds counts, up to two, the gates of the original circuit that each node stands for.
	builds []uint8
	// budget is the work that failed attempts may still take. Each proof adds to it, so only a hopeless miter soon goes to the solver.
	budget int
}

func newProver(c *circuit.Circuit) prover {
	return prover{
		circuit:  c,
		diagrams: newDiagrams(),
		known:    map[int]diagram{},
		budget:   1 << 23,
	}
}

func (p *prover) areEqual(x, y circuit.Lit) bool {
	const proofCredit = 1 << 12
	for _, how := range []reach{{0, false}, {0, true}, {1, true}, {2, false}} {
		if p.budget > 0 && p.proveWithin(x, y, how) {
			p.budget += proofCredit
			return true
		}
	}
	return false
}

func (p *prover) proveWithin(x, y circuit.Lit, how reach) bool {
	r, ok := p.findRegion(x.Node(), y.Node(), how)
	if !ok {
		p.budget -= mostGates
		return false
	}
	if p.continues(r) && p.compare(r, x, y) {
		return true
	}
	p.diagrams.reset()
	clear(p.known)
	if p.compare(r, x, y) {
		return true
	}
	p.budget -= p.diagrams.work + len(r.gates)
	return false
}

// continues reports whether the diagrams at hand have at least half the leaves of a region.
func (p *prover) continues(r region) bool {
	count := 0
	for _, leaf := range r.leaves {
		if _, ok := p.known[leaf]; ok {
			count++
		}
	}
	return 2*count >= len(r.leaves) && !p.diagrams.isFull()
}

func (p *prover) compare(r region, x, y circuit.Lit) bool {
	for _, leaf := range r.leaves {
		if _, ok := p.known[leaf]; !ok {
			p.known[leaf] = p.diagrams.newVariable()
		}
	}
	for _, gate := range r.gates {
		if _, ok := p.known[gate]; !ok {
			p.known[gate] = p.build(gate)
		}
	}
	return p.of(x) == p.of(y) && !p.diagrams.isFull()
}

func (p *prover) of(l circuit.Lit) diagram {
	if l.Negated() {
		return p.known[l.Node()].not()
	}
	return p.known[l.Node()]
}

func (p *prover) build(gate int) diagram {
	d := p.diagrams
	var operands []diagram
	for _, l := range p.circuit.Operands(gate) {
		operands = append(operands, p.of(l))
	}
	x, y := operands[0], operands[1]
	switch p.circuit.Op(gate) {
	case circuit.OpAnd:
		return d.choose(x, y, never)
	case circuit.OpXor:
		return d.choose(x, y.not(), y)
	case circuit.OpMajority:
		return d.choose(d.choose(x, y.not(), y), operands[2], x)
	case circuit.OpMux:
		return d.choose(x, y, operands[2])
	}
	return p.lookUp(p.circuit.TableOf(gate), operands, 0)
}

// lookUp returns the part of a table that begins at a row, and is indexed by some operands.
func (p *prover) lookUp(table circuit.Table, operands []diagram, row int) diagram {
	if len(operands) == 0 && table.At(row) {
		return always
	}
	if len(operands) == 0 {
		return never
	}
	top := len(operands) - 1
	return p.diagrams.choose(operands[top], p.lookUp(table, operands[:top], row|1<<top), p.lookUp(table, operands[:top], row))
}
