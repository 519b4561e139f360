package main

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
)

// builtin prints the processor time of the built-in solver and of another, on the same formulas.
func (s *solving) builtin(only string) error {
	pattern, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	printHeader("Task", "Seconds", "Ratio")
	var ratios []float64
	for _, task := range suiteTasks(pattern) {
		var ours, theirs []float64
		for seed := s.first; seed < s.first+s.seeds; seed++ {
			own, other, err := s.timeBoth(task, seed)
			if err != nil {
				return err
			}
			ours = append(ours, own)
			theirs = append(theirs, other)
		}
		own, other := geometricMean(ours), geometricMean(theirs)
		ratios = append(ratios, own/other)
		printRow(task.name+", "+task.answer, fmt.Sprintf("%.2f / %.2f", own, other), fmt.Sprintf("%.2f", own/other))
	}
	printRow("Geometric mean", "", fmt.Sprintf("%.2f", geometricMean(ratios)))
	return nil
}

// timeBoth counts a run that is stopped with the time that it took.
func (s *solving) timeBoth(task suiteTask, seed int) (own, other float64, err error) {
	path := filepath.Join(s.dir, "task.cnf")
	if err := s.writeTask(task, seed, path); err != nil {
		return 0, 0, err
	}
	solve := exec.Command(s.transalg, "solve", path, "--solver", "builtin", "--timeout", fmt.Sprint(s.cap, "s"))
	output, err := solve.CombinedOutput()
	if !task.allows(solve.ProcessState.ExitCode()) {
		return 0, 0, fmt.Errorf("%s failed or gave the wrong answer: %w\n%s", solve, err, output)
	}
	spent, err := s.run(path, seed, task.answer == "sat")
	return solve.ProcessState.UserTime().Seconds(), spent.seconds, err
}
