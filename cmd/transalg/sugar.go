package main

import (
	"fmt"
	"io"
	"strings"

	"transalg"
)

// This file prints the answer to a constraint problem as Sugar does, for its users' scripts.

func printsAsSugar(p *transalg.Problem) bool { return p.SourceKind() == "csp" }

func printAssignment(w io.Writer, s *transalg.Solution) {
	for _, v := range s.Values {
		fmt.Fprintf(w, "a %s\t%s\n", v.Label(), v.Text())
	}
	fmt.Fprintln(w, "a")
}

// objectives gives the value of each objective that the problem lists.
func objectives(s *transalg.Solution) string {
	if len(s.Objectives) < 2 {
		return decimal(s.Objective)
	}
	var values []string
	for _, value := range s.Objectives {
		values = append(values, decimal(value))
	}
	return strings.Join(values, " ")
}

// A sugarOptimum prints "s SATISFIABLE" before the first solution, and then every solution whole.
type sugarOptimum struct{ begun bool }

func (o *sugarOptimum) improved(w io.Writer, s *transalg.Solution) {
	if !o.begun {
		o.begun = true
		fmt.Fprintln(w, "s", transalg.Satisfiable)
	}
	fmt.Fprintln(w, "o", objectives(s))
	printAssignment(w, s)
}

func (o *sugarOptimum) conclude(w io.Writer, status transalg.Status) {
	if status != transalg.Satisfiable {
		fmt.Fprintln(w, "s", status)
	}
}
