// Package lanes evaluates a circuit as the words that it was written in, on hundreds of inputs at once, one in each
// lane of 64 bits. A product is then one instruction and not thousands of gates.
//
// lift.go and operations.go turn the record of words into values, which graph.go holds. machine.go runs them, with the
// kernels of kernel.go, or those of kernel_amd64.s where the processor has AVX2 or AVX-512. Start reading at lift.go.
package lanes

import (
	"maps"
	"math/bits"
	"slices"
)

// A Group is the least number of lanes that a kernel works on.
type Group [GroupLanes]uint64

const (
	// GroupLanes is the length of a group.
	GroupLanes = 32
	// blockGroups makes a dozen values fit the fastest cache.
	blockGroups = 16
)

// A Program computes one value.
type Program struct {
	// uniform has the steps that do not depend on the inner word, and varying the others.
	uniform, varying []step
	// groups has the length of each slot, and constants the value of some.
	groups    []int
	constants map[int]uint64
	result    int
}

// The first slots have fixed uses.
const (
	innerSlot = iota
	outerSlot
)

// A step is a node on slots.
type step struct {
	*node
	x, a, b int
}

// compile gives the slot of a varying value to another as soon as it has been read for the last time.
func (g *graph) compile(result Value) *Program {
	lastReader := map[Value]Value{result: result + 1}
	for v := result; v > outer; v-- {
		if _, isNeeded := lastReader[v]; isNeeded && g.nodes[v].op != opConstant {
			for _, operand := range []Value{g.nodes[v].a, g.nodes[v].b} {
				lastReader[operand] = max(lastReader[operand], v)
			}
		}
	}
	p := &Program{groups: []int{innerSlot: blockGroups, outerSlot: 1}, constants: map[int]uint64{}}
	slots := map[Value]int{inner: innerSlot, outer: outerSlot}
	var spare []int
	for _, v := range slices.Sorted(maps.Keys(lastReader)) {
		n := &g.nodes[v]
		switch {
		case v <= outer:
		case n.op == opConstant:
			slots[v] = p.newSlot(1)
			p.constants[slots[v]] = n.constant
		case !n.varies:
			slots[v] = p.newSlot(1)
			p.uniform = append(p.uniform, step{n, slots[v], slots[n.a], slots[n.b]})
		default:
			for _, operand := range slices.Compact([]Value{n.a, n.b}) {
				if lastReader[operand] == v && g.nodes[operand].varies && operand != inner {
					spare = append(spare, slots[operand])
				}
			}
			if len(spare) == 0 {
				spare = append(spare, p.newSlot(blockGroups))
			}
			slots[v] = spare[len(spare)-1]
			spare = spare[:len(spare)-1]
			p.varying = append(p.varying, step{n, slots[v], slots[n.a], slots[n.b]})
		}
	}
	p.result = slots[result]
	return p
}

func (p *Program) newSlot(groups int) int {
	p.groups = append(p.groups, groups)
	return len(p.groups) - 1
}

// Seconds predicts the time of Prepare, and that of Zeros for each lane.
func (p *Program) Seconds() (prepare, lane float64) {
	const perCall = 5e-9
	k := fastest()
	for _, s := range p.uniform {
		prepare += perCall + GroupLanes*k.seconds(s.op)
	}
	lane = 2 * k.seconds(opXor)
	for _, s := range p.varying {
		lane += k.seconds(s.op)
	}
	return prepare, lane
}

// A Machine has the memory to run a program. Each goroutine needs its own.
type Machine struct {
	program *Program
	kernels *kernels
	slots   [][]Group
}

// NewMachine starts unprepared.
func (p *Program) NewMachine() *Machine {
	m := &Machine{program: p, kernels: fastest()}
	total := 0
	for _, groups := range p.groups {
		total += groups
	}
	memory := make([]Group, total)
	for _, groups := range p.groups {
		m.slots = append(m.slots, memory[:groups:groups])
		memory = memory[groups:]
	}
	for slot, value := range p.constants {
		m.fill(slot, value)
	}
	return m
}

func (m *Machine) fill(slot int, value uint64) {
	group := &m.slots[slot][0]
	for lane := range group {
		group[lane] = value
	}
}

// Prepare sets the outer word, which is the same in all lanes.
func (m *Machine) Prepare(outerWord uint64) {
	m.fill(outerSlot, outerWord)
	m.run(m.program.uniform, 1)
}

func (m *Machine) run(steps []step, groups int) {
	for i := range steps {
		s := &steps[i]
		x, a, b := m.slots[s.x][:groups], m.slots[s.a], m.slots[s.b]
		if s.op < opLookup {
			m.kernels.apply(s.op, x, a, b)
		} else {
			s.applyByLane(x, a, b)
		}
	}
}

// values computes the result for a block of inner words. It is one group long if it is the same for all.
func (m *Machine) values(block []Group) []Group {
	m.slots[innerSlot] = block
	m.run(m.program.varying, len(block))
	return m.slots[m.program.result]
}

// Zeros appends to a list the inner words, among the first so many, for which the result is 0.
func (m *Machine) Zeros(list []uint64, words []Group, count int) []uint64 {
	var masks [blockGroups]uint32
	for block := range slices.Chunk(words[:(count+GroupLanes-1)/GroupLanes], blockGroups) {
		m.kernels.zeros(masks[:len(block)], m.values(block))
		for i, mask := range masks[:len(block)] {
			for mask &= 1<<min(count, GroupLanes) - 1; mask != 0; mask &= mask - 1 {
				list = append(list, block[i][bits.TrailingZeros32(mask)%GroupLanes])
			}
			count -= GroupLanes
		}
	}
	return list
}

// Pack puts words into groups, whose memory it may reuse.
func Pack(groups []Group, words []uint64) []Group {
	groups = groups[:0]
	for some := range slices.Chunk(words, GroupLanes) {
		groups = append(groups, Group{})
		copy(groups[len(groups)-1][:], some)
	}
	return groups
}
