package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// unsatisfiable is Bivium with an arbitrary keystream, which no state gives, and part of the state fixed.
var unsatisfiable = []string{
	"programs/bivium.ta",
	"--fix", "stream=0x9e3779b97f4a7c15f39cc0605cedc8341082276bf3a27251f8",
	"--fix", "reg[137:177]=0x545f4914f6",
}

type parallelReport struct {
	Seconds, Tasks, Estimate, Low, High float64
	Split                               []string
}

// report runs a command with --json.
func (b *bench) report(args ...string) (report parallelReport, err error) {
	command := exec.Command(b.transalg, append(args, "--json")...)
	output, err := command.Output()
	if command.ProcessState == nil || command.ProcessState.ExitCode()%10 != 0 {
		return report, fmt.Errorf("%s: %w\n%s", command, err, output)
	}
	err = json.Unmarshal(output, &report)
	return report, err
}

// median gives the report of the run with the median time.
func (b *bench) median(args ...string) (_ parallelReport, err error) {
	reports := make([]parallelReport, b.runs)
	for i := range reports {
		reports[i], err = b.report(args...)
		if err != nil {
			return parallelReport{}, err
		}
	}
	slices.SortFunc(reports, func(x, y parallelReport) int { return int(1e6 * (x.Seconds - y.Seconds)) })
	return reports[len(reports)/2], nil
}

// parallel measures speed-up, the cost of a task, and the accuracy of an estimate.
// cluster is the URL of a NATS server, or empty.
func (b *bench) parallel(solver, cluster string) (err error) {
	run := func(args ...string) parallelReport {
		report, failure := b.median(args...)
		err = errors.Join(err, failure)
		return report
	}
	bivium := func(command, split, jobs string) parallelReport {
		flags := []string{"--solver", solver, "--split", split, "--jobs", jobs}
		return run(slices.Concat([]string{command}, unsatisfiable, flags)...)
	}
	printHeader("Measure", "Result")
	alone := bivium("solve", "reg[130:137]", "1")
	pair := bivium("solve", "reg[130:137]", "2")
	result := fmt.Sprintf("%.2f s / %.2f s = %.2f", alone.Seconds, pair.Seconds, alone.Seconds/pair.Seconds)
	printRow("128 tasks, `--jobs 1` / `--jobs 2`", result)
	whole := bivium("solve", "reg[125:137]", "2")
	estimate := bivium("estimate", "reg[125:137]", "2")
	printRow("4,096 tasks, two workers' time", fmt.Sprintf("%.1f s", 2*whole.Seconds))
	printRow("The same, by `estimate`", fmt.Sprintf("%.1f s (%.1f to %.1f)", estimate.Estimate, estimate.Low, estimate.High))

	// Unit propagation refutes every task of this formula, so all the time goes on handing them out.
	trivial := filepath.Join(b.dir, "trivial.cnf")
	err = errors.Join(err, os.WriteFile(trivial, []byte("p cnf 16 2\n1 0\n-1 0\n"), 0o600))
	rate := func(title string, flags ...string) {
		r := run(append([]string{"solve", trivial, "--split", "1-16"}, flags...)...)
		printRow("65,536 trivial tasks, "+title,
			fmt.Sprintf("%.0f a second, %.3f ms each", r.Tasks/r.Seconds, 1000*r.Seconds/r.Tasks))
	}
	for _, flags := range [][]string{{"--jobs", "2"}, {"--jobs", "64"}} {
		rate("`"+strings.Join(flags, " ")+"`", flags...)
	}
	if cluster == "" {
		return err
	}
	workers := exec.Command(b.transalg, "worker", cluster, "--jobs", "64")
	if err := workers.Start(); err != nil {
		return err
	}
	defer func() { _ = workers.Wait() }() // it has been killed
	rate("64 workers through NATS", "--cluster", cluster)
	return errors.Join(err, workers.Process.Kill())
}
