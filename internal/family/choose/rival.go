package choose

import (
	"context"
	"math"
	"slices"

	"transalg/circuit"
)

// The weights are trained on large sets, and the best small set need not lie within the best large one.
// So the set that they give has a rival, which comes from the circuit alone.

// ByControl returns the positions of a circuit's inputs, in the order in which its nonlinear gates come to need them.
// Guessing the first of them makes all gates up to some point affine. A multiplexer needs only its selector.
func ByControl(c *circuit.Circuit, roots []circuit.Lit) (order []int) {
	positions := map[int]int{}
	for i, input := range c.Inputs() {
		positions[input.Node()] = i
	}
	reached := make([]bool, c.Len())
	for gate, isNeeded := range c.Cone(roots) {
		if !isNeeded || c.Op(gate) == circuit.OpXor {
			continue
		}
		pending := slices.Clone(c.Operands(gate))
		if c.Op(gate) == circuit.OpMux {
			pending = pending[:1]
		}
		for len(pending) > 0 {
			node := pending[0].Node()
			pending = pending[1:]
			if reached[node] {
				continue
			}
			reached[node] = true
			pending = append(pending, c.Operands(node)...)
			if position, isInput := positions[node]; isInput {
				order = append(order, position)
			}
		}
	}
	return order
}

// Shorten returns the cheapest beginning of a ranking of candidates, with its price. It starts at the size of the
// search's own sets, and returns nil if those cubes are slow already.
func (s *Search) Shorten(ctx context.Context, ranking []int) (best []int, price float64, err error) {
	const shares, step, tolerance, leastCubes = 60, 3, 2, 4
	slice := s.Budget.Seconds() / shares
	price = math.Inf(1)
	cubes := max(int(slice/s.cubeSeconds/8), leastCubes)
	previous := 0.0
	for size := min(s.size(), len(ranking)); size >= 1 && cubes >= leastCubes; size -= step {
		each, finished, err := s.timeSet(ctx, ranking[:size], cubes, 3*slice)
		if !finished || missedSlowCubes(each.all, previous) || math.Ldexp(each.all, size) > tolerance*price {
			return best, price, err
		}
		previous = each.all
		if math.Ldexp(each.all, size) < price {
			best = ranking[:size]
			price = math.Ldexp(each.all, size)
		}
		cubes = int(min(slice/math.Ldexp(each.hard, step-1), 1<<12))
	}
	return best, price, nil
}
