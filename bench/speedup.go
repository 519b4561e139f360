package main

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"time"
)

// speedup prints the wall time of solve on the formulas of the suite's tasks that match, so that no direct method takes part.
// It compares several jobs and no split with a solver on one core.
func (s *solving) speedup(only string) error {
	pattern, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	jobs := strconv.Itoa(s.jobs)
	printHeader("Problem", "One core", "`--jobs "+jobs+"`", "Ratio")
	var ratios []float64
	for _, task := range suiteTasks(pattern) {
		path := filepath.Join(s.dir, "task.cnf")
		if err := s.writeTask(task, s.first, path); err != nil {
			return err
		}
		alone, err := s.timeSolve(task, path, "--solver", s.solver)
		if err != nil {
			return err
		}
		together, err := s.timeSolve(task, path, "--jobs", jobs)
		if err != nil {
			return err
		}
		ratios = append(ratios, alone/together)
		printRow(task.name+", "+task.answer, fmt.Sprintf("%.1f", alone), fmt.Sprintf("%.1f", together), fmt.Sprintf("%.2f", alone/together))
	}
	printRow("Geometric mean", "", "", fmt.Sprintf("%.2f", geometricMean(ratios)))
	return nil
}

// timeSolve returns the wall time of solve on an instance of a task, which the cap may stop. It fails on a wrong answer.
func (s *solving) timeSolve(task suiteTask, arguments ...string) (seconds float64, err error) {
	limit := []string{"solve", "--timeout", fmt.Sprint(s.cap, "s")}
	command := exec.Command(s.transalg, slices.Concat(limit, arguments)...)
	start := time.Now()
	output, err := command.CombinedOutput()
	if !task.allows(command.ProcessState.ExitCode()) {
		return 0, fmt.Errorf("%s failed or gave the wrong answer: %w\n%s", command, err, output)
	}
	return time.Since(start).Seconds(), nil
}
