package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"
)

// speedup prints the wall time of solve on the formulas of the suite's tasks that match, so that no direct method takes part.
// The ratios compare several jobs and no split with each of two solvers on one core.
func (s *solving) speedup(only string) error {
	pattern, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	jobs := strconv.Itoa(s.jobs)
	printHeader("Problem", s.solver, "builtin", "`--jobs "+jobs+"`", "Against "+s.solver, "Against builtin")
	var againstOther, againstOwn []float64
	for _, task := range suiteTasks(pattern) {
		path := filepath.Join(s.dir, "task.cnf")
		if err := s.writeTask(task, s.first, path); err != nil {
			return err
		}
		var seconds []float64
		for _, flags := range [][]string{{"--solver", s.solver}, {"--solver", "builtin"}, {"--jobs", jobs}} {
			run, err := s.median(append([]string{"solve", path}, flags...)...)
			if err != nil {
				return err
			}
			seconds = append(seconds, run.Seconds)
		}
		other, own, together := seconds[0], seconds[1], seconds[2]
		againstOther = append(againstOther, other/together)
		againstOwn = append(againstOwn, own/together)
		printRow(task.name+", "+task.answer, fmt.Sprintf("%.1f", other), fmt.Sprintf("%.1f", own), fmt.Sprintf("%.1f", together),
			fmt.Sprintf("%.2f", other/together), fmt.Sprintf("%.2f", own/together))
	}
	printRow("Geometric mean", "", "", "", fmt.Sprintf("%.2f", geometricMean(againstOther)), fmt.Sprintf("%.2f", geometricMean(againstOwn)))
	return nil
}
