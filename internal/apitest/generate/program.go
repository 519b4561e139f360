// Package generate makes seeded random problems for tests, each with an evaluator or an answer by brute force that
// shares no code with the product. program.go has TA, csp.go constraint problems, and the other files linear ones.
package generate

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"transalg/internal/core/cnftest"
)

type flow int

const (
	goOn flow = iota
	broke
	continued
	returned
)

type statement struct {
	text string
	run  func() flow
}

type function struct {
	name       string
	parameters []*variable
	width      int
	body       statement
	result     uint64
}

// A Program is a random program in TA.
type Program struct {
	Text      string
	InputBits int
	// FirstInputBits is the width of the first input, v1. The second is v2.
	FirstInputBits int
	// Run returns the output bits, or nil if the input is not admissible.
	Run func(input uint64) []bool
}

func (g *generator) newVariable(width, rows int) *variable {
	g.names++
	v := &variable{name: fmt.Sprint("v", g.names), width: width, rows: rows, values: make([]uint64, max(rows, 1))}
	v.scalar = width == 1 && rows == 0 && g.IntN(2) == 0
	return v
}

func (v *variable) declaration() string {
	name := v.name
	if v.rows > 0 {
		name += fmt.Sprintf("[%d]", v.rows)
	}
	switch {
	case v.width == 0:
		return "int " + name
	case v.scalar:
		return "bit " + name
	}
	return fmt.Sprintf("bit %s[%d]", name, v.width)
}

func (g *generator) value(depth int) expression {
	if g.IntN(5) == 0 {
		return g.integer(depth)
	}
	return g.vector(depth)
}

// stored is what a place of some width holds after x has been given a value.
func stored(x expression, value uint64, width int, scalar bool) uint64 {
	if scalar && x.width == 0 {
		return bitOf(value != 0)
	}
	return low(value, width)
}

func (g *generator) assignment() statement {
	t := g.target(g.pickVariable(func(v *variable) bool { return !v.readOnly }), 1)
	x := g.value(3)
	op := ""
	apply := func(_, y uint64) uint64 { return y }
	if t.width > 0 && x.width > 0 && g.IntN(2) == 0 {
		op = pick(g, "^", "+", "-", "|", "<<<")
		_, apply = vectorOperator(op, t.width, x.width)
	}
	return statement{fmt.Sprintf("%s %s= %s;\n", t.text, op, x.text), func() flow {
		element, shift := t.locate()
		old := low(*element>>shift, t.width)
		value := stored(x, apply(old, x.eval()), t.width, t.scalar)
		*element = *element&^(low(^uint64(0), t.width)<<shift) | value<<shift
		return goOn
	}}
}

func (g *generator) local() statement {
	v := g.newVariable(g.IntN(7), 0)
	x := g.value(2)
	g.variables = append(g.variables, v)
	attribute := ""
	if v.width > 0 {
		attribute = pick(g, "", "__mem ")
	}
	if g.IntN(3) == 0 {
		return statement{attribute + v.declaration() + ";\n", func() flow {
			v.values[0] = 0
			return goOn
		}}
	}
	return statement{fmt.Sprintf("%s%s = %s;\n", attribute, v.declaration(), x.text), func() flow {
		v.values[0] = stored(x, x.eval(), v.width, v.scalar)
		return goOn
	}}
}

func (g *generator) block(depth, length int) statement {
	outer := len(g.variables)
	var list []statement
	var text strings.Builder
	for range length {
		list = append(list, g.statement(depth))
		text.WriteString(list[len(list)-1].text)
	}
	g.variables = g.variables[:outer]
	return statement{"{\n" + text.String() + "}\n", func() flow {
		for _, s := range list {
			if f := s.run(); f != goOn {
				return f
			}
		}
		return goOn
	}}
}

func branch(cond expression, then, otherwise statement) statement {
	text := fmt.Sprintf("if (%s) %s", cond.text, then.text)
	if otherwise.run != nil {
		text += "else " + otherwise.text
	}
	return statement{text, func() flow {
		if cond.truth() {
			return then.run()
		}
		if otherwise.run != nil {
			return otherwise.run()
		}
		return goOn
	}}
}

func (g *generator) jump() statement {
	if g.loopDepth > 0 && g.IntN(4) > 0 {
		return pick(g, statement{"break;\n", func() flow { return broke }},
			statement{"continue;\n", func() flow { return continued }})
	}
	f := g.current
	if f == nil {
		return statement{"return;\n", func() flow { return returned }}
	}
	x := g.vector(2)
	return statement{fmt.Sprintf("return (%s || padding)[0:%d];\n", x.text, f.width), func() flow {
		f.result = low(x.eval(), f.width)
		return returned
	}}
}

// loop is bounded by a constant, or only by a counter that starts at an input-dependent value.
func (g *generator) loop(depth int) statement {
	start := g.vector(1)
	i := g.newVariable(0, 0)
	passes := uint64(1 + g.IntN(4))
	first := func() uint64 { return passes }
	text := fmt.Sprintf("for (int %[1]s = %[2]d; %[1]s > 0", i.name, passes)
	if g.IntN(3) == 0 {
		first = func() uint64 { return start.eval() & 3 }
		text = fmt.Sprintf("for (int %[1]s = %[2]s & 3; %[1]s > 0", i.name, start.text)
	}
	i.readOnly = true
	g.variables = append(g.variables, i)
	cond := expression{text: "1", logical: func() bool { return true }}
	if g.IntN(3) == 0 {
		cond = g.condition(1)
	}
	g.loopDepth++
	body := g.block(depth-1, 1+g.IntN(3))
	g.loopDepth--
	g.variables = g.variables[:len(g.variables)-1]
	return statement{fmt.Sprintf("%s && %s; %s--) %s", text, cond.text, i.name, body.text), func() flow {
		for i.values[0] = first(); i.values[0] > 0 && cond.truth(); i.values[0]-- {
			switch body.run() {
			case broke:
				return goOn
			case returned:
				return returned
			}
		}
		return goOn
	}}
}

