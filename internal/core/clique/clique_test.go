package clique

import (
	"math/rand/v2"
	"testing"
)

func TestPlantedCliquesAreFound(t *testing.T) {
	const count, size, noise = 15, 10, 600
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 1))
		names := random.Perm(count * size)
		g := make(Graph, len(names))
		for v := range names {
			for w := v / size * size; w < v; w++ {
				g.Connect(names[v], names[w])
			}
		}
		for range noise {
			pair := random.Perm(len(g))
			g.Connect(pair[0], pair[1])
		}
		cliques := g.Cover()
		covered := map[int]bool{}
		for _, clique := range cliques {
			for i, v := range clique {
				covered[v] = true
				for _, w := range clique[:i] {
					if !g.areAdjacent(v, w) {
						t.Fatalf("seed %d: %v is no clique", seed, clique)
					}
				}
			}
			if len(clique) != size {
				t.Errorf("seed %d: a clique has %d vertices, want %d", seed, len(clique), size)
			}
		}
		if len(cliques) != count || len(covered) != len(g) {
			t.Errorf("seed %d: %d cliques cover %d vertices", seed, len(cliques), len(covered))
		}
	}
}
