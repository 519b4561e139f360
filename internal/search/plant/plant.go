// Package plant makes a satisfiable instance of a program, by drawing a secret input and fixing the outputs to its own.
package plant

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"transalg/cnf"
	"transalg/internal/core/assign"
	"transalg/internal/core/derive"
	"transalg/internal/dimacs"
	"transalg/internal/problem"
	"transalg/internal/program"
	"transalg/internal/search"
	"transalg/internal/search/direct"
	"transalg/internal/search/sample"
	"transalg/internal/search/schedule"
	"transalg/internal/source"
)

// Plant draws the secret from the seed. Each name in reveal fixes those bits of the secret as well.
func Plant(p *problem.Problem, seed uint64, reveal []string) (*problem.Problem, error) {
	front, err := program.Required(p, "planting")
	if err != nil {
		return nil, err
	}
	planted := p.Clone()
	ports := front.Ports()
	var spans []assign.Span
	for _, name := range reveal {
		span, err := assign.Select(name, ports, source.NewFile("--reveal", []byte(name)).At(1, 1))
		if err != nil {
			return nil, err
		}
		planted.Warn(span.Warning)
		spans = append(spans, span)
	}
	inputs := len(front.Inputs)
	for i := inputs; i < len(ports); i++ {
		spans = append(spans, assign.Span{Port: i, Size: ports[i].Size()})
	}

	secret, found := draw(front, p.Fixed, seed)
	if !found {
		return nil, errors.New("cannot plant: no input was found that keeps to the asserts and the fixed outputs; " +
			"fix the inputs that they constrain, to values that solve finds")
	}
	run := front.Evaluate(secret, p.Fixed)
	if run.Failure != nil {
		return nil, fmt.Errorf("internal error: the planted secret does not solve %s: %w", p.Name, run.Failure)
	}
	values := slices.DeleteFunc(run.Values, func(v problem.Value) bool { return v.Role == cnf.Watch })
	planted.Planted = values[:inputs]
	for _, span := range spans {
		for i := span.First; i < span.First+span.Size; i++ {
			planted.Fixed = append(planted.Fixed, problem.FixedBit{Port: span.Port, Index: i, Value: values[span.Port].Bits[i]})
		}
	}
	planted.SortFixed()
	return planted, nil
}

// draw must keep giving the same secret for the same seed, since scripts and checkpoints rest on it.
func draw(front *program.Program, fixed []problem.FixedBit, seed uint64) (secret []bool, found bool) {
	const work = 1 << 26
	s := sample.New(front.Task(fixed))
	random := rand.New(rand.NewPCG(seed, 0))
	secret, found = s.First(s.Sample(random, work, false))
	if !found {
		secret, found = s.First(s.Climb(random, work))
	}
	if !found {
		secret = solveFor(front.System(fixed), seed)
		found = secret != nil
	}
	return secret, found
}

// solveFor returns the least solution if all inputs are quickly tried, or else one that a direct method soon finds, or nil.
func solveFor(system derive.System, seed uint64) []bool {
	const fewBits = 30
	ctx := context.Background()
	if len(derive.Fold(system).Free()) < fewBits {
		system.Kept = system.Circuit.Inputs()
	}
	request := direct.Request{Whole: system.Kept != nil, Seed: seed}
	plans, _ := request.Plans(ctx, request.Reduce(ctx, system)) // no method is named
	run := func(ctx context.Context, plan *direct.Plan, crew schedule.Crew) (status dimacs.Status, secret []bool, err error) {
		if !request.Whole {
			status, secret = plan.First(ctx, crew)
			return status, secret, nil
		}
		status = plan.Cheapest(ctx, crew, func(inputs []bool) bool {
			secret = inputs
			return true
		})
		return status, secret, nil
	}
	result, _ := schedule.Run(ctx, search.Options{}.Schedule(schedule.Planting), nil, direct.Offers(plans, run)...) // none can fail
	return result.Value
}
