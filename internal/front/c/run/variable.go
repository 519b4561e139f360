package run

import (
	"transalg/circuit"
	"transalg/internal/core/symbolic"
	"transalg/internal/front/c/tree"
	"transalg/internal/source"
)

// This file gives variables their objects.

func (m *machine) objectOf(v *tree.Variable, usedAt source.Pos) *object {
	if v.Static {
		return m.static(v, usedAt)
	}
	o := m.frame.objects[v.Slot]
	if o == nil {
		symbolic.Fail(usedAt, "%s is used before its declaration has taken effect", source.Quote(v.Name))
	}
	return o
}

// static makes a static variable when it is first used, so one that is never used costs nothing and cannot fail.
func (m *machine) static(v *tree.Variable, usedAt source.Pos) *object {
	if o := m.statics[v.Slot]; o != nil {
		return o
	}
	if v.IsUndefined {
		symbolic.Fail(usedAt, "%s is declared, but not defined in this file or in one that it includes", source.Quote(v.Name))
	}
	o := m.reserve(v.Pos, v.Size, knownByte(0))
	o.variable = v
	o.lengths = m.lengthsOf(v)
	m.statics[v.Slot] = o
	m.watchAssignments(o)

	path := m.Path
	m.Path = circuit.True
	o.isBeingPreset = true
	// One initialiser may hold the address of the next variable, and so on without bound.
	m.Descend(symbolic.Call{Name: "the initialiser of " + o.describe(), Pos: usedAt, Function: len(m.functions)}, func() {
		for _, x := range v.Init {
			m.eval(x)
		}
	})
	o.isBeingPreset = false
	m.Path = path

	at := m.At
	m.At = v.Pos
	m.watch(o)
	m.At = at
	return o
}

func (m *machine) lengthsOf(v *tree.Variable) (lengths []int) {
	for _, x := range v.Lengths {
		n := m.eval(x)
		if !n.isKnown() {
			symbolic.Fail(v.Pos, "the length of %s must be constant, but depends on inputs", source.Quote(v.Name))
		}
		if int64(n.n) < 0 {
			symbolic.Fail(v.Pos, "the length of %s is negative: %d", source.Quote(v.Name), int64(n.n))
		}
		lengths = append(lengths, int(min(n.n, symbolic.TooLarge)))
	}
	return lengths
}

// allocate gives a local its storage, which is blank.
func (m *machine) allocate(v *tree.Variable) *object {
	lengths := m.lengthsOf(v)
	size := v.Size
	if size == tree.SizedLate {
		size = symbolic.Product(v.Element.Size(), symbolic.Volume(lengths))
	}
	var o *object
	if v.Role == tree.OfMain && m.harness != nil && m.frame.isOutermost {
		o = m.reserve(v.Pos, size, blankByte)
		m.harness.ofMain[v] = o
	} else {
		o = m.push(v.Pos, size)
	}
	o.variable = v
	o.lengths = lengths
	m.frame.objects[v.Slot] = o
	return o
}

func (m *machine) declare(s *tree.Declare) {
	v := s.Variable
	if v.Size == tree.SizedLate {
		m.allocate(v)
	}
	o := m.frame.objects[v.Slot]
	if o.isDeclared && s.Init == nil {
		m.renew(o)
	}
	if !o.isDeclared {
		m.watch(o)
	}
	o.isDeclared = true
	for _, x := range s.Init {
		m.eval(x)
	}
}

// watch starts the timeline of an object, if its variable is watched.
func (m *machine) watch(o *object) {
	if h := m.watched[o.variable]; h != nil {
		o.timeline = m.StartTimeline(o.pos, h, o.size, o.shape())
		m.Amend(o.timeline, m.peek(o, 0, o.size))
	}
}
