package programs_test

import (
	"testing"

	"transalg"
	"transalg/internal/core/cnftest"
	"transalg/programs"
)

// sizes holds the variables, clauses and literals of each program in the default encoding.
var sizes = map[string][3]int{
	"a5_1":    {23227, 99958, 313350},
	"aes128":  {7180, 335021, 2317104},
	"ascon":   {41449, 277927, 1040962},
	"bivium":  {1211, 5050, 16448},
	"chacha":  {31526, 145711, 498630},
	"des":     {1920, 23882, 127287},
	"factor":  {745, 4217, 13582},
	"geffe":   {424, 1638, 5278},
	"grain":   {8317, 62882, 235862},
	"keccak":  {95040, 513408, 1734656},
	"lfsr":    {200, 1010, 3640},
	"md4":     {8907, 44783, 157607},
	"md5":     {16154, 81879, 290201},
	"present": {4300, 52460, 211134},
	"rc4":     {772436, 3717543, 12389129},
	"sha1":    {24207, 129073, 462053},
	"sha256":  {46291, 250459, 904294},
	"simon":   {2016, 12544, 46336},
	"sort":    {703, 2977, 8906},
	"speck":   {2429, 10835, 36695},
	"trivium": {9248, 58706, 212990},
}

// A formula that grows needs a reason; one that shrinks needs a new entry here and in docs/performance.md.
func TestSizesAreAsPinned(t *testing.T) {
	for _, name := range programs.Names() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := cnftest.Must(load(t, name).Encode(transalg.EncodeOptions{}))
			if got := [3]int{f.NumVariables(), f.NumClauses(), f.NumLiterals()}; got != sizes[name] {
				t.Errorf("got %v, want %v", got, sizes[name])
			}
		})
	}
}
