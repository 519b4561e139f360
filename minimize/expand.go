package minimize

// Expand. A cube may grow as long as it stays clear of the off-set. An off cube
// that conflicts with it in one variable only forbids those parts for good, and
// off cubes that conflict with the forbidden parts can never be reached, so few
// remain to test. Growth goes first towards swallowing other cubes whole, then
// towards overlapping them. When the off-set is too large to list, each step is
// instead a tautology check against the on-set and don't-cares. See Rudell and
// Sangiovanni-Vincentelli, "Multiple-Valued Minimization for PLA Optimization".

import "slices"

// maxRivals bounds the ways to grow that are compared with one another.
const maxRivals = 64

func (e *espresso) expand(cover []cube) []cube {
	e.sortIsolatedFirst(cover)
	var primes []cube
	for len(cover) > 0 {
		g := e.grow(cover[0], e.universe)
		cover = cover[1:]
		g.absorb(cover)
		prime := g.prime(g.cube, g.partsByPromise(cover))
		e.visit(len(cover))
		cover = slices.DeleteFunc(cover, prime.contains)
		primes = append(primes, prime)
	}
	return primes
}

// sortIsolatedFirst puts first the cubes whose parts few others have, since those
// are the least likely to be covered when another cube expands.
func (e *espresso) sortIsolatedFirst(cover []cube) {
	type ranked struct {
		cube    cube
		company int
	}
	holders := e.tally(cover, e.nothing)
	ranking := make([]ranked, len(cover))
	for i, c := range cover {
		ranking[i].cube = c
		for part := range c.partsBeyond(e.nothing) {
			ranking[i].company += holders[part]
		}
	}
	slices.SortStableFunc(ranking, func(a, b ranked) int { return a.company - b.company })
	for i, r := range ranking {
		cover[i] = r.cube
	}
}

// tally counts the cubes that have each part beyond base. The next call overwrites the counts.
func (e *espresso) tally(cover []cube, base cube) []int {
	clear(e.tallies)
	counted := 0
	for _, c := range cover {
		for part := range c.partsBeyond(base) {
			e.tallies[part]++
			counted++
		}
	}
	e.visit(8 + len(cover))
	e.spend(2 * counted)
	return e.tallies
}

// A growth is a cube on its way to being prime. Only one is in use at a time.
type growth struct {
	*espresso
	cube     cube
	limit    cube   // the parts not yet ruled out
	blockers []cube // the off cubes that meet limit
	trial    cube
}

// grow starts the growth of c within limit.
func (e *espresso) grow(c, limit cube) *growth {
	g := &e.growth
	copy(g.cube, c)
	copy(g.limit, limit)
	g.narrow(e.off)
	return g
}

// narrow rules out each part that the cube cannot gain alone, and keeps as
// blockers the off cubes that still matter.
func (g *growth) narrow(off []cube) {
	if !g.hasOff {
		for part := range g.limit.partsBeyond(g.cube) {
			if !g.canRaise(g.cube, part) {
				g.limit.lower(part)
			}
		}
		return
	}
	g.visit(2 * len(off))
	near := g.blockers[:0]
	for _, blocker := range off {
		if !g.meet(g.limit, blocker) {
			continue
		}
		if g.conflicts(g.trial, g.cube, blocker) > 1 {
			near = append(near, blocker)
			continue
		}
		for w, forbidden := range g.trial {
			g.limit[w] &^= forbidden
		}
	}
	g.visit(2 * len(near))
	g.blockers = g.meeting(near[:0], g.limit, near)
}

// fits reports whether a cube within the limit avoids the off-set. It may overwrite c.
func (g *growth) fits(c cube) bool {
	if g.hasOff {
		for i, blocker := range g.blockers {
			if g.meet(c, blocker) {
				g.visit(2 + i)
				return false
			}
		}
		g.visit(2 + len(g.blockers))
		return true
	}
	for output := range g.outputsOf(c) {
		if g.escapes(c, output, g.allowed) {
			return false
		}
	}
	return true
}

// canRaise tests only the points that c would gain with the part.
func (g *growth) canRaise(c cube, part int) bool {
	copy(g.trial, c)
	if part < g.outputPart(0) {
		g.trial.lower(part ^ 1)
	} else {
		clear(g.trial[g.inputWords:])
	}
	g.trial.raise(part)
	return g.fits(g.trial)
}

// joined returns the smallest cube around the growth and other, in scratch space.
func (g *growth) joined(other cube) cube {
	copy(g.trial, g.cube)
	g.trial.include(other)
	return g.trial
}

// withinLimit appends to found the cubes of cover that are not yet ruled out.
func (g *growth) withinLimit(found, cover []cube) []cube {
	g.visit(len(cover))
	for _, c := range cover {
		if g.limit.contains(c) && !g.cube.contains(c) {
			found = append(found, c)
		}
	}
	return found
}

// reachable appends to found the cubes of cover that the growth could swallow.
func (g *growth) reachable(found, cover []cube) []cube {
	return slices.DeleteFunc(g.withinLimit(found, cover), func(c cube) bool { return !g.fits(g.joined(c)) })
}

// absorb swallows cubes of cover while it can, each time the one that brings
// most others with it, or else the nearest.
func (g *growth) absorb(cover []cube) {
	for rivals := g.reachable(nil, cover); len(rivals) > 0; rivals = g.reachable(rivals[:0], rivals) {
		var best cube
		bestCount, bestSize := 0, 0
		for i := 0; i < len(rivals); i += 1 + len(rivals)/maxRivals {
			g.visit(len(rivals))
			joined := g.joined(rivals[i])
			count := 0
			for _, c := range rivals {
				if joined.contains(c) {
					count++
				}
			}
			if size := joined.size(); count > bestCount || count == bestCount && size < bestSize {
				best = rivals[i]
				bestCount = count
				bestSize = size
			}
		}
		g.cube.include(best)
		g.narrow(g.blockers)
	}
}

// openParts lists the parts that the cube may still gain.
func (g *growth) openParts() []int {
	parts := slices.Collect(g.limit.partsBeyond(g.cube))
	g.spend(32 * len(parts))
	return parts
}

// partsByPromise puts first the open parts that most cubes of cover have, and
// among equals those that lead towards fewest blockers.
func (g *growth) partsByPromise(cover []cube) []int {
	parts := g.openParts()
	if len(parts) > 1 {
		blocking := g.tally(g.blockers, g.cube)
		slices.SortStableFunc(parts, func(a, b int) int { return blocking[a] - blocking[b] })
		wanting := g.tally(g.withinLimit(nil, cover), g.cube)
		slices.SortStableFunc(parts, func(a, b int) int { return wanting[b] - wanting[a] })
	}
	return parts
}

// prime returns a copy of start with as many of the open parts as fit, taken in order.
func (g *growth) prime(start cube, parts []int) cube {
	c := g.clone(start)
	for _, part := range parts {
		if !c.has(part) && g.canRaise(c, part) {
			c.raise(part)
		}
	}
	return c
}