func (g *generator) statement(depth int) statement {
	switch choice := g.IntN(20); {
	case choice < 2:
		return g.local()
	case choice < 4:
		return branch(g.condition(2), g.jump(), statement{})
	case choice == 4 && g.IntN(2) == 0:
		x := g.vector(1)
		y := g.vector(1)
		op := pick(g, "!=", "!=", ">=", "|")
		width, apply := vectorOperator(op, x.width, y.width)
		return statement{fmt.Sprintf("assert(%s %s %s);\n", x.text, op, y.text), func() flow {
			require(low(^apply(x.eval(), y.eval()), width) == 0)
			return goOn
		}}
	case choice == 4:
		x := g.vector(2)
		return statement{"core_var(" + x.text + ");\n", func() flow {
			x.eval()
			return goOn
		}}
	case depth <= 0 || choice < 13:
		return g.assignment()
	case choice < 15:
		return branch(g.condition(2), g.block(depth-1, 1+g.IntN(3)), statement{})
	case choice < 18:
		return branch(g.condition(2), g.block(depth-1, 1+g.IntN(3)), g.block(depth-1, 1+g.IntN(2)))
	}
	return g.loop(depth)
}

func (g *generator) call(depth int) expression {
	if len(g.functions) == 0 {
		return g.vector(depth)
	}
	f := pick(g, g.functions...)
	x := g.value(depth)
	y := g.value(depth)
	return expression{text: fmt.Sprintf("%s(%s, %s)", f.name, x.text, y.text), width: f.width, eval: func() uint64 {
		p, q := f.parameters[0], f.parameters[1]
		// The second argument may call the same function, so the first is stored only afterwards.
		first := stored(x, x.eval(), p.width, p.scalar)
		q.values[0] = stored(y, y.eval(), q.width, q.scalar)
		p.values[0] = first
		f.body.run()
		return f.result
	}}
}

func (g *generator) function() string {
	f := &function{name: fmt.Sprint("f", len(g.functions)), width: 1 + g.IntN(6)}
	f.parameters = []*variable{g.newVariable(g.IntN(6), 0), g.newVariable(1+g.IntN(6), 0)}
	globals := len(g.variables)
	g.current = f
	g.variables = append(g.variables, f.parameters...)
	body := g.block(1, 1+g.IntN(3))
	last := g.jump()
	g.current = nil
	g.variables = g.variables[:globals]
	g.functions = append(g.functions, f)
	f.body.run = func() flow {
		if body.run() == returned {
			return returned
		}
		return last.run()
	}
	return fmt.Sprintf("bit %s(%s, %s) {\n%s%s}\n",
		f.name, f.parameters[0].declaration(), f.parameters[1].declaration(), body.text, last.text)
}

// NewProgram makes one with at most 11 input bits. An index or a divisor may be a bad constant, which is an error.
func NewProgram(seed uint64) Program {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	var p Program
	var text strings.Builder
	text.WriteString("bit padding[8];\n")
	inputs := []*variable{g.newVariable(1+g.IntN(4), 0), g.newVariable(2+g.IntN(4), 0), g.newVariable(1+g.IntN(2), 0)}
	for _, v := range inputs {
		fmt.Fprintf(&text, "__in %s;\n", v.declaration())
		p.InputBits += v.width
	}
	p.FirstInputBits = inputs[0].width
	outputs := []*variable{g.newVariable(1+g.IntN(8), 0), g.newVariable(1+g.IntN(4), 2+g.IntN(4))}
	table := g.newVariable(1+g.IntN(5), 3+g.IntN(14))
	table.readOnly = true
	others := []*variable{table, g.newVariable(0, 0), g.newVariable(0, 3), g.newVariable(1+g.IntN(6), 0)}
	initial := map[*variable][]uint64{}
	for i, v := range append(outputs, others...) {
		for range v.values {
			initial[v] = append(initial[v], low(g.Uint64N(40), v.width))
		}
		list := strings.ReplaceAll(strings.Trim(fmt.Sprint(initial[v]), "[]"), " ", ", ")
		if v.rows > 0 {
			list = "{" + list + "}"
		}
		if i < len(outputs) {
			text.WriteString("__out ")
		}
		fmt.Fprintf(&text, "%s = %s;\n", v.declaration(), list)
	}
	// Inputs and outputs are listed twice so that they are picked more often.
	for _, list := range [][]*variable{inputs, inputs, outputs, outputs, others} {
		g.variables = append(g.variables, list...)
	}
	for range g.IntN(3) {
		text.WriteString(g.function())
	}
	main := g.block(3, 3+g.IntN(5))
	p.Text = text.String() + "void main() " + main.text

	p.Run = func(input uint64) (bits []bool) {
		defer func() {
			if r := recover(); r != nil && r != (excluded{}) {
				panic(r)
			}
		}()
		for v, values := range initial {
			copy(v.values, values)
		}
		for _, v := range inputs {
			v.values[0] = low(input, v.width)
			input >>= v.width
		}
		main.run()
		for _, v := range outputs {
			for _, value := range v.values {
				bits = append(bits, cnftest.Bits(value, v.width)...)
			}
		}
		return bits
	}
	return p
}
