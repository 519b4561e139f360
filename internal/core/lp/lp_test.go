package lp_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"

	"transalg/internal/core/cnftest"
	"transalg/internal/core/lp"
)

// rationals reads numbers that are separated by spaces.
func rationals(text string) (numbers []*big.Rat) {
	for word := range strings.FieldsSeq(text) {
		number, _ := new(big.Rat).SetString(word)
		numbers = append(numbers, number)
	}
	return numbers
}

// terms gives each column in turn a factor.
func terms(factors string) (sum []lp.Term) {
	for column, factor := range rationals(factors) {
		sum = append(sum, lp.Term{Factor: factor, Column: column})
	}
	return sum
}

func row(factors string, relation lp.Relation, bound string) lp.Row {
	return lp.Row{Terms: terms(factors), Relation: relation, Bound: rationals(bound)[0]}
}

// mixed has the binaries a and b, and x, which is real and at least 1/3.
func mixed(rows ...lp.Row) *lp.Program {
	p := new(lp.Program)
	p.NewBinary("a")
	p.NewBinary("b")
	p.NewColumn(lp.Column{Name: "x", Low: big.NewRat(1, 3)})
	return p.With(rows...)
}

func TestRoundingAgreesWithFloatingPoint(t *testing.T) {
	for numerator := int64(-20); numerator <= 20; numerator++ {
		for denominator := int64(1); denominator <= 7; denominator++ {
			x := big.NewRat(numerator, denominator)
			near := float64(numerator) / float64(denominator)
			floor, _ := lp.Floor(x).Float64()
			ceiling, _ := lp.Ceiling(x).Float64()
			written := cnftest.Must(strconv.ParseFloat(lp.Decimal(x), 64))
			if floor != math.Floor(near) || ceiling != math.Ceil(near) || math.Abs(written-near) > 1e-15 {
				t.Errorf("%v lies between %v and %v, and is written %s", x, floor, ceiling, lp.Decimal(x))
			}
		}
	}
}

func TestTheStepOfASum(t *testing.T) {
	for factors, want := range map[string]string{"6 -4": "2/1", "1/2 1/3 0": "1/6", "0 0": "0/1", "1 1 1": "<nil>"} {
		if got := fmt.Sprint(mixed().Step(terms(factors))); got != want {
			t.Errorf("%s: got %s, want %s", factors, got, want)
		}
	}
}

func TestOnlyARowWithAContinuousColumnHasSlack(t *testing.T) {
	p := mixed(row("1 1", "<=", "1.999"), row("1 0 1", "=", "2"), row("0 1 1", ">=", "1.5"))
	for values, want := range map[string]string{
		"0 0 2":     "<nil>",
		"0 0 2.005": "<nil>",
		"0 0 1.9":   "row 2 is missed by 0.1",
		"1 1 1":     "row 1 is missed by 0.001",
		"1 0 1":     "row 3 is missed by 0.5",
		"0.5 0 1.5": "column 1 cannot be 0.5",
		"0 2 2":     "column 2 cannot be 2",
		"0 0 0.333": "column 3 cannot be 0.333",
	} {
		if got := fmt.Sprint(p.Check(rationals(values), big.NewRat(1, 100))); got != want {
			t.Errorf("%s: got %s, want %s", values, got, want)
		}
	}
}

func TestWriteExactRoundsNothing(t *testing.T) {
	p := mixed(row("1/3 -1 0.5", "<=", "2"))
	p.Objective = terms("1/7")
	p.Maximize = true
	var got strings.Builder
	const want = `Maximize
 obj: + 0 a + 0 b + 0 x + 1 value
Subject To
 c1: + 1 a - 3 b + 1.5 x <= 6
 c2: + 3 x >= 1
 c3: + 1 a - 7 value = 0
Bounds
 0 <= a <= 1
 0 <= b <= 1
 0 <= x <= +inf
 -inf <= value <= +inf
General
 a
 b
End
`
	if err := p.WriteExact(&got); err != nil || got.String() != want {
		t.Errorf("got %v and\n%s", err, &got)
	}
	if len(p.Rows) != 1 || len(p.Columns) != 3 || p.Columns[2].Low.IsInt() {
		t.Error("writing has changed the program")
	}
}

func TestDigitsAreGatheredOnlyIfEverySumWeighsThemSo(t *testing.T) {
	for factors, wantHigh := range map[string]string{"3 6 1": "3", "3 5 1": "1", "3": "1"} {
		original := mixed(row("-1 -2", "<=", "0"), row(factors, "<=", "9"))
		p := original.With()
		p.Columns = slices.Clone(p.Columns)
		p.Rows = slices.Clone(p.Rows)
		scatter := p.Gather([][]int{{0, 1}})
		if got := p.Columns[0].High.RatString(); got != wantHigh {
			t.Fatalf("%s: the first digit goes up to %s, want %s", factors, got, wantHigh)
		}
		for number := range p.Columns[0].High.Num().Int64() + 1 {
			values := rationals(fmt.Sprint(number, " 0 5"))
			for i, r := range p.Rows {
				if lp.Sum(r.Terms, values).Cmp(lp.Sum(original.Rows[i].Terms, scatter(values))) != 0 {
					t.Errorf("%s: row %d has another value at %d", factors, i+1, number)
				}
			}
		}
	}
}

func TestWhichProgramsAreTooFineForFloatingPoint(t *testing.T) {
	for _, c := range []struct {
		row       lp.Row
		isTooFine bool
	}{
		{row("1000 1001", "<=", "5"), false},
		{row("1e8 2e8", "<=", "5"), false},
		{row("10000000 10000001", "<=", "5"), true},
		{row("1 1 0.001", "<=", "5"), false},
		{row("1 1 1e-8", "<=", "5"), true},
		{row("1 1", "<=", "1e10"), true},
	} {
		if err := mixed(c.row).CheckPrecision(); (err != nil) != c.isTooFine {
			t.Errorf("%v: got %v", c.row, err)
		}
	}
	large := row("9000 9001", "<=", "5")
	if mixed(large).CheckPivots() != nil || mixed(large, large).CheckPivots() == nil {
		t.Error("it should take two rows with large factors to endanger a pivot")
	}
	if lp.CheckSizes(rationals("1 -1e9")) != nil || lp.CheckSizes(rationals("1 -2e9")) == nil {
		t.Error("the largest value should be 10^9")
	}
}
