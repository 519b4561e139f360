package interp_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"transalg"
	"transalg/cnf"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

// A conformanceCase is a program with its outputs for some inputs, or with the error it must give.
type conformanceCase struct {
	Kind, Name, Program, Encoding string
	Inputs, Outputs               int
	// Vectors pairs an input with its output, which is empty if the input is excluded.
	Vectors  [][2]string
	Warns    bool
	Line     int
	Mentions string
}

func conformanceCases(t testing.TB) (cases []conformanceCase) {
	data, err := os.ReadFile("testdata/conformance.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(data) {
		var c conformanceCase
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		cases = append(cases, c)
	}
	return cases
}

func TestConformance(t *testing.T) {
	textEncodings := map[string]encoding.Encoding{
		"": unicode.UTF8, "utf-8-sig": unicode.UTF8BOM, "cp1251": charmap.Windows1251,
		"utf-16": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
	}
	for _, c := range conformanceCases(t) {
		t.Run(c.Name, func(t *testing.T) {
			text, err := textEncodings[c.Encoding].NewEncoder().Bytes([]byte(c.Program))
			if err != nil {
				t.Fatal(err)
			}
			problem, err := transalg.Compile("case.ta", text, transalg.Options{Limits: transalg.Limits{Steps: 1e6}})
			if c.Kind == "error" {
				d, ok := errors.AsType[*transalg.Diagnostic](err)
				if !ok || d.Line != c.Line || !strings.Contains(d.Message, c.Mentions) {
					t.Errorf("got %v, want an error in line %d that mentions %q", err, c.Line, c.Mentions)
				}
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			if warns := len(problem.Warnings()) > 0; c.Warns && !warns {
				t.Error("no warning")
			}
			for _, encoding := range apitest.Encodings {
				f := apitest.Encode(t, problem, encoding)
				in := f.NumBits(cnf.Input)
				out := f.NumBits(cnf.Output)
				if in != c.Inputs || out != c.Outputs {
					t.Fatalf("%v: %d inputs and %d outputs, want %d and %d", encoding, in, out, c.Inputs, c.Outputs)
				}
				for _, vector := range c.Vectors {
					if got := cnftest.EvaluateHex(t, f, vector[0]); got != vector[1] {
						t.Errorf("%v: input %s gives %q, want %q", encoding, vector[0], got, vector[1])
					}
				}
			}
		})
	}
}
