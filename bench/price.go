package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// price has estimate --search find a set for the formula of each task, and then times the set's whole family on one worker.
func (s *solving) price(only string) error {
	pattern, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	printHeader("Problem", "Bits", "Price", "Whole family", "Ratio")
	for _, task := range suiteTasks(pattern) {
		path := filepath.Join(s.dir, "task.cnf")
		if err := s.writeTask(task, s.first, path); err != nil {
			return err
		}
		found, err := s.report("estimate", path, "--search", "30s", "--jobs", "1")
		if err != nil {
			return err
		}
		seconds, err := s.timeSolve(task, path, "--split", strings.Join(found.Split, ","), "--jobs", "1")
		if err != nil {
			return err
		}
		printRow(task.name, strconv.Itoa(len(found.Split)), fmt.Sprintf("%.1f", found.Estimate), fmt.Sprintf("%.1f", seconds),
			fmt.Sprintf("%.2f", found.Estimate/seconds))
	}
	return nil
}
