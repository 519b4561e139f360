package c_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A cGenerator writes C programs whose meaning is defined for every input. Expressions have no side effects,
// every variable has a value before any jump, and every loop and backward goto is bounded.
// In the text, @ begins each global name, so that many programs can share one run of gcc.
type cGenerator struct {
	*rand.Rand
	// counters and labels number those of the current function.
	counters, labels int
	// ahead has the labels that a goto has named and that are still to be placed, and behind those that have been.
	ahead, behind []string
	// callable counts the functions that are written already.
	callable int
}

// cInputBits is the size of the input of every program.
const cInputBits = 32

var cTypes = []string{
	"_Bool", "char", "signed char", "unsigned char", "short", "unsigned short", "int", "unsigned", "int", "unsigned",
	"long", "unsigned long", "long long", "__int128", "unsigned __int128", "enum @sign", "enum @plain",
}

func (g *cGenerator) oneOf(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g *cGenerator) typeName() string { return g.oneOf(cTypes...) }

func (g *cGenerator) literal() string {
	if g.IntN(2) == 0 {
		return fmt.Sprint(g.IntN(9))
	}
	return g.oneOf("(-1)", "255", "0x80", "0x7fffffff", "0x80000000", "2147483648", "3u", "5L", "(-7LL)", "0xfffffffffffffff1",
		`'\377'`, "'a'", "@MINUS", "@ONE", "@TWO", "sizeof(struct @record)", "077777")
}

func (g *cGenerator) index(depth, length int) string {
	if g.IntN(2) == 0 {
		return fmt.Sprint(g.IntN(length))
	}
	return fmt.Sprintf("(unsigned char)(%s) %% %d", g.expression(depth-1), length)
}

func (g *cGenerator) record(depth int) string {
	if g.IntN(3) == 0 {
		return "@records[" + g.index(depth, 2) + "]"
	}
	return g.oneOf("mine", "(*r)", "@records[1]")
}

// place returns an integer that can be assigned to.
func (g *cGenerator) place(depth int) string {
	switch g.IntN(14) {
	case 0:
		return "@array[" + g.index(depth, 4) + "]"
	case 1:
		return "@grid[" + g.index(depth, 2) + "][" + g.index(depth, 3) + "]"
	case 2, 3:
		return g.record(depth) + "." + g.oneOf("first", "a", "b", "c", "d", "last[1]")
	case 4:
		return "@overlay." + g.oneOf("whole", "halves["+g.index(depth, 4)+"]", "bytes["+g.index(depth, 8)+"]", "low", "high")
	case 5:
		return g.oneOf("(*p)", "p["+g.index(depth, 2)+"]")
	case 6:
		return g.oneOf("((unsigned char *)p)["+g.index(depth, 4)+"]", "((int *)@overlay.bytes)["+g.index(depth, 2)+"]")
	}
	return g.oneOf("x", "y", "z", "@g", "@h", "kept")
}

func (g *cGenerator) expression(depth int) string {
	if depth <= 0 {
		return g.oneOf("x", "y", "z", "@g", "@h", "@in[0]", "@in[1]", "@in[2]", "(signed char)@in[3]", g.literal(), g.literal())
	}
	x := g.expression(depth - 1)
	y := g.expression(g.IntN(depth))
	switch g.IntN(16) {
	case 0, 1, 2, 3:
		return g.place(depth)
	case 4:
		return "(" + g.oneOf("-", "~", "!", "+", "("+g.typeName()+")", "("+g.typeName()+")") + x + ")"
	case 5:
		return fmt.Sprintf("(%s %s (%s & 31))", x, g.oneOf("<<", ">>"), y)
	case 6:
		return fmt.Sprintf("((%s)%s %s ((%s & 7) %s))", g.oneOf("char", "unsigned short"), x, g.oneOf("/", "%", "*"), y, g.oneOf("+ 1", "- 9"))
	case 7:
		return fmt.Sprintf("(%s ? %s : %s)", g.condition(depth-1), x, y)
	case 8:
		return g.condition(depth)
	case 9:
		return g.oneOf("@table["+g.index(depth, 5)+"]", "(p == @array)", "(r != &mine)", "sizeof("+x+" + 0)")
	}
	return fmt.Sprintf("(%s %s %s)", x, g.oneOf("+", "+", "-", "^", "&", "|"), y)
}

