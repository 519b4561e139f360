package main

import (
	"encoding/json"
	"fmt"
	"os/exec"
)

// constraints measures the default encoding of constraint problems, and the time to solve them.
func (s *solving) constraints(paths []string) error {
	printHeader("File", "Variables", "Clauses", "Seconds")
	for _, path := range paths {
		m, err := s.translate(s.transalg, path)
		if err != nil {
			return err
		}
		command := exec.Command(s.transalg, "solve", path, "--solver", s.solver, "--timeout", fmt.Sprint(s.cap), "--json")
		output, _ := command.Output() // the status is part of the answer
		var report struct {
			Status  string
			Seconds float64
		}
		if err := json.Unmarshal(output, &report); err != nil || report.Status == "" {
			return fmt.Errorf("%s: %s", command, output)
		}
		seconds := fmt.Sprintf("%.2f", report.Seconds)
		if report.Seconds >= float64(s.cap) {
			seconds = fmt.Sprint(">", s.cap)
		}
		printRow(stem(path), fmt.Sprint(m.variables), fmt.Sprint(m.clauses), seconds)
	}
	return nil
}
