package prove_test

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"transalg"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

// clausesIn reads the clauses of DIMACS or DRAT, and passes over headers and deletions.
func clausesIn(t *testing.T, path string) (clauses [][]int) {
	t.Helper()
	for line := range strings.Lines(string(cnftest.Must(os.ReadFile(path)))) {
		if strings.ContainsAny(line[:1], "cpd") {
			continue
		}
		var clause []int
		for word := range strings.FieldsSeq(line) {
			clause = append(clause, cnftest.Must(strconv.Atoi(word)))
		}
		clauses = append(clauses, clause[:len(clause)-1])
	}
	return clauses
}

// followsByPropagation reports whether the negation of a clause leads unit propagation to a conflict.
func followsByPropagation(clauses [][]int, lemma []int) bool {
	isFalse := map[int]bool{}
	for _, l := range lemma {
		isFalse[l] = true
	}
	for changed := true; changed; {
		changed = false
		for _, clause := range clauses {
			open := slices.DeleteFunc(slices.Clone(clause), func(l int) bool { return isFalse[l] })
			if len(open) == 0 {
				return true
			}
			if len(open) == 1 && !isFalse[-open[0]] {
				isFalse[-open[0]] = true
				changed = true
			}
		}
	}
	return false
}

// refutes checks a proof whose lemmas all follow by propagation, as those of CaDiCaL do.
func refutes(proof, formula [][]int) bool {
	for _, lemma := range proof {
		if !followsByPropagation(formula, lemma) {
			return false
		}
		formula = append(formula, lemma)
	}
	return followsByPropagation(formula, nil)
}

func TestAProofRefutesTheFormulaBesideIt(t *testing.T) {
	cnftest.NeedTool(t, "cadical")
	dir := t.TempDir()
	prove := func(number string) transalg.Status {
		p := cnftest.Must(apitest.Compile(t, apitest.Factors, transalg.Options{}).Fix("n=" + number))
		return cnftest.Must(p.Prove(t.Context(), transalg.SolveOptions{Solver: "cadical"}, filepath.Join(dir, number+".drat"))).Status
	}
	if got := prove("2009"); got != transalg.Satisfiable || len(cnftest.Must(os.ReadDir(dir))) > 0 {
		t.Errorf("41 · 49 is %s, with the files %v", got, cnftest.Must(os.ReadDir(dir)))
	}
	if got := prove("2003"); got != transalg.Unsatisfiable {
		t.Fatalf("a prime is %s", got)
	}
	formula := clausesIn(t, filepath.Join(dir, "2003.cnf"))
	proof := clausesIn(t, filepath.Join(dir, "2003.drat"))
	if !refutes(proof, formula) {
		t.Error("the proof does not hold")
	}
	if refutes(nil, formula) || refutes(proof, formula[:len(formula)/2]) {
		t.Error("the check would take anything")
	}
}
