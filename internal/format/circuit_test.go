package format_test

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"transalg"
	"transalg/circuit"
	"transalg/cnf"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

// A reader evaluates a format from its text alone. It returns the outputs, or nil for an excluded input.
type reader func(text string, inputs []bool, outputs int) []bool

func atoi(word string) int { return cnftest.Must(strconv.Atoi(word)) }

// A valuation gives values to variables, counted from 1.
type valuation map[int]bool

func valuationOf(inputs []bool) valuation {
	values := valuation{}
	for i, value := range inputs {
		values[i+1] = value
	}
	return values
}

func (values valuation) last(count int) (bits []bool) {
	for v := len(values) - count + 1; v <= len(values); v++ {
		bits = append(bits, values[v])
	}
	return bits
}

// readANF solves each polynomial for the one variable that is new in it.
func readANF(text string, inputs []bool, outputs int) []bool {
	values := valuationOf(inputs)
	for line := range strings.Lines(text) {
		sum, unknown := false, 0
		for monomial := range strings.SplitSeq(strings.TrimSpace(line), " + ") {
			product := line[0] != 'c'
			for factor := range strings.SplitSeq(monomial, "*") {
				if line[0] != 'c' && factor != "1" {
					value, known := values[atoi(factor[1:])]
					product = product && value
					if !known {
						unknown = atoi(factor[1:])
					}
				}
			}
			sum = sum != product
		}
		if unknown != 0 {
			values[unknown] = sum
		} else if sum {
			return nil
		}
	}
	return values.last(outputs)
}

func readList(text string, inputs []bool, outputs int) []bool {
	values := valuationOf(inputs)
	postfix := func(formula string) bool {
		var stack []bool
		for token := range strings.FieldsSeq(formula) {
			switch top := len(stack) - 1; token {
			case "!":
				stack[top] = !stack[top]
			case "&", "|", "^":
				x, y := stack[top-1], stack[top]
				stack = append(stack[:top-1], map[string]bool{"&": x && y, "|": x || y, "^": x != y}[token])
			case "0", "1":
				stack = append(stack, token == "1")
			default:
				stack = append(stack, values[atoi(token[1:])])
			}
		}
		if len(stack) != 1 {
			panic("malformed formula " + formula)
		}
		return stack[0]
	}
	equations, constraints, _ := strings.Cut(text, "Constraints:\n")
	for line := range strings.Lines(equations) {
		if name, formula, ok := strings.Cut(line, " = "); ok && formula != "?\n" {
			values[atoi(name[1:])] = postfix(formula)
		}
	}
	for line := range strings.Lines(constraints) {
		if !postfix(line) {
			return nil
		}
	}
	return values.last(outputs)
}

// readDNF keeps every term at 0: a term with one open literal and no false one settles that literal.
func readDNF(text string, inputs []bool, outputs int) []bool {
	values := valuationOf(inputs)
	known := -1
	for known < len(values) {
		known = len(values)
		for line := range strings.Lines(text) {
			if line[0] == 'c' || line[0] == 'p' {
				continue
			}
			var open []int
			isZero := false
			for word := range strings.FieldsSeq(strings.TrimSuffix(line, "0\n")) {
				l := atoi(word)
				if value, ok := values[max(l, -l)]; !ok {
					open = append(open, l)
				} else if value != (l > 0) {
					isZero = true
				}
			}
			if !isZero && len(open) == 0 {
				return nil
			}
			if !isZero && len(open) == 1 {
				values[max(open[0], -open[0])] = open[0] < 0
			}
		}
	}
	return values.last(outputs)
}

func readAIGER(text string, inputs []bool, _ int) (outputs []bool) {
	in := bufio.NewReader(strings.NewReader(text))
	line := func() []string { return strings.Fields(cnftest.Must(in.ReadString('\n'))) }
	header := append(line(), "0", "0")
	values := valuationOf(inputs)
	isBinary := header[0] == "aig"
	holds := func(l int) bool { return values[l/2] != (l%2 == 1) }
	for i := 0; i < atoi(header[2]) && !isBinary; i++ {
		line()
	}
	var roots []int
	for range atoi(header[4]) + atoi(header[7]) {
		roots = append(roots, atoi(line()[0]))
	}
	for i := range atoi(header[5]) {
		gate := len(inputs) + i + 1
		if isBinary {
			x := 2*gate - int(cnftest.Must(binary.ReadUvarint(in)))
			y := x - int(cnftest.Must(binary.ReadUvarint(in)))
			values[gate] = holds(x) && holds(y)
		} else {
			words := line()
			values[atoi(words[0])/2] = holds(atoi(words[1])) && holds(atoi(words[2]))
		}
	}
	for i, l := range roots {
		if i < atoi(header[4]) {
			outputs = append(outputs, holds(l))
		} else if !holds(l) {
			return nil
		}
	}
	return outputs
}

