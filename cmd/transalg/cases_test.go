package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"transalg/internal/core/cnftest"
)

// toolsByWord has the outside programs that a command needs if it has a word.
var toolsByWord = map[string][]string{
	"glpk":                    {"glpsol"},
	"named_solver.sh":         {"cadical", "grep"},
	"kissat_without_q.sh":     {"cadical"},
	"cadical_without_icnf.sh": {"head", "grep"},
}

// utilities are the programs beside the shell that the cases and the manual call.
var utilities = []string{"cat", "cp", "cut", "grep", "head", "mkdir", "sed", "tail", "xargs"}

// needNamedTools skips a test unless those of some tools that a text names are installed.
func needNamedTools(t *testing.T, text string, tools ...string) {
	t.Helper()
	for _, word := range regexp.MustCompile(`\w[\w.]*`).FindAllString(text, -1) {
		if slices.Contains(tools, word) {
			cnftest.NeedTool(t, word)
		}
		for _, tool := range toolsByWord[word] {
			cnftest.NeedTool(t, tool)
		}
	}
}

// slowCase matches the commands that take a real solver many seconds.
var slowCase = regexp.MustCompile(`example (md5|factor) `)

func TestCases(t *testing.T) { runCases(t, "testdata/cases") }

func TestFaults(t *testing.T) { runCases(t, "testdata/faults") }

// runCases runs each row of a folder's cases.tsv: a shell command, and a pattern that its output and messages must hold.
func runCases(t *testing.T, folder string) {
	cnftest.NeedTool(t, "sh")
	table := string(cnftest.Must(os.ReadFile(filepath.Join(folder, "cases.tsv"))))
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(folder)); err != nil {
		t.Fatal(err)
	}
	rows := strings.Split(strings.TrimSpace(strings.ReplaceAll(table, "\r", "")), "\n")
	for _, row := range rows[1:] {
		command, pattern, _ := strings.Cut(row, "\t")
		t.Run(command, func(t *testing.T) {
			needNamedTools(t, command, append([]string{"clasp", "cadical"}, utilities...)...)
			if slowCase.MatchString(command) {
				cnftest.OnlyLong(t)
			}
			shell := exec.Command("sh", "-c", command)
			shell.Dir = dir
			output, _ := shell.CombinedOutput() // solvers exit with 10, 20 or 30
			if !regexp.MustCompile("(?m)" + pattern).Match(output) {
				t.Errorf("the output lacks %s:\n%s", pattern, output)
			}
		})
	}
}
