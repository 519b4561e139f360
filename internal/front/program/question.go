package program

import (
	"slices"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/limits"
	"transalg/internal/problem"
	"transalg/internal/source"
	"transalg/interp"
	"transalg/parser"
)

// An expression that the user asks about becomes a small TA program, whose inputs are the ports of the real one.
// That is run like any other, and its circuit is put on top.

// Asking implements [problem.Program].
func (p *Problem) Asking(q problem.Question, bounds limits.Limits) (problem.Program, []*source.Diagnostic, error) {
	x, err := parser.ParseExpression("--"+string(q.Verb), q.Expression, bounds)
	if err != nil {
		return nil, nil, err
	}
	start := source.NewFile("--"+string(q.Verb), []byte(q.Expression)).At(1, 1)
	if q.Verb != problem.Assert && p.Objective != nil {
		return nil, nil, start.Errorf("a program has one objective, and it was already set at %s", p.Objective.Pos)
	}
	ports := slices.Concat(p.Inputs, p.Outputs)
	options := interp.Options{Adder: p.Circuit.Adder, Multiplier: p.Circuit.Multiplier, Limits: bounds}
	asked, err := interp.Run(programOf(q.Verb, x, ports, start), options)
	if err != nil {
		return nil, nil, err
	}
	var bits circuit.Word
	for _, port := range ports {
		bits = append(bits, port.Bits...)
	}
	twin := *p
	twin.Result = new(*p.Result)
	twin.Circuit = p.Circuit.Clone()
	asked.Stored = nil
	image := twin.Circuit.Include(asked.Circuit, func(i int) circuit.Lit { return bits[i] }, signals(asked))
	asked = moved(asked, twin.Circuit, image)
	twin.Constraints = slices.Concat(p.Constraints, asked.Constraints)
	if q.Verb == problem.Assert {
		twin.isWholeTask = true
	} else {
		twin.Objective = asked.Objective
	}
	return &twin, asked.Warnings, nil
}

// programOf returns `__in bit PORT…; void main() { VERB(x); }`. What is asserted is a condition, as in an if.
func programOf(verb problem.Verb, x ast.Expr, ports []interp.Port, start source.Pos) *ast.Program {
	at := ast.Node{Pos: start}
	number := func(n int) ast.Expr { return &ast.Decimal{Node: at, Value: int32(n)} }
	program := &ast.Program{Node: at}
	for _, port := range ports {
		v := &ast.Variable{Node: at, Name: port.Name, Type: ast.Bit, Attributes: ast.In}
		for _, length := range port.Shape {
			v.Dimensions = append(v.Dimensions, number(length))
		}
		program.Globals = append(program.Globals, v)
	}
	if verb == problem.Assert {
		x = &ast.Conditional{Node: at, Cond: x, Then: number(1), Else: number(0)}
	}
	call := &ast.Call{Node: at, Name: string(verb), Arguments: []ast.Expr{x}}
	body := &ast.Block{Node: at, Stmts: []ast.Stmt{&ast.Evaluation{Node: at, Exprs: []ast.Expr{call}}}}
	program.Functions = []*ast.Function{{Node: at, Name: "main", Body: body}}
	return program
}
