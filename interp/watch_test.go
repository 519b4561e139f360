package interp_test

import (
	"fmt"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestWatchListsTheTrueValueAtEachStep(t *testing.T) {
	const text = `__in bit reg[4], skip; __out bit y;
		void tick() {
			bit last = reg[3];
			for (int i = 3; i > 0; i--) reg[i] = reg[i - 1];
			reg[0] = !last;
		}
		void main() { tick(); if (!skip) tick(); y = reg[0]; }`
	p := apitest.Compile(t, text, transalg.Options{Watch: []string{"reg", "tick.last"}})
	for skip, want := range []string{
		"[reg step 0 line 1 = 0x5 reg step 1 line 4 = 0xb reg step 2 line 5 = 0xb " +
			"reg step 3 line 4 = 0x7 reg step 4 line 5 = 0x6 " +
			"tick.last step 0 line 3 = 0x0 tick.last step 1 line 3 = 0x1]",
		"[reg step 0 line 1 = 0x5 reg step 1 line 4 = 0xb reg step 2 line 5 = 0xb " +
			"reg step 3 line 4 = 0xb reg step 4 line 5 = 0xb " +
			"tick.last step 0 line 3 = 0x0 tick.last step 1 line 3 = 0x0]",
	} {
		answer := cnftest.Must(cnftest.Must(p.Fix("reg=5", fmt.Sprint("skip=", skip))).Solve(t.Context(),
			transalg.SolveOptions{Solver: "gophersat"}))
		if got := fmt.Sprint(answer.Solution.Values[3:]); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
	_, err := transalg.Compile("test.ta", []byte(text), transalg.Options{Watch: []string{"rag"}})
	if err == nil || !strings.Contains(err.Error(), `"reg"`) {
		t.Errorf("got %v, want a suggestion", err)
	}
}
