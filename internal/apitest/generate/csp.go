package generate

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"transalg/internal/core/cnftest"
)

// CSP returns a problem in Sugar's language, and its solutions by brute force. It marks its operators in used.
func CSP(seed uint64, used map[string]bool) (text string, points, solutions [][]int) {
	m := newCSPMaker(seed, used)
	formulas := []cspTerm{m.formula(2), m.formula(1)}[:1+m.IntN(2)]
	for _, point := range m.points() {
		fails := func(f cspTerm) bool {
			value, _ := f.value(point)
			return value == 0
		}
		if !slices.ContainsFunc(formulas, fails) {
			solutions = append(solutions, point)
		}
	}
	return m.header.String() + texts(formulas) + "\n", m.points(), solutions
}

// HasPoint reports whether a list holds a point.
func HasPoint(points [][]int, point []int) bool {
	return slices.ContainsFunc(points, func(p []int) bool { return slices.Equal(p, point) })
}

// A cspTerm has a value at a point, unless ok is false. A formula is a term whose values are 0 and 1, and always has one.
type cspTerm struct {
	text  string
	value func(point []int) (value int, ok bool)
}

// A point has the integers x0, x1 and x2, and then the Booleans p0 and p1.
const (
	CSPIntegers = 3
	CSPBooleans = 2
)

type cspMaker struct {
	*rand.Rand
	domains [][]int
	// header holds the declarations, and used the operators so far.
	header strings.Builder
	used   map[string]bool
}

func newCSPMaker(seed uint64, used map[string]bool) *cspMaker {
	m := &cspMaker{Rand: rand.New(rand.NewPCG(seed, 21)), used: used}
	for i := range CSPIntegers {
		low := m.IntN(6) - 3
		var values []int
		for v := range 1 + m.IntN(5) + 7*(m.IntN(8)/7) {
			if v == 0 || m.IntN(5) > 0 {
				values = append(values, low+v)
			}
		}
		m.domains = append(m.domains, values)
		fmt.Fprintf(&m.header, "(int x%d (%s))\n", i, strings.Trim(fmt.Sprint(values), "[]"))
	}
	for i := range CSPBooleans {
		m.domains = append(m.domains, []int{0, 1})
		fmt.Fprintf(&m.header, "(bool p%d)\n", i)
	}
	return m
}

func (m *cspMaker) points() [][]int {
	points := [][]int{nil}
	for _, domain := range m.domains {
		var longer [][]int
		for _, point := range points {
			for _, v := range domain {
				longer = append(longer, append(slices.Clone(point), v))
			}
		}
		points = longer
	}
	return points
}

func texts(terms []cspTerm) string {
	var words []string
	for _, t := range terms {
		words = append(words, t.text)
	}
	return strings.Join(words, " ")
}

// apply has a value where all arguments have one.
func (m *cspMaker) apply(format string, args []cspTerm, f func(x []int) (int, bool)) cspTerm {
	operator, _, _ := strings.Cut(format, " ")
	m.used[operator] = true
	return cspTerm{"(" + format + ")", func(point []int) (int, bool) {
		values := make([]int, len(args))
		for i, arg := range args {
			var ok bool
			values[i], ok = arg.value(point)
			if !ok {
				return 0, false
			}
		}
		return f(values)
	}}
}

func (m *cspMaker) operator(name string, args []cspTerm, f func(x []int) int) cspTerm {
	return m.apply(name+" "+texts(args), args, func(x []int) (int, bool) { return f(x), true })
}

// predicate is false where an argument has no value.
func (m *cspMaker) predicate(text string, args []cspTerm, holds func(x []int) bool) cspTerm {
	partial := m.apply(text, args, func(x []int) (int, bool) { return cnftest.OneIf(holds(x)), true })
	return cspTerm{partial.text, func(point []int) (int, bool) {
		value, _ := partial.value(point)
		return value, true
	}}
}

func cspConstant(n int) cspTerm {
	return cspTerm{fmt.Sprint(n), func([]int) (int, bool) { return n, true }}
}

func (m *cspMaker) variable() cspTerm {
	i := m.IntN(CSPIntegers)
	return cspTerm{fmt.Sprint("x", i), func(point []int) (int, bool) { return point[i], true }}
}

func (m *cspMaker) terms(count, depth int) (list []cspTerm) {
	for range count {
		list = append(list, m.term(depth))
	}
	return list
}

func total(x []int) (sum int) {
	for _, v := range x {
		sum += v
	}
	return sum
}

