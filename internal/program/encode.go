package program

import (
	"slices"

	"transalg/circuit"
	"transalg/cnf"
	"transalg/internal/problem"
	"transalg/interp"
	"transalg/tseitin"
)

// probes are the inner signals that need a literal: those of core_var, of watched variables and of the cost.
type probes struct {
	signals []circuit.Lit
	place   map[circuit.Lit]int
	// lits has a literal for each signal, once the circuit is encoded.
	lits []cnf.Lit
}

func (p *probes) add(signals []circuit.Lit) {
	for _, l := range signals {
		if _, ok := p.place[l]; !ok {
			p.place[l] = len(p.signals)
			p.signals = append(p.signals, l)
		}
	}
}

func (p *probes) literal(signal circuit.Lit) cnf.Lit { return p.lits[p.place[signal]] }

func (p *probes) literals(signals []circuit.Lit) (lits []cnf.Lit) {
	for _, l := range signals {
		lits = append(lits, p.literal(l))
	}
	return lits
}

func (p *Program) probes(cost weightedSum) *probes {
	wanted := &probes{place: map[circuit.Lit]int{}}
	wanted.add(p.Core)
	for _, step := range p.Steps {
		wanted.add(step.Bits)
	}
	wanted.add(cost.signals)
	return wanted
}

// Encode implements [problem.FrontEnd].
func (p *Program) Encode(f *cnf.Formula, fixed []problem.FixedBit, e problem.Encoding) (*problem.CostSum, error) {
	asserts := p.asserts()
	var units []outputUnit
	if e.ForFile && !p.isWholeTask {
		units, asserts = separateUnits(p.Circuit, asserts, writtenBits(p.encodedOutputs()))
	}
	task := p.taskWith(asserts, fixed)
	if p.wantsDerived(task, fixed, e) {
		task = withDerived(task, e.Reduction)
	}
	for range p.Circuit.Inputs() {
		task.Inputs = append(task.Inputs, f.NewVar())
	}
	cost := p.costFor(e)
	probes := p.probes(cost)
	task.Probes = probes.signals

	options := tseitin.Options{
		Encoding:  e.Options.Encoding,
		Order:     e.Options.Order,
		NativeXor: e.NativeXor,
		Narrow:    e.Narrow,
		Defined:   e.Defined,
	}
	var outputs []cnf.Lit
	probes.lits, outputs = tseitin.Encode(f, task, options)
	for _, unit := range units {
		f.Add(problem.Having(outputs[unit.output], unit.value))
		if e.Defined != nil {
			e.Defined(0)
		}
	}

	f.VarSet = probes.literals(p.Core)
	addSymbols(f, cnf.Input, p.Inputs, task.Inputs)
	addSymbols(f, cnf.Output, p.encodedOutputs(), outputs)
	slices.Sort(f.VarSet)
	f.VarSet = slices.Compact(f.VarSet)
	for _, step := range p.Steps {
		symbol := cnf.Symbol{Role: cnf.Watch, Name: step.Name, Shape: slices.Clone(step.Shape), Step: step.Number, Line: step.Line}
		symbol.Lits = probes.literals(step.Bits)
		f.Symbols = append(f.Symbols, symbol)
	}
	if !e.WithCost {
		return nil, nil
	}
	return &problem.CostSum{Sum: cost.over(probes.literal), Encoder: e.NewEncoder(f)}, nil
}

// addSymbols deals the variables out to the ports' bits, and adds those that were given to core_var to the VarSet.
func addSymbols(f *cnf.Formula, role cnf.Role, ports []interp.Port, variables []cnf.Lit) {
	for _, port := range ports {
		lits := make([]cnf.Lit, len(port.Bits))
		for i := range lits {
			if role == cnf.Input || port.Written[i] {
				lits[i] = variables[0]
				variables = variables[1:]
			}
			if port.Core != nil && port.Core[i] {
				f.VarSet = append(f.VarSet, lits[i])
			}
		}
		f.Symbols = append(f.Symbols, cnf.Symbol{Role: role, Name: port.Name, Shape: slices.Clone(port.Shape), Lits: lits})
	}
}

// Projection implements [problem.FrontEnd].
func (p *Program) Projection(f *cnf.Formula) []cnf.Lit { return problem.InputVariables(f) }
