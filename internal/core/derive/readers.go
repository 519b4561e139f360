package derive

import "transalg/circuit"

// Readers lists the gates that read each node, among those that some roots need.
type Readers struct{ start, gates []int32 }

// NewReaders takes a circuit and its roots.
func NewReaders(c *circuit.Circuit, roots ...[]circuit.Lit) Readers {
	needed := c.Cone(roots...)
	r := Readers{start: make([]int32, c.Len()+1)}
	for n, isNeeded := range needed {
		if isNeeded {
			for _, l := range c.Operands(n) {
				r.start[l.Node()]++
			}
		}
	}
	for n := range c.Len() {
		r.start[n+1] += r.start[n]
	}
	r.gates = make([]int32, r.start[c.Len()])
	for n, isNeeded := range needed {
		if isNeeded {
			for _, l := range c.Operands(n) {
				r.start[l.Node()]--
				r.gates[r.start[l.Node()]] = int32(n)
			}
		}
	}
	return r
}

// Of returns the gates that read a node.
func (r Readers) Of(node int) []int32 { return r.gates[r.start[node]:r.start[node+1]] }
