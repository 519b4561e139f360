package minimize

import (
	"strings"
	"testing"
)

const (
	header = ".i 3\n.o 2\n"
	plain  = header + ".p 2\n01- 10\n1-0 -1\n.e\n"
	named  = header + ".ilb a b#1 c<0>\n.ob x y\n.p 0\n.e\n"
)

var acceptedForms = []struct{ name, text, want string }{
	{"plain", plain, plain},
	{"no .p or .e", header + "01- 10\n1-0 -1", plain},
	{".end", header + "01- 10\n1-0 -1\n.end\n\n# done\n", plain},
	{"tab and bar", header + "01-\t10\n1-0|-1\n", plain},
	{"no separator", header + "01-10\n1-0-1\n", plain},
	{"spaces within", header + " 0 1 - 1 0 \n1-0 -\u00a01\n", plain},
	{"across lines", header + "01-\n10\n1-0 -\n\n1\n", plain},
	{"digits for signs", header + "012 40\n120 21\n", plain},
	{"no meaning", header + "000 ~3\n", header + ".p 1\n000 ~~\n.e\n"},
	{"comments", "# top\n\n.i 3 # in\n.o 2#out\n01- 10 # one\n1-0 -1#two\n", plain},
	{"outputs first", ".o 2\n.type fd\n.i 3\n01- 10\n1-0 -1\n", plain},
	{"byte-order mark and CRLF", "\uFEFF" + strings.ReplaceAll(plain, "\n", "\r\n"), plain},
	{"UTF-16", "\xff\xfe" + strings.Join(strings.Split(plain, ""), "\x00") + "\x00", plain},
	{"Windows-1251", ".i 1\n.o 1\n.ob \xff\n", ".i 1\n.o 1\n.ob я\n.p 0\n.e\n"},
	{"names", named, named},
	{"names across lines", header + ".ilb a\n b#1 c<0> # inputs\n.ob\nx y\n", named},
	{"type", header + ".type fr\n000 10\n", header + ".type fr\n.p 1\n000 10\n.e\n"},
	{"no inputs", ".i 0\n.o 1\n1\n", ".i 0\n.o 1\n.p 1\n 1\n.e\n"},
}

func TestParseAcceptedForms(t *testing.T) {
	for _, test := range acceptedForms {
		t.Run(test.name, func(t *testing.T) {
			if got := written(t, parse(t, test.text)); got != test.want {
				t.Errorf("got\n%swant\n%s", got, test.want)
			}
		})
	}
}

func TestTypesGiveTheMarksTheirMeaning(t *testing.T) {
	for kind, want := range map[string]string{
		"":            "0- 1\n",
		".type f\n":   "00 1\n",
		".type fd\n":  "0- 1\n",
		".type fr\n":  "0- 1\n",
		".type fdr\n": "0- 1\n",
		".type r\n":   "-1 1\n0- 1\n",
		".type dr\n":  "-1 1\n0- 1\n",
	} {
		got := written(t, minimized(t, parse(t, ".i 2\n.o 1\n"+kind+"00 1\n01 -\n10 0\n")))
		if cubes := strings.SplitN(got, "\n", 4)[3]; cubes != want+".e\n" {
			t.Errorf("%qgave\n%s", kind, got)
		}
	}
}

func TestParseErrors(t *testing.T) {
	for text, want := range map[string]string{
		"":                            "1:1: expected .i and .o",
		".i 3\n":                      "1:1: expected .i and .o",
		".i 3\n000 1\n":               "2:1: expected .i and .o before the first cube",
		".i\n":                        "1:3: expected a number of inputs",
		".i three\n":                  `1:4: expected a number of inputs from 0 to 65536, found "three"`,
		".i -1\n":                     "1:4: expected a number of inputs",
		".i 4000000000\n":             "1:4: expected a number of inputs",
		".o 0\n":                      "1:4: expected a number of outputs from 1",
		".p 99999999999999999999\n":   "1:4: expected a number of cubes",
		".i 3 4\n":                    "1:6: unexpected text after .i",
		header + ".i 3\n":             "3:1: .i is given twice",
		header + ".type esop\n":       `3:7: expected the type f, fd, fr, fdr, r or dr, found "esop"`,
		header + "000 11\n.type fr\n": "4:7: .type must come before the cubes",
		".mv 3 2 4\n":                 "1:1: .mv is not supported",
		header + ".phase 01\n":        "3:1: .phase is not supported",
		header + ".pair 1 (a b)\n":    "3:1: .pair is not supported",
		header + ".symbolic a b ;\n":  "3:1: .symbolic is not supported",
		header + ".kiss\n":            "3:1: .kiss is not supported",
		header + ".what\n":            `3:1: unknown directive ".what"`,
		".ilb a\n":                    "1:1: .ilb must come after .i",
		header + ".ob é y z\n":        "3:9: .ob has more names than .o 2",
		header + ".ilb a b\n000 11\n": "3:1: .ilb has only 2 of the 3 names",
		header + ".ob x y\x1b\n":      `3:7: the name "y\x1b" has a control character`,
		header + ".ob x\n":            "3:1: .ob has only 1 of the 2 names",
		header + "0~0 11\n":           `3:2: expected 0, 1 or - for an input, found '~'`,
		header + "000 1x\n":           `3:6: expected 0, 1, - or ~ for an output, found 'x'`,
		header + "|\n":                "3:1: expected a cube",
		header + "000 111\n":          "3:7: cube is too long",
		header + "00 11\n000 11\n":    "3:1: cube is too short",
		header + "000 11\n000 1":      "4:1: cube is cut off after 4 of its 5 characters",
		header + "000\n.e\n":          "3:1: cube is cut off",
		header + ".p 2\n000 11\n":     "3:1: .p promises 2 cubes but the file has 1",
		header + ".p 0\n000 11\n":     "3:1: .p promises 0 cubes but the file has 1",
		header + ".e\n000 11\n":       "4:1: text after the end",
	} {
		if _, err := ParsePLA("t.pla", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), "t.pla:"+want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}
