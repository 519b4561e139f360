package cnftest

import (
	"math/rand/v2"
	"slices"

	"transalg/circuit"
)

// RandomGoals fixes some signals of a [RandomCircuit] to their values on a secret input.
// For every third seed, one of the values is wrong.
func RandomGoals(seed uint64, inputs int) (c *circuit.Circuit, goals []circuit.Lit) {
	random := rand.New(rand.NewPCG(seed, 1))
	c, signals := RandomCircuit(random, inputs)
	secret := Simulate(c, random.Uint64())
	chance := []int{3, 7, 10}[random.IntN(3)]
	for i, l := range slices.Concat(signals, c.Inputs()) {
		if i < len(signals) && random.IntN(10) < chance || random.IntN(12) == 0 {
			goals = append(goals, l.NotIf(!secret.Holds(l)))
		}
	}
	if seed%3 == 1 && len(goals) > 0 {
		wrong := random.IntN(len(goals))
		goals[wrong] = goals[wrong].Not()
	}
	return c, goals
}

// A Run holds the value of each signal of a circuit on one input.
type Run struct {
	// Input has a bit for each input of the circuit, of which the first is the least significant.
	Input      uint64
	simulation circuit.Simulation
	lane       uint64
}

// Holds reports whether all the literals are true.
func (r Run) Holds(lits ...circuit.Lit) bool {
	return !slices.ContainsFunc(lits, func(l circuit.Lit) bool { return r.simulation.Of(l)>>r.lane&1 == 0 })
}

// Number returns the value of a word.
func (r Run) Number(w circuit.Word) (number uint64) {
	for i, l := range w {
		number |= uint64(OneIf(r.Holds(l))) << i
	}
	return number
}

// Simulate runs a circuit on one input.
func Simulate(c *circuit.Circuit, input uint64) Run {
	inputs := make([]uint64, len(c.Inputs()))
	for i := range inputs {
		inputs[i] = input >> i & 1
	}
	return Run{Input: input, simulation: c.Simulate(inputs)}
}

// Solutions tries every input of a circuit in ascending order, and returns the runs in which all goals hold.
func Solutions(c *circuit.Circuit, goals ...circuit.Lit) (runs []Run) {
	const lanes = 64
	inputs := make([]uint64, len(c.Inputs()))
	end := uint64(1) << len(inputs)
	for first := uint64(0); first < end; first += lanes {
		clear(inputs)
		for lane := range uint64(lanes) {
			for i := range inputs {
				inputs[i] |= (first + lane) >> i & 1 << lane
			}
		}
		simulation := c.Simulate(inputs)
		for lane := range min(lanes, end) {
			if r := (Run{first + lane, simulation, lane}); r.Holds(goals...) {
				runs = append(runs, r)
			}
		}
	}
	return runs
}

// Inputs returns the input of each run.
func Inputs(runs []Run) (inputs []uint64) {
	for _, r := range runs {
		inputs = append(inputs, r.Input)
	}
	return inputs
}

// NewInputs adds a word of inputs to a circuit.
func NewInputs(c *circuit.Circuit, width int) (w circuit.Word) {
	for range width {
		w = append(w, c.NewInput())
	}
	return w
}
