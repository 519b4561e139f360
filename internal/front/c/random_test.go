package c_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

var randomCPrograms = flag.Int("c-programs", int(cnftest.Rounds(8, 200)), "how many random C programs to check")

// runWithGCC builds a program and returns what it prints.
func runWithGCC(t *testing.T, text string) string {
	t.Helper()
	folder := t.TempDir()
	file := filepath.Join(folder, "judge.c")
	binary := filepath.Join(folder, "judge")
	if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	gcc := exec.CommandContext(t.Context(), "gcc", "-w", "-fwrapv", "-fno-strict-aliasing", "-D__in=", "-D__out=", "-o", binary, file)
	if output, err := gcc.CombinedOutput(); err != nil {
		t.Fatalf("gcc: %v\n%s", err, output)
	}
	output, err := exec.CommandContext(t.Context(), binary).Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(output)
}

// needJudge skips a test unless gcc is there, and gives C the meaning that we do.
func needJudge(t *testing.T) {
	t.Helper()
	cnftest.NeedTool(t, "gcc")
	target := string(cnftest.Must(exec.CommandContext(t.Context(), "gcc", "-dumpmachine").Output()))
	if !strings.HasPrefix(target, "x86_64") || !strings.Contains(target, "linux") {
		t.Skip("gcc is not for x86-64 Linux")
	}
}

// cJudge runs each input in a process of its own, in which the statics are new.
const cJudge = `#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <sys/wait.h>
static void judge(int (*run)(void), void *in, unsigned long *out, unsigned input) {
  if (fork()) { wait(0); return; }
  memcpy(in, &input, 4);
  run();
  for (int i = 0; i < 8; i++) printf("%lu ", out[i]);
  puts("");
  fflush(stdout);
  _exit(0);
}
`

func randomCInputs(seed int) []uint32 {
	random := rand.New(rand.NewPCG(uint64(seed), 1))
	inputs := []uint32{0, 0xffffffff}
	for range 5 {
		inputs = append(inputs, random.Uint32(), random.Uint32()&0x83030307)
	}
	return inputs
}

// judgeRandomC returns a line of outputs for each input of each program.
func judgeRandomC(t *testing.T, first, end int) []string {
	var programs, calls strings.Builder
	for seed := first; seed < end; seed++ {
		prefix := fmt.Sprintf("p%d_", seed)
		programs.WriteString(strings.ReplaceAll(newRandomC(uint64(seed)), "@", prefix))
		for _, input := range randomCInputs(seed) {
			fmt.Fprintf(&calls, "judge(%smain, %[1]sin, %[1]sout, %d);\n", prefix, input)
		}
	}
	return strings.Split(runWithGCC(t, cJudge+programs.String()+"int main(void) {\n"+calls.String()+"}\n"), "\n")
}

func TestRandomCAgreesWithGCC(t *testing.T) {
	const batch = 100
	needJudge(t)
	var lines []string
	tooLarge := 0
	for seed := range *randomCPrograms {
		if seed%batch == 0 {
			lines = judgeRandomC(t, seed, min(seed+batch, *randomCPrograms))
		}
		inputs := randomCInputs(seed)
		if !checkRandomC(t, seed, inputs, lines[seed%batch*len(inputs):]) {
			tooLarge++
		}
	}
	t.Logf("%d of %d programs passed a limit", tooLarge, *randomCPrograms)
	if tooLarge > *randomCPrograms/4 {
		t.Error("the generator no longer gives a useful mix of programs")
	}
}

// checkRandomC reports false if the program is too large for a quick test.
func checkRandomC(t *testing.T, seed int, inputs []uint32, lines []string) bool {
	text := strings.ReplaceAll(newRandomC(uint64(seed)), "@", "")
	problem, err := transalg.Compile("random.c", []byte(text), transalg.Options{Limits: transalg.Limits{Steps: 2e7, Gates: 6e4}})
	if err != nil && strings.Contains(err.Error(), "limit exceeded") {
		return false
	}
	if err != nil {
		t.Fatalf("seed %d: %v\n%s", seed, err, text)
	}
	for _, encoding := range apitest.Encodings {
		propagator := cnftest.New(apitest.Encode(t, problem, encoding))
		for i, input := range inputs {
			var want []bool
			for word := range strings.FieldsSeq(lines[i]) {
				want = append(want, cnftest.Bits(cnftest.Must(strconv.ParseUint(word, 10, 64)), 64)...)
			}
			got, admissible, err := propagator.Evaluate(cnftest.Bits(uint64(input), cInputBits))
			if err != nil || !admissible || !slices.Equal(got, want) {
				t.Fatalf("seed %d, %v, input %#x: admissible %t (%v), but gcc gives %s\n%s", seed, encoding, input, admissible, err, lines[i], text)
			}
		}
	}
	return true
}
