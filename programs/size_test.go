package programs_test

import (
	"testing"

	"transalg"
	"transalg/programs"
)

// sizes holds the variables, clauses and literals of each program in the default encoding.
var sizes = map[string][3]int{
	"a5_1":    {23225, 99962, 313394},
	"aes128":  {6956, 335581, 2321696},
	"bivium":  {973, 5664, 21760},
	"factor":  {522, 4692, 18070},
	"geffe":   {399, 1654, 5594},
	"grain":   {8092, 63356, 239532},
	"lfsr":    {200, 1010, 3640},
	"md4":     {9744, 46698, 161931},
	"md5":     {17694, 85151, 296419},
	"present": {4300, 52460, 211134},
	"rc4":     {770930, 3720151, 12405480},
	"sha1":    {26338, 132546, 466120},
	"sha256":  {47923, 255270, 917166},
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
