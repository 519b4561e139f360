package symbolic

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"transalg/circuit"
	"transalg/internal/base/enum"
	"transalg/internal/base/suggest"
	"transalg/internal/source"
)

// A Step has the fields of interp.Step, which documents them.
type Step struct {
	Name         string
	Shape        []int
	Number, Line int
	Bits         circuit.Word
}

type watchedStep struct {
	Step
	order int
}

// A History counts the steps of a watched variable, over all its instances.
type History struct {
	name  string
	order int // its place among the watched names
	steps int
}

// A Timeline ties one live instance of a watched variable to its latest step.
type Timeline struct {
	history  *History
	latest   int   // in Machine.steps
	storedIn []int // for each cell, the step that last stored it, counted from 1
}

// A Watchable is a variable with its name, and that of its function unless it is global.
type Watchable[V comparable] struct {
	Variable       V
	Function, Name string
}

// FindWatched gives a history to each variable that a name picks out: a global,
// a local that only one function has, or "function.local". The globals must come last.
func FindWatched[V comparable](variables []Watchable[V], names []string) (map[V]*History, error) {
	known := map[string][]V{}
	owners := map[string][]string{}
	for _, v := range variables {
		if v.Function == "" {
			known[v.Name] = []V{v.Variable}
			owners[v.Name] = nil
			continue
		}
		qualified := v.Function + "." + v.Name
		if known[qualified] == nil {
			owners[v.Name] = append(owners[v.Name], qualified)
		}
		known[qualified] = append(known[qualified], v.Variable)
		known[v.Name] = append(known[v.Name], v.Variable)
	}
	watched := map[V]*History{}
	for i, name := range names {
		switch {
		case strings.Contains(name, "["):
			return nil, fmt.Errorf("cannot watch %q: name a whole variable", name)
		case known[name] == nil:
			return nil, fmt.Errorf("cannot watch %q: there is no such variable%s",
				name, suggest.Nearest(name, maps.Keys(known)))
		case len(owners[name]) > 1:
			return nil, fmt.Errorf("cannot watch %q: several functions have one; choose %s", name, enum.List(owners[name]))
		}
		h := &History{name: name, order: i}
		for _, v := range known[name] {
			watched[v] = h
		}
	}
	return watched, nil
}

// StartTimeline begins a step of zeros at the declaration of a watched variable, which has so many cells and a shape in bits.
func (m *Machine) StartTimeline(pos source.Pos, h *History, cells int, shape []int) *Timeline {
	width := Volume(shape)
	m.CheckBits(pos, width)
	t := &Timeline{history: h, storedIn: make([]int, cells)}
	m.addStep(t, shape, make(circuit.Word, width))
	return t
}

func (m *Machine) addStep(t *Timeline, shape []int, bits circuit.Word) {
	m.Spend(WordSteps + logSteps*len(bits))
	h := t.history
	t.latest = len(m.steps)
	m.steps = append(m.steps, watchedStep{Step{h.name, shape, h.steps, int(m.At.Line), bits}, h.order})
	h.steps++
}

// Amend replaces the value in the latest step.
func (m *Machine) Amend(t *Timeline, bits circuit.Word) { copy(m.steps[t.latest].Bits, bits) }

// Record notes that so many cells of a variable, from an offset on, have just been given some bits.
func (m *Machine) Record(t *Timeline, offset, size int, now circuit.Word) {
	step := &m.steps[t.latest]
	if step.Line != int(m.At.Line) || slices.Contains(t.storedIn[offset:offset+size], t.latest+1) {
		m.addStep(t, step.Shape, slices.Clone(step.Bits))
		step = &m.steps[t.latest]
	}
	for i := range size {
		t.storedIn[offset+i] = t.latest + 1
	}
	m.SpendGates(len(now))
	bits := step.Bits[offset*(len(now)/size):][:len(now)]
	copy(bits, m.Circuit.MuxWord(m.Here(), now, bits))
}

// Steps returns the steps grouped by variable, in the order in which the names were given.
func (m *Machine) Steps() (steps []Step) {
	byName := func(x, y watchedStep) int { return cmp.Compare(x.order, y.order) }
	for _, step := range slices.SortedStableFunc(slices.Values(m.steps), byName) {
		steps = append(steps, step.Step)
	}
	return steps
}
