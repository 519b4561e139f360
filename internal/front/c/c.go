// Package c reads programs in C. Package parse checks the file, lower makes a small tree of it, run executes that
// into a circuit, and package program takes it from there.
package c

import (
	"maps"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/core/words"
	"transalg/internal/front/c/lower"
	"transalg/internal/front/c/parse"
	"transalg/internal/front/c/run"
	"transalg/internal/front/c/tree"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/source"
)

// Read is the reader of a [problem.Kind].
func Read(p *problem.Problem, file *source.File, o problem.ReadOptions) error {
	var unit *parse.Unit
	var lowered *tree.Program
	err := watched(file, o.Limits, func() (err error) {
		unit, lowered, err = compile(file, o)
		return err
	})
	if err != nil {
		return err
	}
	options := symbolic.Options{Adder: o.Adder, Multiplier: o.Multiplier, Limits: o.Limits}
	result, err := run.Program(lowered, o.Watch, options)
	if err != nil {
		return err
	}
	recorder := func(record *words.Record) (*circuit.Circuit, error) {
		options.Words = record
		again, err := run.Program(lowered, o.Watch, options)
		if err != nil {
			return nil, err
		}
		return again.Circuit, nil
	}
	front := program.New(&result.Result, slices.Sorted(maps.Keys(o.Defines)), recorder)
	if result.IsHarness {
		front = front.AsHarness(result.Unencoded)
	}
	p.Front = front
	p.Warnings = slices.Concat(unit.Warnings, result.Warnings)
	p.AddOrigin(unit.Included, o.Defines)
	return nil
}

// compile turns a panic of the C library into an error. Lowering calls into it too.
func compile(file *source.File, o problem.ReadOptions) (unit *parse.Unit, lowered *tree.Program, err error) {
	defer func() {
		if recover() != nil {
			err = file.At(1, 1).Errorf("the C parser failed somewhere in this file; if it has an error, a C compiler will say where")
		}
	}()
	unit, err = parse.File(file, parse.Options{Defines: o.Defines, IncludeDirs: o.IncludeDirs, Limits: o.Limits})
	if err != nil {
		return nil, nil, err
	}
	lowered, err = lower.Program(unit, file, o.Limits)
	return unit, lowered, err
}
