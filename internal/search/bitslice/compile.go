package bitslice

import (
	"errors"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/derive"
)

// A Program tests the goals of a circuit and computes its kept signals, which are its outputs.
//
// Its prelude has the gates that do not depend on the inputs that change fastest, and its body the rest. Each goal is
// tested as soon as its own gates are done, so most runs end after the first dozen goals.
type Program struct {
	prelude, body []instruction
	slots         int
	// inputs has the slot of each input. Those that are never set are false.
	inputs  []uint32
	outputs []place
}

// A place is a slot, which may hold the negation of a signal.
type place struct {
	slot    uint32
	negated bool
}

// mostSlots keeps a machine within 256 MB.
const mostSlots = 1 << 20

// ErrTooWide says that too many signals are needed at the same time.
var ErrTooWide = errors.New("the circuit has too many live signals to be simulated")

// Compile takes a system without tables, the positions of the inputs that will be set, and of those that change fastest.
func Compile(s derive.System, inputs, fast []int) (*Program, error) {
	c := s.Circuit
	isFast := make([]bool, c.Len())
	for _, i := range fast {
		isFast[c.Inputs()[i].Node()] = true
	}
	for n := range isFast {
		for _, l := range c.Operands(n) {
			isFast[n] = isFast[n] || isFast[l.Node()]
		}
	}
	plan := &scheduler{fuser: newFuser(c, isFast, s.Goals, s.Kept), planned: make([]bool, c.Len())}
	for _, goal := range slices.Sorted(slices.Values(s.Goals)) {
		plan.compute(goal)
		plan.add(goal.Node(), step{kind: opTest, operands: [3]circuit.Lit{goal}})
	}
	plan.compute(s.Kept...)
	return allocate(c, inputs, plan.prelude, plan.body, s.Kept)
}

// A scheduler puts steps in order.
type scheduler struct {
	*fuser
	planned       []bool
	prelude, body []step
}

func (s *scheduler) add(node int, next step) {
	if s.isFast[node] {
		s.body = append(s.body, next)
	} else {
		s.prelude = append(s.prelude, next)
	}
}

// compute adds the steps that the roots still need, in the program's own order, which keeps few signals alive.
func (s *scheduler) compute(roots ...circuit.Lit) {
	var steps []step
	pending := slices.Clone(roots)
	for len(pending) > 0 {
		node := pending[len(pending)-1].Node()
		pending = pending[:len(pending)-1]
		if s.planned[node] || s.circuit.Op(node) <= circuit.OpInput {
			continue
		}
		next := s.stepOf(node)
		s.planned[next.result.Node()] = true
		s.planned[next.carry.Node()] = true
		steps = append(steps, next)
		pending = append(pending, next.operands[:]...)
	}
	slices.SortFunc(steps, func(x, y step) int { return x.earliest() - y.earliest() })
	for _, next := range steps {
		s.add(next.result.Node(), next)
	}
}

// earliest is the first gate that the step computes. All its operands come before that.
func (s *step) earliest() int {
	if s.carry == circuit.False {
		return s.result.Node()
	}
	return min(s.result.Node(), s.carry.Node())
}

// Seconds predicts the time of Prepare, and of a Run in which each test leaves half the lanes alive.
// It depends only on the program and the kind of processor, so that plans are repeatable.
func (p *Program) Seconds() (prepare, run float64) {
	const decisiveTests = 13
	length, tests := 0, 0
	for length < len(p.body) && tests < decisiveTests {
		if forms[p.body[length].op].kind == opTest {
			tests++
		}
		length++
	}
	if len(p.outputs) > 0 {
		length = len(p.body)
	}
	const overhead = 8
	return instructionSeconds() * float64(len(p.prelude)+overhead), instructionSeconds() * float64(length+overhead)
}

func instructionSeconds() float64 {
	if isAccelerated() {
		return 8e-9
	}
	return 35e-9
}

// GateSeconds predicts the time of one gate in one lane. About two gates make an instruction.
func GateSeconds() float64 { return instructionSeconds() / 2 / Lanes }
