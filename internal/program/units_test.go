package program_test

import (
	"slices"
	"testing"

	"transalg"
	"transalg/cnf"
	"transalg/internal/apitest"
	"transalg/internal/core/cnftest"
)

const threeOutputs = `__in bit x[4]; __out bit h[3], copy;
void main() { h[0] = x[0] & x[1]; h[1] = x[1] ^ x[2]; h[2] = x[2] | x[3]; copy = h[1]; `

// Each case gives the last units as output numbers from 1, and the asserts that stay when those units are dropped.
func TestAssertsOnOutputsAreTheLastUnitsAndNothingElse(t *testing.T) {
	for _, c := range []struct {
		asserts, others string
		units           []cnf.Lit
	}{
		{"assert(h);", "", []cnf.Lit{1, 2, 3}},
		{"assert(!(h ^ 0x5));", "", []cnf.Lit{1, -2, 3}},
		{"assert(h == 6);", "", []cnf.Lit{-1, 2, 3}},
		{"assert(h[2]); assert(!x[3]); assert(!h[0]);", "assert(!x[3]);", []cnf.Lit{3, -1}},
		{"assert(h[2] & (x[0] ^ x[3]));", "assert(x[0] ^ x[3]);", []cnf.Lit{3}},
		{"assert(h); assert(copy);", "", []cnf.Lit{1, 2, 3, 4}},
		{"if (x[0]) assert(h[1]);", "if (x[0]) assert(h[1]);", nil},
	} {
		for _, encoding := range []transalg.Encoding{transalg.Mapped, transalg.Stepwise, transalg.Tseitin} {
			whole := apitest.Encode(t, apitest.Compile(t, threeOutputs+c.asserts+"}", transalg.Options{}), encoding)
			weakened := withoutLastUnits(t, whole, c.units)
			reference := apitest.Encode(t, apitest.Compile(t, threeOutputs+c.others+"}", transalg.Options{}), encoding)
			for input := range uint64(16) {
				got, admitted, err := cnftest.New(weakened).Evaluate(cnftest.Bits(input, 4))
				want, admissible, _ := cnftest.New(reference).Evaluate(cnftest.Bits(input, 4))
				if err != nil || admitted != admissible || !slices.Equal(got, want) {
					t.Fatalf("%s, %s, input %d: got %v, %v; want %v", c.asserts, encoding, input, got, err, want)
				}
			}
		}
	}
}

func withoutLastUnits(t *testing.T, f *cnf.Formula, units []cnf.Lit) *cnf.Formula {
	t.Helper()
	rest := &cnf.Formula{Symbols: f.Symbols}
	for range f.NumVariables() {
		rest.NewVar()
	}
	beforeOutputs := cnf.Lit(f.NumVariables() - f.NumBits(cnf.Output))
	kept := f.NumClauses() - len(units)
	for clause := range f.Clauses() {
		if rest.NumClauses() < kept {
			rest.Add(clause...)
			continue
		}
		want := beforeOutputs + units[0].Var()
		if units[0] < 0 {
			want = -want
		}
		if !slices.Equal(clause, []cnf.Lit{want}) {
			t.Fatalf("found the clause %v in place of the unit %d", clause, want)
		}
		units = units[1:]
	}
	return rest
}
