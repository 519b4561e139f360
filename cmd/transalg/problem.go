package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"transalg"
)

// problemFlags are the flags of the commands that read a problem and encode it.
type problemFlags struct {
	kind       string
	defines    []string
	encoding   transalg.Encoding
	noOptimize bool
}

func (p *problemFlags) addFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&p.kind, "from", "ta", "the `KIND` of input: ta")
	flags.StringArrayVarP(&p.defines, "define", "D", nil, "override a define, as `NAME=VALUE`; may be repeated")
	flags.TextVar(&p.encoding, "encoding", transalg.Mapped, "which gates get variables, by `NAME`: mapped, stepwise or tseitin")
	flags.BoolVar(&p.noOptimize, "no-optimize", false, "the same as --encoding tseitin")
	completeWords(command, "from", "ta")
	completeWords(command, "encoding", "mapped", "stepwise", "tseitin")
}

// check settles the flags that depend on one another.
func (p *problemFlags) check(command *cobra.Command) error {
	if p.kind != "ta" {
		return usagef("unknown kind of input %q: choose ta", p.kind)
	}
	if p.noOptimize {
		if command.Flags().Changed("encoding") && p.encoding != transalg.Tseitin {
			return usagef("--no-optimize means --encoding tseitin, and contradicts --encoding %s", p.encoding)
		}
		p.encoding = transalg.Tseitin
	}
	return nil
}

// load reads a problem and prints its warnings.
func (p *problemFlags) load(c *common, path string) (*transalg.Problem, error) {
	start := time.Now()
	options := transalg.Options{Defines: map[string]string{}, Limits: c.limits}
	for _, define := range p.defines {
		name, value, ok := strings.Cut(define, "=")
		if !ok {
			return nil, usagef("-D %s has no value: write -D NAME=VALUE", define)
		}
		options.Defines[strings.TrimSpace(name)] = value
	}
	name, text, err := c.read(path)
	if err != nil {
		return nil, err
	}
	problem, err := transalg.Compile(name, text, options)
	if err != nil {
		return nil, err
	}
	for _, warning := range problem.Warnings() {
		fmt.Fprintln(os.Stderr, warning)
	}
	c.stage(start, "read and ran %s: %d gates", name, problem.NumGates())
	return problem, nil
}
