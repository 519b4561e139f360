package generate

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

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