func readXCNF(text string, inputs []bool, outputs int) []bool {
	variables := atoi(strings.Fields(text)[2])
	f := cnftest.Must(cnftest.Must(transalg.Compile("f.xcnf", []byte(text), transalg.Options{})).Encode(transalg.EncodeOptions{}))
	model, admissible, err := cnftest.New(f).Model(inputs)
	if cnftest.Must(admissible, err) {
		return model[variables+1-outputs : variables+1]
	}
	return nil
}

func TestEveryFormatComputesTheProgram(t *testing.T) {
	readers := map[transalg.Format]reader{
		transalg.ANF: readANF, transalg.LS: readList, transalg.DNF: readDNF,
		transalg.AAG: readAIGER, transalg.AIG: readAIGER, transalg.XCNF: readXCNF,
	}
	for seed := range cnftest.Rounds(30, 120) {
		p := generate.NewProgram(seed)
		options := transalg.Options{Adder: circuit.Adder(seed % 2), Multiplier: circuit.Multiplier(seed / 2 % 4)}
		problem, err := transalg.Compile("random.ta", []byte(p.Text), options)
		if err != nil {
			continue
		}
		outputs := apitest.Encode(t, problem, transalg.Tseitin).NumBits(cnf.Output)
		isFixed := seed%5 == 0
		if isFixed {
			problem = cnftest.Must(problem.Fix("v2[0]=1"))
		}
		for format, read := range readers {
			encoding := transalg.EncodeOptions{Encoding: apitest.Encodings[seed%3]}
			text := apitest.Translate(t, problem, transalg.TranslateOptions{Format: format, EncodeOptions: encoding})
			random := rand.New(rand.NewPCG(seed, 0))
			for range 4 {
				input := random.Uint64N(1 << p.InputBits)
				want := p.Run(input)
				if isFixed && input>>p.FirstInputBits&1 == 0 {
					want = nil
				}
				if got := read(text, cnftest.Bits(input, p.InputBits), outputs); !slices.Equal(got, want) {
					t.Fatalf("seed %d, %s, input %#x: got %v, want %v", seed, format, input, got, want)
				}
			}
		}
	}
}

func TestLayersAndDependenciesFollowTheEquations(t *testing.T) {
	p := apitest.Compile(t, "__in bit a[3]; __out bit y, z; bit t; void main() { t = a[0] & a[1]; y = t ^ a[2]; z = 1; }",
		transalg.Options{})
	stepwise := transalg.EncodeOptions{Encoding: transalg.Stepwise}
	translation := cnftest.Must(p.Translate(transalg.TranslateOptions{EncodeOptions: stepwise, Layers: true}))
	var graph bytes.Buffer
	err := translation.WriteDependencyGraph(&graph)
	if err != nil || graph.String() != "1;\n2;\n3;\n4;\n5;\n6;\n1 -> 4;\n2 -> 4;\n3 -> 5;\n4 -> 5;\n" {
		t.Errorf("the graph is %q (%v)", &graph, err)
	}
	layers := strings.Join(translation.Formula.Comments, "|")
	if layers != "begin_layers_list|[3] 1 2 3|[2] 4 6|[1] 5|end_layers_list" {
		t.Errorf("the layers are %s", layers)
	}
	files := cnftest.Must(translation.LayerFiles())
	got := files["var_layers.txt"] + files["layer_distance.txt"] + files["var_assigns.txt"]
	if got != "0 1 2\n3 5\n4\n[0]: 0\n[1]: 1\n[2]: 2\n4\n5\n3\n2\n1\n0\n" {
		t.Errorf("the files hold %q", got)
	}
}

func TestABCProvesTheMultipliersEqual(t *testing.T) {
	cnftest.NeedTool(t, "berkeley-abc")
	dir := t.TempDir()
	write := func(name, product string, method circuit.Multiplier) string {
		options := transalg.Options{Multiplier: method, Adder: circuit.Adder(method % 2)}
		p := apitest.Compile(t, "__in bit a[6], b[5]; __out bit y[11]; void main() { y = "+product+"; }", options)
		text := apitest.Translate(t, p, transalg.TranslateOptions{Format: transalg.AIG})
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return text
	}
	seen := map[string]bool{write("column.aig", "a * b", circuit.Column): true}
	for _, c := range []struct {
		product string
		method  circuit.Multiplier
		want    string
	}{
		{"a * b", circuit.Wallace, "are equivalent"}, {"a * b", circuit.Dadda, "are equivalent"},
		{"a * b", circuit.Karatsuba, "are equivalent"}, {"a * b | a == 37", circuit.Column, "NOT EQUIVALENT"},
	} {
		text := write("other.aig", c.product, c.method)
		abc := exec.Command("berkeley-abc", "-c", "cec column.aig other.aig")
		abc.Dir = dir
		if got := string(cnftest.Must(abc.Output())); !strings.Contains(got, c.want) || seen[text] {
			t.Errorf("%s by %v: it repeats another circuit, or ABC says\n%s", c.product, c.method, got)
		}
		seen[text] = true
	}
}
