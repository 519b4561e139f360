// Package affine finds the words of a program that are affine in its unknowns, modulo some number, and of which
// something is known. It finds them by simulation, so it does not matter how they were spelled. For the same reason
// an equation may fail on a rare input: it can lead to a solution, which is checked, but never shows that there is none.
//
// units.go cuts the inputs into bytes, targets.go chooses the words, fit.go measures their coefficients, unknowns.go makes
// integers of them, and solutions.go turns integers back into inputs. Start reading at affine.go.
package affine

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"transalg/internal/base/human"
	"transalg/internal/core/coset"
	"transalg/internal/search"
)

// A System is congruences that the solutions of a task should meet, solved by elimination.
type System struct {
	*coset.Coset
	// Description says what they are, such as "8 congruences modulo 2^64 in 1 unknown".
	Description string
	// Dimension counts the unknowns, with those that stand for the unknown bits of a word.
	Dimension int
	// Tries is the number of points in the box that it may take to meet the other goals too.
	Tries float64

	task     *search.Task
	units    []*unit
	unknowns []*unknown
}

const (
	mostUnits, mostUnknowns = 512, 640
	// mostBits keeps the square of any number within floating point.
	mostBits = 480
)

var errNone = errors.New("no known word is affine in the unknowns")

// Find gives an error that says why there is no system.
func Find(ctx context.Context, task *search.Task) (*System, error) {
	p := task.Plain()
	if len(p.Inputs) > 8*mostUnits {
		return nil, fmt.Errorf("it has more than %d unknown bits", 8*mostUnits)
	}
	units, goals := unitsOf(p)
	if len(units) > mostUnits || slices.ContainsFunc(units, func(u *unit) bool { return len(u.values) == 0 }) {
		return nil, errNone
	}
	b := newBench(p, units)
	equations := b.fit(ctx, b.targets(ctx))
	if len(equations) == 0 && b.hopeForEqualities() {
		equations = b.fit(ctx, b.targets(ctx))
	}
	if len(equations) == 0 {
		return nil, errNone
	}
	s := &System{task: task, units: units}
	equations = enough(equations, s.entropy())
	s.unknowns = unknownsOf(units, equations)
	s.Dimension = len(s.unknowns)
	if s.Dimension == 0 || s.Dimension > mostUnknowns {
		return nil, fmt.Errorf("its equations have %d unknowns", s.Dimension)
	}
	var err error
	s.Coset, err = solve(ctx, s.unknowns, equations)
	if err != nil {
		return nil, err
	}
	if len(s.Needed) == 0 {
		return nil, errNone
	}
	s.Description = describe(s.unknowns, s.Needed)
	freedom := max(s.Freedom(), 0)
	unexplained := search.NewSample(p.Circuit).Information(goals...) - (s.entropy() - freedom)
	s.Tries = math.Exp2(min(freedom, max(unexplained, 0)))
	return s, nil
}

// entropy is that of the units, in bits.
func (s *System) entropy() (bits float64) {
	for _, u := range s.units {
		bits += math.Log2(float64(len(u.values)))
	}
	return bits
}

// enough keeps the equations of words that are wholly known. Each of the others adds unknowns, so it keeps only the best of those.
func enough(equations []*equation, entropy float64) (kept []*equation) {
	const surplus, mostGaps = 1.5, 120
	slices.SortStableFunc(equations, func(x, y *equation) int { return int(math.Round(y.information() - x.information())) })
	isWhole := map[string]bool{}
	for _, e := range equations {
		if len(e.gaps) == 0 {
			kept = append(kept, e)
			isWhole[e.modulus.String()] = true
		}
	}
	information, gaps := 0.0, 0
	for _, e := range equations {
		// The dividend of a known remainder says the same as that does.
		isRepeat := len(e.gaps) == 1 && isWhole[e.gaps[0].step.String()] && e.gaps[0].isRange
		if len(e.gaps) > 0 && !isRepeat && information < surplus*entropy+16 && gaps < mostGaps {
			kept = append(kept, e)
			information += e.information()
			gaps += len(e.gaps)
		}
	}
	return kept
}

func solve(ctx context.Context, unknowns []*unknown, equations []*equation) (*coset.Coset, error) {
	sizes := make(coset.Vector, len(unknowns))
	for i, u := range unknowns {
		sizes[i].Set(u.size)
	}
	var congruences []coset.Congruence
	for row, e := range equations {
		next := coset.Congruence{Coefficients: make(coset.Vector, len(unknowns)), Sum: e.sum, Modulus: e.modulus}
		for i, u := range unknowns {
			next.Coefficients[i].Set(&u.column[row])
		}
		congruences = append(congruences, next)
	}
	return coset.Solve(ctx, sizes, congruences)
}

func describe(unknowns []*unknown, congruences []coset.Congruence) string {
	description := human.Count(len(congruences), "congruence")
	modulus := congruences[0].Modulus
	switch {
	case slices.ContainsFunc(congruences, func(c coset.Congruence) bool { return c.Modulus.Cmp(modulus) != 0 }):
	case isPowerOfTwo(modulus):
		description += fmt.Sprintf(" modulo 2^%d", modulus.BitLen()-1)
	default:
		description += " modulo " + modulus.String()
	}
	count := 0
	for _, u := range unknowns {
		if len(u.digits) > 0 {
			count++
		}
	}
	return description + " in " + human.Count(count, "unknown")
}

func isPowerOfTwo(x *big.Int) bool { return int(x.TrailingZeroBits()) == x.BitLen()-1 }

func powerOfTwo(exponent int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(exponent)) }
