// Bench measures the transalg command and prints the tables of docs/performance.md.
// Run it from the root of the repository, as "go run ./bench --help".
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
		Use:   "minimize FILE.pla...",
		Short: "Measure the cubes and time of minimised covers",
		Args:  cobra.MinimumNArgs(1),
		RunE:  func(_ *cobra.Command, args []string) error { return b.minimize(args) },
	})
	if errors.Join(root.Execute(), os.RemoveAll(b.dir)) != nil {
		os.Exit(1)
	}
}

func (b *bench) build() (err error) {
	if b.runs < 1 {
		return errors.New("--runs must be at least 1")
	}
	if b.dir, err = os.MkdirTemp("", "transalg-bench"); err != nil {
		return err
	}
	b.transalg = filepath.Join(b.dir, "transalg.exe")
	build := exec.Command("go", "build", "-o", b.transalg, "transalg/cmd/transalg")
	build.Stderr = os.Stderr
	return build.Run()
}
