package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math/big"
	"strconv"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/cnf"
	"transalg/internal/base/enum"
	"transalg/internal/core/assign"
	"transalg/internal/core/lp"
)

// A notation is a way to print values. Each can be read back by --fix.
type notation uint8

const (
	hexadecimal notation = iota
	inBits
	inBytes
	inWords
	inText
	inDecimal
	inBigEndian
	inBigEndianText
)

var notationNames = []string{"hex", "bits", "bytes", "words", "text", "decimal", "bytes-be", "text-be"}

func (n notation) MarshalText() ([]byte, error) { return []byte(enum.Name(notationNames, n)), nil }

func (n *notation) UnmarshalText(name []byte) error {
	return enum.Parse(notationNames, "notation", name, n)
}

func (n *notation) addFlag(command *cobra.Command) {
	command.Flags().TextVar(n, "values", hexadecimal, "print values in this `NOTATION`: "+enum.List(notationNames))
	completeWords(command, "values", notationNames...)
}

// text leaves integers and permutations in decimal.
func (n notation) text(v transalg.Value) string {
	if v.Numbers != nil || v.Real != nil {
		return v.Text()
	}
	wordSize := max(assign.WordSize(v.Shape), 1)
	switch n {
	case inBits:
		return assign.Bits(v.Bits)
	case inBytes:
		return assign.Bytes(v.Bits)
	case inWords:
		return assign.Words(v.Bits, wordSize)
	case inText:
		return assign.Text(v.Bits)
	case inDecimal:
		return assign.Decimal(v.Bits, wordSize)
	case inBigEndian:
		return assign.BigEndian(v.Bits, wordSize)
	case inBigEndianText:
		return assign.BigEndianText(v.Bits, wordSize)
	}
	return assign.Hex(v.Bits)
}

func (n notation) print(w io.Writer, prefix string, values []transalg.Value) {
	for _, v := range values {
		fmt.Fprintf(w, "%s%s = %s\n", prefix, v.Label(), n.text(v))
	}
}

type valueReport struct {
	Role  cnf.Role `json:"role"`
	Name  string   `json:"name"`
	Step  *int     `json:"step,omitempty"`
	Line  int      `json:"line,omitempty"`
	Width int      `json:"width"`
	Value string   `json:"value"`
}

func (n notation) report(values []transalg.Value) (list []valueReport) {
	for _, v := range values {
		r := valueReport{Role: v.Role, Name: v.Name, Line: v.Line, Width: len(v.Bits), Value: n.text(v)}
		if v.Role == cnf.Watch {
			r.Step = &v.Step
		}
		list = append(list, r)
	}
	return list
}

type solutionReport struct {
	Objective  json.Number   `json:"objective,omitempty"`
	Objectives []json.Number `json:"objectives,omitempty"`
	Values     []valueReport `json:"values,omitempty"`
	Model      []int         `json:"model,omitempty"`
}

func (n notation) reportSolution(s *transalg.Solution) solutionReport {
	if s == nil {
		return solutionReport{}
	}
	r := solutionReport{Objective: json.Number(decimal(s.Objective)), Values: n.report(s.Values), Model: literals(s.Model)}
	for _, value := range s.Objectives {
		r.Objectives = append(r.Objectives, json.Number(decimal(value)))
	}
	return r
}

func literals(model cnf.Model) (list []int) {
	for v := 1; v < len(model); v++ {
		if model[v] {
			list = append(list, v)
		} else {
			list = append(list, -v)
		}
	}
	return list
}

// printSolution prints the values by name and, for a formula without a symbol map, "v" lines.
func (n notation) printSolution(w io.Writer, p *transalg.Problem, s *transalg.Solution) {
	if s == nil {
		return
	}
	if printsAsSugar(p) {
		printAssignment(w, s)
		return
	}
	n.print(w, "", s.Values)
	if s.Model == nil {
		return
	}
	const lineLength = 72
	line := []byte("v")
	for _, l := range append(literals(s.Model), 0) {
		line = strconv.AppendInt(append(line, ' '), int64(l), 10)
		if len(line) >= lineLength || l == 0 {
			fmt.Fprintf(w, "%s\n", line)
			line = line[:1]
		}
	}
}

// printCompetitionLine prints the "v" line that the pseudo-Boolean and MaxSAT competitions' scripts read.
func printCompetitionLine(w io.Writer, kind string, s *transalg.Solution) {
	if s == nil || kind != "opb" && kind != "wbo" && kind != "wcnf" {
		return
	}
	fmt.Fprint(w, "v ")
	for i, v := range s.Values {
		if kind == "wcnf" {
			fmt.Fprint(w, v.Numbers[0])
			continue
		}
		if i > 0 {
			fmt.Fprint(w, " ")
		}
		if !v.Bits[0] {
			fmt.Fprint(w, "-")
		}
		fmt.Fprint(w, v.Label())
	}
	fmt.Fprintln(w)
}

// decimal writes an objective exactly, unless its digits never end.
func decimal(x *big.Rat) string {
	if x == nil {
		return ""
	}
	return lp.Decimal(x)
}
