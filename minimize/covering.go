package minimize

// The covering problem: choose few columns so that every row has one. A greedy
// choice starts a local search that holds one column fewer than the best answer
// and swaps columns in and out. Rows that stay uncovered grow heavier, which
// pushes the search out of local minima. See Gao, Yao, Weise and Li, "An
// Efficient Local Search Heuristic with Row Weighting for the Unicost Set
// Covering Problem".

import (
	"math/rand/v2"
	"slices"
)

// swapsPerColumn sets the length of the search, by the size of the first answer.
const swapsPerColumn = 20

type covering struct {
	*budget
	rows    [][]int32 // the columns of each row
	state   []rowState
	columns []column
	chosen  []int32
	open    []int32 // the rows with no chosen column
	clock   int
}

type rowState struct {
	weight int
	hits   int32 // how many of its columns are chosen
	owners int32 // the exclusive or of those columns, so the column itself if there is one
	slot   int32 // its place in open
}

type column struct {
	rows []int32
	// score is the weight of the rows that would be opened by dropping a chosen
	// column, or covered by adding another.
	score   int
	movedAt int
}

// solveCovering returns columns that meet every row, with none to spare. No row may be empty.
func solveCovering(rows [][]int32, columns int, random *rand.Rand, b *budget) []int32 {
	c := newCovering(rows, columns, b)
	for len(c.open) > 0 {
		c.add(c.bestFor(c.open[0], -1))
	}
	best := c.prune()
	added := int32(-1)
	for range swapsPerColumn * len(best) {
		if len(c.open) == 0 {
			best = c.prune()
			if len(best) == 1 {
				break
			}
			c.drop(c.cheapest(-1))
		}
		dropped := c.cheapest(added)
		c.drop(dropped)
		added = c.bestFor(c.open[random.IntN(len(c.open))], dropped)
		c.add(added)
		c.weighOpenRows()
	}
	return best
}

func newCovering(rows [][]int32, columns int, b *budget) *covering {
	c := &covering{budget: b, rows: rows, state: make([]rowState, len(rows)), columns: make([]column, columns)}
	for r, row := range rows {
		c.state[r].slot = int32(r)
		c.open = append(c.open, int32(r))
		for _, k := range row {
			c.columns[k].rows = append(c.columns[k].rows, int32(r))
		}
	}
	c.weighOpenRows()
	return c
}

func (c *covering) weighOpenRows() {
	for _, r := range c.open {
		c.state[r].weight++
		c.addToScores(r, 1)
	}
}

func (c *covering) addToScores(r int32, change int) {
	c.spend(4 + len(c.rows[r]))
	for _, k := range c.rows[r] {
		c.columns[k].score += change
	}
}

// prune drops needless columns from a full cover and returns a copy of the rest.
func (c *covering) prune() []int32 {
	for len(c.chosen) > 0 {
		k := c.cheapest(-1)
		if c.columns[k].score > 0 {
			break
		}
		c.drop(k)
	}
	return slices.Clone(c.chosen)
}

// cheapest is the chosen column with the least score, other than avoid if possible.
func (c *covering) cheapest(avoid int32) int32 { return c.pick(c.chosen, avoid, -1) }

// bestFor is the column of a row with the greatest score, other than avoid if possible.
func (c *covering) bestFor(r, avoid int32) int32 { return c.pick(c.rows[r], avoid, +1) }

// pick maximises sign times score. Among equals it takes the column left alone longest.
func (c *covering) pick(candidates []int32, avoid int32, sign int) int32 {
	c.spend(8 + 2*len(candidates))
	best := candidates[0]
	for _, k := range candidates[1:] {
		lead := sign * (c.columns[k].score - c.columns[best].score)
		if best == avoid || k != avoid && (lead > 0 || lead == 0 && c.columns[k].movedAt < c.columns[best].movedAt) {
			best = k
		}
	}
	return best
}

func (c *covering) add(k int32) {
	c.chosen = append(c.chosen, k)
	for _, r := range c.move(k) {
		row := &c.state[r]
		switch row.hits {
		case 0:
			last := c.open[len(c.open)-1]
			c.open[row.slot] = last
			c.state[last].slot = row.slot
			c.open = c.open[:len(c.open)-1]
			c.addToScores(r, -row.weight)
			c.columns[k].score += row.weight
		case 1:
			c.columns[row.owners].score -= row.weight
		}
		row.hits++
		row.owners ^= k
	}
}

func (c *covering) drop(k int32) {
	at := slices.Index(c.chosen, k)
	c.chosen = slices.Delete(c.chosen, at, at+1)
	for _, r := range c.move(k) {
		row := &c.state[r]
		row.hits--
		row.owners ^= k
		switch row.hits {
		case 0:
			row.slot = int32(len(c.open))
			c.open = append(c.open, r)
			c.addToScores(r, row.weight)
			c.columns[k].score -= row.weight
		case 1:
			c.columns[row.owners].score += row.weight
		}
	}
}

// move notes that a column is being added or dropped, and returns its rows.
func (c *covering) move(k int32) []int32 {
	c.clock++
	c.columns[k].movedAt = c.clock
	c.spend(8 + 4*len(c.columns[k].rows))
	return c.columns[k].rows
}
