package cnftest

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"transalg/cnf"
)

// A checker holds the clauses of a proof so far. A deleted one is nil.
type checker struct {
	clauses [][]cnf.Lit
	// containing lists the clauses of each literal, and copies those with the same literals.
	containing map[cnf.Lit][]int
	copies     map[string][]int
	short      []int
}

// CheckProof takes DRAT as text, in which each clause must follow by unit propagation. So must a conflict at its end, given some assumptions.
func CheckProof(formula [][]cnf.Lit, proof string, assumptions ...cnf.Lit) error {
	c := &checker{containing: map[cnf.Lit][]int{}, copies: map[string][]int{}}
	for _, clause := range formula {
		c.add(clause)
	}
	for line := range strings.Lines(proof) {
		numbers, isDeletion := strings.CutPrefix(line, "d ")
		clause := []cnf.Lit{}
		for field := range strings.FieldsSeq(strings.TrimSuffix(numbers, "0\n")) {
			clause = append(clause, cnf.Lit(Must(strconv.Atoi(field))))
		}
		switch {
		case isDeletion:
			c.delete(clause)
		case c.implies(clause):
			c.add(clause)
		default:
			return fmt.Errorf("the clause %v does not follow", clause)
		}
	}
	var last []cnf.Lit
	for _, l := range assumptions {
		last = append(last, -l)
	}
	if !c.implies(last) {
		return errors.New("the proof ends without a conflict")
	}
	return nil
}

func asSet(clause []cnf.Lit) []cnf.Lit {
	return append([]cnf.Lit{}, slices.Compact(slices.Sorted(slices.Values(clause)))...)
}

func (c *checker) add(clause []cnf.Lit) {
	clause = asSet(clause)
	key := fmt.Sprint(clause)
	c.copies[key] = append(c.copies[key], len(c.clauses))
	for _, l := range clause {
		c.containing[l] = append(c.containing[l], len(c.clauses))
	}
	if len(clause) < 2 {
		c.short = append(c.short, len(c.clauses))
	}
	c.clauses = append(c.clauses, clause)
}

func (c *checker) delete(clause []cnf.Lit) {
	key := fmt.Sprint(asSet(clause))
	if copies := c.copies[key]; len(copies) > 0 {
		c.clauses[copies[0]] = nil
		c.copies[key] = copies[1:]
	}
}

// implies reports whether unit propagation finds a conflict once the clause's literals are false.
func (c *checker) implies(clause []cnf.Lit) bool {
	isFalse := map[cnf.Lit]bool{}
	pending := slices.Clone(c.short)
	for _, l := range clause {
		if isFalse[-l] {
			return true
		}
		isFalse[l] = true
		pending = append(pending, c.containing[l]...)
	}
	for ; len(pending) > 0; pending = pending[1:] {
		open, last := 0, cnf.Lit(0)
		for _, l := range c.clauses[pending[0]] {
			if !isFalse[l] {
				open++
				last = l
			}
		}
		if open == 0 && c.clauses[pending[0]] != nil {
			return true
		}
		if open == 1 && !isFalse[-last] {
			isFalse[-last] = true
			pending = append(pending, c.containing[-last]...)
		}
	}
	return false
}
