package cdcl

import (
	"math"
	"slices"
)

// An order chooses the variable to decide: the latest to take part in a conflict while the search is focused, and the
// one with the best decaying score while it is stable (Biere and Fröhlich, "Evaluating CDCL variable scoring schemes").
type order struct {
	isStable bool
	queue    queue
	heap     heap
}

func newOrder() order {
	return order{queue: queue{last: nobody, cursor: nobody}, heap: heap{increment: 1}}
}

const nobody variable = math.MaxUint32

// enqueue has the two modes start from opposite ends: a circuit's last gates, and its inputs.
func (o *order) enqueue(v variable) {
	const faint = 1e-3
	o.queue.links = append(o.queue.links, link{})
	o.queue.append(v)
	o.queue.cursor = v
	o.queue.cursorStamp = o.queue.stamp
	o.heap.scores = append(o.heap.scores, faint/float64(v+1))
	o.heap.places = append(o.heap.places, absent)
	o.heap.insert(v)
}

// release is told of a variable that can be decided again.
func (o *order) release(v variable) {
	if o.isStable {
		o.heap.insert(v)
	} else if stamp := at(o.queue.links, v).stamp; stamp > o.queue.cursorStamp {
		o.queue.cursor = v
		o.queue.cursorStamp = stamp
	}
}

// bump takes assigned variables.
func (o *order) bump(variables []variable) {
	if o.isStable {
		o.heap.bump(variables)
	} else {
		o.queue.bump(variables)
	}
}

// priority is greater for a variable that would be decided sooner.
func (o *order) priority(v variable) float64 {
	if o.isStable {
		return o.heap.scores[v]
	}
	return float64(o.queue.links[v].stamp)
}

// nextVariable returns nobody if all have values.
func (s *Solver) nextVariable() variable {
	isSettled := func(v variable) bool { return s.values[v.lit()] != unset || s.states[v] == isEliminated }
	if s.isStable {
		for len(s.heap.variables) > 0 {
			if !isSettled(s.heap.variables[0]) {
				return s.heap.variables[0]
			}
			s.heap.pop()
		}
		return nobody
	}
	q := &s.queue
	for q.cursor != nobody && isSettled(q.cursor) {
		q.cursor = q.links[q.cursor].before
	}
	q.cursorStamp = 0
	if q.cursor != nobody {
		q.cursorStamp = q.links[q.cursor].stamp
	}
	return q.cursor
}

// A queue lists the variables by their stamps. All after the cursor have values.
type queue struct {
	links              []link
	last, cursor       variable
	stamp, cursorStamp uint32
	// sorted is working memory.
	sorted []uint64
}

type link struct {
	before, after variable
	stamp         uint32
}

func (q *queue) append(v variable) {
	q.stamp++
	q.links[v] = link{q.last, nobody, q.stamp}
	if q.last != nobody {
		q.links[q.last].after = v
	}
	q.last = v
}

// bump moves variables to the end, and keeps their order.
func (q *queue) bump(variables []variable) {
	if q.stamp > math.MaxUint32-uint32(len(variables)) {
		q.renumber()
	}
	q.sorted = q.sorted[:0]
	for _, v := range variables {
		q.sorted = append(q.sorted, uint64(q.links[v].stamp)<<32|uint64(v))
	}
	slices.Sort(q.sorted)
	for _, key := range q.sorted {
		v := variable(key)
		l := q.links[v]
		if v == q.last {
			continue
		}
		if q.cursor == v {
			q.cursor = l.after
		}
		q.links[l.after].before = l.before
		if l.before != nobody {
			q.links[l.before].after = l.after
		}
		q.append(v)
	}
	if q.cursor != nobody {
		q.cursorStamp = q.links[q.cursor].stamp
	}
}

func (q *queue) renumber() {
	q.stamp = uint32(len(q.links))
	for v, stamp := q.last, q.stamp; v != nobody; v = q.links[v].before {
		q.links[v].stamp = stamp
		stamp--
	}
}

// A heap has the best score first. It holds at least the variables without values.
type heap struct {
	variables []variable
	places    []int32
	scores    []float64
	// increment grows, which is the same as all scores decaying.
	increment float64
}

const absent = -1

func (h *heap) insert(v variable) {
	if *at(h.places, v) == absent {
		h.variables = append(h.variables, v)
		h.raise(v, int32(len(h.variables)-1))
	}
}

func (h *heap) put(v variable, place int32) {
	*at(h.variables, int(place)) = v
	*at(h.places, v) = place
}

func (h *heap) scoreAt(place int32) float64 { return *at(h.scores, *at(h.variables, int(place))) }

func (h *heap) raise(v variable, place int32) {
	for score := h.scores[v]; place > 0 && h.scoreAt((place-1)/2) < score; place = (place - 1) / 2 {
		h.put(h.variables[(place-1)/2], place)
	}
	h.put(v, place)
}

func (h *heap) pop() {
	size := int32(len(h.variables) - 1)
	first, v := h.variables[0], h.variables[size]
	place := int32(0)
	for child := int32(1); child < size; child = 2*place + 1 {
		if child+1 < size && h.scoreAt(child+1) > h.scoreAt(child) {
			child++
		}
		if h.scoreAt(child) <= h.scores[v] {
			break
		}
		h.put(h.variables[child], place)
		place = child
	}
	h.put(v, place)
	h.variables = h.variables[:size]
	h.places[first] = absent
}

func (h *heap) bump(variables []variable) {
	const decay, huge = 0.95, 1e150
	for _, v := range variables {
		h.scores[v] += h.increment
		if place := h.places[v]; place != absent {
			h.raise(v, place)
		}
	}
	h.increment /= decay
	if h.increment > huge {
		for v := range h.scores {
			h.scores[v] /= huge
		}
		h.increment /= huge
	}
}
