package generate

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"

	"transalg/internal/core/cnftest"
)

// A MILP has columns v0, v1 and so on, of which the first are integers from -1 to 2.
type MILP struct {
	Text string
	// rows say that a sum is not negative. Each has a factor for each column, one for the cost, and a constant.
	rows     [][]int64
	maximize bool
}

// MILPColumns is how many columns a MILP has.
const MILPColumns = 6

const (
	smallIntegers = 3
	costPlace     = MILPColumns
	constantPlace = MILPColumns + 1
)

func negatedRow(row []int64) (negated []int64) {
	for _, x := range row {
		negated = append(negated, -x)
	}
	return negated
}

func termsText(row []int64) (text string) {
	for c, factor := range row[:MILPColumns] {
		if factor != 0 || c == 0 {
			text += fmt.Sprintf(" %+d v%d", factor, c)
		}
	}
	return text
}

// require adds "row relation 0", and returns its text.
func (m *MILP) require(row []int64, relation string) string {
	if relation != "<=" {
		m.rows = append(m.rows, row)
	}
	if relation != ">=" {
		m.rows = append(m.rows, negatedRow(row))
	}
	return fmt.Sprintf("%s %s %d\n", termsText(row), relation, -row[constantPlace])
}

// NewMILP makes one, with its text in LP format.
func NewMILP(random *rand.Rand) *MILP {
	m := &MILP{maximize: random.IntN(2) == 0}
	randomRow := func() []int64 {
		row := make([]int64, constantPlace+1)
		for c := range MILPColumns {
			if random.IntN(5) < 2+cnftest.OneIf(c < smallIntegers) {
				row[c] = random.Int64N(7) - 3
			}
		}
		row[constantPlace] = random.Int64N(9) - 4
		return row
	}
	objective := randomRow()
	m.Text = fmt.Sprintf("Minimize\n%s %+d\n", termsText(objective), objective[constantPlace])
	if m.maximize {
		m.Text = strings.Replace(m.Text, "Minimize", "Maximize", 1)
		objective = negatedRow(objective)
	}
	objective[costPlace] = -1
	m.require(objective, "<=")
	m.Text += "Subject To\n"
	for range 1 + random.IntN(4) {
		m.Text += m.require(randomRow(), []string{"<=", ">=", "<=", ">=", "="}[random.IntN(5)])
	}
	var bounds strings.Builder
	for c := range MILPColumns {
		low, high := int64(-1), int64(2)
		if c >= smallIntegers {
			low = random.Int64N(3) - 2
			high = low + random.Int64N(5)
		}
		fmt.Fprintf(&bounds, " v%d free\n", c)
		for i, relation := range []string{">=", "<="} {
			row := make([]int64, constantPlace+1)
			row[c] = 1
			row[constantPlace] = -[]int64{low, high}[i]
			switch choice := random.IntN(6); {
			case choice == 0:
				m.Text += m.require(row, relation)
			case choice > 2 || c < smallIntegers:
				m.require(row, relation)
				fmt.Fprintf(&bounds, " v%d %s %d\n", c, relation, -row[constantPlace])
			}
		}
	}
	m.Text += "Bounds\n" + bounds.String() + "General\n v0 v1 v2\nEnd\n"
	return m
}

// projected returns the rows without the continuous columns, by Fourier and Motzkin's method.
func (m *MILP) projected() [][]int64 {
	rows := m.rows
	for c := smallIntegers; c < MILPColumns; c++ {
		var next [][]int64
		for _, x := range rows {
			if x[c] == 0 {
				next = append(next, x)
			}
			for _, y := range rows {
				if x[c] <= 0 || y[c] >= 0 {
					continue
				}
				sum := make([]int64, len(x))
				for i := range sum {
					sum[i] = x[i]*-y[c] + y[i]*x[c]
				}
				next = append(next, sum)
			}
		}
		rows = next
	}
	return rows
}

// BruteForce counts the feasible values of the integers. The optimum is nil if there is none.
func (m *MILP) BruteForce() (count int64, best *big.Rat) {
	rows := m.projected()
	for point := range int64(1 << (2 * smallIntegers)) {
		var floors []*big.Rat
		feasible := true
		for _, row := range rows {
			sum := row[constantPlace]
			for c := range smallIntegers {
				sum += row[c] * (point>>(2*c)&3 - 1)
			}
			if row[costPlace] > 0 {
				floors = append(floors, big.NewRat(-sum, row[costPlace]))
			} else if sum < 0 {
				feasible = false
			}
		}
		count += int64(cnftest.OneIf(feasible))
		if !feasible || floors == nil {
			continue
		}
		if cost := slices.MaxFunc(floors, (*big.Rat).Cmp); best == nil || cost.Cmp(best) < 0 {
			best = cost
		}
	}
	if best != nil && m.maximize {
		best.Neg(best)
	}
	return count, best
}
