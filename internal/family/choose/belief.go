// Package choose looks for a decomposition set: bits whose guessing gives the least total time.
//
// Comparing one set with a neighbour takes a large sample for each step. Instead it keeps a weight for every candidate bit,
// times many random sets very briefly, and moves each weight by how much better the sets with that bit did than those without.
// So every trial tells something about every bit. The weights are first trained on unit propagation alone (structure.go),
// and then on a solver's effort (search.go, trial.go). Start reading at belief.go.
package choose

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
)

// A Belief is a distribution of sets of candidates, which are known by their positions.
type Belief struct {
	// Weights has the logarithm of each candidate's odds, up to a constant.
	Weights []float64
	// Size is the number of candidates in a set.
	Size float64
}

func (b *Belief) size() int { return int(math.Round(b.Size)) }

func (b *Belief) resize(by float64) { b.Size = min(max(b.Size+by, 1), float64(len(b.Weights))) }

// Best returns so many of the heaviest candidates, the heaviest first.
func (b *Belief) Best(count int) []int { return heaviest(b.Weights, count) }

func heaviest(weights []float64, count int) []int {
	order := make([]int, len(weights))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(weights[j], weights[i]) })
	return order[:min(count, len(order))]
}

// draw adds logistic noise to the weights, and takes the heaviest in ascending order.
func (b *Belief) draw(random *rand.Rand) []int {
	noisy := make([]float64, len(b.Weights))
	for i, weight := range b.Weights {
		u := random.Float64()
		noisy[i] = weight + math.Log(u/(1-u))
	}
	return slices.Sorted(slices.Values(heaviest(noisy, b.size())))
}

// learn takes the cost of each of some sets. A weight moves by the rate times the gain that goes with its bit, in standard deviations.
func (b *Belief) learn(sets [][]int, costs []float64, rate float64) {
	// This damps the steps of a bit that is in nearly all sets or nearly none, of which little has been seen.
	const damping = 0.04
	n := float64(len(costs))
	centre := Mean(costs)
	variance := 0.0
	for _, cost := range costs {
		variance += (cost - centre) * (cost - centre) / n
	}
	if variance == 0 {
		return
	}
	share := make([]float64, len(b.Weights))
	covariance := make([]float64, len(b.Weights))
	for s, set := range sets {
		for _, i := range set {
			share[i] += 1 / n
			covariance[i] += (costs[s] - centre) / n
		}
	}
	for i := range b.Weights {
		b.Weights[i] -= rate * covariance[i] / (share[i]*(1-share[i]) + damping) / math.Sqrt(variance)
	}
}

// Mean takes at least one value.
func Mean(values []float64) (sum float64) {
	for _, value := range values {
		sum += value
	}
	return sum / float64(len(values))
}
