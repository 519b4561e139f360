package program_test

import (
	"fmt"
	"math/bits"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

// toyCipher comes in both languages, and is toy in Go.
var toyCipher = map[string]string{
	"toy.ta": "__in bit key[3], x[4]; __out bit y[4]; void main() { assert(x != 9); y = (x ^ key) * 5 >> 1; }",
	"toy.c": `__in _Bool key[3], x[4]; __out _Bool y[4];
		int main(void) {
		  int k = 0, v = 0;
		  for (int i = 0; i < 4; i++) { v |= x[i] << i; if (i < 3) k |= key[i] << i; }
		  assert(v != 9);
		  for (int i = 0; i < 4; i++) y[i] = (v ^ k) * 5 >> 1 >> i & 1;
		}`,
}

func toy(key, x int) int { return (x ^ key) * 5 >> 1 & 15 }

// pairsOfRuns visits the inputs of two runs with one key.
func pairsOfRuns(visit func(key, x0, x1 int)) {
	for all := range 1 << 11 {
		if key, x0, x1 := all&7, all>>3&15, all>>7; x0 != 9 && x1 != 9 {
			visit(key, x0, x1)
		}
	}
}

func TestConditionsOnRunsAdmitWhatBruteForceDoes(t *testing.T) {
	conditions := map[string]func(key, x0, x1 int) bool{
		"y[0] == y[1] && x[0] != x[1]": func(key, x0, x1 int) bool { return toy(key, x0) == toy(key, x1) && x0 != x1 },
		"!key || x[0] + x[1] > 20":     func(key, x0, x1 int) bool { return key == 0 || x0+x1 > 20 },
		"!(y[1] & 3) && x[0]":          func(key, x0, x1 int) bool { return toy(key, x1)&3 == 0 && x0 != 0 },
	}
	for name, text := range toyCipher {
		twice := cnftest.Must(cnftest.Must(transalg.Compile(name, []byte(text), transalg.Options{})).Repeat(2, "key"))
		for condition, holds := range conditions {
			want := int64(0)
			pairsOfRuns(func(key, x0, x1 int) {
				if holds(key, x0, x1) {
					want++
				}
			})
			for _, solver := range []string{"simulation", "gophersat"} {
				got := cnftest.Must(cnftest.Must(twice.Assert(condition)).Enumerate(t.Context(), transalg.SolveOptions{Solver: solver}, nil))
				if got.Count.Int64() != want {
					t.Errorf("%s, %s, %s: %d solutions, want %d", name, condition, solver, got.Count, want)
				}
			}
		}
	}
}

func TestAnObjectiveOnRunsHasTheOptimumOfBruteForce(t *testing.T) {
	least, most := 99, 0
	pairsOfRuns(func(key, x0, x1 int) {
		weight := bits.OnesCount(uint(toy(key, x0)^toy(key, x1))) + x0 ^ key
		least = min(least, weight)
		most = max(most, weight)
	})
	const weight = "popcount(y[0] ^ y[1]) + x[0] ^ key"
	for name, text := range toyCipher {
		twice := cnftest.Must(cnftest.Must(transalg.Compile(name, []byte(text), transalg.Options{})).Repeat(2, "key"))
		for want, p := range map[int]*transalg.Problem{least: cnftest.Must(twice.Minimize(weight)), most: cnftest.Must(twice.Maximize(weight))} {
			got := cnftest.Must(p.Solve(t.Context(), transalg.SolveOptions{Solver: "gophersat"}))
			if got.Status != transalg.Optimal || got.Solution.Objective.RatString() != fmt.Sprint(want) {
				t.Errorf("%s: got %s %v, want %d", name, got.Status, got.Solution, want)
			}
		}
	}
}

func TestEachSetHoldsItsCharacters(t *testing.T) {
	const lower, upper, digits = "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789"
	p := apitest.Compile(t, "__in bit s[2][8]; void main() {}", transalg.Options{})
	for condition, members := range map[string]string{
		"digits(s)":                 digits,
		"lowercase(s)":              lower,
		"uppercase(s)":              upper,
		"letters(s)":                lower + upper,
		"alphanumeric(s)":           lower + upper + digits,
		"printable(s)":              lower + upper + digits + " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~",
		"within(s, 48, 57, 97, 99)": digits + "abc",
	} {
		seen := 0
		check := func(s *transalg.Solution) bool {
			seen++
			var pair [2]byte
			cnftest.Must(fmt.Sscanf(fmt.Sprintf("%04s", strings.TrimPrefix(s.Values[0].Text(), "0x")), "%02x%02x", &pair[0], &pair[1]))
			return strings.IndexByte(members, pair[0]) >= 0 && strings.IndexByte(members, pair[1]) >= 0
		}
		got := cnftest.Must(cnftest.Must(p.Assert(condition)).Enumerate(t.Context(), transalg.SolveOptions{}, check))
		if !got.Complete || seen != len(members)*len(members) {
			t.Errorf("%s: %d pairs of its %d members", condition, seen, len(members))
		}
	}
}

func TestEachQuestionIsAnotherProblemToACheckpoint(t *testing.T) {
	p := apitest.Compile(t, toyCipher["toy.ta"], transalg.Options{})
	options := transalg.SolveOptions{Solver: "gophersat"}
	options.Checkpoint = t.TempDir() + "/run.json"
	cnftest.Must(cnftest.Must(cnftest.Must(p.Repeat(2)).Assert("y == 1")).Solve(t.Context(), options))
	for _, other := range []*transalg.Problem{
		cnftest.Must(cnftest.Must(p.Repeat(2)).Assert("y == 2")), cnftest.Must(cnftest.Must(p.Repeat(2, "key")).Assert("y == 1")), cnftest.Must(p.Assert("y == 1")),
	} {
		if _, err := other.Solve(t.Context(), options); err == nil || !strings.Contains(err.Error(), "another problem") {
			t.Errorf("got %v", err)
		}
	}
}
