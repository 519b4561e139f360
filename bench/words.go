package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

// wordLoop tries every seed on a function that the program's file defines.
const wordLoop = `#include "%s"
int main(void) {
  for (uint32_t seed = 0; seed < 1u << %d; seed++)
    if (matches(seed)) return 10;
  return 20;
}
`

const wordQuestion = `#include "%s"
__in uint32_t seed;
int main(void) { __assume(seed < 1u << %d && matches(seed)); }
`

// words prints nanoseconds of processor time for each seed, translation included. No seed matches.
func (b *bench) words() error {
	const bits = 31
	programs, err := filepath.Glob("bench/tasks/words/*.c")
	if err != nil {
		return err
	}
	printHeader("Program", "simulation", "`gcc -O2`", "Ratio")
	for _, program := range programs {
		ours, theirs, err := b.sweepAndLoop(program, bits)
		if err != nil {
			return err
		}
		each := func(d time.Duration) string { return fmt.Sprintf("%.2f", float64(d)/(1<<bits)) }
		printRow(stem(program), each(ours), each(theirs), fmt.Sprintf("%.2f", ours.Seconds()/theirs.Seconds()))
	}
	return nil
}

func (b *bench) sweepAndLoop(program string, bits int) (ours, theirs time.Duration, err error) {
	path, errPath := filepath.Abs(program)
	question, loop, native := filepath.Join(b.dir, "question.c"), filepath.Join(b.dir, "loop.c"), filepath.Join(b.dir, "loop")
	errQuestion := os.WriteFile(question, fmt.Appendf(nil, wordQuestion, path, bits), 0o600)
	errLoop := os.WriteFile(loop, fmt.Appendf(nil, wordLoop, path, bits), 0o600)
	if err := errors.Join(errPath, errQuestion, errLoop); err != nil {
		return 0, 0, err
	}
	if output, err := exec.Command("gcc", "-O2", "-o", native, loop).CombinedOutput(); err != nil {
		return 0, 0, fmt.Errorf("gcc: %w\n%s", err, output)
	}
	_, ours, errOurs := timeToExhaust(exec.Command(b.transalg, "solve", question, "--solver", "simulation"), 1)
	_, theirs, errTheirs := timeToExhaust(exec.Command(native), 1)
	return ours, theirs, errors.Join(errOurs, errTheirs)
}
