package program

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/assign"
	"transalg/internal/core/symbolic"
	"transalg/internal/limits"
	"transalg/internal/source"
	"transalg/interp"
	"transalg/parser"
)

// An expression that the user asks about becomes a small TA program, whose inputs are the ports of the real one.
// That is run like any other, and its circuit is put on top.

// asking adds a condition or an objective, and returns the warnings about its expression.
func (p *Program) asking(q Question, bounds limits.Limits) (*Program, []*source.Diagnostic, error) {
	x, err := parser.ParseExpression("--"+string(q.Verb), q.Expression, bounds)
	if err != nil {
		return nil, nil, err
	}
	start := source.NewFile("--"+string(q.Verb), []byte(q.Expression)).At(1, 1)
	if q.Verb != Assert && p.Objective != nil {
		return nil, nil, start.Errorf("a program has one objective, and it was already set at %s", p.Objective.Pos)
	}
	at := ast.Node{Pos: start}
	globals, bits := p.view(at)
	warnings, err := review(x, globals)
	if err != nil {
		return nil, nil, err
	}
	options := interp.Options{Adder: p.Circuit.Adder, Multiplier: p.Circuit.Multiplier, Limits: bounds}
	tree := &ast.Program{Node: at, Globals: globals, Functions: []*ast.Function{mainOf(q.Verb, x, at)}}
	asked, err := interp.Run(tree, options)
	if err != nil {
		return nil, nil, err
	}
	twin := *p
	twin.Result = new(*p.Result)
	twin.Circuit = p.Circuit.Clone()
	twin.recordings = append(slices.Clip(p.recordings), newRecording(RecorderOf(tree, options), bits))
	asked.Stored = nil
	image := twin.Circuit.Include(asked.Circuit, func(i int) circuit.Lit { return bits[i] }, signals(asked))
	asked = moved(asked, twin.Circuit, image)
	twin.Constraints = slices.Concat(p.Constraints, asked.Constraints)
	if q.Verb == Assert {
		twin.isWholeTask = true
	} else {
		twin.Objective = asked.Objective
	}
	if asked.Objective != nil && !asked.Objective.Signed {
		warnings = append(warnings, wrappingDifference(x)...)
	}
	return &twin, append(warnings, asked.Warnings...), nil
}

func number(n int, at ast.Node) ast.Expr { return &ast.Decimal{Node: at, Value: int32(n)} }

func dimensions(shape []int, at ast.Node) (lengths []ast.Expr) {
	for _, length := range shape {
		lengths = append(lengths, number(length, at))
	}
	return lengths
}

// view declares the ports as inputs of TA, and returns their bits. A single signed number of C that fits becomes an int.
func (p *Program) view(at ast.Node) (globals []*ast.Variable, bits circuit.Word) {
	const intBits = 32
	for i, port := range slices.Concat(p.Inputs, p.Outputs) {
		input := &ast.Variable{Node: at, Name: port.Name, Type: ast.Bit, Attributes: ast.In, Dimensions: dimensions(port.Shape, at)}
		globals = append(globals, input)
		width := assign.WordSize(port.Shape)
		isNumber := len(port.Shape) == 1 || len(port.Shape) == 2 && p.hasRuns(i)
		if !port.Signed || !isNumber || width > intBits {
			bits = append(bits, port.Bits...)
			if port.Signed {
				input.Attributes |= ast.Signed
			}
			continue
		}
		for word := range slices.Chunk(port.Bits, width) {
			bits = append(bits, symbolic.SignExtended(word, intBits)...)
		}
		input.Name = "the bits of " + port.Name
		input.Dimensions[len(port.Shape)-1] = number(intBits, at)
		globals = append(globals, intsOf(input.Name, port, at))
	}
	return globals, bits
}

// intsOf declares a port as an int, or as one for each run, with the value of some input.
func intsOf(input string, port interp.Port, at ast.Node) *ast.Variable {
	name := func() ast.Expr { return &ast.Name{Node: at, Name: input} }
	v := &ast.Variable{Node: at, Name: port.Name, Type: ast.Int, Attributes: ast.Signed, Init: name()}
	if len(port.Shape) > 1 {
		list := &ast.List{Node: at}
		for run := range port.Shape[0] {
			list.Items = append(list.Items, &ast.Subscript{Node: at, X: name(), Low: number(run, at)})
		}
		v.Dimensions = dimensions(port.Shape[:1], at)
		v.Init = list
	}
	return v
}

// mainOf returns `void main() { VERB(x); }`. What is asserted is a condition, as in an if.
func mainOf(verb Verb, x ast.Expr, at ast.Node) *ast.Function {
	if verb == Assert {
		x = &ast.Conditional{Node: at, Cond: x, Then: number(1, at), Else: number(0, at)}
	}
	call := &ast.Call{Node: at, Name: string(verb), Arguments: []ast.Expr{x}}
	body := &ast.Block{Node: at, Stmts: []ast.Stmt{&ast.Evaluation{Node: at, Exprs: []ast.Expr{call}}}}
	return &ast.Function{Node: at, Name: "main", Body: body}
}
