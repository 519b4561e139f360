package symbolic_test

import (
	"math/rand/v2"
	"testing"

	"transalg/circuit"
	"transalg/internal/core/cnftest"
	"transalg/internal/core/symbolic"
	"transalg/internal/limits"
	"transalg/internal/source"
)

const cells, inputBits = 4, 6

// at is the place of every operation.
var at = source.NewFile("f", []byte("text")).At(1, 1)

// newMachine returns one whose cells all hold literals.
func newMachine(bounds limits.Limits) (m *symbolic.Machine) {
	merge := func(_ int, cond circuit.Lit, then, otherwise symbolic.Cell) symbolic.Cell {
		return symbolic.LitCell(m.Circuit.Mux(cond, then.Lit(), otherwise.Lit()))
	}
	m = symbolic.New(merge, symbolic.Options{Limits: bounds})
	return m
}

// A flow says how a statement ends.
type flow int

const (
	goesOn flow = iota
	breaks
	continues
	returns
	fails
)

// A statement acts on some cells of one bit, after which come the inputs. It can run on either kind of memory.
type statement struct {
	symbolic func()
	concrete func(memory []bool) flow
}

// A programMaker makes random statements for one machine.
type programMaker struct {
	*rand.Rand
	machine *symbolic.Machine
	// end is the join of a return.
	end int
}

func (p *programMaker) read(address int) circuit.Lit { return p.machine.Read(address).Lit() }

func (p *programMaker) block(depth int, inLoop bool) statement {
	parts := make([]statement, 1+p.IntN(4))
	for i := range parts {
		parts[i] = p.statement(depth, inLoop)
	}
	return statement{
		func() {
			for _, part := range parts {
				if p.machine.Path != circuit.False {
					part.symbolic()
				}
			}
		},
		func(memory []bool) flow {
			for _, part := range parts {
				if f := part.concrete(memory); f != goesOn {
					return f
				}
			}
			return goesOn
		},
	}
}

func (p *programMaker) statement(depth int, inLoop bool) statement {
	m := p.machine
	x := p.IntN(cells + inputBits)
	switch choice := p.IntN(16); {
	case choice < 5 && depth > 0:
		return p.branch(x, p.block(depth-1, inLoop), p.block(depth-1, inLoop))
	case choice < 8 && depth > 0:
		return p.loop(x, p.block(depth-1, true))
	case choice == 8 && inLoop:
		return statement{m.Break, func([]bool) flow { return breaks }}
	case choice == 9 && inLoop:
		return statement{m.Continue, func([]bool) flow { return continues }}
	case choice == 10 && depth < 2:
		return statement{func() { m.Jump(p.end) }, func([]bool) flow { return returns }}
	case choice == 11 && depth < 2:
		return statement{
			func() { m.Assert(at, p.read(x)) },
			func(memory []bool) flow { return fails * flow(cnftest.OneIf(!memory[x])) },
		}
	}
	target := p.IntN(cells)
	return statement{
		func() { m.Write(target, symbolic.LitCell(m.Circuit.Xor(p.read(target), p.read(x)).Not())) },
		func(memory []bool) flow {
			memory[target] = memory[target] == memory[x]
			return goesOn
		},
	}
}

func (p *programMaker) branch(cond int, then, otherwise statement) statement {
	return statement{
		func() { p.machine.If(p.machine.Decide(p.read(cond)), then.symbolic, otherwise.symbolic) },
		func(memory []bool) flow {
			if memory[cond] {
				return then.concrete(memory)
			}
			return otherwise.concrete(memory)
		},
	}
}

// loop runs a few passes, for as long as a cell holds.
func (p *programMaker) loop(cond int, body statement) statement {
	const mostPasses = 3
	loop := symbolic.Loop{Breaks: true, Continues: true, BodyFirst: p.IntN(2) == 0}
	return statement{
		func() {
			passes := 0
			test := func() circuit.Lit { return p.machine.Circuit.And(circuit.Const(passes < mostPasses), p.read(cond)) }
			p.machine.RunLoop(loop, test, body.symbolic, func() { passes++ })
		},
		func(memory []bool) flow {
			for passes := 0; passes < mostPasses && (memory[cond] || passes == 0 && loop.BodyFirst); passes++ {
				switch f := body.concrete(memory); f {
				case breaks:
					return goesOn
				case returns, fails:
					return f
				}
			}
			return goesOn
		},
	}
}

// run executes a program, and returns the last values of the cells.
func (p *programMaker) run(program statement) (last circuit.Word) {
	m := p.machine
	m.Push(at, cells, symbolic.LitCell(circuit.False), false)
	for range inputBits {
		m.Push(at, 1, symbolic.LitCell(m.Circuit.NewInput()), false)
	}
	p.end = m.Open()
	m.Rehearse(program.symbolic) // which must leave no trace
	program.symbolic()
	m.Close()
	for address := range cells {
		last = append(last, p.read(address))
	}
	return last
}

func conditions(m *symbolic.Machine) (all []circuit.Lit) {
	for _, c := range m.Constraints {
		all = append(all, c.Holds)
	}
	return all
}

func TestAllPathsAtOnceAgreeWithEachAlone(t *testing.T) {
	endings := map[flow]int{}
	for seed := range cnftest.Rounds(500, 5000) {
		m := newMachine(limits.Limits{})
		p := &programMaker{Rand: rand.New(rand.NewPCG(seed, 1)), machine: m}
		program := p.block(3, false)
		last := p.run(program)
		for _, r := range cnftest.Solutions(m.Circuit) {
			memory := cnftest.Bits(r.Input<<cells, cells+inputBits)
			ending := program.concrete(memory)
			endings[ending]++
			if r.Holds(conditions(m)...) != (ending != fails) {
				t.Fatalf("seed %d, input %#x: an assert should fail: %t", seed, r.Input, ending == fails)
			}
			if want := cnftest.Number(memory[:cells]); ending != fails && r.Number(last) != want {
				t.Fatalf("seed %d, input %#x: got %#b, want %#b", seed, r.Input, r.Number(last), want)
			}
		}
	}
	if len(endings) != 3 {
		t.Errorf("the programs end only in the ways %v", endings)
	}
}
