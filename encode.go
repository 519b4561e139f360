package transalg

import (
	"slices"

	"transalg/cnf"
	"transalg/tseitin"
)

// An Encoding chooses which gates get variables.
type Encoding = tseitin.Encoding

// The encodings.
const (
	// Mapped covers the circuit with the small cuts whose clauses cost least. It is the default.
	Mapped = tseitin.Mapped
	// Stepwise gives a variable to each new value of a global or __mem bit.
	Stepwise = tseitin.Stepwise
	// Tseitin gives a variable to each gate.
	Tseitin = tseitin.Gatewise
)

// EncodeOptions adjust how a problem becomes clauses. The zero value is ready to use.
type EncodeOptions struct {
	Encoding Encoding
}

// Encode returns the problem's formula. Inputs are its first variables and outputs
// its last. Fixing the inputs lets unit propagation set every other variable,
// or reach a conflict if an assert fails.
func (p *Problem) Encode(options EncodeOptions) (*cnf.Formula, error) {
	program, f := p.program, new(cnf.Formula)
	task := tseitin.Task{Circuit: program.Circuit, Probes: program.Core, Stored: program.Stored}
	for _, port := range program.Inputs {
		lits := make([]cnf.Lit, len(port.Bits))
		for i := range lits {
			lits[i] = f.NewVar()
		}
		task.Inputs = append(task.Inputs, lits...)
		f.Symbols = append(f.Symbols, cnf.Symbol{Role: cnf.Input, Name: port.Name, Shape: slices.Clone(port.Shape), Lits: lits})
	}
	for _, port := range program.Outputs {
		for i, l := range port.Bits {
			if port.Written[i] {
				task.Outputs = append(task.Outputs, l)
			}
		}
	}
	for _, constraint := range program.Constraints {
		task.Asserts = append(task.Asserts, constraint.Holds)
	}

	core, outputs := tseitin.Encode(f, task, options.Encoding)

	for _, port := range program.Outputs {
		lits := make([]cnf.Lit, len(port.Bits))
		for i := range lits {
			if port.Written[i] {
				lits[i], outputs = outputs[0], outputs[1:]
			}
			if port.Core[i] {
				core = append(core, lits[i])
			}
		}
		f.Symbols = append(f.Symbols, cnf.Symbol{Role: cnf.Output, Name: port.Name, Shape: slices.Clone(port.Shape), Lits: lits})
	}
	slices.Sort(core)
	f.VarSet = slices.Compact(core)
	return f, nil
}
