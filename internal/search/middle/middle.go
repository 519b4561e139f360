// Package middle meets in the middle (Diffie and Hellman, "Exhaustive cryptanalysis of the NBS Data Encryption Standard").
// Some unknowns reach a cut forwards from the inputs, and the others backwards from the outputs. One side's values
// go into a table, in which the other side's are looked up. A table that would be too large is filled several times.
//
// cut.go finds the cut, and table.go has the table. Start reading at middle.go.
package middle

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"transalg/internal/base/human"
	"transalg/internal/search"
	"transalg/internal/search/bitslice"
	"transalg/internal/search/schedule"
	"transalg/internal/search/sweep"
)

// These are seconds on one core, beside the time of the gates.
const insertSeconds, lookUpSeconds = 60e-9, 30e-9

// A meeting is a cut that is ready to be searched.
type meeting struct {
	plain *search.Plain
	// stored is the smaller side, and tabled its inputs.
	stored, probing *sweep.Space
	tabled          []int
	signals         int
	// partsEach is how many parts of the stored side go into the table at a time.
	partsEach uint64
}

// Propose is the [search.DirectMethod].
func Propose(ctx context.Context, task *search.Task) (*search.Proposal, error) {
	const mostUnknowns = 128
	p := task.Plain()
	if len(p.Inputs) > mostUnknowns {
		return nil, fmt.Errorf("it has more than %d unknown bits", mostUnknowns)
	}
	domains, goals := domainsByFirstUse(p)
	model := costModel{entries: float64(min(task.TableBytes/entryBytes, mostEntries)), check: search.CheckSeconds(p.System), tries: math.Inf(1)}
	if !task.Whole {
		model.tries = search.NewSample(p.Circuit).Tries(goals)
	}
	var best *cut
	toBeat := task.ToBeat / 4
	for range 2 {
		if found := newCutter(p, domains).bestCut(ctx, model.soonest, toBeat); found != nil {
			best = found
			toBeat = model.soonest(found)
		}
		domains = slices.Clone(domains)
		slices.Reverse(domains)
	}
	if best == nil || len(best.front.Kept) == 0 {
		return nil, errors.New("no cut was found that can be reached from both ends")
	}
	return model.propose(p, best, task.Seed)
}

// A costModel prices a cut.
type costModel struct {
	// entries is the most that the table holds.
	entries float64
	// check is the seconds for each match.
	check float64
	// tries is how many pairs it takes to meet a solution.
	tries float64
}

func (c *cut) sides() (stored, probing side) {
	if c.back.size < c.front.size {
		return c.back, c.front
	}
	return c.front, c.back
}

// tableSize is smaller than it could be if solutions are many, or if the signals have few values.
func (m costModel) tableSize(c *cut) float64 {
	stored, probing := c.sides()
	enough := 2 * max(math.Sqrt(m.tries), m.tries/probing.size)
	return max(min(stored.size, m.entries, enough, math.Exp2(c.information+2)), 1)
}

// seconds is the time in which so many pairs are covered, given the time of each side's gates.
func (m costModel) seconds(c *cut, pairs, storing, probing float64) float64 {
	table := m.tableSize(c)
	_, larger := c.sides()
	passes := max(math.Ceil(pairs/table/larger.size), 1)
	return passes*table*(insertSeconds+storing) + pairs/table*(lookUpSeconds+probing) + pairs*math.Exp2(-c.information)*m.check
}

func (m costModel) soonest(c *cut) float64 {
	stored, probing := c.sides()
	if len(stored.inputs) > 64 || probing.size > 1<<62 || stored.size == 0 {
		return math.Inf(1)
	}
	return m.seconds(c, min(stored.size*probing.size, m.tries), 0, 0)
}

func (m costModel) propose(p *search.Plain, c *cut, seed uint64) (*search.Proposal, error) {
	stored, probing := c.sides()
	meet := &meeting{plain: p, tabled: stored.inputs, signals: len(stored.Kept)}
	var errStored, errProbing error
	meet.stored, errStored = sweep.New(bitslice.Lower(stored.System), stored.inputs, seed)
	meet.probing, errProbing = sweep.New(bitslice.Lower(probing.System), probing.inputs, seed)
	if err := errors.Join(errStored, errProbing); err != nil {
		return nil, err
	}
	meet.partsEach = max(uint64(m.tableSize(c))/uint64(meet.stored.PartSize()), 1)
	if float64(meet.stored.Parts())*float64(meet.stored.PartSize()) <= m.entries && m.tableSize(c) >= stored.size {
		meet.partsEach = max(meet.stored.Parts(), 1)
	}
	each := func(s *sweep.Space) float64 { return s.PartSeconds() / float64(s.PartSize()) }
	pairs := stored.size * probing.size
	proposal := &search.Proposal{
		Summary: fmt.Sprintf("%s: meeting in the middle, %s values forwards and %s backwards",
			human.Count(len(p.Inputs), "unknown bit"), human.Power(c.front.size), human.Power(c.back.size)),
		Prediction: schedule.Prediction{Worst: m.seconds(c, pairs, each(meet.stored), each(meet.probing))},
		IsComplete: true,
		Search:     p.Completed(meet.search),
	}
	if m.tries < pairs/4 {
		proposal.Likely = m.seconds(c, m.tries, each(meet.stored), each(meet.probing))
	} else if meet.passes() > 1 {
		proposal.Summary += fmt.Sprintf(", in %d passes", meet.passes())
	}
	return proposal, nil
}

func (m *meeting) passes() uint64 { return (m.stored.Parts() + m.partsEach - 1) / m.partsEach }

func (m *meeting) search(ctx context.Context, crew schedule.Crew, sink search.Sink) bool {
	t := newTable(int(min(m.partsEach, m.stored.Parts())) * m.stored.PartSize())
	for pass := range m.passes() {
		first := pass * m.partsEach
		t.clear()
		fill := search.Scanner{Space: &filling{meeting: m, table: t, first: first, parts: min(m.partsEach, m.stored.Parts()-first)}}
		probe := search.Scanner{Space: &lookup{meeting: m, table: t, ctx: ctx}}
		if !fill.Search(ctx, crew.Silent(), sink) || !probe.Search(ctx, crew.ForStep(float64(pass), float64(m.passes())), sink) {
			return false
		}
	}
	return true
}
