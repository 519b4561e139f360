package programs_test

import (
	"testing"

	"transalg"
	"transalg/programs"
)

// sizes holds the variables, clauses and literals of each program in the default encoding.
var sizes = map[string][3]int{
	"a5_1":    {23225, 99962, 313394},
	"aes128":  {6956, 182534, 1216184},
	"bivium":  {973, 5664, 21760},
	"factor":  {522, 4692, 18070},
	"geffe":   {399, 1654, 5594},
	"grain":   {8092, 63356, 239532},
	"lfsr":    {200, 1010, 3640},
	"md4":     {9796, 46860, 162348},
	"md5":     {17946, 86145, 299335},
	"present": {4300, 29272, 112058},
	"rc4":     {770930, 3720151, 12405480},
	"sha1":    {26728, 134012, 470324},
	"sha256":  {48379, 256109, 918196},
	"sort":    {614, 3183, 10633},
	"speck":   {2427, 10839, 36735},
	"trivium": {8555, 60092, 226850},
}

// A formula that grows needs a reason; one that shrinks needs a new entry here and in docs/performance.md.
func TestSizesAreAsPinned(t *testing.T) {
	for _, name := range programs.Names() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := must(load(t, name).Encode(transalg.EncodeOptions{}))
			if got := [3]int{f.NumVariables(), f.NumClauses(), f.NumLiterals()}; got != sizes[name] {
				t.Errorf("got %v, want %v", got, sizes[name])
			}
		})
	}
}
