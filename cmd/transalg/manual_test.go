package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"transalg/internal/cnftest"
)

// TestManual runs each "$ " line of the console blocks, and holds its standard output
// against the lines after it, in which … stands for anything.
func TestManual(t *testing.T) {
	cnftest.NeedTool(t, "sh")
	for _, page := range []string{"README.md", "docs/tutorial.md"} {
		text, err := os.ReadFile(filepath.Join("../..", page))
		if err != nil {
			t.Fatal(err)
		}
		dir := t.TempDir()
		if err := os.CopyFS(filepath.Join(dir, "programs"), os.DirFS("../../programs")); err != nil {
			t.Fatal(err)
		}
		blocks := regexp.MustCompile("(?s)```console(\n.*?)```").FindAllStringSubmatch(string(text), -1)
		if len(blocks) == 0 {
			t.Errorf("%s has no commands", page)
		}
		for _, block := range blocks {
			t.Run(page, func(t *testing.T) {
				if strings.Contains(block[1], "$ cadical") {
					cnftest.NeedTool(t, "cadical")
				}
				for _, step := range strings.Split(block[1], "\n$ ")[1:] {
					command, shown, _ := strings.Cut(step, "\n")
					runStep(t, dir, command, strings.TrimSpace(shown))
				}
			})
		}
	}
}

func runStep(t *testing.T, dir, command, shown string) {
	t.Helper()
	shell := exec.Command("sh", "-c", strings.ReplaceAll(command, "go run ./cmd/transalg", "transalg"))
	var stderr strings.Builder
	shell.Dir, shell.Stderr = dir, &stderr
	output, _ := shell.Output()
	pattern := regexp.MustCompile(`(?s)\A` + strings.ReplaceAll(regexp.QuoteMeta(shown), "…", ".*") + `\z`)
	if status := shell.ProcessState.ExitCode(); status%10 != 0 || !pattern.MatchString(strings.TrimSpace(string(output))) {
		t.Fatalf("%s: status %d\n%s%s\nwant\n%s", command, status, &stderr, output, shown)
	}
}
