package generate

import (
	"fmt"
	"slices"
	"strings"

	"transalg/internal/core/cnftest"
)

func occurrences(list []int, value int) int {
	return len(list) - len(slices.DeleteFunc(slices.Clone(list), func(v int) bool { return v == value }))
}

func differentValues(list []int) int {
	set := map[int]bool{}
	for _, v := range list {
		set[v] = true
	}
	return len(set)
}

// global makes a random global constraint over a list of n terms, and two more.
func (m *cspMaker) global(depth int) cspTerm {
	n := 1 + m.IntN(5)
	args := m.terms(n+2, min(depth, m.IntN(2)))
	list := texts(args[:n])
	first := args[n].text
	second := args[n+1].text
	name, holds := m.comparison()
	switch m.IntN(11) {
	case 0:
		for i := range args {
			args[i] = m.operator("+", []cspTerm{args[i], cspConstant(m.IntN(4))}, total)
		}
		return m.predicate("alldifferent ("+texts(args[:n])+")",
			args[:n], func(x []int) bool { return differentValues(x) == n })
	case 1:
		var weighted strings.Builder
		weights := m.Perm(9)
		for i, arg := range args[:n] {
			fmt.Fprintf(&weighted, "(%d %s)", weights[i]-4, arg.text)
		}
		return m.predicate(fmt.Sprintf("weightedsum (%s) %s %s", &weighted, name, first), args[:n+1], func(x []int) bool {
			for i := range n {
				x[i] *= weights[i] - 4
			}
			return holds(total(x[:n]), x[n])
		})
	case 2:
		if m.IntN(2) == 0 {
			name, holds = "", func(x, y int) bool { return x == y }
		}
		return m.predicate(fmt.Sprintf("element %s (%s) %s %s", first, list, name, second), args, func(x []int) bool {
			return x[n] >= 1 && x[n] <= n && holds(x[x[n]-1], x[n+1])
		})
	case 3:
		return m.predicate(fmt.Sprintf("nvalue %s (%s)", first, list), args[:n+1], func(x []int) bool {
			return differentValues(x[:n]) == x[n]
		})
	case 4:
		return m.predicate(fmt.Sprintf("count %s (%s) %s %s", first, list, name, second), args, func(x []int) bool {
			return holds(occurrences(x[:n], x[n]), x[n+1])
		})
	case 5:
		strict := m.IntN(2)
		others := m.terms(n, 0)
		text := fmt.Sprintf("%s (%s) (%s)", []string{"lex_lesseq", "lex_less"}[strict], list, texts(others))
		return m.predicate(text, append(args[:n], others...),
			func(x []int) bool { return slices.Compare(x[:n], x[n:]) <= -strict })
	case 6:
		return m.cardinality(args)
	case 7:
		return m.disjunctive()
	case 8:
		return m.cumulative()
	}
	return m.relation()
}

func (m *cspMaker) cardinality(args []cspTerm) cspTerm {
	n := len(args) - 2
	value := m.IntN(3)
	counts := fmt.Sprintf("(%s) ((%d %s) (%d %s))", texts(args[:n]), value, args[n].text, value+1, args[n+1].text)
	holds := func(x []int) bool { return occurrences(x[:n], value) == x[n] && occurrences(x[:n], value+1) == x[n+1] }
	if m.IntN(2) == 0 {
		return m.predicate("global_cardinality "+counts, args, holds)
	}
	cost := m.term(0)
	text := fmt.Sprintf("global_cardinality_with_costs %s ((1 1 2) (%d 2 -1)) %s", counts, n, cost.text)
	return m.predicate(text, append(args, cost), func(x []int) bool {
		return holds(x) && x[n+2] == 2*cnftest.OneIf(x[0] == value)-cnftest.OneIf(x[n-1] == value+1)
	})
}

func (m *cspMaker) disjunctive() cspTerm {
	args := m.terms(6, 0)
	text := fmt.Sprintf("disjunctive ((%s) (%s) (%s))", texts(args[:2]), texts(args[2:4]), texts(args[4:]))
	return m.predicate(text, args, func(x []int) bool {
		apart := func(i, j int) bool { return x[i+1] == 0 || x[j+1] == 0 || x[i]+x[i+1] <= x[j] || x[j]+x[j+1] <= x[i] }
		return apart(0, 2) && apart(0, 4) && apart(2, 4)
	})
}

// cumulative has a limit that is not negative, so that times without a task do not matter.
// A task far in the future makes the horizon long.
func (m *cspMaker) cumulative() cspTerm {
	args := m.terms(12, 0)
	limit := m.IntN(4)
	absent := []int{m.IntN(3), m.IntN(3), m.IntN(4)}
	var tasks strings.Builder
	tasks.WriteString([]string{"", "(90000 1 nil 0)"}[m.IntN(2)])
	for i, field := range absent {
		fields := slices.Clone(args[4*i:][:4])
		if field < 3 {
			fields[field].text = "nil"
		}
		fmt.Fprintf(&tasks, "(%s)", texts(fields))
	}
	return m.predicate(fmt.Sprintf("cumulative (%s) %d", &tasks, limit), args, func(x []int) bool {
		load := map[int]int{}
		for i, field := range absent {
			start := x[4*i]
			duration := x[4*i+1]
			end := x[4*i+2]
			switch {
			case field == 0:
				start = end - duration
			case field == 2:
				end = start + duration
			case field == 3 && start+duration != end:
				return false
			}
			for t := start; t < end; t++ {
				load[t] += x[4*i+3]
			}
		}
		for _, height := range load {
			if height > limit {
				return false
			}
		}
		return true
	})
}

func (m *cspMaker) relation() cspTerm {
	args := []cspTerm{m.variable(), m.variable(), m.variable()}[:1+m.IntN(3)]
	name := fmt.Sprint("r", m.header.Len())
	kind := []string{"supports", "conflicts"}[m.IntN(2)]
	listed := map[string]bool{}
	fmt.Fprintf(&m.header, "(relation %s %d (%s", name, len(args), kind)
	for range m.IntN(1 << (2 * len(args))) {
		tuple := fmt.Sprint([]int{m.IntN(6) - 2, m.IntN(6) - 2, m.IntN(6) - 2}[:len(args)])
		listed[tuple] = true
		fmt.Fprintf(&m.header, " (%s)", strings.Trim(tuple, "[]"))
	}
	m.header.WriteString("))\n")
	m.used[kind] = true
	return m.predicate(name+" "+texts(args), args,
		func(x []int) bool { return listed[fmt.Sprint(x)] == (kind == "supports") })
}
