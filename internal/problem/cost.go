package problem

import (
	"context"
	"fmt"
	"math/big"

	"transalg/cnf"
)

// HasObjective reports whether the problem asks for an optimum.
func (p *Problem) HasObjective() bool {
	front, ok := p.Front.(Optimizer)
	return ok && front.CostUnit() != nil
}

// Objective turns a cost into the file's own sense and scale. It gives nil for nil.
func (p *Problem) Objective(cost *big.Int) *big.Rat {
	if cost == nil {
		return nil
	}
	return new(big.Rat).Mul(new(big.Rat).SetInt(cost), p.Front.(Optimizer).CostUnit())
}

// Cost is the inverse of Objective. It rounds down.
func (p *Problem) Cost(objective *big.Rat) *big.Int {
	cost := new(big.Rat).Quo(objective, p.Front.(Optimizer).CostUnit())
	return new(big.Int).Div(cost.Num(), cost.Denom())
}

// Bound keeps the solutions whose objective is at least as good as the user's bound.
func (p *Problem) Bound(bound *big.Rat) (*Problem, error) {
	if !p.HasObjective() {
		return nil, fmt.Errorf("%s has no objective to bound", p.Name)
	}
	if err := p.CheckWholeObjectives(); err != nil {
		return nil, err
	}
	bounded := p.Within(p.Cost(bound))
	bounded.Origin = append(bounded.Origin, "bound "+bound.RatString())
	return bounded, nil
}

// Within keeps the solutions that cost at most so much.
func (p *Problem) Within(ceiling *big.Int) *Problem {
	bounded := p.Clone()
	bounded.Front = p.Front.(Optimizer).Bounded(ceiling)
	return bounded
}

// CheckWholeObjectives is for what steps from one value of an objective to the next.
func (p *Problem) CheckWholeObjectives() error {
	if front, ok := p.Front.(Continuous); ok {
		return front.CheckWholeObjectives(p.Name)
	}
	return nil
}

// Guess runs the front end's local search, if it has one.
func (p *Problem) Guess(ctx context.Context) Guess {
	if front, ok := p.Front.(Guesser); ok {
		return front.Guess(ctx, p.Fixed)
	}
	return Guess{}
}

// Below returns the most that a better solution than one of this cost may cost.
func Below(cost *big.Int) *big.Int { return new(big.Int).Sub(cost, big.NewInt(1)) }

// Least returns the lower of two ceilings. Nil stands for none.
func Least(x, y *big.Int) *big.Int {
	if x == nil || y != nil && y.Cmp(x) < 0 {
		return y
	}
	return x
}

// A Task is the solutions in which a cube holds and whose cost lies in a range.
type Task struct {
	Cube []cnf.Lit `json:"cube,omitempty"`
	// Floor and Ceiling are the least and the greatest cost. Either may be nil. They are never changed in place.
	Floor   *big.Int `json:"floor,omitempty"`
	Ceiling *big.Int `json:"ceiling,omitempty"`
}

// Within narrows the task's range of costs. Either bound may be nil.
func (t Task) Within(floor, ceiling *big.Int) Task {
	if t.Floor == nil || floor != nil && floor.Cmp(t.Floor) > 0 {
		t.Floor = floor
	}
	t.Ceiling = Least(t.Ceiling, ceiling)
	return t
}

// Empty reports whether no cost is left in the range.
func (t Task) Empty() bool { return t.Floor != nil && t.Ceiling != nil && t.Floor.Cmp(t.Ceiling) > 0 }
