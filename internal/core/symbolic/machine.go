// Package symbolic is what the interpreters of all languages share: it runs a program on unknown inputs, one path at
// a time, and builds the circuit that the program computes. A language brings its own syntax, values and kinds of cell.
//
// Start reading at machine.go for the limits, then memory.go and paths.go, which explains branches that depend on inputs.
package symbolic

import (
	"transalg/circuit"
	"transalg/internal/core/words"
	"transalg/internal/limits"
	"transalg/internal/source"
)

// A Machine is the state of one run.
type Machine struct {
	Circuit *circuit.Circuit
	// Path is the condition of the current path, within the innermost join. It is False after a jump.
	Path circuit.Lit
	// At is the statement being executed.
	At source.Pos
	// Rehearsing is set during [Machine.Rehearse].
	Rehearsing bool
	// Exempt holds for the inputs that later constraints do not bind.
	Exempt circuit.Lit
	// AllowsZeroDivisors leaves it to the language to deal with a divisor that may be zero.
	AllowsZeroDivisors bool

	// Constraints are in the order of the run, and may repeat.
	Constraints []Constraint
	// Stored holds each literal that NoteStored has been given.
	Stored   []circuit.Lit
	Warnings Warnings

	memory
	merge Merge
	// joins[0] stands for the whole run and is never closed.
	joins  []join
	visits uint32
	loops  []runningLoop
	calls  calls

	bounds            limits.Limits
	stepsLeft         int64
	maxGates, maxBits int

	words       *words.Record
	refuter     refuter
	constrained map[circuit.Lit]bool
	steps       []watchedStep
	scratch     circuit.Word
}

// Options adjust a run.
type Options struct {
	Adder      circuit.Adder
	Multiplier circuit.Multiplier
	Limits     limits.Limits
	// Words, if not nil, takes the operations on words.
	Words *words.Record
}

// New starts a run with an empty circuit.
func New(merge Merge, options Options) *Machine {
	c := circuit.New()
	c.Adder = options.Adder
	c.Multiplier = options.Multiplier
	return &Machine{
		Circuit:     c,
		Path:        circuit.True,
		merge:       merge,
		words:       options.Words,
		joins:       []join{{reach: circuit.True}},
		bounds:      options.Limits,
		stepsLeft:   limits.Steps.In(options.Limits),
		maxGates:    int(limits.Gates.In(options.Limits)),
		maxBits:     int(limits.Bits.In(options.Limits)),
		refuter:     refuter{circuit: c, budget: refutationBudget},
		constrained: map[circuit.Lit]bool{},
	}
}

// Work is counted in steps. What keeps memory costs more, so that the step limit bounds both time and memory.
// Evaluating a node or moving a bit is one step.
const (
	GateSteps = 4  // asking the circuit for a gate
	logSteps  = 8  // remembering an old value
	WordSteps = 64 // keeping an input-dependent int
)

// TooLarge stands for any size that no limit allows.
const TooLarge = 1<<31 - 1

// Product multiplies sizes, giving TooLarge in place of anything larger.
func Product(x, y int) int { return int(min(int64(x)*int64(y), TooLarge)) }

// Volume multiplies the lengths of a shape, as Product does.
func Volume(shape []int) int {
	volume := 1
	for _, length := range shape {
		volume = Product(volume, length)
	}
	return volume
}

// Spend counts work, and stops the run at the step limit.
func (m *Machine) Spend(steps int) {
	m.stepsLeft -= int64(steps)
	if m.stepsLeft < 0 {
		m.runaway(limits.Steps)
	}
}

// Tick counts one step, and leaves it to the next Spend to check the limit.
func (m *Machine) Tick() { m.stepsLeft-- }

// SpendGates is called before an operation that asks for about so many gates.
func (m *Machine) SpendGates(gates int) {
	m.Spend(GateSteps * gates)
	m.CheckGates(0)
}

// spendQuadratic is called before an operation on a grid of bits, which alone could exhaust memory.
func (m *Machine) spendQuadratic(rows, columns, gatesEach int) {
	gates := min(Product(Product(rows, columns), gatesEach), TooLarge/GateSteps)
	m.SpendGates(gates)
	m.CheckGates(gates / 2) // some will fold
}

// CheckGates stops the run if the circuit, with more gates to come, is past the limit.
func (m *Machine) CheckGates(more int) {
	if m.Circuit.Size()+more > m.maxGates {
		m.runaway(limits.Gates)
	}
}

// CheckBits stops the run if a size is past the limit.
func (m *Machine) CheckBits(pos source.Pos, bits int) {
	if bits > m.maxBits {
		Fail(pos, "%s", limits.Bits.Exceeded(m.bounds))
	}
}

// runaway reports a limit at the loop that has run longest, or else at the current statement.
func (m *Machine) runaway(limit limits.Limit) {
	longest := runningLoop{passes: 1}
	for _, loop := range m.loops {
		if loop.passes > longest.passes {
			longest = loop
		}
	}
	if longest.passes == 1 || m.Rehearsing {
		Fail(m.At, "%s", limit.Exceeded(m.bounds))
	}
	m.calls.list = m.calls.list[:longest.calls]
	advice := "if it does not end, add a constant bound"
	if longest.dependsOnInputs {
		advice = "when it ends depends on inputs, so add a constant bound to its condition"
	}
	Fail(longest.pos, "%s; this loop has run %d times: %s", limit.Exceeded(m.bounds), longest.passes, advice)
}

// NewWord returns zeroed bits. Short words, which are most, share allocations.
func (m *Machine) NewWord(width int) circuit.Word {
	const chunk = 4096
	if width > chunk/8 {
		return make(circuit.Word, width)
	}
	if width > len(m.scratch) {
		m.scratch = make(circuit.Word, chunk)
	}
	w := m.scratch[:width:width]
	m.scratch = m.scratch[width:]
	return w
}

// Single returns a word of one bit.
func (m *Machine) Single(l circuit.Lit) circuit.Word {
	w := m.NewWord(1)
	w[0] = l
	return w
}
