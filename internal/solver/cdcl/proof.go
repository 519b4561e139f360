package cdcl

import (
	"bufio"
	"io"
	"strconv"
)

// A proof lists the clauses that are added and deleted (Wetzler, Heule and Hunt, "DRAT-trim: efficient checking and trimming
// using expressive clausal proofs"). Each added one follows by unit propagation. Without a writer it does nothing.
type proof struct {
	writer *bufio.Writer
	// units counts the literals of level 0 that have been written.
	units int
}

func newProof(w io.Writer) proof {
	if w == nil {
		return proof{}
	}
	return proof{writer: bufio.NewWriterSize(w, 1<<16)}
}

func (p *proof) add(lits []lit)    { p.write("", lits) }
func (p *proof) delete(lits []lit) { p.write("d ", lits) }

func (p *proof) write(prefix string, lits []lit) {
	if p.writer == nil {
		return
	}
	line := append(p.writer.AvailableBuffer(), prefix...)
	for _, l := range lits {
		line = strconv.AppendInt(line, int64(l.outer()), 10)
		line = append(line, ' ')
	}
	_, _ = p.writer.Write(append(line, "0\n"...)) // the writer keeps its first error
}

// addUnits takes all literals of level 0, before the clauses that imply them are deleted.
func (p *proof) addUnits(units []lit) {
	for ; p.units < len(units); p.units++ {
		p.add(units[p.units : p.units+1])
	}
}

func (p *proof) finish(isRefuted bool) error {
	if p.writer == nil {
		return nil
	}
	if isRefuted {
		p.add(nil)
	}
	return p.writer.Flush()
}
