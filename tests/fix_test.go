package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"transalg"
)

func compile(t testing.TB, text string, options transalg.Options) *transalg.Problem {
	t.Helper()
	return must(transalg.Compile("test.ta", []byte(text), options))
}

// must is for calls whose failure is not what a test is about.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestFixReadsNamesAndValues(t *testing.T) {
	p := compile(t, "__in bit key[24], M[3][8], c; __out bit y[3]; void main() { y = key[0:2]; }", transalg.Options{})
	file := filepath.Join(t.TempDir(), "stream.txt")
	const utf16 = "\xff\xfeb\x00i\x00t\x00s\x00:\x000\x00\r\x00\n\x001\x00 \x001\x00\r\x00\n\x00"
	if err := os.WriteFile(file, []byte(utf16), 0o600); err != nil {
		t.Fatal(err)
	}
	for fixes, want := range map[string]string{
		"key=0x00001F":                  "key = 0x1f",
		"key=0b1_01":                    "key = 0x5",
		"key = 16777215":                "key = 0xffffff",
		"key=bytes:616263":              "key = 0x636261",
		"key[4:8]=bits:0010":            "key = 0x40",
		"key[3]=1;key[0:4]=9":           "key = 0x9",
		"M[2]=0xab;M[0][1]=1":           "M = 0xab0002",
		"M[1:3][1][4:8]=15":             "M = 0xf00000",
		"key[0:3]=@" + file:             "key = 0x6",
		"key=bits:01":                   "warning: the value has 2 of 24 bits",
		"key=0110":                      "warning: a bare number is decimal",
		"y=1":                           "y[0] is fixed to 1, but comes out otherwise",
		"key=0x1000000":                 "--fix:1:5: the value is too wide: it needs 25 bits, and there are 24",
		"key[0:2]=bits:100":             "too wide",
		"key[0:8]=bytes:6100":           "too wide",
		"key[0:4]=1010":                 `write "bits:"`,
		"kye=1":                         `did you mean "key"`,
		"key=1;key[0:2]=2":              "contradicts an earlier value of key[0]",
		"key[24]=1":                     "out of range",
		"key[4:4]=0":                    "empty",
		"c[0]=1":                        "too many subscripts",
		"key[x]=1":                      "expected a subscript",
		"key":                           "expected NAME=VALUE",
		"key=":                          "malformed value",
		"key=+1":                        "malformed value",
		"key=bytes:616":                 "malformed value",
		"key=@" + file + ".missing.txt": "missing.txt",
		"y=4":                           "y[2] is never written",
	} {
		fixed, err := p.Fix(strings.Split(fixes, ";")...)
		got := fmt.Sprint(err)
		if err == nil {
			run := must(fixed.Run())
			got = fmt.Sprint(run.Values, run.Failure, fixed.Warnings())
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", fixes, got, want)
		}
	}
}

func TestFixedInputsAreFoldedAndKeepTheirNumbers(t *testing.T) {
	p := compile(t, "__in bit a[8], b[8]; __out bit y[16]; void main() { y = a * b; }", transalg.Options{})
	for _, encoding := range encodings {
		f := encode(t, must(p.Fix("a=1")), encoding)
		if f.NumVariables() != 32 || evaluateHex(t, f, "0x9a01") != "0x9a" || evaluateHex(t, f, "0x9a03") != "" {
			t.Errorf("%v: %d variables, or the wrong function", encoding, f.NumVariables())
		}
	}
}

func TestPlantKeepsToAssertsThatChanceWouldNotMeet(t *testing.T) {
	p := compile(t, `__in bit text[24][8], tag[40]; __out bit y[8];
		void main() { assert(tag == 0x123456789a);
			for (int i = 0; i < 24; i++) { assert(text[i] >= 97 && text[i] <= 122); y ^= text[i]; } }`,
		transalg.Options{})
	p = must(p.Fix("text[0]=0x71"))
	secret := must(p.Plant(7)).Planted()
	if run := must(must(p.Fix(secret[0].String(), secret[1].String())).Run()); run.Failure != nil {
		t.Errorf("the secret %v is not admissible: %v", secret, run.Failure)
	}
	again := must(p.Plant(7)).Planted()
	other := must(p.Plant(8)).Planted()
	if again[0].String() != secret[0].String() || other[0].String() == secret[0].String() {
		t.Errorf("seed 7 gives %v and %v, seed 8 gives %v", secret, again, other)
	}
	if _, err := must(p.Fix("tag=1")).Plant(1); err == nil {
		t.Error("planted in a program that admits nothing")
	}
}

func TestWatchListsTheTrueValueAtEachStep(t *testing.T) {
	const text = `__in bit reg[4], skip; __out bit y;
		void tick() {
			bit last = reg[3];
			for (int i = 3; i > 0; i--) reg[i] = reg[i - 1];
			reg[0] = !last;
		}
		void main() { tick(); if (!skip) tick(); y = reg[0]; }`
	p := compile(t, text, transalg.Options{Watch: []string{"reg", "tick.last"}})
	for skip, want := range []string{
		"[reg step 0 line 1 = 0x5 reg step 1 line 4 = 0xb reg step 2 line 5 = 0xb " +
			"reg step 3 line 4 = 0x7 reg step 4 line 5 = 0x6 " +
			"tick.last step 0 line 3 = 0x0 tick.last step 1 line 3 = 0x1]",
		"[reg step 0 line 1 = 0x5 reg step 1 line 4 = 0xb reg step 2 line 5 = 0xb " +
			"reg step 3 line 4 = 0xb reg step 4 line 5 = 0xb " +
			"tick.last step 0 line 3 = 0x0 tick.last step 1 line 3 = 0x0]",
	} {
		answer := must(must(p.Fix("reg=5", fmt.Sprint("skip=", skip))).Solve(t.Context(),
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
