package reals_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

// An amplReader evaluates the part of AMPL that we write.
type amplReader struct {
	words  []string
	values map[string]float64
}

func (r *amplReader) next() (word string) {
	word = r.words[0]
	r.words = r.words[1:]
	return word
}

func (r *amplReader) accept(word string) bool {
	found := r.words[0] == word
	if found {
		r.next()
	}
	return found
}

func (r *amplReader) sum() float64 {
	value := r.product()
	for r.words[0] == "+" || r.words[0] == "-" {
		value += map[string]float64{"+": 1, "-": -1}[r.next()] * r.product()
	}
	return value
}

func (r *amplReader) product() float64 {
	value := r.primary()
	for {
		switch {
		case r.accept("*"):
			value *= r.primary()
		case r.accept("/"):
			value /= r.primary()
		case r.accept("^"):
			value = math.Pow(value, r.primary())
		default:
			return value
		}
	}
}

func (r *amplReader) condition() bool {
	x := r.sum()
	relation := r.next()
	y := r.sum()
	return relation == "=" && x == y || relation == ">" && x > y || relation == ">=" && x >= y
}

func (r *amplReader) primary() float64 {
	switch word := r.next(); word {
	case "(":
		defer r.next()
		return r.sum()
	case "-":
		return -r.primary()
	case "floor":
		return math.Floor(r.primary())
	case "if":
		holds := r.condition()
		r.next()
		then := r.sum()
		r.next()
		otherwise := r.sum()
		if holds {
			return then
		}
		return otherwise
	case "min", "max":
		r.next()
		x := r.sum()
		r.next()
		y := r.sum()
		r.next()
		if word == "min" {
			return min(x, y)
		}
		return max(x, y)
	default:
		if value, ok := r.values[word]; ok {
			return value
		}
		return cnftest.Must(strconv.ParseFloat(word, 64))
	}
}

var amplWord = regexp.MustCompile(`[\w.]+|>=|<=|\S`)

// amplAt returns a function that says whether every constraint holds at a point, whose Booleans are 0 and 1.
func amplAt(t *testing.T, p *transalg.Problem, transform transalg.Transform, whole bool) func(point []float64) bool {
	text := apitest.Translate(t, p, transalg.TranslateOptions{Format: transalg.AMPL, Transform: transform, OnePolynomial: whole})
	if constraints := strings.Count(text, "subject to c"); whole && constraints > 1 {
		t.Fatalf("one polynomial has %d constraints", constraints)
	}
	var lines [][]string
	for line := range strings.Lines(text) {
		lines = append(lines, amplWord.FindAllString(line, -1))
	}
	return func(point []float64) bool {
		r := amplReader{values: map[string]float64{}}
		for i, value := range point {
			r.values[fmt.Sprint("x", i+1)] = value
			if strings.Contains(text, fmt.Sprint("sign_x", i+1, ":")) {
				r.values[fmt.Sprint("x", i+1)] = 2*value - 1
			}
		}
		return !slices.ContainsFunc(lines, func(words []string) bool {
			r.words = words[3:]
			if words[0] == "var" && words[2] == "=" {
				r.values[words[1]] = r.sum()
			}
			return words[0] == "subject" && r.accept(":") && !r.condition()
		})
	}
}

func TestThePapersMixedExample(t *testing.T) {
	p := apitest.ReadCSP(t, `(real x -10 10) (real y -10 10) (bool b) (bool c) (bool e)
		(and (= (+ (pow x 2) (* y y)) 2) b (or c (< y -2))) (and (>= y -2) e)`, transalg.Limits{})
	for transform := range transalg.T3 + 1 {
		for _, whole := range []bool{false, true} {
			holds := amplAt(t, p, transform, whole)
			if !holds([]float64{1, 1, 1, 1, 1}) || !holds([]float64{-1, 1, 1, 1, 1}) ||
				holds([]float64{1, 1.5, 1, 1, 1}) || holds([]float64{1, 1, 1, 0, 1}) {
				t.Errorf("%v, one polynomial %t", transform, whole)
			}
		}
		text := apitest.Translate(t, p, transalg.TranslateOptions{Format: transalg.AMPL, Transform: transform})
		if strings.Count(text, "subject to c") != 6 {
			t.Errorf("the paper's system has six constraints:\n%s", text)
		}
	}
	_, err := p.Encode(transalg.EncodeOptions{})
	if err == nil || !strings.Contains(err.Error(), "-f ampl") || !strings.Contains(err.Error(), "-f lp") {
		t.Errorf("asking for CNF gives %v", err)
	}
}

func TestFormulasAgreeWithTheirTransforms(t *testing.T) {
	for seed := range cnftest.Rounds(60, 240) {
		text, points, solutions := generate.CSP(seed+3000, map[string]bool{})
		// Quarters are exact in floating point, and often fall on a boundary.
		text += "(real r -2 2) (real s -2 2) (or (< (* r s) 0.25) (xor (= r (+ s 0.5)) (!= (max r x0) (/ s 2))))"
		random := rand.New(rand.NewPCG(seed, 33))
		p := apitest.ReadCSP(t, text, transalg.Limits{})
		holds := amplAt(t, p, transalg.Transform(seed%3), seed%2 == 0)
		for range 30 {
			x := points[random.IntN(len(points))]
			r := float64(random.IntN(9)-4) / 4
			s := float64(random.IntN(9)-4) / 2
			want := generate.HasPoint(solutions, x) && (r*s < 0.25 || (r == s+0.5) != (max(r, float64(x[0])) != s/2))
			if holds([]float64{float64(x[0]), float64(x[1]), float64(x[2]), float64(x[3]), float64(x[4]), r, s}) != want {
				t.Fatalf("seed %d: at %v, %v, %v it should say %t\n%s", seed, x, r, s, want, text)
			}
		}
	}
}
