package read_test

import (
	"strings"
	"testing"

	"transalg/internal/apitest"
)

func TestReadersPassNothingOver(t *testing.T) {
	for _, format := range []string{"opb", "wcnf", "lp", "mps"} {
		apitest.CheckReadings(t, "testdata/"+format+".txtar")
	}
}

func TestLPVariablesMayBeNamedLikeSections(t *testing.T) {
	layouts := map[string]string{
		"unindented": "Maximize\nOBJ: 2 @ + b\nSubject To\nr: @ + b <= 4\nBounds\n 0 <= @ <= 3\n" +
			"Generals\n@\nBinaries\nb\nEnd",
		"indented": "Maximize\n  @ + @ + b\nSubject To\n @ + b <= 4\nBounds\n @ <= 3\nBinaries\n b\nGenerals\n @\nEnd",
		"wrapped": "Maximize\n o: b + 2\n @\nSubject To\n r: b +\n @\n <= 4\nBounds\n @ <= 3\n" +
			"Generals\n @ b\nBinary\n b\nEnd",
		"lower case": "max\n o: +2 @ +1 b\nst\nbounds\n @ free\n 0 <= @ <= 3\nbin\n b\ngen\n @\nsemi\nend",
	}
	for layout, text := range layouts {
		for _, name := range []string{"bin", "gen", "int", "end", "st", "bounds", "binary", "sos", "semi", "free", "max"} {
			got := apitest.Reading(t, "f.lp", []byte(strings.ReplaceAll(text, "@", name)))
			if len(got) != 1 || !strings.HasPrefix(got[0], "OPTIMUM FOUND 7 ") {
				t.Errorf("%s, %s: got %q, want the optimum 7", layout, name, got)
			}
		}
	}
}
