package format

import (
	"io"

	"transalg/internal/program"
)

// This file prepares the formats that hold a circuit.

func (t *Translation) netlist() (*Netlist, error) {
	front, err := program.Required(t.problem, "format "+t.options.Format)
	if err != nil {
		return nil, err
	}
	task := front.Netlist(t.problem.Fixed).Folded()
	n := &Netlist{Circuit: task.Circuit, Outputs: task.Outputs, Constraints: task.Asserts, Comments: t.problem.PlantedComments()}
	for i, port := range front.Ports() {
		for bit := range port.Size() {
			if i < len(front.Inputs) {
				n.InputNames = append(n.InputNames, port.BitName(bit))
			} else if front.HasVariable(i, bit) && len(n.OutputNames) < len(n.Outputs) {
				n.OutputNames = append(n.OutputNames, port.BitName(bit))
			}
		}
	}
	return n, nil
}

func (t *Translation) asDrawing() error {
	n, err := t.netlist()
	if err != nil {
		return err
	}
	t.Gates = len(n.NeededGates())
	t.Write = n.WriteDot
	return nil
}

func (t *Translation) asBinaryAIGER() error { return t.asAIGER(true) }

func (t *Translation) asTextAIGER() error { return t.asAIGER(false) }

func (t *Translation) asAIGER(inBinary bool) error {
	n, err := t.netlist()
	if err != nil {
		return err
	}
	graph := n.AndInverterGraph()
	t.Gates = len(graph.NeededGates())
	t.Write = func(w io.Writer) error { return graph.WriteAIGER(w, inBinary) }
	return nil
}
