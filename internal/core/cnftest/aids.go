package cnftest

import (
	"os"
)

// Must is for calls whose failure is not what a test is about.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Rounds chooses the length of a random test: quick, unless TRANSALG_LONG_TESTS is set.
func Rounds(quick, long uint64) uint64 {
	if os.Getenv("TRANSALG_LONG_TESTS") != "" {
		return long
	}
	return quick
}

// OneIf counts a truth value.
func OneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// Bits returns the low bits of a number, least significant first.
func Bits(value uint64, width int) []bool {
	bits := make([]bool, width)
	for i := range bits {
		bits[i] = value>>i&1 != 0
	}
	return bits
}
