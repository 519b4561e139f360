// Package cnftest evaluates formulas by unit propagation alone, for tests.
package cnftest

import (
	"fmt"

	"transalg/cnf"
)

// A Propagator evaluates one formula, whose inputs are its first variables and whose outputs are its last.
type Propagator struct {
	formula *cnf.Formula
	clauses [][]cnf.Lit
	// holding lists, for each literal, the clauses that hold it.
	holding [][]int32
}

// New indexes a formula.
func New(f *cnf.Formula) *Propagator {
	p := &Propagator{formula: f, holding: make([][]int32, 2*f.NumVariables()+1)}
	for clause := range f.Clauses() {
		for _, l := range clause {
			p.holding[p.index(l)] = append(p.holding[p.index(l)], int32(len(p.clauses)))
		}
		p.clauses = append(p.clauses, clause)
	}
	return p
}

func (p *Propagator) index(l cnf.Lit) int { return int(l) + p.formula.NumVariables() }

// Evaluate returns the outputs for some inputs. After a conflict, admissible is false.
// It is an error if propagation leaves a variable open.
func (p *Propagator) Evaluate(inputs []bool) (outputs []bool, admissible bool, err error) {
	model, admissible, err := p.Model(inputs)
	if !admissible {
		return nil, false, err
	}
	return model[len(model)-p.formula.NumBits(cnf.Output):], true, nil
}

// Model is like Evaluate, but returns the value of every variable: that of v is at index v.
func (p *Propagator) Model(inputs []bool) (model []bool, admissible bool, err error) {
	if wanted := p.formula.NumBits(cnf.Input); len(inputs) != wanted {
		return nil, false, fmt.Errorf("%d input bits given, but the formula has %d", len(inputs), wanted)
	}
	isTrue := make([]bool, len(p.holding))
	var trail []cnf.Lit
	set := func(l cnf.Lit) { isTrue[p.index(l)], trail = true, append(trail, l) }
	visit := func(clause []cnf.Lit) (conflict bool) {
		var open cnf.Lit
		for _, l := range clause {
			if isTrue[p.index(-l)] {
				continue
			}
			if isTrue[p.index(l)] || open != 0 {
				return false
			}
			open = l
		}
		if open != 0 {
			set(open)
		}
		return open == 0
	}
	for i, value := range inputs {
		if value {
			set(cnf.Lit(i + 1))
		} else {
			set(cnf.Lit(-i - 1))
		}
	}
	for _, clause := range p.clauses {
		if len(clause) < 2 && visit(clause) {
			return nil, false, nil
		}
	}
	for next := 0; next < len(trail); next++ {
		for _, i := range p.holding[p.index(-trail[next])] {
			if visit(p.clauses[i]) {
				return nil, false, nil
			}
		}
	}
	if open := p.formula.NumVariables() - len(trail); open > 0 {
		return nil, false, fmt.Errorf("propagation from the inputs leaves %d variables open", open)
	}
	return isTrue[p.index(0):], true, nil
}
