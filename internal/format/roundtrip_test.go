package format_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

// problemMakers make a small problem of each kind, by extension.
var problemMakers = map[string]func(random *rand.Rand) string{
	"opb": func(random *rand.Rand) string {
		text, _, _ := generate.OPB(random, false)
		return strings.Replace(text, "min:", []string{"min:", "max:"}[random.IntN(2)], 1)
	},
	"wbo": func(random *rand.Rand) string {
		text, _, _ := generate.OPB(random, true)
		return text
	},
	"wcnf": func(random *rand.Rand) string {
		text, _, _ := generate.WCNF(random)
		return text
	},
	"lp": func(random *rand.Rand) string { return generate.NewMILP(random).Text },
	"mps": func(random *rand.Rand) string {
		const text = "ROWS\n N o\n G r\nCOLUMNS\n x o %d r 2\n y o -0.25 r %d\nRHS\n b o %d r 1\nRANGES\n g r 7\n" +
			"BOUNDS\n UI b x 5\n LI b y -2\n UI b y 3\nENDATA\n"
		return fmt.Sprintf(text, random.IntN(7)-3, random.IntN(7)-3, random.IntN(7)-3)
	},
	"csp": func(random *rand.Rand) string {
		text, _, _ := generate.CSP(random.Uint64(), map[string]bool{})
		return text + []string{"", "(objective minimize x0)", "(objective maximize x1)"}[random.IntN(3)]
	},
	"qap": func(random *rand.Rand) string {
		text := "3"
		for range 2 * 3 * 3 {
			text += fmt.Sprint(" ", random.IntN(5))
		}
		return text
	},
	"cnf": func(random *rand.Rand) string {
		text := "p cnf 5 14\n"
		for range 14 {
			text += strings.Trim(fmt.Sprint(cnftest.RandomClause(random, 5, 2+random.IntN(2))), "[]") + " 0\n"
		}
		return text
	},
	"ta": func(random *rand.Rand) string {
		goal := []string{"minimize", "maximize"}[random.IntN(2)]
		const text = "__in bit a[3], b[2]; void main() { %s(a * %d + b + %d); assert(a != b); }"
		return fmt.Sprintf(text, goal, random.IntN(5), random.IntN(9))
	},
}

var scaleComment = regexp.MustCompile(`objective = (\S+) \* \(cost (\S+)\)`)

// readBack solves a written file, and converts its optimum as its comment says.
func readBack(t *testing.T, format transalg.Format, text string, hasObjective bool) string {
	got, solution := apitest.Optimum(t, apitest.Read("f."+string(format), text), transalg.SolveOptions{})
	switch {
	case solution == nil:
		return got
	case !hasObjective:
		return "SATISFIABLE"
	}
	value := new(big.Rat)
	if solution.Objective != nil {
		value.Set(solution.Objective)
	}
	if scale := scaleComment.FindStringSubmatch(text); scale != nil {
		unit, _ := new(big.Rat).SetString(scale[1])
		offset, _ := new(big.Rat).SetString(scale[2])
		value.Mul(unit, value.Add(value, offset))
	}
	return "OPTIMUM FOUND " + value.RatString()
}

func TestWrittenFilesReadBackToTheSameOptimum(t *testing.T) {
	seeds := cnftest.Rounds(3, 30)
	for kind, makeProblem := range problemMakers {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			compared := uint64(0)
			for seed := range seeds {
				text := makeProblem(rand.New(rand.NewPCG(seed, 44)))
				p := apitest.Read("f."+kind, text)
				if _, err := p.Encode(transalg.EncodeOptions{}); err != nil && kind == "lp" {
					continue // it really is mixed
				}
				want, _ := apitest.Optimum(t, p, transalg.SolveOptions{})
				for _, format := range []transalg.Format{transalg.LP, transalg.OPB, transalg.WCNF} {
					options := transalg.TranslateOptions{Format: format}
					if _, err := p.Translate(options); err != nil && strings.Contains(err.Error(), "not linear") {
						continue
					}
					compared++
					if got := readBack(t, format, apitest.Translate(t, p, options), p.HasObjective()); got != want {
						t.Fatalf("seed %d, as %s: got %s, want %s for\n%s", seed, format, got, want, text)
					}
				}
			}
			if compared < seeds {
				t.Errorf("only %d files were compared", compared)
			}
		})
	}
}
