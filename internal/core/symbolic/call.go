package symbolic

import (
	"transalg/internal/limits"
	"transalg/internal/source"
)

// A Call is a call of one of the program's functions.
type Call struct {
	Name string
	Pos  source.Pos
	// Function numbers the function, from 0.
	Function int
	// Nesting is how deep in its caller the call stands.
	Nesting int
}

type calls struct {
	list  []Call
	depth int64
	// active counts, for each function, its calls in the list.
	active []int
}

// unwind ends all but so many calls.
func (c *calls) unwind(count int, depth int64) {
	for _, call := range c.list[count:] {
		c.active[call.Function]--
	}
	c.list = c.list[:count]
	c.depth = depth
}

// Active returns how many calls of a function are in progress.
func (m *Machine) Active(function int) int {
	if function >= len(m.calls.active) {
		return 0
	}
	return m.calls.active[function]
}

// RecursionEnds reports whether one more call of a function was proved to be made for no input.
func (m *Machine) RecursionEnds(function int) bool {
	depth := m.Active(function)
	return depth > 0 && worthRefuting(depth) && m.IsUnreachable()
}

// Descend runs the body of a call and counts its depth. A call made from deep in an expression
// holds more of Go's stack, and counts as several towards the limit.
func (m *Machine) Descend(call Call, body func()) {
	const levelsPerCall, callsPerStack = 32, 4096
	c := &m.calls
	outer := c.depth
	at := m.At
	c.depth += 1 + int64(call.Nesting/levelsPerCall)
	if c.depth > limits.CallDepth.In(m.bounds) {
		Fail(call.Pos, "%s; if the recursion's end depends on inputs, add a constant bound", limits.CallDepth.Exceeded(m.bounds))
	}
	c.list = append(c.list, call)
	for call.Function >= len(c.active) {
		c.active = append(c.active, 0)
	}
	c.active[call.Function]++
	if c.depth/callsPerStack == outer/callsPerStack {
		body()
	} else {
		m.onNewStack(body)
	}
	c.unwind(len(c.list)-1, outer)
	m.At = at
}

// onNewStack lets the call depth be raised past what one goroutine's stack can hold.
func (m *Machine) onNewStack(body func()) {
	const goroutineSteps = 200
	m.Spend(goroutineSteps)
	done := make(chan any)
	go func() {
		defer func() { done <- recover() }()
		body()
	}()
	if recovered := <-done; recovered != nil {
		panic(recovered)
	}
}
