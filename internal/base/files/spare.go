package files

import (
	"fmt"
	"os"
)

// AreSame reports whether two paths lead to one regular file.
func AreSame(x, y string) bool {
	first, err := os.Stat(x)
	if err != nil || !first.Mode().IsRegular() {
		return false
	}
	second, err := os.Stat(y)
	return err == nil && os.SameFile(first, second)
}

// Spare refuses an output that would overwrite an input, and a name that cannot be written.
func Spare(output string, inputs []string) error {
	for _, input := range inputs {
		if AreSame(output, input) {
			return fmt.Errorf("the output %s would overwrite the input %s", output, input)
		}
	}
	return CheckName(output)
}
