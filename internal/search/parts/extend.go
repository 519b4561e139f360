package parts

import (
	"context"
	"math"
	"slices"

	"transalg/circuit"
	"transalg/internal/core/derive"
	"transalg/internal/core/gf2"
	"transalg/internal/core/window"
	"transalg/internal/search"
	"transalg/internal/search/bitslice"
	"transalg/internal/search/schedule"
)

// A row has a column for each of the plain task's Inputs, of which those of the groups so far have their values.
type row = gf2.Row

// A chain is the groups of one component, in order.
type chain struct {
	task   *search.Task
	plain  *search.Plain
	stages []*stage
	// seconds is an estimate for one core.
	seconds float64
}

// A stage tests one group. A narrow one tries many survivors side by side. A wide one is a problem of its own for each.
type stage struct {
	group
	// machine is made when it is first needed, and earlier then lists the columns of other groups that it reads.
	machine *bitslice.Machine
	earlier []int
}

func (s *stage) isWide() bool { return len(s.columns) > 20 }

// newChain returns nil if a group is too wide.
func newChain(task *search.Task, groups []group) *chain {
	const perSurvivor, perPlan, perCompiledGate = 100e-9, 0.02, 150e-9
	c := &chain{task: task, plain: task.Plain()}
	survivors := 1.0
	var setUp float64
	for _, g := range groups {
		if len(g.columns) > mostAdded {
			return nil
		}
		s := &stage{group: g}
		c.stages = append(c.stages, s)
		gates := float64(coneSize(c.plain.Circuit, g.goals))
		tries := math.Ldexp(survivors, len(g.columns))
		setUp += gates * perCompiledGate
		c.seconds += survivors*perSurvivor + bitslice.GateSeconds()*gates*tries
		if s.isWide() {
			c.seconds += survivors * perPlan
		}
		survivors = max(tries*math.Exp2(-g.information), 1)
	}
	// Where many solutions are expected, the first comes early.
	if !task.Whole {
		c.seconds /= survivors
	}
	c.seconds += setUp
	if len(groups) == 0 || math.IsNaN(c.seconds) {
		return nil
	}
	return c
}

func coneSize(c *circuit.Circuit, goals []circuit.Lit) int {
	seen := map[int]bool{}
	for pending := slices.Clone(goals); len(pending) > 0; {
		node := pending[len(pending)-1].Node()
		pending = pending[:len(pending)-1]
		if !seen[node] {
			seen[node] = true
			pending = append(pending, c.Operands(node)...)
		}
	}
	return len(seen)
}

// unpack puts the chain's own unknowns of a row among the values of all inputs.
func (c *chain) unpack(survivor row, values []bool) {
	for _, s := range c.stages {
		for _, column := range s.columns {
			values[c.plain.Inputs[column]] = survivor.Has(column)
		}
	}
}

// A walk goes through a chain depth first, a batch of survivors at a time.
type walk struct {
	*chain
	ctx   context.Context
	crew  schedule.Crew
	found func(row) bool
}

func (c *chain) search(ctx context.Context, crew schedule.Crew, found func(row) bool) (isExhausted bool) {
	w := &walk{chain: c, ctx: ctx, crew: crew, found: found}
	return w.extend(0, []row{gf2.NewRow(len(c.plain.Inputs))})
}

// extend takes survivors of all groups before one, and reports whether it has tried all that they lead to.
func (w *walk) extend(next int, survivors []row) bool {
	switch {
	case next == len(w.stages):
		return !slices.ContainsFunc(survivors, func(survivor row) bool { return !w.found(survivor) })
	case w.stages[next].isWide() || !w.stages[next].compile(w.plain):
		return !slices.ContainsFunc(survivors, func(survivor row) bool { return !w.extendByPlan(next, survivor) })
	}
	s := w.stages[next]
	tries := len(survivors) << len(s.columns)
	for first := 0; first < tries; first += bitslice.Lanes {
		if w.ctx.Err() != nil {
			return false
		}
		if passed := s.try(w.plain, survivors, first); passed != nil && !w.extend(next+1, passed) {
			return false
		}
	}
	return true
}

