// Package coset solves linear congruences within bounds. Their solutions are a lattice, moved by an offset.
//
// coset.go finds that by elimination. walk.go lists its points in a box one coordinate at a time, which suits a system
// that leaves little freedom. For the others, reduce.go shortens the basis, and near.go looks around the middle of the box.
package coset

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"
)

// A Vector has an integer for each unknown.
type Vector []big.Int

// Clone returns a vector that shares no memory.
func (v Vector) Clone() Vector {
	clone := make(Vector, len(v))
	for i := range v {
		clone[i].Set(&v[i])
	}
	return clone
}

// Dot returns the scalar product.
func (v Vector) Dot(other Vector) *big.Int {
	sum := new(big.Int)
	var product big.Int
	for i := range v {
		if other[i].Sign() != 0 {
			sum.Add(sum, product.Mul(&v[i], &other[i]))
		}
	}
	return sum
}

func (v Vector) addMultiple(other Vector, factor *big.Int) {
	if factor.Sign() == 0 {
		return
	}
	var product big.Int
	for i := range other {
		if other[i].Sign() != 0 {
			v[i].Add(&v[i], product.Mul(&other[i], factor))
		}
	}
}

// combination returns a·x + b·y, reduced by a modulus.
func combination(a *big.Int, x Vector, b *big.Int, y Vector, modulus *big.Int) Vector {
	sum := make(Vector, len(x))
	sum.addMultiple(x, a)
	sum.addMultiple(y, b)
	for i := range sum {
		sum[i].Mod(&sum[i], modulus)
	}
	return sum
}

// A Congruence says that the scalar product of Coefficients and the unknowns is Sum, up to a multiple of Modulus.
type Congruence struct {
	Coefficients Vector
	Sum, Modulus *big.Int
}

// A Coset is the solutions of some congruences, of which those are wanted that lie in a box.
type Coset struct {
	// Needed lists the congruences that do not follow from earlier ones.
	Needed []Congruence

	// sizes is the box: each unknown is at least 0, and less than its size.
	sizes  Vector
	offset Vector
	// basis is in Hermite's normal form: row i begins at column i, with a positive pivot.
	basis []Vector
}

// ErrContradiction says that there is no solution.
var ErrContradiction = errors.New("the equations contradict each other")

var one = big.NewInt(1)

// Solve takes the size of each unknown, which is at least 2. Elimination leaves the first ones free where it has the choice.
func Solve(ctx context.Context, sizes Vector, congruences []Congruence) (*Coset, error) {
	c := &Coset{sizes: sizes, offset: make(Vector, len(sizes))}
	for i := range sizes {
		c.basis = append(c.basis, make(Vector, len(sizes)))
		c.basis[i][i].Set(one)
	}
	// Adding the period to any unknown keeps a solution one.
	period := big.NewInt(1)
	for _, next := range congruences {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		period.Div(period, new(big.Int).GCD(nil, nil, period, next.Modulus))
		period.Mul(period, next.Modulus)
		if !c.restrict(next, period) {
			return nil, ErrContradiction
		}
	}
	for i, row := range slices.Backward(c.basis) {
		for column := i + 1; column < len(row); column++ {
			c.lower(row, column)
		}
	}
	return c, nil
}

// restrict keeps the points that meet a congruence, and reports whether there are any.
func (c *Coset) restrict(next Congruence, period *big.Int) bool {
	// The rows so far change the sum by the multiples of step, and witness is the combination that adds just step.
	step := new(big.Int).Set(next.Modulus)
	witness := make(Vector, len(c.sizes))
	for i, row := range slices.Backward(c.basis) {
		change := next.Coefficients.Dot(row)
		if change.Mod(change, next.Modulus).Sign() == 0 {
			continue
		}
		var finer, a, b, times, back big.Int
		finer.GCD(&a, &b, change, step)
		times.Div(step, &finer)
		back.Div(change, &finer)
		c.basis[i] = combination(&times, row, back.Neg(&back), witness, period)
		c.basis[i][i].Mul(&times, &row[i])
		if finer.Cmp(step) != 0 {
			witness = combination(&a, row, &b, witness, period)
			step = &finer
		}
	}
	if step.Cmp(next.Modulus) != 0 {
		c.Needed = append(c.Needed, next)
	}
	missing := new(big.Int).Sub(next.Sum, next.Coefficients.Dot(c.offset))
	steps, rest := missing.DivMod(missing, step, new(big.Int))
	c.offset = combination(one, c.offset, steps, witness, period)
	return rest.Sign() == 0
}

// lower gives one coordinate of a point its least value that is not negative, and changes none before it.
func (c *Coset) lower(point Vector, column int) {
	times := new(big.Int).Div(&point[column], &c.basis[column][column])
	point.addMultiple(c.basis[column], times.Neg(times))
}

// Log2 returns the binary logarithm of a positive number.
func Log2(x *big.Int) float64 {
	dropped := max(x.BitLen()-53, 0)
	return math.Log2(float64(new(big.Int).Rsh(x, uint(dropped)).Uint64())) + float64(dropped)
}

// Freedom returns the binary logarithm of the number of points that a box of this size has on average.
func (c *Coset) Freedom() (bits float64) {
	for i := range c.sizes {
		bits += c.freedomOf(i)
	}
	return bits
}

func (c *Coset) freedomOf(column int) float64 {
	return Log2(&c.sizes[column]) - Log2(&c.basis[column][column])
}
