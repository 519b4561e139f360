package format

import (
	"io"
	"slices"
	"strings"

	"transalg/cnf"
	"transalg/internal/format/diagram"
	"transalg/internal/problem"
	"transalg/internal/program"
)

// This file prepares the formats that hold clauses or equations.

func (t *Translation) encodeSystem() (*System, error) {
	if _, err := program.Required(t.problem, "a list of equations or layers"); err != nil {
		return nil, err
	}
	system := &System{Formula: new(cnf.Formula)}
	encoding := t.encoding
	encoding.Defined = system.EndEquation
	_, err := t.problem.Encode(system.Formula, encoding)
	return system, err
}

// encode sets the formula, with the comments that the options ask for. The system is nil unless it was needed.
func (t *Translation) encode(asEquations bool) (system *System, err error) {
	f := new(cnf.Formula)
	if asEquations || t.options.Layers {
		system, err = t.System()
	} else {
		_, err = t.problem.Encode(f, t.encoding)
	}
	if err != nil {
		return nil, err
	}
	if system != nil {
		f = system.Formula
	}
	if t.options.Layers {
		f.Comments = append(system.Layers().Comments(), f.Comments...)
	}
	file, isClausal := t.problem.Front.(problem.Clausal)
	if t.options.Project || isClausal && file.Clauses().Projection != nil {
		shown := Join(t.problem.Front.Projection(f), 0)
		f.Comments = append(f.Comments, "p show "+strings.TrimSpace(shown+" 0"))
	}
	t.Formula = f
	return system, nil
}

func (t *Translation) asDIMACS() error {
	if _, err := t.encode(false); err != nil {
		return err
	}
	if t.options.Compress && !isOfProgram(t.problem) {
		whole := t.Formula
		t.Formula = diagram.Compress(whole)
		t.Saved = whole.NumLiterals() - t.Formula.NumLiterals()
	}
	t.Write = t.Formula.WriteDIMACS
	return nil
}

// isOfProgram is true also of DIMACS that was translated from a program, which alone has symbols of plain bits.
func isOfProgram(p *problem.Problem) bool {
	if file, ok := p.Front.(problem.Clausal); ok {
		isPlain := func(s cnf.Symbol) bool { return s.Offset == nil && !s.Permutation }
		return slices.ContainsFunc(file.Clauses().Formula.Symbols, isPlain)
	}
	return program.Of(p) != nil
}

func (t *Translation) asDNF() error {
	err := t.asDIMACS()
	t.Write = func(w io.Writer) error { return WriteDNF(w, t.Formula) }
	return err
}

func (t *Translation) asANF() error {
	system, err := t.encode(true)
	t.Write = system.WriteANF
	return err
}

func (t *Translation) asList() error {
	system, err := t.encode(true)
	t.Write = system.WriteList
	return err
}

func (t *Translation) asDiagram() error {
	if _, err := t.encode(false); err != nil {
		return err
	}
	t.Write = diagram.New(t.Formula).WriteDot
	return nil
}
