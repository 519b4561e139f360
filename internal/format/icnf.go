package format

import (
	"io"
	"iter"

	"transalg/cnf"
)

// WriteICNF writes a formula without XOR clauses, and then a line of assumptions for each cube.
func WriteICNF(w io.Writer, f *cnf.Formula, cubes iter.Seq[[]cnf.Lit]) error {
	p := newPrinter(w)
	line := func(lead string, lits []cnf.Lit) error {
		for _, l := range lits {
			p.number(lead, int(l))
			lead = " "
		}
		_, err := p.WriteString(lead + "0\n")
		return err
	}
	p.text("p inccnf\n" + string(f.AppendComments(nil)))
	for clause := range f.Clauses() {
		if err := line("", clause); err != nil {
			return err
		}
	}
	for cube := range cubes {
		if err := line("a ", cube); err != nil {
			return err
		}
	}
	return p.Flush()
}