func (g *cGenerator) condition(depth int) string {
	switch g.IntN(4) {
	case 0:
		return fmt.Sprintf("(@in[%d] >> %d & 1)", g.IntN(4), g.IntN(8))
	case 1:
		return fmt.Sprintf("(%s %s %s)", g.condition(depth-1), g.oneOf("&&", "||"), g.expression(depth-1))
	}
	return fmt.Sprintf("(%s %s %s)", g.expression(depth-1), g.oneOf("<", ">", "<=", ">=", "==", "!="), g.expression(depth-1))
}

// A cContext says which jumps a statement may make.
type cContext struct{ canBreak, canContinue bool }

func (g *cGenerator) block(depth int, c cContext) string {
	text := "{\n"
	for range 1 + g.IntN(3) {
		text += g.label() + g.statement(depth, c) + "\n"
	}
	return text + "}"
}

// label now and then places one that a goto is waiting for, or a new one to go back to.
func (g *cGenerator) label() string {
	var name string
	switch {
	case len(g.ahead) > 0 && g.IntN(3) == 0:
		name = g.ahead[0]
		g.ahead = g.ahead[1:]
	case g.IntN(8) == 0:
		name = g.newLabel()
	default:
		return ""
	}
	g.behind = append(g.behind, name)
	return name + ": "
}

func (g *cGenerator) newLabel() string {
	g.labels++
	return fmt.Sprint("label", g.labels)
}

func (g *cGenerator) statement(depth int, c cContext) string {
	if depth <= 0 {
		return g.effect()
	}
	switch g.IntN(9) {
	case 0:
		return "if (" + g.condition(2) + ") " + g.block(depth-1, c)
	case 1:
		return "if (" + g.condition(2) + ") " + g.block(depth-1, c) + " else " + g.block(depth-1, c)
	case 2:
		return g.loop(depth)
	case 3:
		return g.switchStatement(depth, c)
	case 4, 5:
		return g.jump(c)
	}
	return g.effect()
}

// loop counts down, so it ends however it is entered.
func (g *cGenerator) loop(depth int) string {
	counter := fmt.Sprintf("counters[%d]", g.counters)
	g.counters++
	start := counter + " = " + g.oneOf("1", "2", "3", "@in[1] & 1")
	also := g.oneOf("", " && "+g.condition(1))
	body := g.block(depth-1, cContext{canBreak: true, canContinue: true})
	switch g.IntN(3) {
	case 0:
		return fmt.Sprintf("for (%s; %s > 0%s; %[2]s--) %[4]s", start, counter, also, body)
	case 1:
		return fmt.Sprintf("%s; while (%s-- > 0%s) %s", start, counter, also, body)
	}
	return fmt.Sprintf("%s; do %s while (--%s > 0%s);", start, body, counter, also)
}

func (g *cGenerator) switchStatement(depth int, c cContext) string {
	c.canBreak = true
	cases := []string{"case 0:", "case 1: case -1:", "case 2 ... 3:", "default:"}
	text := "switch (" + g.expression(1) + " % 5) {\n"
	for _, i := range g.Perm(len(cases))[g.IntN(3):] {
		statement := cases[i] + " " + g.block(depth-1, c) + g.oneOf("", " break;")
		if g.IntN(5) == 0 {
			statement = "if (" + g.condition(1) + ") { " + statement + " }"
		}
		text += statement + "\n"
	}
	return text + "}"
}

func (g *cGenerator) jump(c cContext) string {
	test := "if (" + g.condition(1) + ") "
	switch kind := g.IntN(6); {
	case kind == 0 && c.canBreak:
		return test + "break;"
	case kind == 1 && c.canContinue:
		return test + "continue;"
	case kind == 2:
		return test + "return " + g.expression(1) + ";"
	case kind == 3 && len(g.behind) > 0:
		return "if (fuel-- > 0) " + test + "goto " + g.oneOf(g.behind...) + ";"
	}
	name := g.newLabel()
	g.ahead = append(g.ahead, name)
	return test + "goto " + name + ";"
}

