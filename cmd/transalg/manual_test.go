package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"transalg/internal/core/cnftest"
)

// TestManual runs each "$ " line of the console blocks, and holds its standard output
// against the lines after it, in which … stands for anything.
func TestManual(t *testing.T) {
	cnftest.NeedTool(t, "sh")
	pages := []string{
		"README.md", "docs/tutorial.md", "docs/inversion.md", "docs/parallel.md", "docs/csp.md", "docs/reals.md", "docs/methods.md",
		"docs/c.md",
	}
	for _, page := range pages {
		text, err := os.ReadFile(filepath.Join("../..", page))
		if err != nil {
			t.Fatal(err)
		}
		dir := t.TempDir()
		for _, folder := range []string{"programs", "examples"} {
			if err := os.CopyFS(filepath.Join(dir, folder), os.DirFS("../../"+folder)); err != nil {
				t.Fatal(err)
			}
		}
		blocks := regexp.MustCompile("(?s)```console(\n.*?)```").FindAllStringSubmatch(string(text), -1)
		if len(blocks) == 0 {
			t.Errorf("%s has no commands", page)
		}
		commands := strings.Join(regexp.MustCompile(`(?m)^\$ (.*\\\n)*.*`).FindAllString(string(text), -1), "\n")
		for _, block := range blocks {
			t.Run(page, func(t *testing.T) {
				// A block may read a file that an earlier one wrote.
				needNamedTools(t, commands, utilities...)
				for _, tool := range []string{"cadical", "cbc"} {
					if strings.Contains(block[1], "$ "+tool) || strings.Contains(block[1], "--solver "+tool) {
						cnftest.NeedTool(t, tool)
					}
				}
				for _, step := range strings.Split(strings.ReplaceAll(block[1], "\\\n", ""), "\n$ ")[1:] {
					command, shown, _ := strings.Cut(step, "\n")
					runStep(t, dir, command, strings.TrimSpace(shown))
				}
			})
		}
	}
}

func TestTheManualAndTheHelpHaveTheSameFlags(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	documented := map[string]bool{"version": true} // like --help, it explains itself
	flag := regexp.MustCompile("[ `]--([a-z][a-z-]*)")
	for _, page := range pages {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		// These lines are about other programs.
		text = regexp.MustCompile(`(?m)^.*(go run \./bench|srun|mpirun).*$`).ReplaceAll(text, nil)
		for _, match := range flag.FindAllSubmatch(text, -1) {
			documented[string(match[1])] = true
		}
	}
	root := newRootCommand(new(common))
	offered := map[string]bool{"help": true, "version": true}
	for _, command := range append(root.Commands(), root) {
		for _, match := range flag.FindAllStringSubmatch(command.LocalFlags().FlagUsages(), -1) {
			offered[match[1]] = true
			if !documented[match[1]] {
				t.Errorf("the manual lacks --%s of %s", match[1], command.Name())
			}
		}
	}
	for name := range documented {
		if !offered[name] {
			t.Errorf("no command has the manual's --%s", name)
		}
	}
}

func runStep(t *testing.T, dir, command, shown string) {
	t.Helper()
	shell := exec.Command("sh", "-c", strings.ReplaceAll(command, "go run ./cmd/transalg", "transalg"))
	var stderr strings.Builder
	shell.Dir = dir
	shell.Stderr = &stderr
	output, _ := shell.Output()
	pattern := regexp.MustCompile(`(?s)\A` + strings.ReplaceAll(regexp.QuoteMeta(shown), "…", ".*") + `\z`)
	if status := shell.ProcessState.ExitCode(); status%10 != 0 || !pattern.MatchString(strings.TrimSpace(string(output))) {
		t.Fatalf("%s: status %d\n%s%s\nwant\n%s", command, status, &stderr, output, shown)
	}
}
