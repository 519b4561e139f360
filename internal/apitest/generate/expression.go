package generate

import (
	"fmt"
	"math/bits"
	"math/rand/v2"

	"transalg/internal/core/cnftest"
)

// The generator writes a random program twice at once: as TA text, and as Go
// closures that evaluate it on machine integers. They share nothing with the translator.
type generator struct {
	*rand.Rand
	variables []*variable // in scope
	functions []*function
	current   *function
	loopDepth int
	names     int
}

type variable struct {
	name  string
	width int // of an element; 0 for an int
	// rows is 0 unless it is an array of such elements.
	rows     int
	scalar   bool // declared without a size
	readOnly bool
	values   []uint64
}

// An expression is a vector, or an int if width is 0. An int's value is its 32 bits.
type expression struct {
	text  string
	width int
	eval  func() uint64
	// logical is the meaning of an expression of ! or || as a condition.
	logical func() bool
}

// excluded is the panic of an evaluation that fails an assert, divides by zero or indexes out of range.
type excluded struct{}

func require(ok bool) {
	if !ok {
		panic(excluded{})
	}
}

const maxWidth = 40

func low(value uint64, width int) uint64 {
	if width == 0 {
		width = 32
	}
	return value & (1<<width - 1)
}

func bitOf(holds bool) uint64 { return uint64(cnftest.OneIf(holds)) }

func (x expression) truth() bool {
	if x.logical != nil {
		return x.logical()
	}
	return x.eval() != 0
}

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) pickVariable(wanted func(*variable) bool) *variable {
	for {
		if v := pick(g, g.variables...); wanted(v) {
			return v
		}
	}
}

// A target evaluates its subscripts and then names some bits of one element.
type target struct {
	text   string
	width  int
	scalar bool
	locate func() (element *uint64, shift int)
}

func (g *generator) index(length, depth int) expression {
	switch g.IntN(8) {
	case 0, 1, 2:
		i := g.IntN(length)
		return expression{text: fmt.Sprint(i), eval: func() uint64 { return uint64(i) }}
	case 3:
		x := g.vector(depth)
		mask := uint64(1)<<bits.Len(uint(length-1)) - 1
		return expression{text: fmt.Sprintf("%s & %d", x.text, mask), eval: func() uint64 {
			i := x.eval() & mask
			require(i < uint64(length))
			return i
		}}
	case 4:
		x := g.integer(depth)
		return expression{
			text: fmt.Sprintf("(%s & 255) %% %d", x.text, length),
			eval: func() uint64 { return x.eval() & 255 % uint64(length) },
		}
	}
	x := g.vector(depth)
	return expression{text: fmt.Sprintf("%s %% %d", x.text, length),
		eval: func() uint64 { return x.eval() % uint64(length) }}
}

func (g *generator) target(v *variable, depth int) target {
	t := target{text: v.name, width: v.width, scalar: v.scalar, locate: func() (*uint64, int) { return &v.values[0], 0 }}
	if v.rows > 0 {
		row := g.index(v.rows, depth)
		t.text = fmt.Sprintf("%s[%s]", v.name, row.text)
		t.locate = func() (*uint64, int) { return &v.values[row.eval()], 0 }
	}
	if v.width == 0 || v.scalar || g.IntN(3) > 0 {
		return t
	}
	whole := t.locate
	from := g.IntN(v.width)
	offset := func() uint64 { return uint64(from) }
	if g.IntN(2) == 0 {
		t.width = 1 + g.IntN(v.width-from)
		t.text = fmt.Sprintf("%s[%d:%d]", t.text, from, from+t.width)
	} else {
		bit := g.index(v.width, depth)
		t.text = fmt.Sprintf("%s[%s]", t.text, bit.text)
		t.width = 1
		t.scalar = true
		offset = bit.eval
	}
	t.locate = func() (*uint64, int) {
		element, _ := whole()
		return element, int(offset())
	}
	return t
}

func (t target) read() expression {
	return expression{text: t.text, width: t.width, eval: func() uint64 {
		element, shift := t.locate()
		return low(*element>>shift, t.width)
	}}
}

// literal is hexadecimal or binary, or decimal where it is sure to meet a vector.
func (g *generator) literal(formats ...string) expression {
	value := g.Uint64N(1 << g.IntN(9))
	return expression{
		text:  fmt.Sprintf(pick(g, formats...), value),
		width: max(bits.Len64(value), 1),
		eval:  func() uint64 { return value },
	}
}

