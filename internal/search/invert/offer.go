package invert

import (
	"context"
	"slices"

	"transalg/internal/dimacs"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/schedule"
)

// Offers are those of the plans to find one solution.
func (v *Inversion) Offers() []search.Offer { return v.OffersOf(v.Plans) }

// OffersOf is like Offers, for some of its plans.
func (v *Inversion) OffersOf(plans []*direct.Plan) []search.Offer {
	return direct.Offers(plans, v.findOne)
}

// Explore looks for more of those. It may be nil.
func (v *Inversion) Explore() search.Explore { return direct.Exploring(v.Explorer, v.findOne) }

func (v *Inversion) findOne(ctx context.Context, plan *direct.Plan, crew schedule.Crew) (dimacs.Status, *search.Answer, error) {
	status, inputs := plan.First(ctx, crew)
	answer := &search.Answer{Solver: plan.Method}
	var err error
	if status == dimacs.Satisfiable {
		answer.Solution, err = v.Check(plan, inputs)
	}
	return status, answer, err
}

// OffersToOptimize are those of the plans that can find the optimum.
func (v *Inversion) OffersToOptimize(incumbent *search.Incumbent) []search.Offer {
	plans := slices.DeleteFunc(slices.Clone(v.Plans), func(plan *direct.Plan) bool { return plan.Minimize == nil })
	return direct.Offers(plans, func(ctx context.Context, plan *direct.Plan, crew schedule.Crew) (dimacs.Status, *search.Answer, error) {
		var failure error
		better := plan.Cheapest(ctx, crew, func(inputs []bool) bool {
			solution, err := v.Check(plan, inputs)
			incumbent.Improve(solution)
			failure = err
			return err == nil
		})
		answer := incumbent.Answer(better, plan.Method)
		return answer.Status, answer, failure
	})
}
