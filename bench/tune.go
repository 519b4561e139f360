package main

import (
	"encoding/json"
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"time"
)

// tune has estimate --tune pick flags on one instance of each task, and prints the wall time of solve on others, with and without them.
func (s *solving) tune(only string) error {
	pattern, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	printHeader("Task", "Flags", "Seconds", "Ratio")
	var ratios []float64
	for _, task := range suiteTasks(pattern) {
		flags, err := s.pickFlags(task)
		if err != nil {
			return err
		}
		name := task.name + ", " + task.answer
		if len(flags) == 0 {
			ratios = append(ratios, 1)
			printRow(name, "none", "", "1.00")
			continue
		}
		var tuned, plain []float64
		for seed := s.first + 1; seed <= s.first+s.seeds; seed++ {
			with, err := s.solveWithin(task, seed, flags...)
			if err != nil {
				return err
			}
			without, err := s.solveWithin(task, seed)
			if err != nil {
				return err
			}
			tuned = append(tuned, with)
			plain = append(plain, without)
		}
		with, without := geometricMean(tuned), geometricMean(plain)
		ratios = append(ratios, with/without)
		printRow(name, "`"+strings.Join(flags, " ")+"`", fmt.Sprintf("%.2f / %.2f", with, without), fmt.Sprintf("%.2f", with/without))
	}
	printRow("Geometric mean", "", "", fmt.Sprintf("%.2f", geometricMean(ratios)))
	return nil
}

func (s *solving) pickFlags(task suiteTask) ([]string, error) {
	command := exec.Command(s.transalg, slices.Concat([]string{"estimate", "--tune", "--json"}, task.arguments(s.first))...)
	output, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", command, err)
	}
	var report struct{ Flags []string }
	err = json.Unmarshal(output, &report)
	return report.Flags, err
}

// solveWithin returns the wall time of solve, which the cap may stop. It fails on a wrong answer.
func (s *solving) solveWithin(task suiteTask, seed int, flags ...string) (seconds float64, err error) {
	limit := []string{"solve", "--timeout", fmt.Sprint(s.cap, "s")}
	command := exec.Command(s.transalg, slices.Concat(limit, task.arguments(seed), flags)...)
	start := time.Now()
	output, err := command.CombinedOutput()
	if !task.allows(command.ProcessState.ExitCode()) {
		return 0, fmt.Errorf("%s failed or gave the wrong answer: %w\n%s", command, err, output)
	}
	return time.Since(start).Seconds(), nil
}
