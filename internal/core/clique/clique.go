// Package clique divides the vertices of a graph greedily among large cliques.
package clique

import (
	"cmp"
	"slices"
)

// A Graph has the neighbours of each vertex, from 0 on.
type Graph [][]int

// Connect adds an edge between two different vertices. It may be there already.
func (g Graph) Connect(v, w int) {
	g[v] = append(g[v], w)
	g[w] = append(g[w], v)
}

func (g Graph) areAdjacent(v, w int) bool {
	_, found := slices.BinarySearch(g[v], w)
	return found
}

// Cover returns disjoint cliques of at least two vertices. Those with few neighbours choose first, since they have least choice.
func (g Graph) Cover() (cliques [][]int) {
	seeds := make([]int, len(g))
	for v := range g {
		slices.Sort(g[v])
		g[v] = slices.Compact(g[v])
		seeds[v] = v
	}
	slices.SortStableFunc(seeds, func(v, w int) int { return cmp.Compare(len(g[v]), len(g[w])) })
	isCovered := make([]bool, len(g))
	for _, seed := range seeds {
		if isCovered[seed] {
			continue
		}
		candidates := slices.DeleteFunc(slices.Clone(g[seed]), func(v int) bool { return isCovered[v] })
		if len(candidates) == 0 {
			continue
		}
		clique := g.grow([]int{seed}, candidates)
		for _, v := range clique {
			isCovered[v] = true
		}
		cliques = append(cliques, clique)
	}
	return cliques
}

// grow adds candidates, which are adjacent to all of a clique, until none is left.
func (g Graph) grow(clique, candidates []int) []int {
	// The first choices matter most, and ranking at every step would take cubic time.
	const rankedSteps = 4
	for len(candidates) > 0 {
		if len(clique) <= rankedSteps {
			g.rank(candidates)
		}
		next := candidates[0]
		clique = append(clique, next)
		candidates = slices.DeleteFunc(candidates, func(v int) bool { return !g.areAdjacent(next, v) })
	}
	return clique
}

// rank puts those vertices first that are adjacent to most of a sample of the others.
func (g Graph) rank(vertices []int) {
	const sample = 64
	stride := len(vertices)/sample + 1
	degrees := make(map[int]int, len(vertices))
	for _, v := range vertices {
		for i := 0; i < len(vertices); i += stride {
			if g.areAdjacent(v, vertices[i]) {
				degrees[v]++
			}
		}
	}
	slices.SortStableFunc(vertices, func(v, w int) int { return cmp.Compare(degrees[w], degrees[v]) })
}
