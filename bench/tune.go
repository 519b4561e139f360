package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strings"
)

// A tuning is what estimate --tune prints.
type tuning struct {
	Flags    []string
	Method   string
	SATFlags []string `json:"sat_flags"`
}

// tune has estimate --tune pick flags on one instance of each task, and prints the wall time of solve on others, with and without them.
// Where a direct method is sooner than any SAT solver, it compares the SAT solvers all the same.
func (s *solving) tune(only string) error {
	pattern, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	printHeader("Task", "Flags", "Seconds", "Ratio", "Sooner still")
	var ratios, withMethods []float64
	for _, task := range suiteTasks(pattern) {
		t, err := s.pickFlags(task)
		if err != nil {
			return err
		}
		picked, plain := t.Flags, []string(nil)
		if t.Method != "" {
			plain = []string{"--solver", s.solver}
			picked = slices.Concat(plain, t.SATFlags)
		}
		with, without, err := s.timeFlags(task, picked, plain)
		if err != nil {
			return err
		}
		ratios = append(ratios, with/without)
		withMethods = append(withMethods, 1)
		if t.Method == "" {
			withMethods[len(withMethods)-1] = with / without
		}
		flags := "`" + cmp.Or(strings.Join(picked[len(plain):], " "), "none") + "`"
		printRow(task.name+", "+task.answer, flags, fmt.Sprintf("%.2f / %.2f", with, without), fmt.Sprintf("%.2f", with/without), t.Method)
	}
	printRow("Geometric mean", "", "", fmt.Sprintf("%.2f", geometricMean(ratios)), "")
	printRow("With 1 for the tasks of the last column", "", "", fmt.Sprintf("%.2f", geometricMean(withMethods)), "")
	return nil
}

func (s *solving) pickFlags(task suiteTask) (t tuning, err error) {
	command := exec.Command(s.transalg, slices.Concat([]string{"estimate", "--tune", "--json"}, task.arguments(s.first))...)
	output, err := command.Output()
	if err != nil {
		return t, fmt.Errorf("%s: %w", command, err)
	}
	err = json.Unmarshal(output, &t)
	return t, err
}

// timeFlags returns geometric means over the seeds after the first. Flags that are the same get the same times.
func (s *solving) timeFlags(task suiteTask, picked, plain []string) (with, without float64, err error) {
	var withEach, withoutEach []float64
	for seed := s.first + 1; seed <= s.first+s.seeds; seed++ {
		without, err = s.timeSolve(task, slices.Concat(task.arguments(seed), plain)...)
		with = without
		if err == nil && !slices.Equal(picked, plain) {
			with, err = s.timeSolve(task, slices.Concat(task.arguments(seed), picked)...)
		}
		if err != nil {
			return 0, 0, err
		}
		withEach = append(withEach, with)
		withoutEach = append(withoutEach, without)
	}
	return geometricMean(withEach), geometricMean(withoutEach), nil
}