func (g *generator) vector(depth int) expression {
	for {
		if x := g.anyVector(depth - 1); x.width > 0 && x.width <= maxWidth {
			return x
		}
	}
}

func (g *generator) anyVector(depth int) expression {
	isVector := func(v *variable) bool { return v.width > 0 && (depth >= 0 || v.rows == 0) }
	if depth < 0 {
		v := g.pickVariable(isVector)
		return expression{text: v.name, width: v.width, eval: func() uint64 { return v.values[0] }}
	}
	switch g.IntN(16) {
	case 0:
		return g.literal("%#x", "%#b")
	case 1, 2, 3:
		return g.target(g.pickVariable(isVector), depth).read()
	case 4:
		return g.unaryVector(g.vector(depth))
	case 5:
		return g.conditional(g.vector(depth), g.vector(depth), depth)
	case 6:
		return g.call(depth)
	case 7:
		x := g.condition(depth)
		y := g.vector(depth)
		return expression{
			text:  fmt.Sprintf("(%s && %s)", x.text, y.text),
			width: 1,
			eval:  func() uint64 { return bitOf(x.truth() && y.truth()) },
		}
	case 8:
		return g.builtin(g.vector(depth), g.vector(depth))
	case 9:
		return g.binaryVector(g.vector(depth), g.literal("%d"))
	}
	return g.binaryVector(g.vector(depth), g.vector(depth))
}

func (g *generator) unaryVector(x expression) expression {
	op := pick(g, "!", "~", "-")
	result := expression{
		text:  "(" + op + x.text + ")",
		width: x.width,
		eval:  func() uint64 { return low(^x.eval()+bitOf(op == "-"), x.width) },
	}
	if op == "!" {
		result.logical = func() bool { return !x.truth() }
	}
	return result
}

func (g *generator) conditional(x, y expression, depth int) expression {
	cond := g.condition(depth)
	text := fmt.Sprintf("(%s ? %s : %s)", cond.text, x.text, y.text)
	return expression{text: text, width: max(x.width, y.width), eval: func() uint64 {
		if cond.truth() {
			return x.eval()
		}
		return y.eval()
	}}
}

func (g *generator) builtin(x, y expression) expression {
	k := 1 + g.IntN(12)
	switch g.IntN(3) {
	case 0:
		return expression{text: fmt.Sprintf("sum(%s, %s, %d)", x.text, y.text, k), width: min(k, max(x.width, y.width)+1),
			eval: func() uint64 { return low(x.eval()+y.eval(), k) }}
	case 1:
		return expression{text: fmt.Sprintf("mul(%s, %s, %d)", x.text, y.text, k), width: min(k, x.width+y.width),
			eval: func() uint64 { return low(x.eval()*y.eval(), k) }}
	}
	return expression{
		text:  "popcount(" + x.text + ")",
		width: bits.Len(uint(x.width)),
		eval:  func() uint64 { return uint64(bits.OnesCount64(x.eval())) },
	}
}

var comparisons = []string{"<", "<=", ">", ">=", "==", "!="}

func compare[T int32 | uint64](op string, x, y T) bool {
	return map[string]bool{"<": x < y, "<=": x <= y, ">": x > y, ">=": x >= y, "==": x == y, "!=": x != y}[op]
}

// vectorOperator gives the width of x op y for widths m and n, and its value before it is cut to that.
func vectorOperator(op string, m, n int) (width int, apply func(x, y uint64) uint64) {
	rotate := func(x, by uint64) uint64 { return x<<by | x>>(uint64(m)-by) }
	switch op {
	case "&":
		return min(m, n), func(x, y uint64) uint64 { return x & y }
	case "|":
		return max(m, n), func(x, y uint64) uint64 { return x | y }
	case "^":
		return max(m, n), func(x, y uint64) uint64 { return x ^ y }
	case "-":
		return max(m, n), func(x, y uint64) uint64 { return x - y }
	case "+":
		return max(m, n) + 1, func(x, y uint64) uint64 { return x + y }
	case "*":
		return m + n, func(x, y uint64) uint64 { return x * y }
	case "/":
		return m, func(x, y uint64) uint64 {
			require(y != 0)
			return x / y
		}
	case "%":
		return m, func(x, y uint64) uint64 {
			require(y != 0)
			return x % y
		}
	case "<<":
		return m, func(x, y uint64) uint64 { return x << y }
	case ">>":
		return m, func(x, y uint64) uint64 { return x >> y }
	case "<<<":
		return m, func(x, y uint64) uint64 { return rotate(x, y%uint64(m)) }
	case ">>>":
		return m, func(x, y uint64) uint64 { return rotate(x, uint64(m)-y%uint64(m)) }
	case "||":
		return m + n, func(x, y uint64) uint64 { return x | y<<m }
	}
	return 1, func(x, y uint64) uint64 { return bitOf(compare(op, x, y)) }
}