func (m *cspMaker) term(depth int) cspTerm {
	if depth <= 0 || m.IntN(3) == 0 {
		if m.IntN(4) == 0 {
			return cspConstant(m.IntN(7) - 2)
		}
		return m.variable()
	}
	pair := m.terms(2, depth-1)
	floor := func(x []int) int { return int(math.Floor(float64(x[0]) / float64(x[1]))) }
	if pair[1].text == "0" {
		pair[1] = m.variable()
	}
	switch m.IntN(11) {
	case 0:
		return m.operator("neg", pair[:1], func(x []int) int { return -x[0] })
	case 1:
		return m.operator("abs", pair[:1], func(x []int) int { return max(x[0], -x[0]) })
	case 2:
		return m.operator("+", m.terms(m.IntN(6), depth-1), total)
	case 3:
		return m.operator("sub", append(pair, m.term(0)), func(x []int) int { return x[0] - total(x[1:]) })
	case 4:
		return m.operator("*", pair, func(x []int) int { return x[0] * x[1] })
	case 5:
		return m.apply("div "+texts(pair), pair, func(x []int) (int, bool) { return floor(x), x[1] != 0 })
	case 6:
		return m.apply("mod "+texts(pair), pair, func(x []int) (int, bool) { return x[0] - x[1]*floor(x), x[1] != 0 })
	case 7:
		pair = []cspTerm{m.term(0), m.operator("min", []cspTerm{pair[1], cspConstant(3)}, slices.Min)}
		return m.apply("pow "+texts(pair), pair, func(x []int) (int, bool) {
			return int(math.Pow(float64(x[0]), float64(x[1]))), x[1] >= 0
		})
	case 8:
		return m.operator("min", pair, slices.Min)
	case 9:
		return m.operator("max", pair, slices.Max)
	}
	condition := m.formula(depth - 1)
	m.used["if"] = true
	return cspTerm{"(if " + condition.text + " " + texts(pair) + ")", func(point []int) (int, bool) {
		holds, _ := condition.value(point)
		return pair[1-holds].value(point)
	}}
}

func (m *cspMaker) comparison() (name string, holds func(x, y int) bool) {
	i := m.IntN(6)
	name = [][]string{{"eq", "ne", "le", "lt", "ge", "gt"}, {"=", "!=", "<=", "<", ">=", ">"}}[m.IntN(2)][i]
	return name, func(x, y int) bool { return []bool{x == y, x != y, x <= y, x < y, x >= y, x > y}[i] }
}

func (m *cspMaker) formula(depth int) cspTerm {
	switch pick := m.IntN(12); {
	case pick == 0:
		i := m.IntN(CSPBooleans)
		return cspTerm{fmt.Sprint("p", i), func(point []int) (int, bool) { return point[CSPIntegers+i], true }}
	case pick < 4 || depth <= 0:
		name, holds := m.comparison()
		pair := m.terms(2, depth)
		return m.predicate(name+" "+texts(pair), pair, func(x []int) bool { return holds(x[0], x[1]) })
	case pick < 8:
		return m.global(depth - 1)
	}
	some := []cspTerm{m.formula(depth - 1), m.formula(depth - 1), m.formula(0)}
	switch m.IntN(7) {
	case 0:
		return m.operator("not", some[:1], func(x []int) int { return 1 - x[0] })
	case 1:
		return m.operator("and", some[:m.IntN(4)], func(x []int) int { return cnftest.OneIf(total(x) == len(x)) })
	case 2:
		return m.operator("or", some[:1+m.IntN(3)], slices.Max)
	case 3:
		return m.operator("imp", some[:2], func(x []int) int { return cnftest.OneIf(x[0] <= x[1]) })
	case 4:
		return m.operator("xor", some[:2], func(x []int) int { return x[0] ^ x[1] })
	case 5:
		return m.operator("iff", some[:2], func(x []int) int { return 1 ^ x[0] ^ x[1] })
	}
	// The parameters hide the variables of their names.
	name := fmt.Sprint("q", m.header.Len())
	args := []cspTerm{some[0], m.term(1)}
	fmt.Fprintf(&m.header, "(predicate (%s p0 x0) (or p0 (< x0 1)))\n", name)
	m.used["predicate"] = true
	return cspTerm{"(" + name + " " + texts(args) + ")", func(point []int) (int, bool) {
		first, _ := args[0].value(point)
		second, ok := args[1].value(point)
		return cnftest.OneIf(first == 1 || ok && second < 1), true
	}}
}
