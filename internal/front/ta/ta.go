// Package ta reads programs in the TA language: it runs the parser and the interpreter, and hands their circuit to
// package program.
package ta

import (
	"transalg/internal/ast"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/source"
	"transalg/interp"
	"transalg/parser"
)

// Read is the reader of a [problem.Kind].
func Read(p *problem.Problem, file *source.File, o problem.ReadOptions) error {
	parsing := parser.Options{Defines: o.Defines, SkipUnknownDefines: o.SkipUnknownDefines, Limits: o.Limits}
	tree, err := parser.Parse(p.Name, []byte(file.Text), parsing)
	if err != nil {
		return err
	}
	options := interp.Options{Watch: o.Watch, Adder: o.Adder, Multiplier: o.Multiplier, Limits: o.Limits}
	result, err := interp.Run(tree, options)
	if err != nil {
		return err
	}
	var defines []string
	for _, v := range tree.Globals {
		if v.Is(ast.Define) {
			defines = append(defines, v.Name)
		}
	}
	p.Front = program.New(result, defines, program.RecorderOf(tree, options))
	p.Warnings = result.Warnings
	p.AddOrigin(tree.Files[1:], o.Defines)
	return nil
}
