package program_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"transalg"
)

var signedTypes = map[string]uint{"signed char": 8, "short": 16, "int": 32, "long": 64, "__int128": 128}

func withSignedPorts(t *testing.T, signedType string) *transalg.Problem {
	text := fmt.Sprintf("__in %s s, t[2]; __in unsigned char a; __in unsigned long u; __out char y; int main(void) { y = 0; }", signedType)
	p, err := transalg.Compile("signed.c", []byte(text), transalg.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// holds runs a program with one more condition.
func holds(t *testing.T, p *transalg.Problem, condition string, equations ...string) bool {
	t.Helper()
	p, err := p.Assert(condition)
	if err != nil {
		t.Fatalf("%s: %v", condition, err)
	}
	p, err = p.Fix(equations...)
	if err != nil {
		t.Fatal(err)
	}
	run, err := p.Run()
	if err != nil {
		t.Fatal(err)
	}
	return run.Failure == nil
}

// A term is an expression with its value.
type term struct {
	text  string
	value *big.Int
}

func randomTerm(random *rand.Rand, leaves []term, depth int) term {
	if depth == 0 {
		return leaves[random.IntN(len(leaves))]
	}
	x, y := randomTerm(random, leaves, depth-1), randomTerm(random, leaves, random.IntN(depth))
	places := uint(random.IntN(40))
	z := new(big.Int)
	join := func(operator string) string { return "(" + x.text + operator + y.text + ")" }
	switch choice := random.IntN(12); {
	case choice == 0:
		return term{join("+"), z.Add(x.value, y.value)}
	case choice == 1:
		return term{join("-"), z.Sub(x.value, y.value)}
	case choice == 2:
		return term{join("*"), z.Mul(x.value, y.value)}
	case choice == 3 && y.value.Sign() != 0:
		return term{join("/"), z.Quo(x.value, y.value)}
	case choice == 4 && y.value.Sign() != 0:
		return term{join("%"), z.Rem(x.value, y.value)}
	case choice == 5:
		return term{join("&"), z.And(x.value, y.value)}
	case choice == 6:
		return term{join("|"), z.Or(x.value, y.value)}
	case choice == 7:
		return term{join("^"), z.Xor(x.value, y.value)}
	case choice == 8:
		return term{fmt.Sprintf("(%s << %d)", x.text, places), z.Lsh(x.value, places)}
	case choice == 9:
		return term{fmt.Sprintf("(%s >> %d)", x.text, places), z.Rsh(x.value, places)}
	case choice == 10:
		return term{"(~" + x.text + ")", z.Not(x.value)}
	}
	return term{"(-" + x.text + ")", z.Neg(x.value)}
}

func randomSigned(random *rand.Rand, width uint) *big.Int {
	least := new(big.Int).Lsh(big.NewInt(-1), width-1)
	edges := []*big.Int{least, new(big.Int).Not(least), big.NewInt(-1), big.NewInt(random.Int64N(200) - 100)}
	return edges[random.IntN(len(edges))]
}

func TestComparisonsWithSignedPortsAreThoseOfWholeNumbers(t *testing.T) {
	for signedType, width := range signedTypes {
		p := withSignedPorts(t, signedType)
		random := rand.New(rand.NewPCG(1, uint64(width)))
		for range 40 {
			ports := []term{
				{"s", randomSigned(random, width)}, {"t[0]", randomSigned(random, width)}, {"t[1]", randomSigned(random, width)},
				{"a", big.NewInt(random.Int64N(256))}, {"u", new(big.Int).SetUint64(random.Uint64())},
			}
			var equations []string
			for _, port := range ports {
				equations = append(equations, port.text+"="+port.value.String())
			}
			leaves := slices.Concat(ports, []term{{"7", big.NewInt(7)}, {"0x1f", big.NewInt(31)}})
			left, right := ports[random.IntN(3)], randomTerm(random, leaves, random.IntN(3))
			isLess := left.text + " < " + right.text
			if got := holds(t, p, isLess, equations...); got != (left.value.Cmp(right.value) < 0) {
				t.Errorf("%s, %s: %s is %t", signedType, equations, isLess, got)
			}
			isExact := fmt.Sprintf("%s + 0 * t[0] == %#x", right.text, right.value)
			if !holds(t, p, isExact, equations...) {
				t.Errorf("%s, %s: %s is false", signedType, equations, isExact)
			}
		}
	}
}

func TestWhereASignedPortIsANumberAndWhereItIsBits(t *testing.T) {
	for signedType, conditions := range map[string][]string{
		"signed char": {
			"s < a", "!(t[0] + a)", "within(t, -2, -1)", "!within(t, 0, 127)", "within(s + a, 0, 0)", "(a ? t[0] : a) < 0",
			"t[0][0:8] == 0xff", "t == 0xfeff", "popcount(t[0] ^ 0x80) == 7", "t[1] <<< 1 == 0xfd", "sum(t[0], t[1], 16) == 0xfffd",
			"mul(t[0], t[1], 16) == 2", "a << t[0] + 2 == 2", "t[t[0] + 2] == -2", "t[0] << a == -2",
		},
		"int":  {"s == 0xffffffff", "t[0] == 0xffffffff", "(t[1] ^ 0xfffffff0) == 14", "s * 65536 * 65536 == 0", "s < 4294967295"},
		"long": {"s == 0xffffffffffffffff", "s != 0xffffffff", "s != 4294967295", "s > -3000000000", "s >> 63 == -1"},
	} {
		p := withSignedPorts(t, signedType)
		for _, condition := range conditions {
			if !holds(t, p, condition, "s=-1", "t=words:-1,-2", "a=1") {
				t.Errorf("%s: %s is false", signedType, condition)
			}
		}
	}
}

func TestAnObjectiveKeepsTheSignOfAPort(t *testing.T) {
	for signedType, width := range signedTypes {
		p, err := withSignedPorts(t, signedType).Minimize("s + t[1] + a")
		if err != nil {
			t.Fatal(err)
		}
		got, err := p.Solve(t.Context(), transalg.SolveOptions{Solver: "gophersat"})
		if want := new(big.Int).Lsh(big.NewInt(-1), width); err != nil || got.Solution.Objective.RatString() != want.String() {
			t.Errorf("%s: got %v, %v, want %v", signedType, got, err, want)
		}
	}
}

func TestAConstantThatOnlyAnUnsignedPortCouldHaveDrawsAWarning(t *testing.T) {
	p, err := withSignedPorts(t, "char").Assert("t[0] == 0xe9")
	if err != nil || len(p.Warnings()) == 0 || !strings.Contains(p.Warnings()[0].Message, "above 127") {
		t.Errorf("got %v, %v", p.Warnings(), err)
	}
}
