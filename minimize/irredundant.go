package minimize

// Irredundant. Cubes that alone cover some point must stay. Which of the others
// to keep is a covering problem: unate recursion cuts what the first kind leave
// into regions that each optional cube covers wholly or not at all, and every
// region demands one of the cubes over it. See Rudell and
// Sangiovanni-Vincentelli, "Multiple-Valued Minimization for PLA Optimization".

import "slices"

// demandSteps bounds the search for regions, which can be exponentially many.
const demandSteps = 10_000_000

func (e *espresso) irredundant(cover []cube) []cube {
	var kept, optional []cube
	for i, c := range cover {
		if e.needed(c, e.overlapping(c, cover[:i], cover[i+1:])) {
			kept = append(kept, c)
		} else {
			optional = append(optional, c)
		}
	}
	// Largest first, which is how the covering search breaks its first ties.
	e.sort(optional, func(a, b cube) int { return b.size() - a.size() })
	var demands [][]int32
	if !e.within(min(ticksFor(demandSteps), e.ticks/2), func() { demands = e.demands(kept, optional) }) {
		return e.dropNeedless(kept, optional)
	}
	for _, i := range solveCovering(demands, len(optional), e.random, &e.budget) {
		kept = append(kept, optional[i])
	}
	return kept
}

// dropNeedless adds to kept the optional cubes that are needed, judging the last first.
func (e *espresso) dropNeedless(kept, optional []cube) []cube {
	for i, c := range slices.Backward(optional) {
		if e.needed(c, e.overlapping(c, kept, optional[:i])) {
			kept = append(kept, c)
		}
	}
	return kept
}

// demands lists sets of optional cubes. A choice completes kept to a cover
// exactly when it has a cube from each set.
func (e *espresso) demands(kept, optional []cube) [][]int32 {
	finder := demandFinder{recursion: &e.recursion}
	var rivals []int
	for i, c := range optional {
		// The demands of the points in earlier cubes are listed already.
		settled := e.overlapping(c, kept, optional[:i])
		rivals = rivals[:0]
		e.visit(len(optional) - i)
		for j := i; j < len(optional); j++ {
			if e.meet(c, optional[j]) {
				rivals = append(rivals, j)
			}
		}
		for care := range e.careCubes(c) {
			for output := range e.outputsOf(care) {
				m := e.restrict(settled, care, output, len(rivals))
				e.visit(len(rivals))
				for _, j := range rivals {
					if optional[j].has(output) && e.inputsMeet(optional[j], care) {
						m = e.appendRow(m, uint64(j)+1, optional[j], care)
					}
				}
				finder.search(m, nil)
			}
		}
	}
	slices.SortFunc(finder.demands, slices.Compare)
	return slices.CompactFunc(finder.demands, slices.Equal)
}

// A demandFinder searches matrices whose rows are tagged with one more than the
// index of an optional cube, or with zero if their points demand nothing.
type demandFinder struct {
	*recursion
	demands [][]int32
}

// search adds the demands of a region that lies within the cubes listed in over.
func (f *demandFinder) search(m matrix, over []int32) {
	f.spend(8 + 2*len(m))
	partial := m[:0]
	for at := 0; at < len(m); at += f.stride {
		switch row := m[at : at+f.stride]; {
		case !isZero(row[1:]):
			partial = appendWords(partial, row)
		case row[0] == 0:
			return
		default:
			over = append(over, int32(row[0]-1))
		}
	}
	// Where unate literals are false fewest cubes help, so those demands imply the rest.
	for f.survey(partial); f.chooseUnate(); f.survey(partial) {
		partial = f.dropChosen(partial)
	}
	if len(partial) == 0 {
		f.spend(ticksPerWord * (len(over) + 3*sliceWords))
		demand := slices.Clone(over)
		slices.Sort(demand)
		f.demands = append(f.demands, demand)
		return
	}
	input := f.splitInput(partial)
	height := len(f.stack)
	for value := range 2 {
		f.search(f.cofactor(partial, inputPart(input, value)), over)
		f.release(height)
	}
}
