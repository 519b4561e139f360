package generate

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"

	"transalg/cnf"
	"transalg/internal/core/cnftest"
)

// OPB returns a problem with products, and its optimum by brute force. With soft set it is WBO.
func OPB(random *rand.Rand, soft bool) (text string, least int, feasible bool) {
	const variables = 7
	sum := func() (string, func(x int) int) {
		var text strings.Builder
		var terms [][3]int
		for range 1 + random.IntN(6) {
			weight := random.IntN(41) - 15
			care := 0
			value := 0
			fmt.Fprintf(&text, "%+d", weight)
			for _, v := range random.Perm(variables)[:1+random.IntN(5)/4] {
				positive := random.IntN(2)
				care |= 1 << v
				value |= positive << v
				fmt.Fprintf(&text, " %sx%d ", "~"[positive:], v+1)
			}
			terms = append(terms, [3]int{weight, care, value})
		}
		return text.String(), func(x int) (total int) {
			for _, t := range terms {
				total += t[0] * cnftest.OneIf(x&t[1] == t[2])
			}
			return total
		}
	}
	costs := make([]int, 1<<variables)
	broken := make([]bool, 1<<variables)
	objective, cost := sum()
	text = "soft: ;\n"
	if !soft {
		text = "min: " + objective + ";\n"
	}
	for range 2 + random.IntN(4) {
		terms, value := sum()
		relation := []string{">=", "<=", "<=", "="}[random.IntN(4)]
		bound := value(random.IntN(1 << variables))
		weight := 0
		if soft && random.IntN(4) > 0 {
			weight = 1 + random.IntN(9)
			text += fmt.Sprintf("[%d] ", weight)
		}
		text += fmt.Sprintf("%s%s %d;\n", terms, relation, bound)
		for x := range costs {
			if !compare(map[string]string{">=": ">=", "<=": "<=", "=": "=="}[relation], int32(value(x)), int32(bound)) {
				costs[x] += weight
				broken[x] = broken[x] || weight == 0
			}
		}
	}
	for x, total := range costs {
		if !soft {
			total = cost(x)
		}
		if !broken[x] && (!feasible || total < least) {
			least = total
			feasible = true
		}
	}
	return text, least, feasible
}

// WCNF returns a problem with hard and soft clauses, and its optimum by brute force.
func WCNF(random *rand.Rand) (text string, least int, feasible bool) {
	const variables = 7
	costs := map[string]int{}
	for range 10 + random.IntN(25) {
		weight := random.IntN(9)
		clause := cnftest.RandomClause(random, variables, 1+random.IntN(3))
		text += fmt.Sprintf("%s %s 0\n",
			strings.Replace(fmt.Sprint(weight), "0", "h", 1), strings.Trim(fmt.Sprint(clause), "[]"))
		for model := range cnftest.Assignments(variables) {
			costs[fmt.Sprint(model)] += cnftest.OneIf(!slices.ContainsFunc(clause, model.Holds)) * (weight + 1000*cnftest.OneIf(weight == 0))
		}
	}
	least = 1000
	for _, cost := range costs {
		least = min(least, cost)
	}
	return text, least, least < 1000
}

// OddWCNF is like WCNF, with more variables and what real files have: weights that are zero, equal or huge, soft clauses that are empty
// or repeated, and sets of which at most one or exactly one holds. The optimum is nil if the hard clauses have no model.
func OddWCNF(random *rand.Rand) (text string, least *big.Int) {
	variables := 4 + random.IntN(8)
	hard := oddHardClauses(random, variables)
	soft := oddSoftClauses(random, variables)
	weights := make([]*big.Int, len(soft))
	scale := []uint{0, 0, 62, 200}[random.IntN(4)]
	spread := []int64{1, 2, 10, 1000}[random.IntN(4)]
	var lines strings.Builder
	write := func(weight any, clause []cnf.Lit) {
		fmt.Fprintln(&lines, weight, strings.Trim(fmt.Sprint(clause), "[]"), 0)
	}
	for _, clause := range hard {
		write("h", clause)
	}
	for i, clause := range soft {
		weights[i] = big.NewInt((1 + random.Int64N(spread)) * min(random.Int64N(12), 1))
		weights[i].Lsh(weights[i], scale*uint(random.IntN(2)))
		write(weights[i], clause)
	}
	for model := range cnftest.Assignments(variables) {
		isViolated := func(clause []cnf.Lit) bool { return !slices.ContainsFunc(clause, model.Holds) }
		if slices.ContainsFunc(hard, isViolated) {
			continue
		}
		cost := new(big.Int)
		for i, clause := range soft {
			if isViolated(clause) {
				cost.Add(cost, weights[i])
			}
		}
		if least == nil || cost.Cmp(least) < 0 {
			least = cost
		}
	}
	return lines.String(), least
}

func oddHardClauses(random *rand.Rand, variables int) (clauses [][]cnf.Lit) {
	for range random.IntN(3 * variables) {
		clauses = append(clauses, cnftest.RandomClause(random, variables, 2+random.IntN(3)))
	}
	for range random.IntN(3) {
		set := cnftest.RandomClause(random, variables, 3+random.IntN(2))
		for i, l := range set {
			for _, other := range set[:i] {
				clauses = append(clauses, []cnf.Lit{-l, -other})
			}
		}
		if random.IntN(2) == 0 {
			clauses = append(clauses, set)
		}
	}
	return clauses
}

func oddSoftClauses(random *rand.Rand, variables int) (clauses [][]cnf.Lit) {
	longest := 1 + random.IntN(3)
	for range 1 + random.IntN(6*variables) {
		clause := cnftest.RandomClause(random, variables, 1+random.IntN(longest))
		switch random.IntN(20) {
		case 0:
			clause = nil
		case 1, 2:
			clauses = append(clauses, clause)
		}
		clauses = append(clauses, clause)
	}
	return clauses
}
