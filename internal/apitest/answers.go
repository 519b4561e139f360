package apitest

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/core/cnftest"
)

// Optimum solves, and returns the status and the objective as one line.
func Optimum(t *testing.T, p *transalg.Problem, options transalg.SolveOptions) (string, *transalg.Solution) {
	t.Helper()
	if options.Solver == "" {
		options.Solver = "gophersat"
	}
	answer := cnftest.Must(p.Solve(t.Context(), options))
	if answer.Solution == nil || answer.Solution.Objective == nil {
		return string(answer.Status), answer.Solution
	}
	return fmt.Sprint(answer.Status, " ", answer.Solution.Objective.RatString()), answer.Solution
}

// Verdict words a result of brute force as Optimum does.
func Verdict(least int, feasible bool) string {
	if !feasible {
		return "UNSATISFIABLE"
	}
	return fmt.Sprint("OPTIMUM FOUND ", least)
}

// InParallel returns the options of a run that is split by some names.
func InParallel(jobs int, names ...string) transalg.SolveOptions {
	var options transalg.SolveOptions
	options.Jobs = jobs
	options.Split = names
	return options
}

// ByCBC solves the problem's LP file as a user would.
func ByCBC(t *testing.T, p *transalg.Problem) string {
	path := filepath.Join(t.TempDir(), "f.lp")
	text := Translate(t, p, transalg.TranslateOptions{Format: transalg.LP})
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	if output, err := exec.Command("glpsol", "--lp", path, "--check").CombinedOutput(); err != nil {
		t.Fatalf("GLPK cannot read it: %s", output)
	}
	output := string(cnftest.Must(exec.Command("cbc", path, "-solve").Output()))
	value := regexp.MustCompile(`Optimal solution found\s+Objective value: +(\S+)`).FindStringSubmatch(output)
	switch {
	case value != nil && p.HasObjective():
		return fmt.Sprint("OPTIMUM FOUND ", math.Round(cnftest.Must(strconv.ParseFloat(value[1], 64))*1e4)/1e4+0)
	case value != nil:
		return "SATISFIABLE"
	case strings.Contains(output, "infeasible"):
		return "UNSATISFIABLE"
	}
	return output
}
