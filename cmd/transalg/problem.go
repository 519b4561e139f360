package main

import (
	"encoding"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"transalg"
	"transalg/internal/base/enum"
	"transalg/internal/base/files"
	"transalg/internal/csp"
	"transalg/internal/pb"
)

// problemFlags are the flags of the commands that read a problem.
type problemFlags struct {
	options             transalg.Options
	defines             []string
	adders, multipliers []string
	questionFlags
}

// addProgramFlags adds the flags that shape the circuit of a program.
func (p *problemFlags) addProgramFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringArrayVarP(&p.defines, "define", "D", nil, "override a define of TA, or define a macro of C, as `NAME=VALUE`; may be repeated")
	flags.StringArrayVarP(&p.options.IncludeDirs, "include-dir", "I", nil, "look in `DIR` for the files that C includes; may be repeated")
	flags.StringSliceVarP(&p.multipliers, "multiplying-method", "m", nil,
		"build multipliers by `METHOD`: Column (default), Wallace, Dadda or Karatsuba")
	flags.StringSliceVarP(&p.adders, "addition-method", "a", nil, "build adders by `METHOD`: Simple (default) or LogHeight")
	completeWords(command, "multiplying-method", "Column", "Wallace", "Dadda", "Karatsuba")
	completeWords(command, "addition-method", "Simple", "LogHeight")
}

func (p *problemFlags) addFlags(command *cobra.Command) {
	p.addProgramFlags(command)
	flags := command.Flags()
	flags.StringVar(&p.options.Kind, "from", "",
		"the `KIND` of input, if its extension does not tell: "+enum.List(transalg.Kinds()))
	flags.BoolVar(&p.options.Exact, "exact", false, "take long decimals such as 0.333333333333 as written, not as fractions")
	flags.StringSliceVar(&p.options.Watch, "watch", nil, "keep the value of the variable `NAME` at every step")
	p.questionFlags.addFlags(command)
	completeWords(command, "from", transalg.Kinds()...)
}

func (p *problemFlags) isC(path string) bool {
	return p.options.Kind == "c" || p.options.Kind == "" && files.Extension(path) == ".c"
}

// optionsFor returns the options for one of some programs. A method may be given once for all programs,
// or once for each. A define without a value is 1, and only for C.
func (p *problemFlags) optionsFor(c *common, paths []string, index int) (transalg.Options, error) {
	options := p.options
	options.Limits = c.limits
	options.Defines = map[string]string{}
	if options.Kind != "" && !slices.Contains(transalg.Kinds(), options.Kind) {
		return options, usagef("unknown kind of input %q: choose %s", options.Kind, enum.List(transalg.Kinds()))
	}
	for _, define := range p.defines {
		name, value, ok := strings.Cut(define, "=")
		switch {
		case ok:
			options.Defines[strings.TrimSpace(name)] = value
		case p.isC(paths[index]):
			options.Defines[strings.TrimSpace(name)] = "1"
		case !slices.ContainsFunc(paths, p.isC):
			return options, usagef("-D %s has no value: write -D NAME=VALUE", define)
		}
	}
	for _, method := range []struct {
		names []string
		value encoding.TextUnmarshaler
	}{{p.adders, &options.Adder}, {p.multipliers, &options.Multiplier}} {
		if len(method.names) > len(paths) {
			return options, usagef("too many methods: %s", strings.Join(method.names, ", "))
		}
		if len(method.names) == 0 {
			continue
		}
		if err := method.value.UnmarshalText([]byte(method.names[index%len(method.names)])); err != nil {
			return options, usageError{err}
		}
	}
	return options, nil
}

// load reads a problem, asks the question, and prints its warnings.
func (p *problemFlags) load(c *common, path string) (*transalg.Problem, error) {
	if p.seeds.isRange {
		return nil, usagef("a range of seeds is for writing formulas, as in transalg FILE --plant 1-100 -o 'task{}.cnf'")
	}
	problem, err := p.loadUnplanted(c, path)
	if err == nil && p.has("plant") {
		problem, err = problem.Plant(p.seeds.first, p.reveals...)
	}
	if err != nil {
		return nil, err
	}
	return problem, c.printWarnings(problem)
}

func (p *problemFlags) loadUnplanted(c *common, path string) (*transalg.Problem, error) {
	options, err := p.optionsFor(c, []string{path}, 0)
	if err == nil {
		err = p.check()
	}
	if err != nil {
		return nil, err
	}
	problem, err := c.compile(path, options)
	if err != nil {
		return nil, err
	}
	return p.ask(problem)
}

func (c *common) compile(path string, options transalg.Options) (*transalg.Problem, error) {
	start := time.Now()
	name, text, err := c.read(path)
	if err != nil {
		return nil, err
	}
	problem, err := transalg.Compile(name, text, options)
	if err == nil {
		c.stage(start, "read %s: %d gates", name, problem.NumGates())
	}
	return problem, err
}

// encodingFlags are the flags of the commands that make clauses.
type encodingFlags struct {
	options    transalg.EncodeOptions
	noOptimize bool
}

func (e *encodingFlags) addFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.TextVar(&e.options.Encoding, "encoding", transalg.Mapped,
		"which gates get variables, by `NAME`: mapped, stepwise or tseitin")
	flags.TextVar(&e.options.Order, "order", transalg.AutoOrder, "how gates are numbered, by `NAME`: auto, forward or backward")
	completeWords(command, "order", "auto", "forward", "backward")
	flags.BoolVar(&e.options.NoDerive, "no-derive", false, "do not work out what follows from the fixed values")
	flags.BoolVar(&e.noOptimize, "no-optimize", false, "the same as --encoding tseitin")
	flags.TextVar(&e.options.PBEncoding, "pb-encoding", transalg.PBAuto,
		"how constraints are written, by `NAME`: "+enum.List(pb.EncodingNames()))
	flags.TextVar(&e.options.IntEncoding, "int-encoding", transalg.IntAuto,
		"how the integers of a CSP are written, by `NAME`: "+enum.List(csp.EncodingNames()))
	completeWords(command, "int-encoding", csp.EncodingNames()...)
	completeWords(command, "pb-encoding", pb.EncodingNames()...)
	completeWords(command, "encoding", "mapped", "stepwise", "tseitin")
	command.PreRunE = func(*cobra.Command, []string) error {
		if !e.noOptimize {
			return nil
		}
		if flags.Changed("encoding") && e.options.Encoding != transalg.Tseitin {
			return usagef("--no-optimize means --encoding tseitin, and contradicts --encoding %s", e.options.Encoding)
		}
		e.options.Encoding = transalg.Tseitin
		return nil
	}
}

func addToleranceFlag(command *cobra.Command, options *transalg.EncodeOptions) {
	command.Flags().Float64Var(&options.Tolerance, "tolerance", 1e-4,
		"in a linear program, a real is less than another only by at least `GAP`")
}
