package main

import (
	"errors"
	"math/big"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"transalg"
)

// questionFlags say what is asked of a problem.
type questionFlags struct {
	// flags is nil for a command that has none of these.
	flags *pflag.FlagSet

	runs               int
	shared             []string
	asserts            []string
	minimize, maximize []string
	bound              string
	fixes, reveals     []string
	seeds              seeds
}

func (q *questionFlags) addFlags(command *cobra.Command) {
	flags := command.Flags()
	q.flags = flags
	flags.StringArrayVar(&q.fixes, "fix", nil,
		"give bits of an input or output a value, as `NAME=VALUE`: key[0:8]=0x1f, bits:0110, bytes:6162, text:ab, words:1,2 or @FILE")
	flags.StringArrayVar(&q.asserts, "assert", nil, "require a `CONDITION` on the inputs and outputs, as 'printable(M)'; may be repeated")
	flags.StringArrayVar(&q.minimize, "minimize", nil, "seek the least value of an `EXPRESSION` over the inputs and outputs")
	flags.StringArrayVar(&q.maximize, "maximize", nil, "seek the greatest value of an `EXPRESSION`")
	flags.StringVar(&q.bound, "bound", "", "admit only solutions whose objective is at least as good as `N`")
	flags.IntVar(&q.runs, "runs", 0, "run the program `N` times, so that each input and output gains a first dimension")
	flags.StringSliceVar(&q.shared, "share", nil, "keep the input `NAME` the same in all runs")
	flags.Var(&q.seeds, "plant", "draw a secret input from `SEED`, and fix the outputs to the secret's")
	flags.StringSliceVar(&q.reveals, "reveal", nil, "fix the bits `NAME` of the planted secret too, as reg[135:177]")
}

func (q *questionFlags) has(flag string) bool { return q.flags != nil && q.flags.Changed(flag) }

func (q *questionFlags) check() error {
	_, isNumber := new(big.Rat).SetString(q.bound)
	switch {
	case len(q.reveals) > 0 && !q.has("plant"):
		return usagef("--reveal gives away part of a planted secret, so it needs --plant")
	case len(q.shared) > 0 && !q.has("runs"):
		return usagef("--share keeps an input the same in several runs, so it needs --runs")
	case q.has("runs") && q.runs < 1:
		return usagef("--runs must be at least 1, not %d", q.runs)
	case len(q.minimize)+len(q.maximize) > 1:
		return usagef("a problem has one objective: give --minimize or --maximize once")
	case q.bound != "" && (!isNumber || strings.Trim(q.bound, "+-.0123456789") != ""):
		return usagef("--bound takes a decimal number, not %q", q.bound)
	}
	return nil
}

// ask applies every flag but --plant and --reveal.
func (q *questionFlags) ask(problem *transalg.Problem) (_ *transalg.Problem, err error) {
	if q.has("runs") {
		problem, err = problem.Repeat(q.runs, q.shared...)
	}
	for _, condition := range q.asserts {
		if err == nil {
			problem, err = problem.Assert(condition)
		}
	}
	if err == nil && q.has("minimize") {
		problem, err = problem.Minimize(q.minimize[0])
	}
	if err == nil && q.has("maximize") {
		problem, err = problem.Maximize(q.maximize[0])
	}
	if bound, ok := new(big.Rat).SetString(q.bound); err == nil && ok {
		problem, err = problem.Bound(bound)
	}
	if err != nil {
		return nil, err
	}
	return problem.Fix(q.fixes...)
}

// seeds are one seed, or a range of them with both its ends.
type seeds struct {
	first, last uint64
	isRange     bool
}

func (*seeds) String() string { return "" }

func (*seeds) Type() string { return "seed" }

func (s *seeds) Set(text string) error {
	first, last, isRange := strings.Cut(text, "-")
	base := 10
	if !isRange {
		last = first
		base = 0 // as for any number in a flag, such as 0x1f
	}
	var errFirst, errLast error
	s.isRange = isRange
	s.first, errFirst = strconv.ParseUint(first, base, 64)
	s.last, errLast = strconv.ParseUint(last, base, 64)
	if errFirst != nil || errLast != nil || s.first > s.last {
		return errors.New("write a seed such as 7, or a range such as 1-100")
	}
	return nil
}
