package programs_test

import (
	"strings"
	"testing"

	"transalg"
	"transalg/internal/core/cnftest"
	"transalg/programs"
)

func TestEachCProgramComputesItsAlgorithm(t *testing.T) {
	for _, name := range programs.NamesInC() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			inTA := strings.TrimSuffix(name, ".c")
			f := cnftest.Must(load(t, name).Encode(transalg.EncodeOptions{}))
			if len(knownVectors[inTA]) == 0 {
				t.Fatal("no vectors")
			}
			check(t, f, knownVectors[inTA])
			if most := sizes[inTA][1] * 105 / 100; f.NumClauses() > most {
				t.Errorf("%d clauses are over 5%% more than in TA", f.NumClauses())
			}
		})
	}
}

func TestEachCProgramIsProvedEqualToItsTwinInTA(t *testing.T) {
	cnftest.OnlyLong(t)
	for _, name := range programs.NamesInC() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			miter := cnftest.Must(transalg.NewMiter(load(t, strings.TrimSuffix(name, ".c")), load(t, name)))
			if got := cnftest.Must(miter.Compare(t.Context(), transalg.SolveOptions{})); got.Status != transalg.Unsatisfiable {
				t.Errorf("got %s", got.Status)
			}
		})
	}
}

// Random inputs do not find a fault that needs one value of a word, and merging must not hide it.
func TestARareDifferenceIsFound(t *testing.T) {
	cnftest.OnlyLong(t)
	text, _ := programs.Source("md5.c")
	faulty := strings.Replace(string(text), "r[at] = b + ", "r[at] = (i == 3 && a == 0xdeadbeef) + b + ", 1)
	options := transalg.Options{Defines: map[string]string{"STEPS": "32"}}
	miter := cnftest.Must(transalg.NewMiter(load(t, "md5 STEPS=32"), cnftest.Must(transalg.Compile("faulty.c", []byte(faulty), options))))
	got := cnftest.Must(miter.Compare(t.Context(), transalg.SolveOptions{}))
	if got.Status != transalg.Satisfiable || got.Runs[0].Values[1].Text() == got.Runs[1].Values[1].Text() {
		t.Errorf("got %+v", got)
	}
}
