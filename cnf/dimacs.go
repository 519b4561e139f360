package cnf

import (
	"fmt"
	"io"
	"strconv"
	"strings"
)

// symbolMapVersion changes whenever a reader of the old symbol map would misread the new one.
const symbolMapVersion = 1

// WriteDIMACS writes the formula, with its symbol map in comment lines.
func (f *Formula) WriteDIMACS(w io.Writer) error {
	if _, err := w.Write(f.appendHeader(nil)); err != nil {
		return err
	}
	var text []byte
	for _, block := range f.blocks {
		text = appendClauses(text[:0], block)
		if _, err := w.Write(text); err != nil {
			return err
		}
	}
	return nil
}

// appendHeader starts with the lines of Transalg 1.1.6, which scripts read by position.
func (f *Formula) appendHeader(text []byte) []byte {
	text = fmt.Appendf(text, "p cnf %d %d\nc input variables %d\nc output variables %d\nc literals %d\n",
		f.variables, f.clauses, f.NumBits(Input), f.NumBits(Output), f.literals)
	if len(f.VarSet) > 0 {
		text = appendList(append(text, "c var_set"...), f.VarSet)
	}
	text = fmt.Appendf(text, "c symbol-map version %d\n", symbolMapVersion)
	text = append(text, "c bit-order element 0 is first and least significant; rows follow one another; - is a bit without a variable\n"...)
	for _, symbol := range f.Symbols {
		shape := strings.ReplaceAll(fmt.Sprint(symbol.Shape), " ", "][")
		text = appendList(fmt.Appendf(text, "c symbol %s %s %s", symbol.Role, symbolName(symbol.Name), shape), symbol.Lits)
	}
	return text
}

// symbolName quotes a name unless it is one word of plain ASCII.
func symbolName(name string) string {
	quoted := strings.ReplaceAll(strconv.QuoteToASCII(name), " ", `\x20`)
	if name != "" && len(quoted) == len(name)+2 {
		return name
	}
	return quoted
}

func appendList(text []byte, list []Lit) []byte {
	for _, l := range list {
		if l == 0 {
			text = append(text, " -"...)
		} else {
			text = strconv.AppendInt(append(text, ' '), int64(l), 10)
		}
	}
	return append(text, '\n')
}

func appendClauses(text []byte, block []Lit) []byte {
	for _, l := range block {
		if l == 0 {
			text = append(text, "0\n"...)
		} else {
			text = append(strconv.AppendInt(text, int64(l), 10), ' ')
		}
	}
	return text
}