func (g *generator) binaryVector(x, y expression) expression {
	op := pick(g, "&", "|", "^", "^", "-", "+", "+", "*", "<<", ">>", "<<<", ">>>", "||",
		pick(g, "/", "%"), pick(g, comparisons...))
	if (op == "/" || op == "%") && g.IntN(4) > 0 {
		divisor := y
		y = expression{text: "(" + y.text + " | 0x1)", width: y.width, eval: func() uint64 { return divisor.eval() | 1 }}
	}
	width, apply := vectorOperator(op, x.width, y.width)
	result := expression{
		text:  fmt.Sprintf("(%s %s %s)", x.text, op, y.text),
		width: width,
		eval:  func() uint64 { return low(apply(x.eval(), y.eval()), width) },
	}
	if op == "||" {
		result.logical = func() bool { return x.truth() || y.truth() }
	}
	return result
}

// integer never lets an int meet a vector in an operator: its width there would show whether it is constant.
func (g *generator) integer(depth int) expression {
	switch choice := g.IntN(8); {
	case choice == 0:
		n := pick(g, 0, 1, 2, 3, 7, 100, -1, -5, 1<<31-1)
		return expression{text: fmt.Sprintf("(%d)", n), eval: func() uint64 { return low(uint64(n), 0) }}
	case depth <= 0 || choice < 4:
		return g.target(g.pickVariable(func(v *variable) bool { return v.width == 0 && (depth > 0 || v.rows == 0) }),
			depth-1).read()
	case choice == 4:
		return g.conditional(g.integer(depth-1), g.integer(depth-1), depth-1)
	}
	x := g.integer(depth - 1)
	y := g.integer(depth - 1)
	op := pick(g, "+", "-", "&", "|", "^", "<<", ">>", "<<<", pick(g, "*", "/", "%"), pick(g, comparisons...))
	operand := y
	switch op {
	case "<<", ">>", "<<<", "*":
		y = expression{text: "(" + y.text + " & 35)", eval: func() uint64 { return operand.eval() & 35 }}
	case "/", "%":
		y = expression{text: "((" + y.text + " & 6) - 3)", eval: func() uint64 { return operand.eval()&6 - 3 }}
	}
	return expression{text: fmt.Sprintf("(%s %s %s)", x.text, op, y.text), eval: func() uint64 {
		return uint64(uint32(intOperator(op, int32(x.eval()), int32(y.eval()))))
	}}
}

func intOperator(op string, x, y int32) int32 {
	switch op {
	case "/":
		return x / y
	case "%":
		return x % y
	case ">>":
		return x >> y
	case "<", "<=", ">", ">=", "==", "!=":
		return int32(bitOf(compare(op, x, y)))
	}
	_, apply := vectorOperator(op, 32, 32)
	return int32(apply(uint64(uint32(x)), uint64(uint32(y))))
}

// condition favours single bits and comparisons, which go both ways.
func (g *generator) condition(depth int) expression {
	x := g.vector(depth)
	y := g.vector(depth)
	switch g.IntN(6) {
	case 0:
		return x
	case 1:
		return g.integer(depth)
	case 2:
		op := pick(g, comparisons...)
		return expression{
			text:    fmt.Sprintf("(%s %s %s)", x.text, op, y.text),
			logical: func() bool { return compare(op, x.eval(), y.eval()) },
		}
	case 3:
		if depth > 0 {
			p := g.condition(depth - 1)
			q := g.condition(depth - 1)
			return expression{
				text:    fmt.Sprintf("(%s || !%s)", p.text, q.text),
				logical: func() bool { return p.truth() || !q.truth() },
			}
		}
	}
	i := g.IntN(x.width)
	return expression{text: fmt.Sprintf("((%s >> %d) & 1)", x.text, i), logical: func() bool { return x.eval()>>i&1 != 0 }}
}
