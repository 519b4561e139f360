package affine

import (
	"context"
	"iter"
	"math"
	"math/big"
	"math/rand/v2"

	"transalg/internal/core/coset"
	"transalg/internal/search"
	"transalg/internal/search/schedule"
)

// A match is the values of a unit that have the same features: one of them, and the bits in which others differ from it.
type match struct{ value, open uint16 }

// A decoder turns points into inputs.
type decoder struct {
	*System
	// matches has those of each unit by their keys. A key is a sum of the features, each times its multiplier.
	matches []map[uint64]match
	// leavesBits says that some point does not tell all the unknown bits.
	leavesBits bool
}

func (s *System) newDecoder() *decoder {
	d := &decoder{System: s}
	random := rand.New(rand.NewPCG(1, 1))
	covered := 0
	for _, u := range s.units {
		for _, f := range u.features {
			f.multiplier = random.Uint64() | 1
		}
		matches := map[uint64]match{}
		for _, value := range u.values {
			key := uint64(0)
			for _, f := range u.features {
				key += f.at[value] * f.multiplier
			}
			other, isListed := matches[key]
			if isListed {
				d.leavesBits = true
				other.open |= other.value ^ value
			}
			matches[key] = match{value, other.open}
		}
		d.matches = append(d.matches, matches)
		covered += len(u.inputs)
	}
	d.leavesBits = d.leavesBits || covered < len(s.task.Plain().Inputs)
	return d
}

// decode returns values for all inputs, and the positions of those that the point tells. It returns nil if a unit does not admit it.
func (d *decoder) decode(point coset.Vector) (inputs []bool, told []int) {
	keys := make([]uint64, len(d.units))
	var rest, remainder big.Int
	for i, u := range d.unknowns {
		rest.Set(&point[i])
		for _, digit := range u.digits {
			rest.DivMod(&rest, digit.size, &remainder)
			value := remainder.Uint64()
			if digit.isMirrored {
				value = digit.size.Uint64() - 1 - value
			}
			keys[digit.unit] += value * digit.multiplier
		}
	}
	inputs = make([]bool, len(d.task.Plain().Circuit.Inputs()))
	for i, u := range d.units {
		m, isAdmitted := d.matches[i][keys[i]]
		if !isAdmitted {
			return nil, nil
		}
		for bit, input := range u.inputs {
			inputs[input] = m.value>>bit&1 != 0
			if m.open>>bit&1 == 0 {
				told = append(told, input)
			}
		}
	}
	return inputs, told
}

// Propose makes a finder of a way to list points, which takes so long beside their checks. It says what it does after the Description.
func (s *System) Propose(doing string, points func(context.Context) iter.Seq[coset.Vector], seconds float64) *search.Proposal {
	const perPlan, perUnit = 5e-3, 300e-9
	d := s.newDecoder()
	p := s.task.Plain()
	each := search.CheckSeconds(p.System) + perUnit*float64(len(s.units))
	find := d.check
	if d.leavesBits {
		each = perPlan
		find = d.passOn
	}
	return &search.Proposal{
		Summary:    s.Description + ": " + doing,
		Prediction: schedule.Prediction{Likely: seconds + s.Tries*each, Worst: math.Inf(1)},
		Search: p.Completed(func(ctx context.Context, crew schedule.Crew, sink search.Sink) bool {
			return find(ctx, crew.Silent(), points(ctx), sink) && ctx.Err() == nil
		}),
	}
}

// check runs the circuit on each point.
func (d *decoder) check(_ context.Context, _ schedule.Crew, points iter.Seq[coset.Vector], sink search.Sink) (wantsMore bool) {
	candidates := func(yield func([]bool) bool) {
		for point := range points {
			if inputs, _ := d.decode(point); inputs != nil && !yield(inputs) {
				return
			}
		}
	}
	for solution := range search.Solutions(d.task.Plain().System, candidates) {
		if !sink.Take(solution) {
			return false
		}
	}
	return true
}

// passOn leaves the bits that a point does not tell to whatever method suits them.
func (d *decoder) passOn(ctx context.Context, crew schedule.Crew, points iter.Seq[coset.Vector], sink search.Sink) (wantsMore bool) {
	source := d.task.Plain().Alone()
	for point := range points {
		inputs, told := d.decode(point)
		if inputs == nil {
			continue
		}
		rest := d.task.Best(ctx, source.With(source.Fixing(told, inputs)...))
		if rest != nil && !rest.Search(ctx, crew, sink) {
			return false
		}
	}
	return true
}
