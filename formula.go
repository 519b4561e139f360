package transalg

import (
	"fmt"
	"slices"

	"transalg/cnf"
	"transalg/internal/assign"
	"transalg/internal/coded"
	"transalg/internal/dimacs"
	"transalg/internal/source"
)

// A formula is the front end for DIMACS. Its ports are its symbols, but for the steps of watched variables.
type formula struct {
	*dimacs.File
	fixable []cnf.Symbol
}

func readFormula(p *Problem, file *source.File, options Options) error {
	read, err := dimacs.Read(file, options.Limits)
	if err != nil {
		return err
	}
	fixable := slices.DeleteFunc(slices.Clone(read.Formula.Symbols), func(s cnf.Symbol) bool { return s.Role == cnf.Watch })
	p.front, p.warnings = &formula{read, fixable}, read.Warnings
	return nil
}

func (d *formula) ports() []assign.Port { return portsOf(d.fixable) }

func (d *formula) hasVariable(port, bit int) bool {
	return coded.Is(d.fixable[port]) || d.fixable[port].Lits[bit] != 0
}

func (d *formula) withFixed(fixed []fixedBit) *cnf.Formula {
	f := d.Formula.Clone()
	for _, bit := range fixed {
		if s := d.fixable[bit.port]; coded.Is(s) {
			coded.Require(f, s, bit.index, bit.value)
		} else if l := s.Lits[bit.index]; l != 0 {
			f.Add(bit.of(l))
		}
	}
	return f
}

func (d *formula) encode(f *cnf.Formula, fixed []fixedBit, r request) (*costSum, error) {
	if *f = *d.withFixed(fixed); !r.NativeXor {
		f.ExpandXors()
	}
	return nil, nil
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

func (d *formula) solution(_ *cnf.Formula, model cnf.Model, fixed []fixedBit) (*Solution, error) {
	if err := dimacs.Check(d.withFixed(fixed), model); err != nil {
		return nil, err
	}
	s := &Solution{Values: valuesIn(d.Formula.Symbols, model)}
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
	status, model, err := dimacs.ReadAnswer(source.NewFile(name, output), front.withFixed(p.fixed))
	if err != nil {
		return nil, err
	}
	answer := &Answer{Status: status}
	if status == Satisfiable {
		answer.Solution, err = front.solution(front.Formula, model, p.fixed)
	}
	return answer, err
}
