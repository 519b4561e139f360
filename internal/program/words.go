package program

import (
	"slices"
	"sync"

	"transalg/circuit"
	"transalg/internal/ast"
	"transalg/internal/core/assign"
	"transalg/internal/core/words"
	"transalg/interp"
)

// A translation does not pay for the record of words. When a method wants it, the program is run once more.

// A Recorder runs a program again, with a record. It gives the same circuit as the first time.
type Recorder func(*words.Record) (*circuit.Circuit, error)

// RecorderOf returns that of a program in TA.
func RecorderOf(tree *ast.Program, options interp.Options) Recorder {
	return func(record *words.Record) (*circuit.Circuit, error) {
		tree.Words = record
		result, err := interp.Run(tree, options)
		if err != nil {
			return nil, err
		}
		return result.Circuit, nil
	}
}

// A recording is a run whose gates are part of a program's circuit.
type recording struct {
	// get returns nil if the run fails.
	get func() (*circuit.Circuit, *words.Record)
	// inputs has the signal of the program that stands for each input of the run.
	inputs circuit.Word
}

func newRecording(recorder Recorder, inputs circuit.Word) recording {
	get := sync.OnceValues(func() (*circuit.Circuit, *words.Record) {
		record := new(words.Record)
		c, err := recorder(record)
		if err != nil {
			return nil, nil
		}
		return c, record
	})
	return recording{get, inputs}
}

// movedRecordings follows a program into another circuit.
func (p *Program) movedRecordings(image circuit.Image) (moved []recording) {
	for _, r := range p.recordings {
		moved = append(moved, recording{r.get, image.Of(r.inputs)})
	}
	return moved
}

// Words returns the record of words, with a circuit that extends the program's by the gates that only the record needs.
func (p *Program) Words() (*circuit.Circuit, *words.Record) {
	c := p.Circuit.Clone()
	all := new(words.Record)
	for _, r := range p.recordings {
		if run, record := r.get(); run != nil {
			all.Include(record, c.Include(run, func(i int) circuit.Lit { return r.inputs[i] }, record.Signals()))
		}
	}
	for _, port := range p.Outputs {
		for element := range slices.Chunk(port.Bits, max(assign.WordSize(port.Shape), 1)) {
			all.Add(words.Operation{Kind: words.Output, X: element, Result: element, Name: port.Name})
		}
	}
	return c, all
}

// Elements groups the positions of the inputs as they were declared: each group is a word along the last dimension of a port.
func (p *Program) Elements() (elements [][]int) {
	position := 0
	for _, port := range p.Inputs {
		width := assign.WordSize(port.Shape)
		for i := range port.Bits {
			if i%width == 0 {
				elements = append(elements, nil)
			}
			last := len(elements) - 1
			elements[last] = append(elements[last], position)
			position++
		}
	}
	return elements
}
