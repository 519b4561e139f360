package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"transalg/internal/core/cnftest"
)

func run(t *testing.T, dir string, command ...string) string {
	t.Helper()
	process := exec.Command(command[0], command[1:]...)
	process.Dir = dir
	output, err := process.CombinedOutput()
	if err != nil && process.ProcessState.ExitCode() != 10 {
		t.Fatalf("%s: %v\n%s", process, err, output)
	}
	return string(output)
}

// doMainJob uses a binary in a folder that has nothing of the repository.
func doMainJob(t *testing.T, binary string) {
	t.Helper()
	dir := t.TempDir()
	run(t, dir, binary, "example", "lfsr", "-o", "lfsr.ta")
	run(t, dir, binary, "lfsr.ta", "--fix", "output[0:19]=bits:1000000000000000000", "-o", "out.cnf")
	if got := run(t, dir, binary, "solve", "out.cnf", "--solver", "gophersat"); !strings.Contains(got, "reg = 0x40000\n") {
		t.Errorf("the register was not recovered:\n%s", got)
	}
}

func TestTheBinaryOfAnArchiveWorks(t *testing.T) {
	cnftest.OnlyLong(t)
	cnftest.NeedTool(t, "tar")
	out := t.TempDir()
	if err := release("../..", out, []string{runtime.GOOS + "/" + runtime.GOARCH}); err != nil {
		t.Fatal(err)
	}
	archives, _ := filepath.Glob(filepath.Join(out, "transalg-*"))
	run(t, out, "tar", "xf", archives[0])
	binaries, _ := filepath.Glob(filepath.Join(out, "*", "transalg*"))
	if len(binaries) != 1 {
		t.Fatalf("the archive holds the binaries %v", binaries)
	}
	doMainJob(t, binaries[0])
}

func TestTheBinaryInstalledFromACloneWorks(t *testing.T) {
	cnftest.OnlyLong(t)
	cnftest.NeedTool(t, "git")
	repository, _ := filepath.Abs("../..")
	if _, err := os.Stat(filepath.Join(repository, ".git")); err != nil {
		t.Skip("skipped: this is not a git repository")
	}
	dir := t.TempDir()
	bin := t.TempDir()
	run(t, dir, "git", "clone", "--quiet", "--depth", "1", "file://"+filepath.ToSlash(repository), "clone")
	t.Setenv("GOBIN", bin)
	t.Setenv("CGO_ENABLED", "0")
	run(t, filepath.Join(dir, "clone"), "go", "install", "-trimpath", "./cmd/transalg")
	if err := os.RemoveAll(dir); err != nil {
		t.Fatal(err)
	}
	doMainJob(t, filepath.Join(bin, "transalg"))
}
