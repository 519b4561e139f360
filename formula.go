package transalg

import (
	"fmt"
	"slices"

	"transalg/cnf"
	"transalg/internal/assign"
	"transalg/internal/dimacs"
	"transalg/internal/source"
	"transalg/tseitin"
)

// A formula is the front end for DIMACS. Its ports are its symbols, but for the steps of watched variables.
type formula struct {
	*dimacs.File
	fixable []cnf.Symbol
}

func readFormula(p *Problem, text []byte, options Options) error {
	file, err := dimacs.Read(source.NewFile(p.name, text), options.Limits)
	if err != nil {
		return err
	}
	fixable := slices.DeleteFunc(slices.Clone(file.Formula.Symbols), func(s cnf.Symbol) bool { return s.Role == cnf.Watch })
	p.front, p.warnings = &formula{file, fixable}, file.Warnings
	return nil
}

func (d *formula) ports() (ports []assign.Port) {
	for _, symbol := range d.fixable {
		ports = append(ports, assign.Port{Name: symbol.Name, Shape: symbol.Shape})
	}
	return ports
}

func (d *formula) hasVariable(port, bit int) bool { return d.fixable[port].Lits[bit] != 0 }

func (d *formula) encode(f *cnf.Formula, fixed []fixedBit, options tseitin.Options) {
	*f = *d.Formula.Clone()
	for _, bit := range fixed {
		if l := d.fixable[bit.port].Lits[bit.index]; bit.value {
			f.Add(l)
		} else if l != 0 {
			f.Add(-l)
		}
	}
	if !options.NativeXor {
		f.ExpandXors()
	}
}

func (d *formula) projection(f *cnf.Formula) []cnf.Lit {
	variables := slices.Clone(d.Projection)
	if variables == nil {
		variables = inputVariables(f)
	}
	if variables == nil {
		for v := range d.Formula.NumVariables() {
			variables = append(variables, cnf.Lit(v+1))
		}
	}
	slices.Sort(variables)
	return slices.Compact(variables)
}

func (d *formula) solution(f *cnf.Formula, model cnf.Model, _ []fixedBit) (*Solution, error) {
	if err := dimacs.Check(d.Formula, model); err != nil {
		return nil, err
	}
	s := &Solution{Values: valuesIn(f, model)}
	if !d.Mapped {
		s.Model = model[:1+d.Formula.NumVariables()]
	}
	return s, nil
}

// Decode reads what a solver said about a problem that was read from DIMACS. It names the values by
// the file's own symbol map, after checking the model against the clauses. The name appears in messages.
func (p *Problem) Decode(name string, output []byte) (*Answer, error) {
	front, ok := p.front.(*formula)
	if !ok {
		return nil, fmt.Errorf("%s is not DIMACS: decoding needs the formula that the solver was given", p.name)
	}
	f := new(cnf.Formula)
	front.encode(f, p.fixed, tseitin.Options{NativeXor: true})
	status, model, err := dimacs.ReadAnswer(source.NewFile(name, output), f)
	if err != nil {
		return nil, err
	}
	answer := &Answer{Status: status}
	if status == Satisfiable {
		answer.Solution, err = front.solution(f, model, p.fixed)
	}
	return answer, err
}
