package choose

import (
	"context"
	"math"
	"testing"
	"time"
)

func TestASampleThatMissesTheSlowCubesChoosesNoSet(t *testing.T) {
	const smallestFair = 28
	s := &Search{Belief: &Belief{Weights: make([]float64, 64), Size: 30}, Budget: time.Hour, Workers: 1, began: time.Now()}
	s.Time = func(_ context.Context, trials []Trial) ([]Timing, error) {
		// Each bit less makes a cube only a little slower, until the samples hold only cubes that are refuted at once.
		each := 0.01 * math.Pow(1.2, float64(32-len(trials[0].Set)))
		if len(trials[0].Set) < smallestFair {
			each = 1e-5
		}
		return []Timing{{Seconds: each * float64(trials[0].Cubes), CubeSeconds: each}}, nil
	}
	chosen := 0
	s.Report = func(set []int, _ float64) { chosen = len(set) }
	if err := s.chooseSize(t.Context()); err != nil || chosen != smallestFair {
		t.Errorf("chose %d bits (%v), want %d", chosen, err, smallestFair)
	}
}
