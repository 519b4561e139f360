// Bench measures the transalg command and prints the tables of docs/performance.md.
// Run it from the root of the repository, as "go run ./bench --help". Start reading at main.go, which lists
// the subcommands.
package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/spf13/cobra"
)

// A bench is a freshly built command and a folder for its files.
type bench struct {
	dir, transalg string
	runs          int
}

func main() {
	b := new(bench)
	root := &cobra.Command{
		Use:               "bench",
		SilenceUsage:      true,
		PersistentPreRunE: func(*cobra.Command, []string) error { return b.build() },
	}
	root.PersistentFlags().IntVar(&b.runs, "runs", 5, "time each command so many times, and take the median")
	root.AddCommand(&cobra.Command{
		Use:   "size ORIGINAL PROGRAM...",
		Short: "Compare sizes and translation times with those of Transalg 1.1.6, whose path is ORIGINAL",
		Args:  cobra.MinimumNArgs(2),
		RunE:  func(_ *cobra.Command, args []string) error { return b.size(args[0], args[1:]) },
	}, &cobra.Command{
		Use:   "programs",
		Short: "Measure the size, time and memory of the built-in programs",
		Args:  cobra.NoArgs,
		RunE:  func(*cobra.Command, []string) error { return b.programs() },
	}, &cobra.Command{
		Use:   "sweep",
		Short: "Compare --solver simulation with loops over Go's crypto packages",
		Args:  cobra.NoArgs,
		RunE:  func(*cobra.Command, []string) error { return b.sweep() },
	}, &cobra.Command{
		Use:   "words",
		Short: "Compare --solver simulation with gcc's loops, on products and remainders",
		Args:  cobra.NoArgs,
		RunE:  func(*cobra.Command, []string) error { return b.words() },
	}, &cobra.Command{
		Use:   "minimize FILE.pla...",
		Short: "Measure the cubes and time of minimised covers",
		Args:  cobra.MinimumNArgs(1),
		RunE:  func(_ *cobra.Command, args []string) error { return b.minimize(args) },
	}, &cobra.Command{
		Use:   "compress 'FILE FLAGS'...",
		Short: "Measure what --compress saves on the clauses that CaDiCaL learns",
		Args:  cobra.MinimumNArgs(1),
		RunE:  func(_ *cobra.Command, args []string) error { return b.compress(args) },
	})
	addSolvingCommands(root, &solving{bench: b})
	addParallelCommand(root, b)
	if errors.Join(root.Execute(), os.RemoveAll(b.dir)) != nil {
		os.Exit(1)
	}
}

func addSolvingCommands(root *cobra.Command, s *solving) {
	for _, command := range []*cobra.Command{{
		Use:   "solve ORIGINAL PROGRAM[@KNOWN]...",
		Short: "Compare a solver's times on our formulas and on those of Transalg 1.1.6",
		Args:  cobra.MinimumNArgs(2),
		RunE:  func(_ *cobra.Command, args []string) error { return s.compare(args[0], args[1:]) },
	}, {
		Use:   "suite PATTERN -- 'FLAGS'...",
		Short: "Compare a solver's effort under some flags, on the tasks of suite.tsv that match, such as tune or held",
		Args:  cobra.MinimumNArgs(2),
		RunE:  func(_ *cobra.Command, args []string) error { return s.suite(args[0], args[1:]) },
	}, {
		Use:   "builtin PATTERN",
		Short: "Compare the built-in solver with another, on the tasks of suite.tsv that match",
		Args:  cobra.ExactArgs(1),
		RunE:  func(_ *cobra.Command, args []string) error { return s.builtin(args[0]) },
	}, {
		Use:   "tune PATTERN",
		Short: "Compare the flags that estimate --tune picks with the default, on the tasks of suite.tsv that match",
		Args:  cobra.ExactArgs(1),
		RunE:  func(_ *cobra.Command, args []string) error { return s.tune(args[0]) },
	}, {
		Use:   "speedup PATTERN",
		Short: "Compare --jobs with one core, on the tasks of suite.tsv that match, such as long",
		Args:  cobra.ExactArgs(1),
		RunE:  func(_ *cobra.Command, args []string) error { return s.speedup(args[0]) },
	}, {
		Use:   "price PATTERN",
		Short: "Compare the price of a found set with the time of its whole family, on the tasks of suite.tsv that match, such as cut",
		Args:  cobra.ExactArgs(1),
		RunE:  func(_ *cobra.Command, args []string) error { return s.price(args[0]) },
	}, {
		Use:   "optimize FILE...",
		Short: "Compare sizes and solving times with those of minisat+, clasp and cbc",
		Args:  cobra.MinimumNArgs(1),
		RunE:  func(_ *cobra.Command, args []string) error { return s.optimize(args) },
	}, {
		Use:   "proofs FILE...",
		Short: "Compare the time to prove an optimum with that of cbc and clasp",
		Args:  cobra.MinimumNArgs(1),
		RunE:  func(_ *cobra.Command, args []string) error { return s.proofs(args) },
	}, {
		Use:   "csp FILE.csp...",
		Short: "Measure the sizes and solving times of constraint problems",
		Args:  cobra.MinimumNArgs(1),
		RunE:  func(_ *cobra.Command, args []string) error { return s.constraints(args) },
	}} {
		flags := command.Flags()
		flags.StringVar(&s.solver, "solver", "cadical", "cadical or minisat; for optimize and csp, any that transalg knows")
		flags.IntVar(&s.seeds, "seeds", 15, "how many seeds to try")
		flags.IntVar(&s.first, "first-seed", 0, "the first of them")
		flags.IntVar(&s.cap, "cap", 20, "the most seconds for one run")
		flags.IntVar(&s.jobs, "jobs", 1, "how many runs at once")
		root.AddCommand(command)
	}
}

func addParallelCommand(root *cobra.Command, b *bench) {
	var solver, cluster string
	command := &cobra.Command{
		Use:   "parallel",
		Short: "Measure the speed-up of workers, the cost of a task, and the accuracy of an estimate",
		Args:  cobra.NoArgs,
		RunE:  func(*cobra.Command, []string) error { return b.parallel(solver, cluster) },
	}
	command.Flags().StringVar(&solver, "solver", "cadical", "the workers' solver")
	command.Flags().StringVar(&cluster, "cluster", "", "also measure through the NATS server at this URL")
	root.AddCommand(command)
}

func (b *bench) build() (err error) {
	if b.runs < 1 {
		return errors.New("--runs must be at least 1")
	}
	b.dir, err = os.MkdirTemp("", "transalg-bench")
	if err != nil {
		return err
	}
	b.transalg = filepath.Join(b.dir, "transalg.exe")
	build := exec.Command("go", "build", "-o", b.transalg, "transalg/cmd/transalg")
	build.Stderr = os.Stderr
	return build.Run()
}
