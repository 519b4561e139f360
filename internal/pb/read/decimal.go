// Package read reads the files of 0-1 and bounded integer programs: OPB, WBO, WCNF, MPS and LP.
package read

import (
	"math/big"
	"strconv"
	"strings"

	"transalg/internal/source"
)

// A decimal is exactly mantissa / 10^places.
type decimal struct {
	mantissa *big.Int
	places   int
}

// The longest number, and the largest exponent, that are read.
const (
	maxDigits   = 100_000
	maxExponent = 400
)

var (
	unit    = decimal{mantissa: big.NewInt(1)}
	nothing = decimal{mantissa: new(big.Int)}
)

func parseDecimal(text string, at source.Pos) (decimal, error) {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return decimal{mantissa: big.NewInt(n)}, nil
	}
	digits, exponent, scientific := strings.Cut(strings.Replace(strings.ToLower(text), "d", "e", 1), "e")
	whole, fraction, _ := strings.Cut(digits, ".")
	power, err := strconv.Atoi(exponent)
	if len(text) > maxDigits || power > maxExponent || power < -maxExponent {
		return decimal{}, at.Errorf("number %s has more than %d digits, or an exponent beyond %d", source.Quote(text), maxDigits, maxExponent)
	}
	mantissa, ok := new(big.Int).SetString(whole+fraction, 10)
	if !ok || scientific && err != nil || strings.ContainsAny(fraction, "+-") {
		return decimal{}, at.Errorf("expected a number, found %s", source.Quote(text))
	}
	places := len(strings.TrimRight(fraction, "0"))
	d := decimal{mantissa.Quo(mantissa, powerOfTen(len(fraction)-places)), places - power}
	if d.places < 0 {
		d = decimal{mantissa: d.scaled(0)}
	}
	return d, nil
}

func powerOfTen(n int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }

// scaled returns d · 10^places, for at least as many places as d has.
func (d decimal) scaled(places int) *big.Int {
	if places == d.places {
		return d.mantissa
	}
	return new(big.Int).Mul(d.mantissa, powerOfTen(places-d.places))
}

func (d decimal) negated() decimal { return decimal{new(big.Int).Neg(d.mantissa), d.places} }

func (d decimal) plus(e decimal) decimal {
	places := max(d.places, e.places)
	return decimal{new(big.Int).Add(d.scaled(places), e.scaled(places)), places}
}

func (d decimal) times(n *big.Int) decimal { return decimal{new(big.Int).Mul(d.mantissa, n), d.places} }

func (d decimal) floor() *big.Int { return new(big.Int).Div(d.mantissa, powerOfTen(d.places)) }

func (d decimal) ceiling() *big.Int { return new(big.Int).Neg(d.negated().floor()) }
