package problem_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

func TestFixReadsNamesAndValues(t *testing.T) {
	p := apitest.Compile(t, "__in bit key[24], M[3][8], c; __out bit y[3]; void main() { y = key[0:2]; }", transalg.Options{})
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
			run := cnftest.Must(fixed.Run())
			got = fmt.Sprint(run.Values, run.Failure, fixed.Warnings())
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", fixes, got, want)
		}
	}
}