func (g *cGenerator) effect() string {
	switch kind := g.IntN(14); {
	case kind == 0:
		return "p = " + g.oneOf("@array", "@array + "+g.index(1, 3), "@grid["+g.index(1, 2)+"]", "r->last", "(short *)&@overlay") + ";"
	case kind == 1:
		return "r = &" + g.record(1) + ";"
	case kind == 2:
		return g.record(1) + " = " + g.oneOf(g.record(1), "(struct @record){"+g.expression(1)+", .c = "+g.expression(1)+"}") + ";"
	case kind == 3:
		return g.place(1) + g.oneOf("++;", "--;")
	case kind == 4:
		return fmt.Sprintf("if (%s %s (z = %s)) y++;", g.condition(1), g.oneOf("&&", "||"), g.expression(1))
	case kind <= 6 && g.callable > 0:
		callee := fmt.Sprintf("(%s ? @f0 : @f%d)", g.oneOf("0", g.condition(1)), g.IntN(g.callable))
		return fmt.Sprintf("z = %s(%s, p, %s);", callee, g.expression(1), g.record(1))
	}
	return g.place(2) + g.oneOf(" = ", " = ", " += ", " -= ", " ^= ", " |= ") + g.expression(2) + ";"
}

func (g *cGenerator) function(depth int) string {
	g.counters, g.labels, g.ahead, g.behind = 0, 0, nil, nil
	body := g.block(depth, cContext{}) + "\n" + g.block(depth, cContext{}) + "\n"
	for _, name := range g.ahead {
		body += name + ": " + g.effect() + "\n"
	}
	text := fmt.Sprintf("static long @f%d(@argument x, short *p, struct @record mine) {\n", g.callable)
	text += fmt.Sprintf("%s y = @in[1]; %s z = @in[2] - 99; static %s kept = 1;\n", g.typeName(), g.typeName(), g.typeName())
	text += fmt.Sprintf("struct @record *r = @records; int fuel = 2, counters[%d] = {0};\n", g.counters+1)
	g.callable++
	return text + body + "return x ^ y ^ z ^ kept ^ *p ^ r->b ^ mine.a ^ mine.last[1];\n}\n"
}

func (g *cGenerator) bitField(name string) string {
	kinds := []struct {
		name string
		bits int
	}{{"_Bool", 1}, {"unsigned char", 8}, {"short", 16}, {"int", 32}, {"unsigned", 32}, {"long", 31}, {"unsigned long", 31}}
	kind := kinds[g.IntN(len(kinds))]
	return fmt.Sprintf("%s %s : %d; %s", kind.name, name, 1+g.IntN(kind.bits), g.oneOf("", "", "", "int : 0; ", "char : 3; "))
}

const cGlobals = `__in unsigned char @in[4];
__out unsigned long @out[8];
static const int @table[5] = {7, -1, [3] = 1 << 20, 99};
static short @array[4] = {1, -2, 3}, @grid[2][3] = {4, 5, 6, {7}};
static struct @record @records[2] = {{1, 1, 0, 1}, [1].last = {8, 9}};
static union { long whole; short halves[4]; unsigned char bytes[8]; struct { int low : 11; unsigned high : 17; }; } @overlay;
`

const cMain = `int @main(void) {
@g = @in[0];
@out[0] = @f%d(@in[3], @array, @records[0]);
@out[1] = @g ^ (unsigned __int128)@g >> 64;
@out[2] = @h ^ (unsigned __int128)@h >> 64;
@out[3] = @overlay.whole;
__builtin_memcpy(@out + 4, @array, 8);
for (int i = 0; i < 6; i++) @out[5] ^= (unsigned long)@grid[i / 3][i %% 3] << 9 * i;
for (int i = 0; i < 2; i++) {
struct @record *r = @records + i;
@out[6 + i] = r->first ^ (long)r->a << 5 ^ (long)r->b << 13 ^ (long)r->c << 21 ^ (long)r->d << 29 ^ (long)r->last[0] << 40 ^ r->last[1];
}
return 0;
}
`

// newRandomC returns a program in which @ begins every global name.
func newRandomC(seed uint64) string {
	g := &cGenerator{Rand: rand.New(rand.NewPCG(seed, 0))}
	var text strings.Builder
	text.WriteString("enum @sign { @MINUS = -3 }; enum @plain { @ONE = 1, @TWO };\n")
	fmt.Fprintf(&text, "typedef %s @argument; static %s @g; static %s @h = 5;\n", g.typeName(), g.typeName(), g.typeName())
	fields := g.bitField("a") + g.bitField("b") + g.bitField("c") + g.bitField("d")
	fmt.Fprintf(&text, "struct @record { %s first; %sshort last[2]; };\n", g.typeName(), fields)
	text.WriteString(cGlobals)
	for range g.IntN(3) {
		text.WriteString(g.function(1))
	}
	text.WriteString(g.function(2 + g.IntN(2)))
	fmt.Fprintf(&text, cMain, g.callable-1)
	return text.String()
}
