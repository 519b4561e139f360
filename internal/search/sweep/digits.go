package sweep

import (
	"cmp"
	"math/bits"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/derive"
	"transalg/internal/core/window"
)

// A sweep counts in mixed radix. Most digits are one input. But where goals read only a few inputs, as "is a letter" does,
// those inputs form one digit that takes only the values which the goals admit.

// A digit is some inputs, by their positions. In each of its values, input i has bit i.
type digit struct {
	inputs []int
	values []uint16
	// influence grows with the number of gates that depend on it.
	influence int
}

const (
	mostDigitInputs = 12
	mostDigitGates  = 600
)

// A domain is some goals, in a window whose leaves are inputs.
type domain struct {
	window.Window
	goals []circuit.Lit
}

// digitsOf returns the digits of the given inputs, and the goals that are left to be tested.
func digitsOf(s derive.System, inputs []int) (digits []digit, goals []circuit.Lit) {
	c := s.Circuit
	domains, goals := findDomains(c, s.Goals)
	tabulator := window.NewTabulator(c)
	done := map[*domain]bool{}
	for _, input := range inputs {
		d := domains[c.Inputs()[input].Node()]
		switch {
		case d == nil:
			digits = append(digits, digit{inputs: []int{input}, values: []uint16{0, 1}})
		case !done[d]:
			done[d] = true
			digits = append(digits, d.digit(c, tabulator))
		}
	}
	return digits, goals
}

// findDomains returns the domain of each input node that has one, and the other goals.
func findDomains(c *circuit.Circuit, goals []circuit.Lit) (domains map[int]*domain, rest []circuit.Lit) {
	// Folding the inputs onto 64 bits rules out nearly every large goal in one pass.
	reads := make([]uint64, c.Len())
	for i, l := range c.Inputs() {
		reads[l.Node()] = 1 << (i % 64)
	}
	for n := range reads {
		for _, l := range c.Operands(n) {
			reads[n] |= reads[l.Node()]
		}
	}
	domains = map[int]*domain{}
	for _, goal := range slices.Sorted(slices.Values(goals)) {
		var d *domain
		if !goal.IsConst() && bits.OnesCount64(reads[goal.Node()]) <= mostDigitInputs {
			d = newDomain(c, goal, domains)
		}
		if d == nil {
			rest = append(rest, goal)
			continue
		}
		for _, leaf := range d.Leaves {
			domains[leaf] = d
		}
	}
	return domains, rest
}

// newDomain joins a goal with the domains that share its inputs. It returns nil if that is too large.
func newDomain(c *circuit.Circuit, goal circuit.Lit, others map[int]*domain) *domain {
	d := &domain{goals: []circuit.Lit{goal}}
	seen := map[int]bool{}
	joined := map[*domain]bool{}
	for pending := []circuit.Lit{goal}; len(pending) > 0; pending = pending[1:] {
		node := pending[0].Node()
		switch {
		case seen[node]:
		case c.Op(node) != circuit.OpInput:
			d.Gates = append(d.Gates, node)
			pending = append(pending, c.Operands(node)...)
		default:
			d.Leaves = append(d.Leaves, node)
			if other := others[node]; other != nil && !joined[other] {
				joined[other] = true
				d.goals = append(d.goals, other.goals...)
				pending = append(pending, other.goals...)
			}
		}
		seen[node] = true
		if len(d.Leaves) > mostDigitInputs || len(d.Gates) > mostDigitGates {
			return nil
		}
	}
	slices.Sort(d.Leaves)
	return d
}

func (d *domain) digit(c *circuit.Circuit, tabulator *window.Tabulator) (result digit) {
	for _, leaf := range d.Leaves {
		position, _ := slices.BinarySearch(c.Inputs(), circuit.NodeLit(leaf))
		result.inputs = append(result.inputs, position)
	}
	tabulator.Tabulate(d.Window, d.goals, func(word int, holds uint64, _ circuit.Simulation) {
		for ; holds != 0; holds &= holds - 1 {
			if row := 64*word + bits.TrailingZeros64(holds); row < 1<<len(d.Leaves) {
				result.values = append(result.values, uint16(row))
			}
		}
	})
	return result
}

// sortByInfluence puts first the digits on which most gates depend. It judges the first 64, on a sample of the gates.
func sortByInfluence(c *circuit.Circuit, digits []digit) {
	judged := digits[:min(len(digits), 64)]
	reads := make([]uint64, c.Len())
	for i, d := range judged {
		for _, input := range d.inputs {
			reads[c.Inputs()[input].Node()] = 1 << i
		}
	}
	const sample = 4096
	stride := c.Len()/sample | 1
	for n := range reads {
		for _, l := range c.Operands(n) {
			reads[n] |= reads[l.Node()]
		}
		for rest := reads[n]; n%stride == 0 && rest != 0; rest &= rest - 1 {
			judged[bits.TrailingZeros64(rest)].influence++
		}
	}
	slices.SortStableFunc(digits, func(x, y digit) int { return cmp.Compare(y.influence, x.influence) })
}

// combinations returns how many values the digits have together.
func combinations(digits []digit) float64 {
	product := 1.0
	for _, d := range digits {
		if len(d.values) == 0 {
			return 0
		}
		product *= float64(len(d.values))
	}
	return product
}

// A Domain is some inputs, by their positions, with the values that the goals on them alone admit. In each, input i has bit i.
type Domain struct {
	Inputs []int
	Values []uint16
}

// Domains groups the given inputs as a sweep would, and returns the goals that are left.
func Domains(s derive.System, inputs []int) (domains []Domain, goals []circuit.Lit) {
	digits, goals := digitsOf(s, inputs)
	for _, d := range digits {
		domains = append(domains, Domain{d.inputs, d.values})
	}
	return domains, goals
}
