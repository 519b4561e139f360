// Package lp holds mixed-integer linear programs, and writes them in CPLEX's LP format as CBC and GLPK read it.
package lp

import (
	"bufio"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"
)

// A Column is a variable. Its name must be a plain word, and its bounds finite decimals.
type Column struct {
	Name      string
	Low, High *big.Rat
	Whole     bool
}

// A Term is a multiple of a column. No number in a program is ever changed in place.
type Term struct {
	Factor *big.Rat
	Column int
}

// A Relation is "<=", ">=" or "=".
type Relation string

// A Row compares terms, of different columns, with a bound.
type Row struct {
	Terms    []Term
	Relation Relation
	Bound    *big.Rat
}

// A Program is to minimise or maximise its objective, whose factors must be finite decimals.
type Program struct {
	Comments  []string
	Columns   []Column
	Rows      []Row
	Objective []Term
	Maximize  bool
}

var zero, one = new(big.Rat), big.NewRat(1, 1)

// NewColumn adds a column and returns its index.
func (p *Program) NewColumn(c Column) int {
	p.Columns = append(p.Columns, c)
	return len(p.Columns) - 1
}

// NewBinary adds a column that is 0 or 1.
func (p *Program) NewBinary(name string) int { return p.NewColumn(Column{name, zero, one, true}) }

// Decimal writes a finite decimal exactly.
func Decimal(x *big.Rat) string {
	if x.IsInt() {
		return x.Num().String()
	}
	places, _ := x.FloatPrec()
	return x.FloatString(places)
}

// finite scales a row that has a number such as 1/3.
func (r Row) finite() Row {
	scale := one
	clearDenominator := func(x *big.Rat) {
		if x.IsInt() {
			return
		}
		scaled := new(big.Rat).Mul(x, scale)
		if _, exact := scaled.FloatPrec(); !exact {
			scale = new(big.Rat).Mul(scale, new(big.Rat).SetInt(scaled.Denom()))
		}
	}
	for _, t := range r.Terms {
		clearDenominator(t.Factor)
	}
	if clearDenominator(r.Bound); scale == one {
		return r
	}
	r.Terms, r.Bound = slices.Clone(r.Terms), new(big.Rat).Mul(r.Bound, scale)
	for i, t := range r.Terms {
		r.Terms[i].Factor = new(big.Rat).Mul(t.Factor, scale)
	}
	return r
}

// WrittenColumns returns the columns of the file that Write makes. Neither CBC nor GLPK reads one without a column, or without a row.
func (p *Program) WrittenColumns() []Column {
	if len(p.Columns) == 0 {
		return []Column{{"nothing", zero, zero, true}}
	}
	return p.Columns
}

// Write lists every column in the objective, in order, since solvers number them as they meet them.
func (p *Program) Write(w io.Writer) error {
	const perLine, longestComment = 8, 200
	out, columns, rows := bufio.NewWriter(w), p.WrittenColumns(), p.Rows
	if len(rows) == 0 {
		rows = []Row{{nil, ">=", zero}}
	}
	writeTerms := func(terms []Term) {
		if len(terms) == 0 {
			terms = []Term{{zero, 0}}
		}
		for i, t := range terms {
			if i > 0 && i%perLine == 0 {
				fmt.Fprint(out, "\n  ")
			}
			factor, isNegative := strings.CutPrefix(Decimal(t.Factor), "-")
			fmt.Fprintf(out, " %s %s %s", map[bool]string{false: "+", true: "-"}[isNegative], factor, columns[t.Column].Name)
		}
	}
	for _, comment := range p.Comments {
		for part := range slices.Chunk([]byte(comment), longestComment) {
			fmt.Fprintf(out, "\\ %s\n", part)
		}
	}
	objective := make([]Term, len(columns))
	for i := range objective {
		objective[i] = Term{zero, i}
	}
	for _, t := range p.Objective {
		objective[t.Column] = t
	}
	fmt.Fprint(out, map[bool]string{false: "Minimize", true: "Maximize"}[p.Maximize], "\n obj:")
	writeTerms(objective)
	fmt.Fprintln(out, "\nSubject To")
	for i, row := range rows {
		row = row.finite()
		fmt.Fprintf(out, " c%d:", i+1)
		writeTerms(row.Terms)
		fmt.Fprintf(out, " %s %s\n", row.Relation, Decimal(row.Bound))
	}
	fmt.Fprintln(out, "Bounds")
	for _, c := range columns {
		fmt.Fprintf(out, " %s <= %s <= %s\n", Decimal(c.Low), c.Name, Decimal(c.High))
	}
	heading := "General\n"
	for _, c := range columns {
		if c.Whole {
			fmt.Fprintf(out, "%s %s\n", heading, c.Name)
			heading = ""
		}
	}
	fmt.Fprintln(out, "End")
	return out.Flush()
}