// extendByPlan leaves one group to whatever method suits it best.
func (w *walk) extendByPlan(next int, survivor row) bool {
	s := w.stages[next]
	values := make([]bool, len(w.plain.Circuit.Inputs()))
	w.unpack(survivor, values)
	isOwn := make([]bool, len(values))
	for _, column := range s.columns {
		isOwn[w.plain.Inputs[column]] = true
	}
	var others []int
	for input := range values {
		if !isOwn[input] {
			others = append(others, input)
		}
	}
	source := w.plain.Source
	source.Goals = slices.Concat(s.goals, source.Fixing(others, values))
	proposal := w.task.Best(w.ctx, source)
	return proposal != nil && proposal.Search(w.ctx, w.crew, search.Sink{Found: func(solution []bool) bool {
		extended := slices.Clone(survivor)
		for _, column := range s.columns {
			if solution[w.plain.Inputs[column]] {
				extended.Flip(column)
			}
		}
		return w.extend(next+1, []row{extended})
	}})
}

// compile reports false if the group cannot be simulated.
func (s *stage) compile(p *search.Plain) bool {
	if s.machine != nil {
		return true
	}
	c := circuit.New()
	goals := c.Include(p.Circuit, func(int) circuit.Lit { return c.NewInput() }, s.goals).Of(s.goals)
	needed := c.Cone(goals)
	var inputs []int
	s.earlier = nil
	for column, input := range p.Inputs {
		isOwn := slices.Contains(s.columns, column)
		if isOwn || needed[c.Inputs()[input].Node()] {
			inputs = append(inputs, input)
		}
		if !isOwn && needed[c.Inputs()[input].Node()] {
			s.earlier = append(s.earlier, column)
		}
	}
	program, err := bitslice.Compile(bitslice.Lower(derive.System{Circuit: c, Goals: goals}), inputs, inputs)
	if err == nil {
		s.machine = program.NewMachine()
	}
	return err == nil
}

// lowBits has the patterns in which the low bits of a lane's number vary within a word.
var lowBits = [...]uint64{
	window.Leaf(0, 6)[0], window.Leaf(1, 6)[0], window.Leaf(2, 6)[0], window.Leaf(3, 6)[0], window.Leaf(4, 6)[0], window.Leaf(5, 6)[0],
}

// try runs one vector of tries, and returns those that pass. Try number t extends survivor t >> added by the low bits of t.
func (s *stage) try(p *search.Plain, survivors []row, first int) (passed []row) {
	added := len(s.columns)
	count := min(len(survivors)<<added-first, bitslice.Lanes)
	for i, column := range s.columns {
		vector := s.machine.Input(p.Inputs[column])
		for word := range vector {
			vector[word] = -uint64((first + 64*word) >> i & 1)
			if i < len(lowBits) {
				vector[word] = lowBits[i]
			}
		}
	}
	run := min(1<<added, 64)
	ones := ^uint64(0) >> (64 - run)
	var alive bitslice.Vector
	for lane := 0; lane < count; lane += run {
		alive[lane/64] |= ones << (lane % 64)
	}
	for _, column := range s.earlier {
		vector := s.machine.Input(p.Inputs[column])
		vector.Fill(false)
		for lane := 0; lane < count; lane += run {
			if survivors[(first+lane)>>added].Has(column) {
				vector[lane/64] |= ones << (lane % 64)
			}
		}
	}
	s.machine.Prepare(&alive)
	if result := s.machine.Run(); result != nil {
		for lane := range gf2.Row(result[:]).Columns() {
			passed = append(passed, s.extended(survivors[(first+lane)>>added], first+lane))
		}
	}
	return passed
}

func (s *stage) extended(survivor row, value int) row {
	survivor = slices.Clone(survivor)
	for i, column := range s.columns {
		if value>>i&1 != 0 {
			survivor.Flip(column)
		}
	}
	return survivor
}
