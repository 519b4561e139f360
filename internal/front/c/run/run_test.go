package run_test

import (
	"encoding/binary"
	"math"
	"testing"

	"transalg/internal/core/cnftest"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/lower"
	"transalg/internal/front/c/parse"
	"transalg/internal/front/c/run"
	"transalg/internal/limits"
	"transalg/internal/source"
)

func execute(text string) *run.Result {
	file := source.NewFile("f.c", []byte(text))
	unit := cnftest.Must(parse.File(file, parse.Options{}))
	lowered := cnftest.Must(lower.Program(unit, file, limits.Limits{}))
	return cnftest.Must(run.Program(lowered, nil, symbolic.Options{}))
}

// excluded stands for the result of an input that a formula must not admit.
const excluded = math.MinInt32

func collatzSteps(n, most int32) (steps int32) {
	for ; n != 1 && steps < most; steps++ {
		n = []int32{n / 2, 3*n + 1}[n%2]
	}
	return steps
}

func TestACircuitComputesWhatGoDoesOnEveryInput(t *testing.T) {
	for body, want := range map[string]func(a int32) int32{
		"signed char s = a; y = s * s * s / 7 + s % 5 + (s >> 2);": func(a int32) int32 {
			s := int32(int8(a))
			return s*s*s/7 + s%5 + s>>2
		},
		"int t[4] = {1, 2, 3, 4}, *p = t + a % 4; *p += 10; y = t[a / 64];": func(a int32) int32 {
			table := []int32{1, 2, 3, 4}
			table[a%4] += 10
			return table[a/64]
		},
		"union { int i; unsigned char b[4]; } u = {0x04030201}; u.b[a & 3] = a / 2; y = u.i;": func(a int32) int32 {
			word := []byte{1, 2, 3, 4}
			word[a&3] = byte(a / 2)
			return int32(binary.LittleEndian.Uint32(word))
		},
		"struct { int low : 3; unsigned high : 4; } s = {a, a >> 3}; y = s.low * s.high;": func(a int32) int32 {
			return (a << 29 >> 29) * (a >> 3 & 15)
		},
		"for (int n = a; n != 1 && y < 9; y++) n = n % 2 ? 3 * n + 1 : n / 2;": func(a int32) int32 { return collatzSteps(a, 9) },
		"switch (a % 4) { case 0: y++; case 1: y += 2; break; default: goto end; } y += 4; end:;": func(a int32) int32 {
			return []int32{7, 6, 0, 0}[a%4]
		},
		"int t[3] = {5, 6, 7}; assert(a != 2); y = t[a] / a;": func(a int32) int32 {
			if a != 1 {
				return excluded
			}
			return 6
		},
	} {
		result := execute("__in unsigned char a; __out int y; int main(void) {" + body + "}")
		for a := range int32(256) {
			r := cnftest.Simulate(result.Circuit, uint64(a))
			got := int32(r.Number(result.Outputs[0].Bits))
			for _, c := range result.Constraints {
				if !r.Holds(c.Holds) {
					got = excluded
				}
			}
			if got != want(a) {
				t.Fatalf("%s\na = %d: got %d, want %d", body, a, got, want(a))
			}
		}
	}
}
