package cnftest

import (
	"os"
	"testing"
)

// Must is for calls whose failure is not what a test is about.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func isLong() bool { return os.Getenv("TRANSALG_LONG_TESTS") != "" }

// OnlyLong skips a slow test unless TRANSALG_LONG_TESTS is set.
func OnlyLong(t testing.TB) {
	t.Helper()
	if !isLong() {
		t.Skip("skipped: TRANSALG_LONG_TESTS is not set")
	}
}

// Rounds chooses the length of a random test: quick, unless TRANSALG_LONG_TESTS is set.
func Rounds(quick, long uint64) uint64 {
	if isLong() {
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

// Number is the inverse of Bits.
func Number(bits []bool) (value uint64) {
	for i, bit := range bits {
		value |= uint64(OneIf(bit)) << i
	}
	return value
}
