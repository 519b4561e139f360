package problem

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/core/integer"
	"transalg/internal/source"
)

// A FixedBit gives a value to one bit of a port.
type FixedBit struct {
	Port, Index int
	Value       bool
}

// Of returns the literal that holds when l has the bit's value.
func (b FixedBit) Of(l cnf.Lit) cnf.Lit { return Having(l, b.Value) }

// Having returns the literal that holds when l has a value.
func Having(l cnf.Lit, value bool) cnf.Lit {
	if value {
		return l
	}
	return -l
}

// ErrFixedBit is for a front end's Check.
var ErrFixedBit = errors.New("a fixed bit has another value")

// PortsOf describes symbols as arrays of bits.
func PortsOf(symbols []cnf.Symbol) []assign.Port {
	ports := make([]assign.Port, len(symbols))
	for i, s := range symbols {
		ports[i] = assign.Port{Name: s.Name, Shape: s.Shape, Offset: s.Offset}
		if integer.IsByValue(s) {
			ports[i].Shape = []int{integer.Width(s)}
		}
	}
	return ports
}

// Fix returns the problem with some ports given values, each as NAME=VALUE.
func (p *Problem) Fix(equations ...string) (*Problem, error) {
	if len(equations) == 0 {
		return p, nil
	}
	f := &fixer{Problem: p.Clone(), ports: p.Front.Ports(), given: map[FixedBit]bool{}}
	for _, bit := range p.Fixed {
		f.given[bit] = true
	}
	for _, equation := range equations {
		if err := f.fix(equation); err != nil {
			return nil, err
		}
	}
	f.SortFixed()
	return f.Problem, nil
}

// A fixer adds fixed bits to a clone of a problem.
type fixer struct {
	*Problem
	ports []assign.Port
	given map[FixedBit]bool
}

func (f *fixer) fix(equation string) error {
	text := source.NewFile("--fix", []byte(equation))
	name, value, ok := strings.Cut(equation, "=")
	if !ok {
		return text.End().Errorf("expected NAME=VALUE")
	}
	span, err := assign.Select(name, f.ports, text.At(1, 1))
	if err != nil {
		return err
	}
	f.Warn(span.Warning)
	at := text.At(1, len([]rune(name))+2)
	bits, err := f.read(value, span, at)
	if err != nil {
		return err
	}
	port := f.ports[span.Port]
	for i, value := range bits {
		bit := FixedBit{Port: span.Port, Index: span.First + i, Value: value}
		if f.given[FixedBit{Port: bit.Port, Index: bit.Index, Value: !value}] {
			return at.Errorf("this contradicts an earlier value of %s", port.BitName(bit.Index))
		}
		if value && !f.Front.HasVariable(bit.Port, bit.Index) {
			return at.Errorf("%s is never written, so it cannot be 1", port.BitName(bit.Index))
		}
		f.given[bit] = true
		f.Fixed = append(f.Fixed, bit)
	}
	return nil
}

func (f *fixer) read(value string, span assign.Span, at source.Pos) ([]bool, error) {
	if port := f.ports[span.Port]; port.Offset != nil {
		return assign.Integer(value, port, at)
	}
	if path, ok := strings.CutPrefix(strings.TrimSpace(value), "@"); ok {
		f.Files = append(f.Files, path)
	}
	bits, warning, err := assign.Value(value, span, at, f.Limits)
	if port := f.ports[span.Port]; warning == nil && fitsFirstRun(port, bits) && !strings.ContainsAny(value, ":@") {
		warning = at.Warningf("this number fills only %s[0], and the other runs get 0; name a run, or give --share %[1]s", port.Name)
	}
	f.Warn(warning)
	return bits, err
}

// fitsFirstRun reports whether a value for all runs of a port has ones in the first alone.
func fitsFirstRun(port assign.Port, bits []bool) bool {
	if !port.HasRuns || port.Shape[0] == 1 || len(bits) != port.Size() {
		return false
	}
	return slices.Contains(bits, true) && !slices.Contains(bits[len(bits)/port.Shape[0]:], true)
}

// Warn adds a warning to a clone, unless it is nil.
func (p *Problem) Warn(warning *source.Diagnostic) {
	if warning != nil {
		p.Warnings = append(p.Warnings, warning)
	}
}

// SortFixed makes the formula independent of the order in which bits were fixed.
func (p *Problem) SortFixed() {
	slices.SortFunc(p.Fixed, func(x, y FixedBit) int {
		return cmp.Or(cmp.Compare(x.Port, y.Port), cmp.Compare(x.Index, y.Index))
	})
	p.Fixed = slices.Compact(p.Fixed)
}
