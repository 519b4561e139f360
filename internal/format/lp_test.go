package format_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/apitest/generate"
	"transalg/internal/core/cnftest"
)

func TestCBCReachesTheSameOptimumOnExportedModels(t *testing.T) {
	cnftest.NeedTool(t, "cbc")
	cnftest.NeedTool(t, "glpsol")
	t.Parallel()
	for seed := range cnftest.Rounds(8, 60) {
		random := rand.New(rand.NewPCG(seed, 32))
		name, text := "f.opb", ""
		switch seed % 4 {
		case 0:
			name = "f.wcnf"
			text, _, _ = generate.WCNF(random)
		case 1:
			if seed%8 == 1 {
				name = "f.csp"
				text = fmt.Sprintf("(int x (1 (4 30))) (int y -9 9) (objective maximize x) "+
					"(or (< (* 7 x) (+ y %d)) (= (mod x 17) y)) (> y 2)", 3*seed)
				break
			}
			name = "f.cnf"
			text = "p cnf 6 16\n"
			for range 16 {
				text += strings.Trim(fmt.Sprint(cnftest.RandomClause(random, 6, 2+random.IntN(2))), "[]") + " 0\n"
			}
		default:
			text, _, _ = generate.OPB(random, seed%4 == 2)
			text = strings.Replace(text, "min:", []string{"min:", "max:"}[seed/4%2], 1)
		}
		p := cnftest.Must(transalg.Compile(name, []byte(text), transalg.Options{}))
		if want, _ := apitest.Optimum(t, p, transalg.SolveOptions{}); strings.Replace(apitest.ByCBC(t, p), " -0", " 0", 1) != want {
			t.Fatalf("seed %d: CBC says %s, and solve %s for\n%s", seed, apitest.ByCBC(t, p), want, text)
		}
	}
}
